"""`rcm rules`: read, prove, copy, draw and compare rule packs."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError, counted, refuse
from rcm_expert.cli.output import AsJson, print_json, print_table, say, show_faults, warn
from rcm_expert.cli.stores import adopt

if TYPE_CHECKING:
    from rcm_expert.analysis.decisions.comparing import DecisionChange
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.inference.describing import Difference
    from rcm_expert.inference.outcome import Outcome
    from rcm_expert.inference.pack import Pack

rules = typer.Typer(help="Read, prove, copy, draw and compare rule packs.", no_args_is_help=True)

PackName = Annotated[str, typer.Argument(metavar="PACK", help="A pack's name, or its file.")]

_CHANGES_SHOWN = 50
_HEADINGS = {"facts": "Fact", "rules": "Rule", "never": "Never", "examples": "Example"}


@rules.command("list")
def list_packs(as_json: AsJson = False) -> None:
    """List the bundled packs and the site's own."""
    from rcm_expert.inference.loading import load_pack, pack_names

    knowledge = _site_knowledge()
    rows, warnings = [], []
    for name in pack_names(knowledge):
        try:
            pack = load_pack(name, knowledge)
        except InputError as error:
            warnings.append(f"Pack '{name}' cannot be read. {error.faults[0]}")
        else:
            rows.append((name, pack.title, len(pack.questions), len(pack.rules)))
    warnings += knowledge.warnings
    if as_json:
        keys = ("name", "title", "questions", "rules")
        print_json({"packs": [dict(zip(keys, row, strict=True)) for row in rows]}, warnings)
    else:
        print_table(["Pack", "Title", ">Questions", ">Rules"], rows)
        warn(warnings)


@rules.command()
def show(pack: PackName, as_json: AsJson = False) -> None:
    """Show a pack's questions, rules and examples in words."""
    from rcm_expert.inference.describing import describe
    from rcm_expert.inference.loading import load_pack

    knowledge = _site_knowledge()
    loaded = load_pack(pack, knowledge)
    parts = describe(loaded)
    about = {key: getattr(loaded, key) for key in ("name", "title", "description", "source")}
    if as_json:
        print_json({**about, "goals": loaded.goals, **parts}, knowledge.warnings)
        return
    _show_part("Pack", about | {"goals": ", ".join(loaded.goals)})
    for kind, heading in _HEADINGS.items():
        for name, part in parts[kind].items():
            _show_part(f"\n{heading} {name}", part)
    warn(knowledge.warnings)


