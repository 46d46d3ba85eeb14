import html
import re

import pytest

HEADER = "id,item,failure_mode,severity,occurrence,detection"
GUARD = "{id: M1, failure_mode: Guard cracks, evident: yes, safety: yes, on_condition: yes}"


@pytest.fixture
def report(rcm, tmp_path):
    """The page that a command writes."""

    def page(*command, status=0):
        ran = rcm(*command, "--out out")
        assert ran.status == status, ran.err
        return (tmp_path / "out" / "report.html").read_text("utf-8")

    return page


def words(page, section=None):
    """What a reader sees, outside the charts."""
    if section:
        page = page.partition(f'<section id="{section}">')[2].partition("</section>")[0]
    page = re.sub(r"<(svg|style).*?</\1>", "", page, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


def test_the_demo_leads_with_what_to_fund(report, rcm):
    page = report("demo")
    portfolio = rcm("demo --json").json["portfolio"]
    assert re.findall('<section id="(.*?)"', page)[:3] == ["funding", "sensitivity", "money"]
    lead = f"Fund {len(portfolio['selected'])} actions for {portfolio['cost']:,.0f} USD"
    assert lead in words(page, "funding")
    assert "Protects people or the environment." in words(page, "funding")
    assert "0.922 29.7%" in words(page, "weights")
    assert "SAE JA1011, on failure consequences" in words(page, "decisions")


def test_the_page_stands_alone_and_never_varies(report):
    page = report("demo")
    assert not re.search(r"https?:|<script|<link|<img|@import", page)
    ids = re.findall(r' id="(.*?)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall('href="#(.*?)"', page)) <= set(ids)
    assert page == report("demo")


def test_a_plain_fmea_is_ranked_by_severity_and_gets_its_first_question(report, write):
    rows = "F1,Pump,Drips,3,9,9\nF2,Pump,Bursts,10,1,2\nF3,Pump,Hums,,,"
    page = report("analyze", write("fmea.csv", f"{HEADER}\n{rows}\n"))
    ranking = "F2 Pump: Bursts 10 1 2 20 2 F1 Pump: Drips 3 9 9 243 1 F3 Pump: Hums – – – – –"
    assert ranking in words(page, "criticality")
    assert "No severity is given for 1 failure mode." in words(page, "criticality")
    assert "Would the crew notice this failure" in words(page, "open_points")
    assert "Deciding the 3 failure modes still open" in words(page, "funding")
    assert not words(page, "decisions")


def test_users_text_stays_text(report, write):
    text = "<script>x</script> {{ 7*7 }} $a^$"
    page = report("analyze", write("fmea.csv", f"{HEADER}\n<i>,<u>,{text},3,3,3\n"))
    assert not re.search("<script|<i>|<u>", page)
    assert text in words(page, "criticality")


def test_mandatory_work_with_no_estimate_is_called_out(report, write):
    study = f"budget: 100\nactions: [{{id: A, cost: 10, hours: 1, score: 1}}]\nmodes: [{GUARD}]"
    page = report("analyze", write("study.yaml", study))
    funding = words(page, "funding")
    assert "Must be done: 1 mandatory action" in funding
    assert "Not funded: no estimate" in funding
    assert "Needs cost, hours." in funding
    assert "How often is the task to be done?" in words(page, "open_points")


def test_an_action_that_is_left_out_says_why(report, write):
    actions = "{id: A, cost: 80, hours: 1, score: 2}, {id: B, cost: 50, hours: 1, score: 1}"
    study = f"budget: 100\nactions: [{actions}]\nmodes: [{GUARD}]"
    funding = words(report("analyze", write("study.yaml", study)), "funding")
    assert "B Out 50 1 1.00 Would overrun the budget by 30." in funding


def test_mandatory_work_over_budget_heads_the_page(report, write):
    action = "{id: A, cost: 500, hours: 1, modes: [M1]}"
    study = write("study.yaml", f"budget: 100\nactions: [{action}]\nmodes: [{GUARD}]")
    page = report("analyze", study, status=1)
    assert "before you rely on this report" in words(page.partition("<main>")[0])
    assert "A HSE Not funded" in words(page, "funding")


def test_a_large_study_drops_no_mode(report, write):
    rows = [f"M{n}x,Pump,Leaks,5,5,5,yes,yes,{'yes' if n % 2 else ''}" for n in range(1300)]
    sheet = "\n".join([f"{HEADER},evident,safety,on_condition", *rows])
    page = report("analyze", write("large.csv", sheet))

    def modes_in(section):
        return set(re.findall(r"M\d+x", words(page, section)))

    assert page.count('class="card"') == 40
    assert len(modes_in("criticality")) == 1300
    assert len(modes_in("decisions")) == 650
    assert len(modes_in("decisions") | modes_in("open_points")) == 1300


def test_an_interval_is_worked_in_words(report, data):
    page = report("analyze", data / "evidence.csv")
    assert "Interval = (P-F interval − time to act) / inspections" in page


@pytest.mark.parametrize("case", ["hydraulic-brake", "pump-station", "silo-trailer"])
def test_the_prose_has_no_raw_keys(report, case):
    assert re.findall(r"\b[a-z]+_[a-z_]+\b", words(report("demo", case))) == []


def test_the_teams_own_words_are_not_taken_for_keys(report, write):
    mode = "{id: seal_leak, failure_mode: cost_class, evident: yes, safety: yes}"
    study = write("s.yaml", f"modes: [{mode}, {GUARD}]")
    text = words(report("analyze", study))
    assert "seal_leak" in text and "seal leak" not in text and "cost_class" in text
