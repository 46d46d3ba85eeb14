"""However varied the answers are, what deciding remembers stays bounded and changes no result."""

import gc
import random
from dataclasses import replace

import pytest

from rcm_expert.analysis.decisions import deciding
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference import engine, stages, telling
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.memory import Memory
from rcm_expert.study.model import FailureMode, Study
from rcm_expert.study.opened import OpenStudy

MOST = 3


def memories():
    return [one for one in gc.get_objects() if type(one) is Memory]


def test_it_works_each_key_out_once_until_it_is_full():
    asked = []
    memory = Memory(lambda key: asked.append(key) or -key, MOST)
    assert [memory[key] for key in (1, 2, 1, 3, 2, 4, 1)] == [-1, -2, -1, -3, -2, -4, -1]
    assert asked == [1, 2, 3, 4, 1]


def test_a_failure_is_not_remembered():
    memory = Memory(lambda key: 1 / key, MOST)
    with pytest.raises(ZeroDivisionError):
        memory[0]
    assert not memory


def test_random_answers_leave_every_cache_within_its_bound(monkeypatch):
    knowledge, draw = Knowledge(), random.Random(9)
    pack = load_pack("ja1011", knowledge)
    modes = [
        FailureMode(
            id=str(number),
            failure_mode="Made up",
            answers={name: draw.random() < 0.5 for name in pack.questions if draw.random() < 0.7},
        )
        for number in range(60)
    ]
    opened = OpenStudy(Study(modes=modes), pack, knowledge)
    expected = list(map(deciding.Decider(opened).decide, modes))

    earlier = {id(one): one for one in memories()}
    monkeypatch.setattr(deciding, "_SITUATIONS_KEPT", MOST)
    monkeypatch.setattr(engine, "_OUTCOMES_KEPT", MOST)
    monkeypatch.setattr(stages, "_SITUATIONS_KEPT", MOST)
    monkeypatch.setattr(telling, "_TELLINGS_KEPT", MOST)
    decider = deciding.Decider(replace(opened, pack=replace(pack)))
    assert list(map(decider.decide, modes)) == expected
    sizes = [len(one) for one in memories() if id(one) not in earlier]
    assert max(sizes) == MOST
