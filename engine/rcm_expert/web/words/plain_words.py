"""The library's messages, for people who have no terminal."""

import re

_QUOTED = re.compile(r"((?<!\w)'[^']*'(?!\w))")
_FOR_A_TERMINAL = re.compile(r"(?<=\. )(?:[^.']|\.\w)*(?:`rcm |(?<!\S)--[a-z])(?:[^.]|\.\w)*\.?")
_USAGE_RATE = re.compile(r"Give the study's (.+?) in a year, as in `.*?`\.")
_KEY_AFTER_LABEL = re.compile(r"(?<=') \([a-z_]+\)(?= is answered )")
_WORDS = {"age_from": "age when last seen working"}
_KEY = re.compile(r"`[^`]*`|(?<![\w./-])[a-z]+(?:_[a-z]+)+(?![\w/-]|\.\w)")


def plainly(message: object) -> str:
    """With no advice on commands, and keys as words. Users' quoted text stays as it is."""
    text = _FOR_A_TERMINAL.sub("", re.sub(r"^--[a-z]+: ", "", str(message)))
    text = _USAGE_RATE.sub(r"Give the \1 a year under Context and settings.", text)
    parts = _QUOTED.split(_KEY_AFTER_LABEL.sub("", text))
    parts[::2] = [_KEY.sub(_in_words, part) for part in parts[::2]]
    return "".join(parts).strip()


def _in_words(key: re.Match[str]) -> str:
    name = key[0].strip("`")
    return _WORDS.get(name) or name.replace("_", " ")
