"""One question in the terminal: showing it, and reading what is typed."""

import shutil
import sys
import textwrap
from collections.abc import Mapping
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING

from rcm_expert.cli.output import say

if TYPE_CHECKING:
    from rcm_expert.analysis.workshop.questions import Question

_WIDEST = 100
_COMMANDS = {
    "?": "park",
    "don't know": "park",
    "dont know": "park",
    "b": "back",
    "h": "help",
    "w": "why",
    "c": "change",
    "q": "quit",
    **{word: word for word in ("back", "help", "why", "change", "note", "quit")},
}


class Stop(Exception):
    """The user has asked to stop, or the input has ended."""


def tell(text: str = "", style: str | None = None, lead: str = "") -> None:
    """Text wrapped between words, with later lines set under the first."""
    width = max(min(shutil.get_terminal_size().columns - 1, _WIDEST), len(lead) + 20)
    say(textwrap.fill(text, width, initial_indent=lead, subsequent_indent=" " * len(lead)), style)


def read(prompt: str = "> ") -> str:
    if sys.stdin.isatty():
        with suppress(ImportError):
            import_module("readline")  # makes the arrow keys work; Windows needs no help
    try:
        line = input(prompt)
    except EOFError:
        say()
        raise Stop from None
    except UnicodeDecodeError:
        line = "\ufffd"
    if "\ufffd" in line or line.encode(errors="replace").decode() != line:
        tell("Some of those letters could not be read. Please type it again.")
        return read(prompt)
    return line.strip()


def choose(options: Mapping[str, str]) -> str:
    """The key of the option that is picked. The key "" stands for Enter."""
    for key, words in options.items():
        tell(words, lead=f"{key or 'Enter':>6}  ")
    while True:
        typed = read().casefold()
        if typed in ("q", "quit"):
            raise Stop
        if typed in options:
            return typed
        tell("Type one of the keys on the left, then press Enter. q stops.")


def show_question(question: "Question", in_mode: bool) -> None:
    fact = question.fact
    tell(fact.ask, "bold")
    if not question.pack:
        tell(f"For example: {fact.example}", "dim")
    for number, choice in enumerate(fact.choices, 1):
        words = question.pack.labels.get(choice, choice) if question.pack else choice
        tell(words, lead=f"{choice if _numeric(question) else number:>4}  ")
    if question.note:
        tell(question.note, lead="Note: ")
    if question.answer:
        tell(f"Enter keeps the present answer: {question.answer}")
    keys = ["y yes", "n no"] if question.pack and fact.type == "yes_no" else []
    keys += ["? don't know"] if question.can_park else []
    keys += ["h help", "w why", "b back", *(["c change"] if in_mode else [])]
    keys += ["note"] if question.can_park else []
    tell(" | ".join([*keys, "q quit"]), "dim")


def understand(question: "Question", typed: str) -> tuple[str, str]:
    """What was typed, as a command and its text. An answer's command is "answer"."""
    choices, folded = question.fact.choices, typed.casefold()
    if folded in map(str.casefold, choices):
        return "answer", typed
    if not _numeric(question):
        numbered = {str(number): choice for number, choice in enumerate(choices, 1)}
        typed = numbered.get(typed, typed)
    if question.pack and folded.startswith("note "):
        return "note", typed[len("note ") :].strip()
    if question.pack and folded == "x":  # a tick in a worksheet, but here it may mean no, or exit
        return "", ""
    if folded in _COMMANDS:
        return _COMMANDS[folded], ""
    return ("answer" if typed else ""), typed


def _numeric(question: "Question") -> bool:
    """Whether numbers in a menu could be mistaken for the choices themselves."""
    return any(choice.isdigit() for choice in question.fact.choices)
