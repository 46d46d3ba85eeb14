"""Time the deciding of 100,000 failure modes, beside experta and CLIPS on the same rules.

The product's figure is its pipeline's own step, `decide_modes`, from cold: it compiles the pack,
screens, traces, guards and compares with today's programme. Each peer gets the pack's rules
compiled, untimed, and then for each mode only resets, takes the answers, runs and gives its
conclusions. experta runs a sample, and its time is scaled up. CLIPS needs `pip install clipspy`.
Run it with `python bench_deciding.py`.
"""

import tempfile
from collections.abc import Callable, Iterable, Mapping
from functools import partial, reduce
from importlib.util import find_spec
from operator import or_
from pathlib import Path

from made_up_sheets import Row, drawn, repeated, write_csv
from measuring import Cost, call_cost, print_figures

from rcm_expert.analysis.decisions.deciding import decide_modes
from rcm_expert.analysis.results import Analysis
from rcm_expert.cli.app import ease_collector
from rcm_expert.exchange.studies import open_study
from rcm_expert.inference.matching import _experta
from rcm_expert.inference.pack import Pack, Value, in_words

MODES, EXPERTA_SAMPLE = 100_000, 500
BATCH = 250  # clipspy 1.0.6 frees no fact and so slows down: each batch gets a new engine, untimed
Words = dict[str, str]
Peer = Callable[[Words], Words]  # from answers to the goals that they settle


def worded(values: Mapping[str, Value]) -> Words:
    return {name: in_words(value) for name, value in values.items()}


def plain_rules(pack: Pack) -> list[tuple[dict[str, list[str]], str, str]]:
    """Each rule as the words that it accepts by fact, and the fact and word that it gives.

    Both peers hold one fact with a slot for each of the pack's, which is quicker in both than a
    fact for each. A rule fills only an empty slot, since a direct answer stands.
    """
    rules = []
    for rule in pack.rules:
        when = {name: list(map(in_words, test.values)) for name, test in rule.when.items()}
        assert all(when.values()) and not rule.least, f"{rule.id} needs numbers"
        rules += [(when | {name: ["nil"]}, name, word) for name, word in worded(rule.then).items()]
    return rules


def experta_peer(pack: Pack) -> Peer:
    experta = _experta()

    def compiled(when: dict[str, list[str]], name: str, word: str) -> object:
        def conclude(engine, mode):
            engine.modify(mode, **{name: word})

        pattern = {fact: reduce(or_, map(experta.L, words)) for fact, words in when.items()}
        return experta.Rule(experta.AS.mode << experta.Fact(**pattern))(conclude)

    rules = {f"rule_{n}": compiled(*rule) for n, rule in enumerate(plain_rules(pack))}
    engine = type("Peer", (experta.KnowledgeEngine,), rules)()
    empty = dict.fromkeys(pack.facts, "nil")

    def run(answers: Words) -> Words:
        engine.reset()
        engine.declare(experta.Fact(**empty | answers))
        engine.run()
        *_, mode = engine.facts.values()
        return {goal: mode[goal] for goal in pack.goals if mode[goal] != "nil"}

    return run


def clips_peer(pack: Pack) -> Peer:
    import clips

    engine = clips.Environment()
    engine.build(f"(deftemplate mode {' '.join(f'(slot {name})' for name in pack.facts)})")
    for n, (when, name, word) in enumerate(plain_rules(pack)):
        pattern = " ".join(f"({fact} {'|'.join(words)})" for fact, words in when.items())
        engine.build(f"(defrule rule{n} ?m <- (mode {pattern}) => (modify ?m ({name} {word})))")
    template = engine.find_template("mode")

    def run(answers: Words) -> Words:
        mode = template.assert_fact(**{name: clips.Symbol(w) for name, w in answers.items()})
        engine.run()
        found = {goal: str(word) for goal in pack.goals if (word := mode[goal]) != "nil"}
        mode.retract()  # quicker than a reset
        return found

    return run


def figures(kind: str, rows: Iterable[Row], has_targets: bool) -> list[tuple]:
    with tempfile.TemporaryDirectory() as folder:
        opened = open_study(write_csv(Path(folder) / "modes.csv", rows))
    pack = opened.pack
    analysis = Analysis(opened.study, pack, opened.knowledge)
    own = call_cost(lambda: decide_modes(analysis))
    answers = [worded(mode.answers) for mode in opened.study.modes]
    goals = [
        {
            goal: decision.outcome.facts[goal]
            for goal in pack.goals
            if goal in decision.outcome.facts
        }
        for decision in analysis.decisions
    ]

    def beside(name: str, build: Callable[[Pack], Peer], count: int, least: int) -> tuple:
        found: list[Words] = []
        costs = [
            call_cost(partial(found.extend, map(build(pack), answers[start : start + BATCH])))
            for start in range(0, count, BATCH)
        ]
        peer = sum(costs, Cost(0, 0)).scaled(MODES / count)
        assert found == goals[:count], f"{name} concludes something else"
        scaled = f", scaled from {count}" if count < MODES else ""
        return (
            f"Deciding {MODES:,} {kind}",
            own,
            f"{name}{scaled}: {peer}, {peer.times(own)}",
            f"at least {least} times" if has_targets else "",
            peer.clock >= least * own.clock if has_targets else None,
        )

    lines = [beside("experta", experta_peer, EXPERTA_SAMPLE, 50)]
    if find_spec("clips"):
        lines.append(beside("CLIPS", clips_peer, MODES, 10))
    return lines


def main() -> None:
    ease_collector()  # as `rcm` does; the peers gain from it too
    _experta()  # importing it is timed for nobody
    rows = figures("repeated", repeated(MODES), has_targets=True)
    rows += figures("random", drawn(MODES, ("yes", "no", "")), has_targets=False)
    print_figures(rows)
    print("The peers' conclusions equal the product's.")
    if not find_spec("clips"):
        print("CLIPS was skipped: `pip install clipspy` adds it.")


if __name__ == "__main__":
    main()
