"""The library's messages name fields by their keys, as a file has them. A page uses words."""

import re
from collections.abc import Callable
from dataclasses import fields

from rcm_expert.study.model import Action, Asset, FailureMode, Life, Settings, Spare

_QUOTED = re.compile(r"((?<!\w)'[^']*'(?!\w))")
_KEY_AFTER_LABEL = re.compile(r"(?<=') \([a-z_]+\)(?= is answered )")
_KEY = re.compile(r"`[^`]*`|(?<![\w./-])[a-z]+(?:_[a-z]+)+(?![\w/-]|\.\w)")
_MARKED_KEY = re.compile(r"`[a-z_]+`")
_WORDS = {"age_from": "age when last seen working", "in_service": "in-service date"}
_FIELDS = {f.name for of in (Action, Asset, FailureMode, Life, Settings, Spare) for f in fields(of)}


def _is_known(key: str) -> bool:
    return key in _FIELDS or bool(_MARKED_KEY.fullmatch(key))


def keys_as_words(message: object, is_key: Callable[[str], bool] = _is_known) -> str:
    """Users' quoted text stays as it is. By default so do commands, and ids like `seal_leak`."""

    def in_words(found: re.Match[str]) -> str:
        name = found[0].strip("`")
        return _WORDS.get(name, name.replace("_", " ")) if is_key(found[0]) else found[0]

    parts = _QUOTED.split(_KEY_AFTER_LABEL.sub("", str(message)))
    parts[::2] = [_KEY.sub(in_words, part) for part in parts[::2]]
    return "".join(parts)
