"""`rcm weights`: what a panel's ratings say each criterion should count for."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn
from rcm_expert.cli.reading import reading_from

if TYPE_CHECKING:
    from rcm_expert.analysis.scores.panel import RuleBase
    from rcm_expert.analysis.scores.weighting import Weights

_USUAL_PANEL = 4
_MOST_RATINGS_SHOWN = 12


def weights(
    ratings: Annotated[
        Path | None,
        typer.Argument(metavar="RATINGS", help="A row for each expert, a column per criterion."),
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of a workbook to read.")
    ] = None,
    rule_base: Annotated[
        bool, typer.Option("--rule-base", help="List the fuzzy rules. RATINGS may be left out.")
    ] = False,
    experts: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=limits.EXPERTS,
            help=f"The panel's size for --rule-base with no RATINGS; {_USUAL_PANEL} if not given.",
        ),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Turn experts' ratings, in numbers or words, into a weight for each criterion."""
    from rcm_expert.analysis.scores.criteria import load_fuzzy_system
    from rcm_expert.analysis.scores.panel import rule_base_for
    from rcm_expert.analysis.scores.weighting import weigh_panel
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.exchange.readers.ratings import read_ratings

    _check_usage(ratings, rule_base, experts)
    knowledge = Knowledge.for_site(ratings)
    warnings: list[str] = []
    panel, names = None, [f"Expert {n + 1}" for n in range(experts or _USUAL_PANEL)]
    if ratings:
        members = read_ratings(ratings, knowledge, warnings, reading_from(sheet))
        panel, names = weigh_panel(members, knowledge), [member.id for member in members]
        warnings += panel.warnings
    rules = rule_base_for(load_fuzzy_system(knowledge), names) if rule_base else None
    warnings += knowledge.warnings
    if as_json:
        listing = {"rule_base": asdict(rules)} if rules else {}
        print_json((panel.to_json() if panel else {}) | listing, warnings)
        return
    if rules:
        _show_rule_base(rules)
    elif panel:
        _show_weights(panel)
        _show_reasoning(panel)
    warn(warnings)


def _check_usage(ratings: Path | None, rule_base: bool, experts: int | None) -> None:
    if not (ratings or rule_base):
        mend = "Give a table of ratings, or --rule-base to list the rules."
        raise InputError(Fault("RATINGS", "No file was given.", mend))
    if ratings and experts:
        problem = "The ratings already say how many experts there are."
        raise InputError(Fault("--experts", problem, "Leave it out."))


def _show_weights(panel: "Weights") -> None:
    rows = [
        (
            name,
            f"{weight:.1%}",
            f"{panel.raw[name]:.3f}",
            _ratings(list(panel.ratings[name].values())),
            ", ".join(f"{term} {strength:.2f}" for term, strength in panel.fired[name].items()),
        )
        for name, weight in panel.weights.items()
    ]
    print_table(["Criterion", ">Weight", ">Raw", "Ratings", "The rules conclude"], rows)
    say(
        "\nRaw is the centroid of what the rules conclude. Weights are those scaled to add to 100%."
    )


def _ratings(given: list[float]) -> str:
    if len(given) > _MOST_RATINGS_SHOWN:
        return f"{len(given)}, from {min(given):g} to {max(given):g}"
    return ", ".join(f"{rating:g}" for rating in given)


def _show_reasoning(panel: "Weights") -> None:
    reasoning = panel.reasoning()
    disputed = [f"  {name}: {r.disagreement}." for name, r in reasoning.items() if r.disagreement]
    say("\nWhere the experts disagree", "bold")
    say("\n".join(disputed) or "  Nowhere: no two ratings of a criterion are far apart.")
    for name, working in reasoning.items():
        say(f"\n{name}: {working.heading}", "bold")
        rows = [(f"{rule.strength:.2f}", rule.text) for rule in working.rules]
        print_table([">Strength", "Rule"], rows)


def _show_rule_base(rule_base: "RuleBase") -> None:
    say(f"{rule_base.summary}\n")
    rows = [(b["least"], b["most"], b["term"], b["example"]) for b in rule_base.bands]
    print_table([">Points from", ">To", "The weight is", "For example"], rows)
    if rule_base.rules is None:
        say("\nThe rules are too many to write out. This table gives what each of them concludes.")
    else:
        say()
        print_table([">No.", "Rule"], enumerate(rule_base.rules, 1))
