import itertools
import random
from xml.etree import ElementTree

import pytest

from rcm_expert.basics.faults import CheckError, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.domains import domains
from rcm_expert.inference.drawing import draw, draw_current
from rcm_expert.inference.drawing.lighting import Lights
from rcm_expert.inference.drawing.panels import Sheet
from rcm_expert.inference.engine import decide
from rcm_expert.inference.loading import load_pack, pack_names

SVG = "{http://www.w3.org/2000/svg}"
KNOWLEDGE = Knowledge()
CHEAPEST = """
name: cheapest
goals: [policy]
facts:
  can_fix: {ask: Can it be fixed}
  can_swap: {ask: Can it be swapped}
  fix_cost: {ask: What does fixing cost, type: number}
  swap_cost: {ask: What does swapping cost, type: number}
  policy: {choices: [fix, swap, scrap]}
rules:
  - id: cheapest
    choose: policy
    least:
      fix: {when: {can_fix: yes}, by: fix_cost}
      swap: {when: {can_swap: yes}, by: swap_cost}
    because: It costs least.
  - {id: neither, when: {can_fix: no, can_swap: no}, then: {policy: scrap}, because: No way.}
"""


def words(svg, state=None):
    """Every text, or the first in each box that is `lit` or `asking`."""
    path = f".//{SVG}g[@class='{state}']/{SVG}text[1]" if state else f".//{SVG}text"
    return ["".join(text.itertext()) for text in ElementTree.fromstring(svg).findall(path)]


def pack_of(facts, rules):
    """The text of a pack whose goal is `z`. `rules` has pairs of `when` and the value of `z`."""
    lines = ["name: own", "goals: [z]", "facts:"]
    lines += [f"  {name}: {{ask: {name}}}" for name in facts]
    lines += ["  z: {}", "rules:"]
    for place, (when, z) in enumerate(rules):
        lines.append(f"  - {{id: r{place}, when: {{{when}}}, then: {{z: {z}}}, because: So.}}")
    return "\n".join(lines)


def test_a_sound_pack_shows_its_thresholds_and_no_faults(sample):
    shown = words(draw(sample("lamp")))
    assert {"1. Policy", "2. Urgent?", "None or Partial", "at most 3", "above 3"} <= set(shown)
    assert not [text for text in shown if text.startswith(("Gap", "Conflict"))]


def test_a_gap_is_shown_and_lit(sample):
    pack = sample("gap")
    outcome = decide(pack, {"evident": True, "redundancy": "none", "failures_per_year": 3.0})
    assert "exactly 3" in words(draw(pack))
    for svg in (draw(pack, outcome), draw_current(pack, outcome)):
        assert {"Gap: no rule covers this", "No rule applies"} <= set(words(svg, "lit"))


def test_a_conflict_names_its_rules(sample):
    shown = words(draw(sample("conflict")))
    assert {"above 3 and at most 4", "Rule urgent: Yes", "Rule rare: No"} <= set(shown)


def test_only_the_path_taken_is_lit(sample):
    pack = sample("lamp")
    assert words(draw(pack), "lit") == []
    lit = words(draw(pack, decide(pack, {"evident": False})), "lit")
    assert sorted(lit) == ["Failure finding", pack.facts["evident"].ask]


def test_the_current_drawing_has_only_the_open_panel(sample):
    pack = sample("lamp")
    svg = draw_current(pack, decide(pack, {"evident": True}))
    assert words(svg, "asking") == [pack.facts["redundancy"].ask]
    assert "2. Urgent?" in words(svg)
    assert "1. Policy" not in words(svg)


def test_a_choosing_rule_is_one_box(pack_from):
    pack = pack_from(CHEAPEST)
    shown = words(draw(pack))
    assert [text for text in shown if text in ("Fix", "Swap", "Scrap")] == ["Fix", "Swap", "Scrap"]
    assert "If “Can fix”. Figure: Fix cost." in shown
    outcome = decide(pack, {"can_fix": True, "can_swap": True})
    assert words(draw(pack, outcome), "asking")[0].startswith("Of the acceptable options")


