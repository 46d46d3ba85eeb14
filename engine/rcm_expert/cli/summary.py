"""An analysis in a few lines, for the terminal."""

from collections import Counter

from rcm_expert.analysis.as_json import summary_of
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import counted, listed
from rcm_expert.cli.output import print_table, say, warn
from rcm_expert.cli.select import show_portfolio

_OPEN_SHOWN = 5


def show_analysis(analysis: Analysis) -> None:
    count = summary_of(analysis)
    say(analysis.study.settings.title, style="bold")
    say(
        f"{counted(count['modes'], 'failure mode')}: {count['decided']:,} decided with the "
        f"{analysis.pack.name} pack, {count['open']:,} open"
        + (f", {count['screened_out']:,} screened out." if count["screened_out"] else ".")
    )
    _show_policies(analysis)
    _show_open_modes(analysis)
    say()
    if analysis.portfolio:
        show_portfolio(analysis.portfolio, analysis.knowledge, analysis.study.settings.currency)
    else:
        say(analysis.why_no_portfolio)
    _show_missing_estimates(analysis)
    warn(analysis.warnings)


def _show_missing_estimates(analysis: Analysis) -> None:
    waiting = [candidate for candidate in analysis.candidates if candidate.missing]
    if not waiting:
        return
    needs = dict.fromkeys(name for candidate in waiting for name in candidate.missing)
    say(f"\nStill to be estimated ({listed(needs)}): {listed(c.action.id for c in waiting)}.")
    if "score" in needs:
        say("Actions are scored once the criteria have weights: give --ratings FILE.")


def _show_policies(analysis: Analysis) -> None:
    words = vocabulary(analysis.knowledge)
    policies = Counter(d.policy for d in analysis.decisions if d.policy)
    if policies:
        say()
        rows = [(words.policy(name, analysis.pack), f"{n:,}") for name, n in policies.most_common()]
        print_table(["Policy", ">Modes"], rows)


def _show_open_modes(analysis: Analysis) -> None:
    waiting = [decision for decision in analysis.decisions if decision.outcome.next]
    waiting.sort(key=lambda d: (d.mode.severity or 0, d.mode.rpn or 0), reverse=True)
    if waiting:
        say()
        say("Answer these first (the most severe of the open modes):")
    for decision in waiting[:_OPEN_SHOWN]:
        mode, question = decision.mode, analysis.pack.facts[str(decision.outcome.next)]
        say(f"  {mode.id}  {', '.join(filter(None, (decision.item, mode.failure_mode)))}")
        say(f"      {question.name}: {question.ask}", style="dim")
