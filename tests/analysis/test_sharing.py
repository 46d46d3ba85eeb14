"""Modes share the work of deciding, and nothing of one reaches another."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, replace

import pytest

from rcm_expert.analysis.as_json import analysis_json, evidence_json
from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.evidence.figures import FIGURES
from rcm_expert.analysis.pipeline import analyze
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import FailureMode, Life, Study
from rcm_expert.study.opened import OpenStudy

WEEKS = [Duration(20, "weeks"), Duration(140, "days"), Duration(90, "weeks")]
DATA = [
    {},
    *({"pf_interval": each, "inspection_cost": 5, "failure_rate": 1} for each in WEEKS),
    *({"shape": 3, "scale": each, "acceptable_probability": 0.01} for each in WEEKS),
    {"device_mtbf": WEEKS[2], "unavailability": 0.01},
]


def made_up(pack, number, draw):
    answers = {
        name: draw.choice((0.0, 1.0, 900.0)) if fact.type == "number" else draw.random() < 0.4
        for name, fact in pack.questions.items()
        if draw.random() < 0.75
    }
    return [
        FailureMode(
            id=f"{number}.{twin}",
            failure_mode="Made up",
            answers=dict(list(answers.items())[: len(answers) - draw.randrange(2)]),
            safety_class=draw.choice((None, 4)),
            interval=draw.choice((None, *WEEKS)),
            preventive_cost=100,
            failure_cost=draw.choice((1000, 9000)),
            **draw.choice(DATA),
        )
        for twin in range(4)
    ]


@pytest.mark.parametrize("name", ["ja1011", "navair", "rausand-vatn"])
def test_a_mode_is_decided_among_others_and_in_threads_as_it_is_alone(name):
    knowledge, draw = Knowledge(), random.Random(4)
    pack = load_pack(name, knowledge)
    modes = [mode for number in range(8) for mode in made_up(pack, number, draw)]
    lives = [
        Life(id=f"{id}/{age}", mode=id, age=Duration(age * times), event="failure")
        for id, times in (("0.0", 1), ("0.1", 7))
        for age in (90, 100, 110, 120)
    ]

    def cold():
        return OpenStudy(Study(modes=modes, lives=lives), replace(pack), knowledge)

    alone = [Decider(cold()).decide(mode) for mode in modes]
    together = analyze(cold())
    assert together.decisions == alone
    told = [mode["evidence"] for mode in analysis_json(together)["modes"]]
    assert told == list(map(evidence_json, alone))

    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(Decider(cold()).decide, modes * 3)) == alone * 3
    finally:
        sys.setswitchinterval(usual)


def test_every_field_of_evidence_reaches_the_assessment():
    names = [field.name for field in fields(FailureMode)]
    assert set(names[names.index("pf_interval") : names.index("existing_policy")]) <= set(FIGURES)
