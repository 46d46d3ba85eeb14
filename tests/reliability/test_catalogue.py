"""What holds for every calculator."""

import json
import os
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcm_expert.basics.durations import HOURS_IN
from rcm_expert.basics.faults import InputError
from rcm_expert.reliability.catalogue import CALCULATORS
from rcm_expert.reliability.quantities import TIME_POWER
from rcm_expert.reliability.reference import as_markdown, worked_example

PAGE = Path(__file__).parents[2] / "docs" / "calculators.md"
each_calculator = pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)


def test_the_manual_is_current():
    introduction, mark, _ = PAGE.read_text(encoding="utf-8").partition("-->\n")
    current = f"{introduction}{mark}\n{as_markdown(CALCULATORS.values())}"
    if os.environ.get("RCM_WRITE_DOCS"):
        PAGE.write_text(current, encoding="utf-8")
    assert PAGE.read_text(encoding="utf-8") == current, "Run this test with RCM_WRITE_DOCS=1."


@each_calculator
def test_the_example_shows_its_working(calculator):
    example = worked_example(calculator)
    assert list(example.results) == list(calculator.results)
    assert example.working
    assert example.source
    assert not any("{" in line for line in example.working)


@each_calculator
@settings(max_examples=6)
@given(factor=st.floats(1e-9, 1e9))
def test_results_do_not_depend_on_the_unit(calculator, factor):
    def scaled(value, quantity):
        if isinstance(value, list | tuple):
            return [scaled(each, quantity) for each in value]
        if value is None or quantity.unit or quantity.dimension not in TIME_POWER:
            return value
        return value * factor ** TIME_POWER[quantity.dimension]

    example = worked_example(calculator)
    inputs = {n: scaled(v, calculator.parameters[n].input) for n, v in example.inputs.items()}
    for name, value in calculator(**inputs).results.items():
        expected = scaled(example[name], calculator.results[name])
        assert value == expected or value == pytest.approx(expected, rel=1e-6, abs=0)


@each_calculator
def test_converting_an_answer_equals_working_in_that_unit(calculator):
    example = worked_example(calculator)
    if example.unit in HOURS_IN:
        converted = example.converted("weeks")
        assert calculator(**converted.inputs).results == pytest.approx(converted.results)


@each_calculator
@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_an_extreme_input_gives_an_answer_or_a_refusal(calculator):
    inputs = worked_example(calculator).inputs
    numbers = [name for name, value in inputs.items() if isinstance(value, int | float)]
    for name in numbers:
        for extreme in (0, 5e-324, 1e-300, 1e-12, 1 - 1e-16, 1 + 1e-15, 100, 1e12, 1e308):
            try:
                calculation = calculator(**{**inputs, name: extreme})
            except InputError:
                continue
            json.dumps(calculation.to_json(), allow_nan=False)
