"""`rcm decide`: one set of answers through one rule pack."""

from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.cli.arguments import pairs
from rcm_expert.cli.output import AsJson, print_json, say, warn

if TYPE_CHECKING:
    from rcm_expert.inference.outcome import Outcome
    from rcm_expert.inference.pack import Fact, Pack


def decide(
    pack: Annotated[str, typer.Argument(metavar="PACK", help="A pack's name, or its file.")],
    answers: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FACT=VALUE]...", help="The answers so far, like evident=yes."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Decide one case, or learn which question comes next."""
    from rcm_expert.analysis.decisions.verdicts import guarded
    from rcm_expert.analysis.vocabulary import vocabulary
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.inference import engine
    from rcm_expert.inference.loading import load_pack

    knowledge = Knowledge.for_site()
    rules = load_pack(pack, knowledge)
    outcome = engine.decide(rules, engine.parse_answers(rules, pairs(answers or ())))
    outcome = guarded(outcome, vocabulary(knowledge))
    if as_json:
        print_json(outcome.to_json(), knowledge.warnings)
    else:
        _show(rules, outcome)
        warn([*knowledge.warnings, *outcome.warnings])
    if outcome.status == "no_conclusion":
        raise typer.Exit(1)


def _show(pack: "Pack", outcome: "Outcome") -> None:
    from rcm_expert.inference.pack import in_words, pairs_in_words

    for goal in pack.goals:
        value = in_words(outcome.facts[goal]) if goal in outcome.facts else None
        words = pack.labels.get(value, value) if value else "not decided"
        say(f"{pack.facts[goal].label or goal}: {words}", "bold" if value else None)
    if outcome.trace:
        say("\nWhy", "bold")
    for number, step in enumerate(outcome.trace, 1):
        say(f"{number:>2}. {step.because}")
        say(f"    {pairs_in_words(step.when)} -> {pairs_in_words(step.then)}", "dim")
        say(f"    Rule {step.rule}" + (f". Source: {step.source}" if step.source else ""), "dim")
    if outcome.next:
        _ask(pack.facts[outcome.next])


def _ask(fact: "Fact") -> None:
    say(f"\nNext question: {fact.ask}", "bold")
    if fact.help:
        say(fact.help.strip())
    if fact.example:
        say(f"Example: {fact.example.strip()}")
    values = ("NUMBER",) if fact.type == "number" else fact.choices or ("yes", "no")
    say("\nTo answer, add " + " or ".join(f"{fact.name}={value}" for value in values))
