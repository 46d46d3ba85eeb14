from rcm_expert.exchange.studies import open_study
from rcm_expert.study.hierarchy import Hierarchy


def outline(path):
    study = open_study(path).study
    above = Hierarchy(study)
    functions = [above.function_of(mode) for mode in study.modes]
    return [
        (above.item_of(mode), function and function.description)
        for mode, function in zip(study.modes, functions, strict=True)
    ]


def test_item_and_function_in_one_column_are_parted(write):
    rows = ['"Pump\nMove water",Leaks', ",Seizes", "Pump,Rattles", "I/O card: Read inputs,Dies"]
    assert outline(write("s.csv", "\n".join(["Item / Function,Failure mode", *rows]))) == [
        ("Pump", "Move water"),
        ("Pump", "Move water"),
        ("Pump", None),
        ("I/O card", "Read inputs"),
    ]


def test_a_ditto_mark_is_as_above(write):
    sheet = "item;function;failure_mode\nPump;Move water;Leaks\nditto;〃;Seizes\n"
    assert outline(write("s.csv", sheet)) == [("Pump", "Move water")] * 2


def test_a_mode_with_no_function_gains_none_through_csv(rcm, write, tmp_path):
    study = write(
        "s.yaml",
        "functions: [{id: F, description: Move water}]\n"
        "modes: [{id: A, function: F, failure_mode: Leaks}, {id: B, failure_mode: Rusts}]\n",
    )
    assert rcm("export s.yaml --to csv --out s.csv").status == 0
    assert outline(tmp_path / "s.csv") == outline(study) == [("", "Move water"), ("", None)]


def test_load_files_never_overwrite_the_study(rcm, write):
    study = write("PM.csv", "failure_mode\nLeaks\n")
    ran = rcm("export PM.csv --to maximo --out .")
    assert ran.status == 2 and "files that were read" in ran.err
    assert study.read_text() == "failure_mode\nLeaks\n"


def test_a_columns_dates_settle_whether_day_or_month_comes_first(write):
    sheet = write("s.csv", "failure_mode,review_date\nLeaks,03/04/2027\nRusts,25/04/2027\n")
    assert str(open_study(sheet).study.modes[0].review_date) == "2027-04-03"


def test_sealed_ratings_stay_out_of_csv_tables(rcm, write, tmp_path):
    experts = "[{id: A, ratings: {effort: low}}, {id: B, ratings: {effort: high}, sealed: yes}]"
    write("s.yaml", f"experts: {experts}")
    assert "reveal" in rcm("export s.yaml --to csv --out tables").err
    assert rcm("weights tables/experts.csv --json").json["ratings"] == {"effort": {"A": 2}}
