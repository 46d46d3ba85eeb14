"""Text tables, studies and packs at and past each limit."""

import json
import os

import pytest
from capped import capped, refusal

from rcm_expert.basics import limits
from rcm_expert.basics.files import read_bytes
from rcm_expert.basics.yaml_text import parse_yaml
from rcm_expert.exchange.tables.delimited import delimited_grid

HEADER = "id,failure mode\n"
PACK = "name: big\ngoals: [g]\nfacts: {q: {ask: Q}, g: }\n"


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size)
    return path


def rules(first, count):
    rule = "- {{id: r{}, when: {{q: yes}}, then: {{g: yes}}, because: B}}\n".format
    return "rules:\n" + "".join(map(rule, range(first, first + count)))


@pytest.mark.parametrize("command", ["analyze", "history", "condition", "decide"])
def test_a_large_file(tmp_path, command):
    assert "200 MB" in refusal(command, sparse(tmp_path / "a.csv", limits.FILE_BYTES + 1))


def test_a_large_file_that_another_names(tmp_path, write):
    sparse(tmp_path / "big.yaml", limits.FILE_BYTES + 1)
    assert "200 MB" in refusal("analyze", write("s.yaml", "modes: big.yaml"))
    assert "200 MB" in refusal("decide", write("p.yaml", PACK + "include: [big]"))


def test_a_file_at_the_limit_is_read(tmp_path):
    assert len(read_bytes(sparse(tmp_path / "a", limits.FILE_BYTES))) == limits.FILE_BYTES


def test_an_endless_file():
    assert "200 MB" in refusal("weights", "/dev/zero")


def test_a_pipe_that_nothing_writes_to(tmp_path):
    os.mkfifo(tmp_path / "a.csv")
    assert "pipe" in refusal("weights", tmp_path / "a.csv")


def test_a_pipe_with_a_table_in_it():
    ran = capped("analyze", "/dev/stdin", "--json", input=HEADER + "7,Leaks\n")
    assert [mode["id"] for mode in json.loads(ran.stdout)["modes"]] == ["7"]


TABLES = {
    "rows": (lambda: HEADER + "1,a\n" * 5_000_000, "1,000,000"),
    "quoted rows": (lambda: HEADER + '1,"a"\n' * 1_100_000, "1,000,000"),
    "cell": (lambda: HEADER + "1," + "a" * 200_000, "too long"),
    "line": (lambda: HEADER + "," * 20_000_000, "A line is longer"),
    "columns": (lambda: HEADER + "1," * 100_000, "16,384"),
    "ragged": (lambda: HEADER + "1,a\n" * 100_000 + "1," * 16_000, "too far apart"),
    "page columns": (lambda: "<table><tr>" + "<td colspan=700>" * 500_000, "16,384"),
    "page spans": (lambda: "<table>" + ("<tr>" + "<td colspan=700>" * 20) * 20_000, "apart"),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_that_is_too_large(write, name):
    text, said = TABLES[name]
    assert said in refusal("analyze", write("a.csv", text()))


def test_a_million_rows_are_read():
    assert len(delimited_grid(HEADER + "1,a\n" * limits.ROWS, "a", []).rows) == limits.ROWS + 1


def test_as_many_columns_as_a_spreadsheet_has(write):
    others = range(limits.COLUMNS - 2)
    text = "id,failure mode," + ",".join(f"note {n}" for n in others) + "\n1,Leaks"
    assert capped("analyze", write("a.csv", text + ",x" * len(others)), "--json").returncode == 0


def test_too_many_actions(write):
    table = write("a.csv", "action,cost,score\n" + "a,1,1\n" * (limits.ACTIONS + 1))
    assert "limit of 50,000" in refusal("select", table, "--budget", 5)
    study = write("s.yaml", "actions:\n" + "- {id: a}\n" * (limits.ACTIONS + 1))
    assert "limit of 50,000" in refusal("analyze", study)


def test_too_many_experts(write, rcm):
    def panel(count):
        return write("r.csv", "expert,bcr,effort\n" + "".join(f"e{n},7,4\n" for n in range(count)))

    assert rcm("weights --json", panel(limits.EXPERTS)).status == 0
    assert "limit of 200" in refusal("weights", panel(limits.EXPERTS + 1))
    study = write("s.yaml", "experts:\n" + "".join(f"- id: e{n}\n" for n in range(201)))
    assert "limit of 200" in refusal("import", study, "--into", study.with_suffix(".rcm"))
    assert not study.with_suffix(".rcm").exists()


def doubling(level):
    return "a0: &a0 {x: y}\n" + "".join(level.format(n + 1, n) + "\n" for n in range(40))


YAML = {
    "brackets": ("modes: " + "[" * 100_000, "limit of 50"),
    "aliases": (doubling("a{0}: &a{0} [*a{1}, *a{1}]"), "1 GB"),
    "merges": (doubling("a{0}: &a{0} {{<<: [*a{1}, *a{1}]}}"), "1 GB"),
    "long text": (f"title: &a {'x' * 1_000_000}\nmodes: [{'*a,' * 2000}]", "1 GB"),
    "itself": ("modes: &a [*a]", "names nothing"),
}


@pytest.mark.parametrize("name", YAML)
def test_yaml_that_expands(write, name):
    text, said = YAML[name]
    assert said in refusal("analyze", write("a.yaml", text))


@pytest.mark.parametrize("key", ["severity", "interval", "evident", "failure_mode"])
def test_a_value_that_expands_to_just_inside_the_limit(write, key):
    value = f"[&a {'x' * 100_000}, &b [{'*a,' * 100}], {'*b,' * 90}]"
    study = write("a.yaml", f"modes:\n- id: a\n  {key}: {value}")
    assert f"line 3: {key}" in refusal("analyze", study)


def test_yaml_nested_to_the_limit_is_read():
    data, _ = parse_yaml("[" * 50 + "a" + "]" * 50, "a")
    assert str(data).count("[") == limits.YAML_DEPTH


def test_too_many_rules_among_included_packs(write):
    write("part.yaml", rules(0, 5000))
    pack = write("p.yaml", PACK + "include: [part]\n" + rules(5000, 5001))
    assert "limit of 10,000" in refusal("rules", "check", pack)


def test_includes_that_go_on_and_on(write):
    for number in range(60):
        write(f"p{number}.yaml", f"include: [p{number + 1}, p{number + 1}]")
    assert "deeper than 50" in refusal("decide", write("p.yaml", PACK + "include: [p0]"))


def test_a_proof_that_would_explode(write):
    names = [f"{side}{n}" for side in "ab" for n in range(30)]
    rule = "- {{id: {}, when: {{{}}}, then: {{g: yes}}, because: B}}\n".format
    text = "name: big\ngoals: [g]\nfacts:\n  g:\n" + "".join(f"  {n}: {{ask: Q}}\n" for n in names)
    text += "rules:\n" + rule("all", ", ".join(f"{name}: no" for name in names))
    text += "".join(rule(f"r{n}", f"a{n}: yes, b{n}: yes") for n in range(30))
    assert "too large to prove" in refusal("rules", "check", write("p.yaml", text))
