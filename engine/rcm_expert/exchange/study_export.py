"""A study as one YAML file that reads back with nothing lost."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from rcm_expert.basics.documents import adapter_for
from rcm_expert.basics.files import write_text
from rcm_expert.basics.values import is_unknown
from rcm_expert.exchange.questions import known_questions
from rcm_expert.exchange.study_yaml import FORMAT, OTHER_ANSWERS
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import Answer, Record
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.change import files_in_force, stored_name
from rcm_expert.study.store.log import Entry
from rcm_expert.study.store.rows import SETTINGS, Data, as_data


def write_study(opened: OpenStudy, path: Path) -> None:
    """The settings and records, then the log, then the packs and knowledge."""
    questions = known_questions(opened.pack, opened.knowledge)
    data = {"format": FORMAT, **as_data(SETTINGS, opened.study.settings)}
    data["rules"] = stored_name(opened.pack)
    for section in SECTIONS:
        if records := getattr(opened.study, section):
            data[section] = [_entry(section, record, questions) for record in records]
    if opened.history:
        data["history"] = adapter_for(list[Entry]).dump_python(
            opened.history, mode="json", round_trip=True, exclude_none=True
        )
    data["files"] = files_in_force(opened.knowledge, opened.pack)
    write_text(path, yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=98))


def _entry(section: str, record: Record, questions: Mapping[str, Fact]) -> Data:
    data = as_data(section, record)
    given = data.pop("answers", {})
    answers = {name: v for name, v in given.items() if _reads_back(v, questions.get(name))}
    if answers:
        data["answers"] = answers
    if others := {name: value for name, value in given.items() if name not in answers}:
        data[OTHER_ANSWERS] = json.dumps(others, ensure_ascii=False)
    return data


def _reads_back(value: Answer, question: Fact | None) -> bool:
    if question is None or is_unknown(value):
        return False
    try:
        read = question.parse(value)
    except ValueError:
        return False
    return read == value and type(read) is type(value)


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True


def _text(dumper: Any, text: str) -> Any:
    """Lines stay lines. What cannot be seen is escaped, so that no editor changes it."""
    style = "|" if "\n" in text else None
    if not text.replace("\n", "").isprintable():
        style = '"'
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


def _yes_or_no(dumper: Any, value: bool) -> Any:
    return dumper.represent_scalar("tag:yaml.org,2002:bool", "yes" if value else "no")


_Dumper.add_representer(str, _text)
_Dumper.add_representer(bool, _yes_or_no)
