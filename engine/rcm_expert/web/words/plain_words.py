"""The library's messages, for people who have no terminal."""

import re

from rcm_expert.report.key_words import keys_as_words

_FOR_A_TERMINAL = re.compile(r"(?<=\. )(?:[^.']|\.\w)*(?:`rcm |(?<!\S)--[a-z])(?:[^.]|\.\w)*\.?")
_USAGE_RATE = re.compile(r"Give the study's (.+?) in a year, as in `.*?`\.")


def plainly(message: object) -> str:
    """With no advice on commands, and keys as words. Users' quoted text stays as it is."""
    text = _FOR_A_TERMINAL.sub("", re.sub(r"^--[a-z]+: ", "", str(message)))
    text = _USAGE_RATE.sub(r"Give the \1 a year under Context and settings.", text)
    return keys_as_words(text, is_key=lambda _: True).strip()
