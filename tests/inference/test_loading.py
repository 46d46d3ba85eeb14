import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack, pack_names

SHARED = """
facts:
  first: {ask: First, help: Some help.}
  second: {ask: Second}
  done:
rules:
  - {id: shared, when: {first: yes}, then: {done: yes}, because: So.}
labels: {a: Letter A}
"""
OWN = """
name: own
include: [shared/common]
goals: [done]
facts:
  third: {ask: Third}
  first: {ask: Reworded}
"""


@pytest.fixture
def lamp(data):
    return (data / "packs" / "lamp.yaml").read_text()


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("goals: [policy]", "goals: [polcy]", "line 3: 'polcy' is not a fact.*mean 'policy'"),
        ("goals: [policy]", "", "'goals' is missing"),
        ("rules: ", "rule: ", "'rule' is not a key.*mean 'rules'"),
        ("    help:", "    hlep:", "line 8: 'hlep' is not a key.*mean 'help'"),
        ("{above: 3}", "{abov: 3}", "line 26: .*mean 'above'"),
        ("{above: 3}", "{above: 3, below: 2}", "can never be above 3 and below 2"),
        ("{above: 3}", "{above: }", "'above' has no number"),
        ("{above: 3}", "many", "'many' is not a number"),
        ("redundancy: full", "redundancy: ful", "mean 'full'"),
        ("redundancy: full", "redundancy: []", "has no value"),
        ("redundancy: full", "redundancy: {above: 1}", "Only a number has limits"),
        ("{policy: discard}\n    b", "{policy: [discard]}\n    b", "needs one value"),
        ("id: rare", "id: covered", r"line 35: The id 'covered' is already used \(.*line 30"),
        ("    when: {urgent: no}\n", "", "has no conditions"),
        ("    then: {urgent: yes}\n", "", "must say what it concludes"),
        ("    because: It seldom fails.\n", "", "'because' is missing"),
        ("[none, partial, full]", "[none, partial, full, unknown]", "reads as no answer"),
        ("given: {evident: yes", "given: {urgent: yes", "'urgent' is not a question"),
        ("name: lamp", "name: lamp\ninclude: [own]", "line 2: .*include itself"),
        ("name: lamp", "name: lamp\ninclude: [ja1012]", "mean 'ja1011'"),
    ],
)
def test_a_slip_gives_one_fault_with_its_mend(pack_from, lamp, old, new, says):
    assert old in lamp
    with pytest.raises(InputError, match=says) as error:
        pack_from(lamp.replace(old, new, 1))
    assert len(error.value.faults) == 1


def test_faults_of_every_kind_come_at_once(pack_from, lamp):
    text = (
        lamp.replace("title:", "titel:").replace("help:", "hlep:").replace("{urgent: no}", "{u: n}")
    )
    with pytest.raises(InputError) as error:
        pack_from(text)
    lines = [int(fault.where.split()[-1]) for fault in error.value.faults]
    assert lines == [2, 8, 32, 37, 46]


@pytest.mark.parametrize("text", ["words", "[a]", "facts: [a]", "rules: [a, null]", "include: 3"])
def test_another_kind_of_file_is_refused(pack_from, text):
    with pytest.raises(InputError):
        pack_from(text)


def test_an_included_fact_can_be_placed_and_reworded(write, pack_from):
    write("shared/common.yaml", SHARED)
    pack = pack_from(OWN)
    assert list(pack.questions) == ["second", "third", "first"]
    assert (pack.facts["first"].ask, pack.facts["first"].help) == ("Reworded", "Some help.")
    assert pack.labels == {"a": "Letter A"}
    assert pack.files == {"rules/own.yaml": OWN, "rules/shared/common.yaml": SHARED}
    again = load_pack("own", Knowledge(copies=pack.files))
    assert again.facts == pack.facts


def test_a_file_that_is_included_twice_counts_once(write, pack_from):
    write("shared/common.yaml", SHARED)
    write("shared/more.yaml", "include: [common]")
    pack = pack_from(OWN.replace("[shared/common]", "[shared/more, shared/common]"))
    assert [rule.id for rule in pack.rules] == ["shared"]


def test_packs_are_found_by_name_or_beside_a_study(write, tmp_path):
    write("site/rules/shared/common.yaml", SHARED)
    write("site/rules/mine.yaml", OWN)
    write("study/local.yaml", OWN)
    knowledge = Knowledge([tmp_path / "site"])
    assert "mine" in pack_names(knowledge)
    assert not any("/" in name for name in pack_names(knowledge))
    assert load_pack("mine", knowledge) is load_pack("mine", knowledge)
    assert load_pack("local.yaml", knowledge, tmp_path / "study" / "s.yaml").name == "own"
    with pytest.raises(InputError, match="mean 'mine'"):
        load_pack("mien", knowledge)


def test_a_fact_that_nothing_gives_is_refused(pack_from):
    with pytest.raises(InputError, match="line 2: 'done' can never be known"):
        pack_from("name: own\ngoals: [done]\nfacts: {done: {}}")
