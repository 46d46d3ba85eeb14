"""A store's edits, for people and as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from rcm_expert.basics.faults import counted, quoted
from rcm_expert.cli.output import say
from rcm_expert.inference.pack import in_words
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.log import Edit
from rcm_expert.study.store.rows import FILES, defaults_of, name_of

_SHOWN = 20


def edit_to_json(edit: Edit) -> dict[str, Any]:
    names = ("section", "id", "kind", "before", "after")
    return {name: getattr(edit, name) for name in names}


def show_edits(edits: Sequence[Edit]) -> None:
    """What changed, value by value. Many records that come or go are only counted."""
    few = len(edits) <= _SHOWN
    detailed = [edit for edit in edits if few or edit.kind == "changed"][:_SHOWN]
    for edit in detailed:
        say(f"  {edit.kind.capitalize()} the {name_of(edit.section, edit.id)}")
        if edit.kind == "changed" and edit.section != FILES:
            _show_differences(edit)
    rest = Counter((edit.kind, edit.section) for edit in edits if edit not in detailed)
    for (kind, section), count in rest.items():
        noun = SECTIONS.get(section, section.removesuffix("s"))
        more = "more " if any((e.kind, e.section) == (kind, section) for e in detailed) else ""
        plural = more + ("lives" if section == "lives" else f"{noun}s")
        say(f"  {kind.capitalize()} {counted(count, more + noun, plural)}")


def _show_differences(edit: Edit) -> None:
    defaults = defaults_of(edit.section)
    for name, values in edit.differences().items():
        before, after = (defaults.get(name) if value is None else value for value in values)
        if not name.startswith("approval."):
            say(f"    {name}: {_shown(before)} -> {_shown(after)}")
    if edit.withdraws_approval:
        say("    Its approval is withdrawn.")
    elif any(name.startswith("approval.") for name in edit.differences()):
        say(f"    Approved by {quoted((edit.after or {})['approval']['by'])}.")


def _shown(value: Any) -> str:
    if value in (None, "", (), []):
        return "(none)"
    if isinstance(value, bool | int | float):
        return in_words(value)
    return quoted(", ".join(map(str, value)) if isinstance(value, list | tuple) else value)
