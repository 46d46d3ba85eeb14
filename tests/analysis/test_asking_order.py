import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.analysis.workshop.asking_order import next_name, path
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack


@pytest.fixture(scope="module")
def pack():
    return load_pack("ja1011", Knowledge.for_site())


@given(replies=st.lists(st.sampled_from([True, False, False, None]), max_size=25))
def test_the_order_of_asking_is_recovered_from_the_answers_alone(pack, replies):
    answers, parked, asked = {}, [], []
    for reply in replies:
        if name := next_name(pack, answers, parked):
            assert name not in asked
            asked.append(name)
            if reply is None:
                parked.append(name)
            else:
                answers[name] = reply
    assert path(pack, dict(sorted(answers.items())), sorted(parked)) == asked


def test_a_direct_answer_from_a_worksheet_is_on_the_path(pack):
    answers = {"on_condition": True, "evident": True, "safety": True}
    assert path(pack, answers, ()) == ["evident", "safety", "on_condition"]