@pytest.mark.parametrize(("can_swap", "place"), [(True, 1), (False, 2)])
def test_the_option_taken_is_ticked(pack_from, can_swap, place):
    pack = pack_from(CHEAPEST)
    sheet = Sheet(pack)
    lights = Lights(sheet, decide(pack, {"can_fix": False, "can_swap": can_swap}))
    assert lights.option_taken(sheet.first["policy"].root) == place


def test_a_recurring_branch_is_drawn_once(pack_from):
    chain = [f"q{place}" for place in range(5)]
    rules = [("a: no, b: no", "no")]
    for start in ("a: yes", "b: yes"):
        rules += [(f"{start}, {name}: no", "no") for name in chain]
        rules.append((", ".join([start, *(f"{name}: yes" for name in chain)]), "yes"))
    pack = pack_from(pack_of(["a", "b", *chain], rules))
    shown = words(draw(pack))
    assert (shown.count("q4?"), shown.count("Go on in panel 1.1")) == (1, 2)
    assert words(draw_current(pack, decide(pack, {"a": False, "b": True})), "asking") == ["q0?"]
    assert "Open question: b" in words(draw_current(pack, decide(pack, {"a": True})))


def test_text_stays_text_and_long_words_are_broken(pack_from):
    ask = '"<script>&\\x01 ' + "W" * 40 + '"'
    pack = pack_from(pack_of(["a"], [("a: yes", "yes")]).replace("ask: a", f"ask: {ask}"))
    svg = draw(pack, decide(pack, {}))
    assert words(svg, "asking")[0].startswith("<script>& WWWWWWWWWWW W")
    assert "<script" not in svg
    assert "style" not in svg


def test_a_huge_pack_is_refused(pack_from):
    names = [f"q{place}" for place in range(150)]
    pack = pack_from(pack_of(names, [(f"{name}: yes", "yes") for name in names]))
    with pytest.raises(InputError, match="too many branches"):
        draw(pack)


@pytest.mark.parametrize("name", pack_names(KNOWLEDGE))
def test_an_interview_always_has_its_question_marked_and_its_goals_lit(name):
    pack, chance = load_pack(name, KNOWLEDGE), random.Random(1)
    sheet, samples = Sheet(pack), domains(pack)
    assert not [text for text in words(draw(pack)) if text.startswith(("Gap", "Conflict"))]
    for _ in range(12):
        answers = {}
        while question := (outcome := decide(pack, answers)).next:
            assert len(words(draw_current(pack, outcome), "asking")) == 1
            is_number = pack.facts[question].type == "number"
            answers[question] = chance.random() if is_number else chance.choice(samples[question])
        concluded = Lights(sheet, outcome).concluded.values()
        assert all(outcome.facts[goal] in concluded for goal in pack.goals)


@pytest.mark.parametrize("seed", range(20))
def test_a_drawing_has_a_gap_or_conflict_only_if_the_pack_does(pack_from, seed):
    chance, names = random.Random(seed), ["a", "b", "c"]

    def rule():
        tests = [f"{name}: {chance.choice(['yes', 'no'])}" for name in chance.sample(names, 2)]
        return ", ".join(tests), chance.choice(["yes", "yes", "no"])

    pack = pack_from(pack_of(names, [rule() for _ in range(chance.randint(2, 9))]))
    statuses = set()
    for values in itertools.product([True, False], repeat=3):
        try:
            statuses.add(decide(pack, dict(zip(names, values, strict=True))).status)
        except CheckError:
            statuses.add("conflict")
    shown = words(draw(pack))
    assert ("Gap: no rule covers this" in shown) == ("no_conclusion" in statuses)
    assert ("Conflict: rules disagree" in shown) == ("conflict" in statuses)
