"""`rcm equipment`: list the equipment templates, or start an asset from one."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError, counted
from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn
from rcm_expert.cli.stores import By

_TO_CHECK = "A template is only a starting point: strike out what does not apply, and add the rest."


def equipment(
    kind: Annotated[
        str | None, typer.Argument(metavar="[KIND]", help="Leave it out to list the kinds.")
    ] = None,
    name: Annotated[str, typer.Option(metavar="TEXT", help="The new asset's name.")] = "",
    tag: Annotated[str, typer.Option(metavar="TEXT", help="Its number in the CMMS.")] = "",
    parent: Annotated[
        str | None, typer.Option(metavar="ID", help="The asset that it is part of.")
    ] = None,
    into: Annotated[
        Path | None, typer.Option(metavar="STUDY.rcm", help="The store to add it to.")
    ] = None,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Start an asset from a template of typical functions and failure modes."""
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.study.equipment import add_equipment
    from rcm_expert.study.store.store import Store, current_user

    if not (kind or name or tag or parent or into):
        _list_kinds(as_json)
        return
    if not (kind and name and into):
        mend = 'For example: rcm equipment pump --name "Feed pump" --into study.rcm'
        raise InputError(Fault("", "Starting an asset takes a KIND, --name and --into.", mend))
    knowledge = Knowledge.for_site(into)
    with Store.open(into) as store:
        who = by or current_user()
        added = add_equipment(store, kind, name, knowledge, who, tag=tag, parent=parent)
    asset, modes = added.assets[0], [mode.id for mode in added.modes]
    if as_json:
        print_json({"store": str(into), "asset": asset.id, "modes": modes}, knowledge.warnings)
        return
    warn(knowledge.warnings)
    say(f"Added {asset.name} ({asset.id}) with {counted(len(modes), 'failure mode')}.")
    say(_TO_CHECK)
    say(f"Next: give each function its performance standard, then `rcm interview {into}`.")


def _list_kinds(as_json: bool) -> None:
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.study.equipment import equipment_kinds

    knowledge = Knowledge.for_site()
    kinds = [
        {"kind": kind, "title": each.title, "modes": each.mode_count, "source": each.source}
        for kind, each in equipment_kinds(knowledge).items()
    ]
    if as_json:
        print_json({"kinds": kinds}, knowledge.warnings)
        return
    warn(knowledge.warnings)
    print_table(("Kind", "Equipment", ">Modes", "Source"), (list(row.values()) for row in kinds))
    say(_TO_CHECK)