@rules.command()
def check(
    pack: Annotated[
        str | None, typer.Argument(metavar="[PACK]", help="A name or a file. All, if left out.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Prove a pack sound for every possible set of answers."""
    from rcm_expert.analysis.decisions.pack_safety import check_packs

    checked = check_packs(pack, _site_knowledge())
    faults = [*checked.unproved, *(fault for proof in checked.proofs for fault in proof.faults)]
    if as_json:
        packs = [{"name": proof.pack.name, "sound": not proof.faults} for proof in checked.proofs]
        print_json({"packs": packs, "faults": [f.to_json() for f in faults]}, checked.warnings)
    else:
        for proof in checked.proofs:
            found = counted(len(proof.faults), "fault")
            verdict = f"has {found}" if proof.faults else "is sound for every set of answers"
            say(f"Pack '{proof.pack.name}' {verdict}.")
        warn(checked.warnings)
    show_faults(faults)
    if faults:
        raise typer.Exit(2 if checked.unproved else 1)


@rules.command()
def copy(
    pack: PackName,
    to: Annotated[Path, typer.Argument(metavar="TO", help="The new .yaml file, or a folder.")],
    as_json: AsJson = False,
) -> None:
    """Start your own pack from another. Nothing is overwritten."""
    from rcm_expert.inference.copying import copy_pack
    from rcm_expert.inference.loading import load_pack

    knowledge = _site_knowledge()
    own, *included = map(str, copy_pack(load_pack(pack, knowledge), to))
    if as_json:
        print_json({"file": own, "included": included}, knowledge.warnings)
        return
    say(f"Your pack is in {own}. After each edit, prove it with `rcm rules check`.")
    for path in included:
        say(f"It includes {path}.")
    warn(knowledge.warnings)


@rules.command()
def draw(
    pack: PackName,
    out: Annotated[Path, typer.Option(metavar="FILE.svg", help="The drawing to write.")],
    study: Annotated[Path | None, typer.Option(metavar="FILE", help="The mode's study.")] = None,
    mode: Annotated[
        str | None, typer.Option(metavar="ID", help="A failure mode whose path is lit.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Draw a pack's tree as an SVG picture."""
    from rcm_expert.basics.files import write_text
    from rcm_expert.inference import drawing
    from rcm_expert.inference.loading import load_pack

    if (study is None) != (mode is None):
        refuse([Fault("", "--study and --mode go together.", "Give both, or neither.")])
    if out.suffix.casefold() != ".svg":
        refuse([Fault(str(out), "The drawing is an SVG picture.", "End its name with .svg.")])
    knowledge = _site_knowledge()
    if study and mode is not None:
        write_text(out, drawing.draw(*_path_of(mode, study, pack)))
    else:
        write_text(out, drawing.draw(load_pack(pack, knowledge)))
    if as_json:
        print_json({"file": str(out)}, knowledge.warnings)
    else:
        say(f"The drawing is in {out}")
        warn(knowledge.warnings)


@rules.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="The pack as it was.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The pack as it would be.")],
    study: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A study to decide under both.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """List what differs between two packs, and the decisions that would change."""
    from rcm_expert.analysis.decisions.comparing import changed_decisions
    from rcm_expert.exchange.studies import open_study
    from rcm_expert.inference.describing import differences
    from rcm_expert.inference.loading import load_pack

    if study:
        before, after = open_study(study, old), open_study(study, new)
        edits, changes = differences(before.pack, after.pack), changed_decisions(before, after)
        warnings = [*after.warnings, *after.knowledge.warnings]
    else:
        knowledge = _site_knowledge()
        edits, changes = differences(load_pack(old, knowledge), load_pack(new, knowledge)), None
        warnings = knowledge.warnings
    if as_json:
        changed = None if changes is None else [change.to_json() for change in changes]
        print_json({"edits": [edit._asdict() for edit in edits], "changes": changed}, warnings)
        return
    _show_edits(edits)
    if changes is not None:
        say()
        show_changes(changes)
    warn(warnings)


rules.command()(adopt)


def show_changes(changes: Sequence["DecisionChange"]) -> None:
    """The first decisions that would change, and a count of them all."""
    if not changes:
        say("No decision would change.")
        return
    say(f"{counted(len(changes), 'decision')} would change.", "bold")
    rows = ((c.id, c.item, c.failure_mode, c.old, c.new) for c in changes[:_CHANGES_SHOWN])
    print_table(["Id", "Item", "Failure mode", "Before", "After"], rows)
    if len(changes) > _CHANGES_SHOWN:
        say(f"{len(changes) - _CHANGES_SHOWN:,} more: --json lists them all.")


def _site_knowledge() -> "Knowledge":
    from rcm_expert.basics.knowledge import Knowledge

    return Knowledge.for_site()


def _show_edits(edits: Sequence["Difference"]) -> None:
    if not edits:
        say("The packs have the same questions and rules.")
    for edit in edits:
        old, new = edit.old or {}, edit.new or {}
        keys = old | new
        if old and new:
            keys = {
                f"{k} {t}": p[k] or "empty" for k in new for t, p in (("was", old), ("is", new))
            }
        _show_part(f"{edit.change.capitalize()} in {edit.part}: {edit.id}", keys)


def _show_part(heading: str, keys: Mapping[str, str]) -> None:
    say(heading, "bold")
    for key, words in keys.items():
        if words:
            say(f"    {key}: {words.strip()}")


def _path_of(mode: str, study: Path, pack: str) -> tuple["Pack", "Outcome"]:
    from rcm_expert.analysis.decisions.comparing import decisions_of
    from rcm_expert.exchange.studies import open_study
    from rcm_expert.study.mode_names import find_mode

    opened = open_study(study, pack)
    outcomes = {decision.mode.id: decision.outcome for decision in decisions_of(opened)}
    return opened.pack, outcomes[find_mode(opened.study, mode).id]
