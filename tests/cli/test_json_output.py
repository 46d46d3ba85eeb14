"""JSON that is printed in pieces is still the one object, whole or not at all."""

import json
import math

import pytest

from rcm_expert.cli.output import print_json


@pytest.mark.parametrize("length", [0, 1, 199, 200, 201, 400, 1001])
def test_a_list_of_any_length_is_printed_as_plain_json(capsys, length):
    result = {'a "key"': None, "modes": [{"id": [n, "é"]} for n in range(length)], "more": {}}
    print_json(result, ["Twice", "Twice"])
    assert capsys.readouterr().out == json.dumps(result | {"warnings": ["Twice"]}) + "\n"


def test_nothing_is_printed_if_a_late_number_is_not_finite(capsys):
    with pytest.raises(ValueError, match="Out of range"):
        print_json({"modes": [*range(1000), math.nan]})
    assert not capsys.readouterr().out
