SHEET = "failure_mode,hse_critical,stops_production,reduces_quality,costly_repair,frequent"
SHEET += ",hse_system\n"


def test_a_listed_hse_system_is_not_screened_out_by_a_direct_no(rcm, write):
    sheet = SHEET + "Lamp fails,no,no,no,no,no,\nDeluge sticks,no,no,no,no,no,fire_protection\n"
    modes = rcm("analyze --json", write("s.csv", sheet)).json["modes"]
    assert [mode["status"] for mode in modes] == ["screened_out", "needs_answer"]


def test_a_screening_pack_goes_by_name(rcm, write):
    ran = rcm("analyze", write("s.yaml", "screening: [signficance]"))
    assert ran.status == 2 and "Did you mean 'significance'?" in ran.err


def test_an_unsound_pack_is_not_adopted(rcm, data):
    rcm("new s.rcm")
    ran = rcm("rules adopt s.rcm --yes --json", data / "packs/gap.yaml")
    assert (ran.status, ran.json["faults"][0]["kind"]) == (1, "gap")
    assert rcm("analyze s.rcm --json").json["pack"] == "ja1011"
