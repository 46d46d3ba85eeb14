"""What help and the manual say about a calculator, all taken from its function."""

import shlex
import textwrap
from collections.abc import Iterable
from typing import Any

from rcm_expert.reliability.calculator import Calculation, Calculator, Parameter
from rcm_expert.reliability.quantities import show
from rcm_expert.reliability.text_inputs import calculate


def example_command(calculator: Calculator[...]) -> str:
    return f"rcm calc {calculator.name} {calculator.example}"


def example_inputs(calculator: Calculator[...]) -> tuple[list[tuple[str, str]], str | None]:
    """The example as (name, text) pairs, and its unit if it chooses one."""
    words, _, unit = calculator.example.partition("--unit")
    split = (word.partition("=") for word in shlex.split(words))
    return [(name, text) for name, _, text in split], unit.strip() or None


def worked_example(calculator: Calculator[...]) -> Calculation:
    return calculate(calculator, *example_inputs(calculator))


def input_rows(calculator: Calculator[...]) -> list[tuple[str, str, str, str]]:
    """For each input: its name, its meaning, what it takes, and what holds if it is left out."""
    return [
        (
            parameter.name,
            parameter.input.meaning,
            parameter.input.allowed() + ("; repeat for a list" if parameter.is_list else ""),
            _if_left_out(parameter),
        )
        for parameter in calculator.parameters.values()
    ]


def describe(calculator: Calculator[...]) -> dict[str, Any]:
    """A calculator's help as JSON."""
    keys = ("name", "meaning", "takes", "default")
    return {
        "name": calculator.name,
        "summary": calculator.summary,
        "inputs": [dict(zip(keys, row, strict=True)) for row in input_rows(calculator)],
        "results": {name: result.meaning for name, result in calculator.results.items()},
        "example": example_command(calculator),
        "source": calculator.source,
    }


def as_markdown(calculators: Iterable[Calculator[...]]) -> str:
    """The manual's reference: an index, and a section on each calculator."""
    each = list(calculators)
    index = [(f"[`{one.name}`](#{one.name})", one.summary) for one in each]
    return "\n\n".join([_table(("Calculator", "Gives"), index), *map(_section, each)]) + "\n"


def _if_left_out(parameter: Parameter) -> str:
    if parameter.required:
        return "required"
    return parameter.input.default_name or (
        "optional" if parameter.default in (None, ()) else show(parameter.default)
    )


def _section(calculator: Calculator[...]) -> str:
    example = worked_example(calculator)
    inputs = [(f"`{name}`", *rest) for name, *rest in input_rows(calculator)]
    results = [
        (f"`{name}`", result.meaning, example.shown(name))
        for name, result in calculator.results.items()
    ]
    parts = [
        f"## {calculator.name}",
        textwrap.fill(f"{calculator.summary} {calculator.description}".strip(), 100),
        _table(("Input", "Meaning", "Takes", "Default"), inputs),
        f"```sh\n{example_command(calculator)}\n```",
        _table(("Result", "Meaning", "In the example"), results),
        "\n".join(["```text", *example.working, "```"]),
        "\n".join(f"- {assumption}" for assumption in example.assumptions),
        f"Source: {calculator.source}",
    ]
    return "\n\n".join(filter(None, parts))


def _table(headers: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (headers, *rows)]
    return "\n".join([lines[0], "|---" * len(headers) + "|", *lines[1:]])
