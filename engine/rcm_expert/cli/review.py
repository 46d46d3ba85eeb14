"""`rcm override` and `rcm approve`."""

from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted
from rcm_expert.cli.output import AsJson, print_json, say, warn

if TYPE_CHECKING:
    from rcm_expert.analysis.results import Decision

StoreFile = Annotated[Path, typer.Argument(metavar="STUDY.rcm", help="A stored study.")]
By = Annotated[str, typer.Option(metavar="NAME", help="Your name for the log, if not your login.")]


def override(
    study: StoreFile,
    id: Annotated[str, typer.Argument(metavar="ID", help="The failure mode's id or name.")],
    policy: Annotated[str, typer.Argument(metavar="[POLICY]", help="Like discard.")] = "",
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why. It goes in the report.")] = "",
    clear: Annotated[bool, typer.Option("--clear", help="Go back to the rules' policy.")] = False,
    by: By = "",
    as_json: AsJson = False,
) -> None:
    """Put another policy in place of the rules' own, with a reason."""
    from rcm_expert.analysis.workshop.review import clear_override, set_override
    from rcm_expert.study.store.store import Store, current_user

    if clear == bool(policy):
        raise InputError(Fault("", "Give either a policy or --clear.", "See `rcm override -h`."))
    who = by.strip() or current_user()
    with Store.open(study) as store:
        if clear:
            decision = clear_override(store, id, reason, who)
        else:
            decision = set_override(store, id, policy, reason, who)
    if as_json:
        result = {"id": decision.mode.id, "status": decision.status, "policy": decision.policy}
        print_json(result | {"overridden": decision.overridden}, _to_check(decision, study))
    else:
        source = "by your override" if decision.overridden else "by the rules"
        state = (decision.policy or decision.status).replace("_", " ")
        say(f"{decision.mode.id} is now {state}, {source}.")
        warn(_to_check(decision, study))


def _to_check(decision: "Decision", study: Path) -> list[str]:
    mode, warnings = decision.mode, list(decision.warnings)
    if mode.approval:
        warnings.append("The decision needs a new approval.")
    if mode.task:
        warnings.append(
            f"Its task still reads {quoted(mode.task)}. "
            f"If that no longer fits, change it with `rcm interview {study} --mode {mode.id}`."
        )
    return warnings


def approve(
    study: StoreFile,
    ids: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID]...", help="The failure modes, by id or name."),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Each one that is decided.")] = False,
    review_date: Annotated[
        str | None, typer.Option(metavar="DATE", help="When to look again, like 2030-03-31.")
    ] = None,
    by: By = "",
    as_json: AsJson = False,
) -> None:
    """Approve decisions. A later change to what one rests on withdraws its approval."""
    from rcm_expert.analysis.decisions.deciding import Decider
    from rcm_expert.analysis.workshop.review import approve_modes
    from rcm_expert.study.mode_names import named_mode
    from rcm_expert.study.store.store import Store, current_user

    if every == bool(ids):
        raise InputError(Fault("", "Give either ids or --all.", "See `rcm approve -h`."))
    review, who = _day(review_date), by.strip() or current_user()
    with Store.open(study) as store:
        decider = Decider(store.load())
        done = approve_modes(store, ids or None, who, date.today(), review, decider)
    if as_json:
        print_json(asdict(done))
        return
    say(f"{counted(len(done.approved), 'decision')} approved by {who}.")
    names = {mode.id: named_mode(mode) for mode in decider.opened.study.modes}
    if done.already_approved:
        say(f"Already approved: {listed(names[id] for id in done.already_approved)}.")
    if done.left_open:
        say(f"Not decided, so not approved: {listed(names[id] for id in done.left_open)}.")
    warn(done.warnings)


def _day(text: str | None) -> date | None:
    try:
        return None if text is None else date.fromisoformat(text.strip())
    except ValueError:
        problem = f"{quoted(text)} is not a date."
        raise InputError(Fault("--review-date", problem, "Write it like 2030-03-31.")) from None
