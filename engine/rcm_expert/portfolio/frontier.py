"""The best selection as one limit moves, and which limits hold it back."""

from rcm_expert.portfolio.explorer import Explorer, beats

_JUST_UNDER = 1 - 1e-12
_FEW_OPTIONS = 20  # with more, there are too many steps to find or to draw
_MOST_STEPS = 120
_SAMPLES = 20


def binding_limits(explorer: Explorer) -> tuple[str, ...]:
    """Each limit whose removal helps; or, if none helps alone, those that bind together."""
    problem, chosen = explorer.problem, explorer.chosen
    alone = tuple(
        name for name in problem.limits if beats(problem, _best(explorer, name, None), chosen)
    )
    return alone or tuple(problem.shortfalls(explorer.within({})))


def next_steps(explorer: Explorer, resource: str, count: int) -> list[set[str]]:
    """The next better selections as the limit rises. Each needs just what it uses."""
    problem, steps = explorer.problem, [explorer.chosen]
    top = _best(explorer, resource, None)
    while len(steps) <= count and beats(problem, top, steps[-1]):
        steps.append(_least_that_beats(explorer, resource, steps[-1], top))
    return steps[1:]


def steps_of(explorer: Explorer, resource: str) -> tuple[list[set[str]], bool]:
    """The best selections from no room to no limit, and whether they are all, or a sample."""
    problem = explorer.problem
    steps = [_best(explorer, resource, None)]
    least, most = (problem.use_of(ids, resource) for ids in (problem.compulsory, steps[0]))
    while len(problem.options) <= _FEW_OPTIONS and len(steps) <= _MOST_STEPS:
        limit = problem.use_of(steps[-1], resource) * _JUST_UNDER
        if limit <= least:
            return steps[::-1], True
        steps.append(_best(explorer, resource, limit))
    limits = [least + (most - least) * number / _SAMPLES for number in range(_SAMPLES)]
    return [*(_best(explorer, resource, limit) for limit in limits), steps[0]], False


def _least_that_beats(
    explorer: Explorer, resource: str, current: set[str], better: set[str]
) -> set[str]:
    """Close in from both sides, until nothing just under `better` beats `current`."""
    problem = explorer.problem
    low = max(problem.limits[resource], problem.use_of(current, resource))
    while True:
        high = problem.use_of(better, resource) * _JUST_UNDER
        for limit in (low + (high - low) / 8, high):
            if limit > low and beats(problem, found := _best(explorer, resource, limit), current):
                better = found
                break
            low = limit
        else:
            return better


def _best(explorer: Explorer, resource: str, limit: float | None) -> set[str]:
    others = {name: most for name, most in explorer.problem.limits.items() if name != resource}
    return explorer.within(others if limit is None else {**others, resource: limit})
