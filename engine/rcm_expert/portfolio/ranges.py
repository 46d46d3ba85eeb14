"""How far the values can move before another selection is the best."""

from collections.abc import Mapping

from rcm_expert.portfolio.explorer import Explorer, beats


def holds_until(explorer: Explorer, far: Mapping[str, float]) -> tuple[float, set[str] | None]:
    """The share of the straight way to the `far` values for which the selection stays the best.

    Also gives the selection that then takes over, if any does. Each selection's worth is a line,
    so stepping back to where the best rival's line crosses ends on the exact point.
    """
    here, there, chosen = explorer.problem, explorer.valued(far), explorer.chosen
    share, successor, variant = 1.0, None, there
    while share and beats(variant, rival := explorer.best(variant), chosen):
        lead = max(0.0, here.value_of(chosen - rival) - here.value_of(rival - chosen))
        lag = there.value_of(rival - chosen) - there.value_of(chosen - rival)
        crossing = lead / (lead + lag) if lag > 0 else 0.0
        if successor is not None and crossing >= share:
            break
        share, successor = crossing, rival
        variant = explorer.valued(
            {each: (1 - share) * here.options[each].value + share * far[each] for each in far}
        )
    return share, successor
