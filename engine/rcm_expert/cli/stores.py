"""`rcm new`, `rcm log`, `rcm backup` and `rcm rules adopt`: looking after a store."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.basics.faults import counted, quoted
from rcm_expert.cli.output import AsJson, print_json, say, warn

StoreFile = Annotated[Path, typer.Argument(metavar="STUDY.rcm", help="The store.")]
By = Annotated[
    str | None, typer.Option(metavar="NAME", help="Your name for the log, if not your login name.")
]


def new(
    store: StoreFile,
    title: Annotated[str, typer.Option(metavar="TEXT", help="The study's name.")] = "",
    context: Annotated[str, typer.Option(metavar="TEXT", help="The operating context.")] = "",
    rules: Annotated[
        str | None, typer.Option(metavar="PACK", help="The pack to decide with.")
    ] = None,
    budget: Annotated[str | None, typer.Option(metavar="N", help="The money to spend.")] = None,
    hours: Annotated[str | None, typer.Option(metavar="N", help="The hours to spend.")] = None,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Start an empty study in a store."""
    from rcm_expert.cli.arguments import amount
    from rcm_expert.exchange.importing import empty_study
    from rcm_expert.study.model import Settings
    from rcm_expert.study.store.store import Store, current_user

    settings = Settings(title=title, context=context)
    settings.rules = rules or settings.rules
    settings.budget, settings.hours = amount(budget, "--budget"), amount(hours, "--hours")
    opened = empty_study(store, settings)
    Store.create(store, opened.study, opened.knowledge, opened.pack, by or current_user()).close()
    if as_json:
        print_json({"store": str(store)}, opened.knowledge.warnings)
    else:
        warn(opened.knowledge.warnings)
        say(f"Made {store}, to be decided with {opened.pack.name}.")
        say(f"Next: `rcm interview {store}`, or `rcm import FILE --into {store}`.")


def log(
    store: StoreFile,
    id: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="Show only the changes to this record.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Show who changed what, when and why."""
    from rcm_expert.cli.edits import edit_to_json, show_edits
    from rcm_expert.study.store.store import Store

    with Store.open(store) as opened:
        entries = opened.log(id=id)
    if as_json:
        keys = ("id", "at", "who", "why", "undoes")
        changes = [
            {key: getattr(entry, key) for key in keys}
            | {"edits": list(map(edit_to_json, entry.edits))}
            for entry in entries
        ]
        print_json({"changes": changes})
        return
    for entry in entries:
        when = entry.at.replace("T", " ").replace("+00:00", " UTC")
        say(f"{entry.id}. {when}, {entry.who}: {entry.why}", style="bold")
        show_edits(entry.edits)
    if not entries:
        say(f"No record with the id {quoted(id)} has changed since the store was made.")


def backup(
    store: StoreFile,
    out: Annotated[Path, typer.Option(metavar="COPY.rcm", help="The copy. It must be new.")],
    as_json: AsJson = False,
) -> None:
    """Copy a store safely, even while it is served."""
    from rcm_expert.study.store.store import Store

    with Store.open(store) as opened:
        revision = opened.back_up(out)
    if as_json:
        print_json({"store": str(store), "file": str(out), "revision": revision})
    else:
        say(f"Copied {store} to {out}, up to change {revision}.")


def adopt(
    store: StoreFile,
    pack: Annotated[
        str | None,
        typer.Argument(metavar="[PACK]", help="Another pack, in place of today's copy of its own."),
    ] = None,
    yes: Annotated[bool, typer.Option("--yes", help="Adopt without asking.")] = False,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Move a store to today's rules and knowledge, after showing what would change."""
    from rcm_expert.analysis.decisions.comparing import changed_decisions
    from rcm_expert.cli.rules import show_changes
    from rcm_expert.study.store.adopting import Adoption
    from rcm_expert.study.store.store import Store, current_user

    with Store.open(store) as opened:
        adoption = Adoption(opened, pack)
        changes = changed_decisions(adoption.before, adoption.after)
        warnings = adoption.after.knowledge.warnings
        if not as_json:
            warn(warnings)
            if not adoption.is_needed:
                say(f"{store} already has these rules.")
                return
            say(f"Pack: {adoption.before.pack.name} -> {adoption.after.pack.name}")
            say(f"{counted(len(adoption.files), 'stored file')} would change.")
            for name in adoption.files:
                say(f"  {name}")
            show_changes(changes)
            yes = yes or (sys.stdin.isatty() and typer.confirm("Adopt these rules?"))
        if yes:
            adoption.save(by or current_user())
    if as_json:
        result = {"adopted": yes, "files": adoption.files}
        print_json(result | {"changes": [change.to_json() for change in changes]}, warnings)
    else:
        say("Adopted." if yes else "Nothing was changed. Add --yes to adopt these rules.")
