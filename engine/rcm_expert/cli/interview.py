"""`rcm interview`: a study, one question at a time."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.cli.output import AsJson, print_json, say, show_faults, warn
from rcm_expert.cli.prompts import Stop, tell
from rcm_expert.cli.review import By, StoreFile

if TYPE_CHECKING:
    from rcm_expert.analysis.workshop.interview import Interview
    from rcm_expert.study.model import FailureMode

_INTERRUPTED = 130
_SAVED = "Your answers are saved. Give the same command again to go on from here."


def interview(
    study: StoreFile,
    mode: Annotated[
        str | None, typer.Option(metavar="ID", help="Only this failure mode, by id or name.")
    ] = None,
    screen: Annotated[
        bool, typer.Option("--screen", help="First ask whether each function is worth analysing.")
    ] = False,
    by: By = "",
    as_json: AsJson = False,
) -> None:
    """Build and decide a study, one question at a time. It resumes where it stopped.

    With --json it asks nothing, and gives the question that is next.
    """
    from rcm_expert.analysis.workshop.interview import Interview
    from rcm_expert.study.store.store import Store, current_user

    who = by.strip() or current_user()
    if not (study.exists() or as_json or mode):
        _start(study, who)
    with Store.open(study) as store:
        session = Interview(store, who, screen)
        only = None if mode is None else session.mode(mode)
        if as_json:
            question = session.agenda.next_question(only) if only else session.next_question()
            print_json({"next": question and question.to_json()}, session.opened.warnings)
            return
        wants_report = _converse(session, only)
    if wants_report:
        _report(study)


def _start(study: Path, who: str) -> None:
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.inference.loading import load_pack
    from rcm_expert.study.model import Settings, Study
    from rcm_expert.study.store.store import Store

    settings, knowledge = Settings(title=study.stem), Knowledge.for_site(beside=study)
    pack = load_pack(settings.rules, knowledge)
    Store.create(study, Study(settings=settings), knowledge, pack, who).close()
    say(f"Started a new study in {study}.")


def _converse(session: "Interview", only: "FailureMode | None") -> bool:
    """Whether the user ends by asking for the report."""
    from rcm_expert.cli.dialogue import Dialogue

    warn(session.opened.warnings)
    tell("Type each answer and press Enter. It is saved at once, so you can stop at any time.")
    try:
        if only is None:
            Dialogue(session).whole_study()
            return True
        Dialogue(session).only(only)
    except Stop:
        tell(_SAVED)
    except KeyboardInterrupt:
        say(f"\n{_SAVED}")
        raise typer.Exit(_INTERRUPTED) from None
    return False


def _report(study: Path) -> None:
    from rcm_expert import api
    from rcm_expert.cli.summary import show_analysis

    analysis = api.analyze(study)
    report = api.write_report(analysis, study.with_name(f"{study.stem}-report"))
    show_analysis(analysis)
    say(f"\nThe report is in {report.resolve()}")
    if analysis.faults:
        show_faults(analysis.faults)
        raise typer.Exit(1)
