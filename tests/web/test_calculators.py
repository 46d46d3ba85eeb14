import html
import io
import re
from urllib.parse import urlencode

import pytest

from rcm_expert.reliability.catalogue import CALCULATORS
from rcm_expert.reliability.reference import worked_example
from rcm_expert.web.calculating.calculator_form import example_fields, plain


@pytest.fixture
def user(app_for, visit):
    return visit(app_for("empty"), "facilitator")


def words(response):
    return html.unescape(re.sub(r"<[^>]*>", " ", response.text))


def calculated(user, name, **fields):
    return user.get("/calculators/form?" + urlencode({"id": name, **fields}))


def fitted(user, **fields):
    return user.get(user.post("/fit/", **fields).request.full_path)


def test_every_calculator_is_listed_and_works_its_example_in_plain_words(user):
    index = user.get("/calculators/").text
    for name, calculator in CALCULATORS.items():
        assert f'id={name}"' in index
        text = words(calculated(user, name, **example_fields(calculator)))
        assert plain(worked_example(calculator).working[-1]) in text, name
        assert not re.search(r"[a-z]_[a-z]|--\w|`", text), name


def test_errors_stand_beside_their_fields_with_the_text_kept(user):
    page = calculated(user, "availability", mtbf="soon", mttr="-3").text
    assert 'value="soon"' in page
    assert page.count('aria-invalid="true"') == 2
    assert "choose under Unit" in calculated(user, "availability", mtbf="9 h", mttr="1").text


def test_a_matrix_is_picked_from_the_studys_own(user):
    page = calculated(user, "risk-class", matrix="../x.yaml", severity="1", frequency="1").text
    assert "Pick one from the list" in page
    assert re.findall(r'<option value="(\w+)"', page) == ["hydro", "nfv"]


@pytest.mark.parametrize("shape", ["0.01", "1", "90"])
@pytest.mark.parametrize("name", ["age-replacement", "block-replacement"])
def test_an_extreme_shape_still_gives_a_page(user, name, shape):
    fields = example_fields(CALCULATORS[name]) | {"shape": shape}
    assert calculated(user, name, **fields).status_code == 200


def test_pasted_lives_need_no_headers(user):
    page = fitted(user, pasted="10 F\n20, f\n25 S\n30;F", preventive_cost="1", failure_cost="9")
    assert "3 failures and 1 suspension" in words(page)
    assert page.text.count('class="chart"') == 3


def test_faults_in_lives_name_the_line_as_it_was_pasted(user):
    text = words(fitted(user, pasted="10 F\nsoon F\n30 F", failure_cost="9"))
    assert "Pasted lives, row 2" in text
    assert "needs both costs" in text


def test_an_uploaded_file_is_kept_for_the_next_fit(user):
    file = (io.BytesIO(b"age,event\n10,F\n20,F\n30,F\n"), "pumps.csv")
    run = fitted(user, source="file", file=file).request.args["run"]
    text = words(fitted(user, source="file", run=run, method="rrx"))
    assert "3 failures and 0 suspensions, by rank regression" in text


def test_a_failure_modes_lives_are_fitted_in_a_browser(app_for, browse):
    page = browse(app_for("pump-station"), "facilitator")
    page.goto("/fit/")
    page.get_by_label("From a failure mode").check()
    page.get_by_role("button", name="Fit the lives").click()
    page.get_by_text("Weibull fit of").wait_for()


def test_a_figure_that_reads_two_ways_is_refused(user):
    assert "Write 9000" in words(calculated(user, "availability", mtbf="9.000 h", mttr="1 h"))
    costs = {"preventive_cost": "100", "failure_cost": "5.000"}
    assert "Write 5000" in words(fitted(user, pasted="1 h\n2 h\n4 h", **costs))
