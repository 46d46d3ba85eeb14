import pytest

from rcm_expert.analysis.scores.criteria import FUZZY_FILE, load_fuzzy_system
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("[1, 4, 5, 8]", "[4.5, 4.6, 5, 8]", "covers a rating between 4 and 4.5"),
        ("[1, 4, 5, 8]", "[4, 4.5, 5, 8]", "covers a rating of 4."),
        ("[5, 8, 10, 10]", "[5, 8, 9, 10]", "covers a rating of 10."),
        ("[1, 4, 5, 8]", "[4, 1, 5, 8]", "out of order"),
        ("[0.4, 0.5, 0.5, 0.6]", "[0.5, 0.5, 0.5, 0.5]", "'medium' is empty"),
        ("[0.8, 0.9, 1, 1]", "[0.8, 0.9, 1, 2]", "outside 0 to 1"),
        ("votes_for: very low", "votes_for: vry low", "Did you mean 'very low'"),
        ("rating: 9", "rating: 90", "off the scale"),
        ("highest: 10", "highest: 1", "not below the highest"),
    ],
)
def test_an_edited_file_is_checked_and_the_spot_named(old, new, says):
    edited = Knowledge().text(FUZZY_FILE).replace(old, new)
    with pytest.raises(InputError) as error:
        load_fuzzy_system(Knowledge(copies={FUZZY_FILE: edited}))
    (fault,) = error.value.faults
    assert says in str(fault)
    assert fault.where.startswith(f"{FUZZY_FILE}, line ")


@pytest.mark.parametrize(("text", "rating"), [("Very_High ", 9), ("7,5", 7.5), ("10", 10)])
def test_a_rating_is_a_word_or_a_number(text, rating):
    assert load_fuzzy_system(Knowledge()).rating_for(text) == rating
