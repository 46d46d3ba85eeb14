import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.votes import read_votes
from rcm_expert.exchange.studies import open_study


def test_a_row_is_one_experts_words_for_one_action(write):
    path = write("v.csv", "Voter;Action ID;Customer satisfaction;Effort;Notes\nDesign;07;high;;New")
    (vote,) = read_votes(path, Knowledge(), [])
    assert (vote.expert, vote.action) == ("Design", "07")
    assert (vote.ratings, vote.extra) == ({"satisfaction": "high"}, {"comment": "New"})


def test_every_bad_row_is_named(write):
    rows = "expert,action,effort\nDesign,A,low\nDesign,A,high\n,A,low\nStores,A,hihg\n"
    with pytest.raises(InputError) as error:
        read_votes(write("v.csv", rows), Knowledge(), [])
    twice, blank, word = map(str, error.value.faults)
    assert "row 3: 'Design' has already voted on 'A' in row 2" in twice
    assert "row 4: This vote names no expert" in blank
    assert "row 5: effort: 'hihg'" in word


def test_an_import_tells_votes_from_ratings_and_updates_them(rcm, write, tmp_path):
    ratings = write("r.csv", "expert,satisfaction,effort\nDesign,9,2\n")
    for word in ("low", "high"):
        votes = write("v.csv", f"expert,action,satisfaction,effort\nDesign,A,low,{word}\n")
        assert rcm("import", ratings, votes, "--into s.rcm").status == 0
    study = open_study(tmp_path / "s.rcm").study
    assert [vote.ratings["effort"] for vote in study.votes] == ["high"]
    assert len(study.experts) == 1
