import pytest

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import read_text, replacing
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Settings


def test_scalars_arrive_as_they_were_typed():
    assert Document.parse("[1e-5, 1.10, 010, NO, ~]", "f").data == [
        "1e-5",
        "1.10",
        "010",
        "NO",
        None,
    ]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a: 1\na: 2", "line 2: 'a' is already given on line 1"),
        ("a:\n\tb: 1", "line 2.*tab"),
        ("[" * 60 + "]" * 60, "nested deeper"),
        ("# nothing", "empty"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            "expands past",
        ),
    ],
)
def test_bad_yaml_is_located(text, says):
    with pytest.raises(InputError, match=says):
        Document.parse(text, "f.yaml")


def test_every_fault_comes_at_once_with_its_line():
    with pytest.raises(InputError) as error:
        Document.parse("titel: Pumps\nbudget: -1\n", "s.yaml").validate(Settings)
    assert sorted(map(str, error.value.faults)) == [
        "s.yaml, line 1: 'titel' is not a key here. Did you mean 'title'?",
        "s.yaml, line 2: budget: '-1' must be at least 0.",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_text_in_common_encodings(write, encoding):
    warnings = []
    assert read_text(write("f", "title: Kjøler".encode(encoding)), warnings) == "title: Kjøler"
    assert bool(warnings) == (encoding == "cp1252")


def test_a_failed_write_leaves_the_old_file(write):
    path = write("out/report.html", "old")
    with pytest.raises(InputError, match="No space"), replacing(path) as scratch:
        scratch.write_text("half")
        raise OSError(28, "No space left on device")
    assert [(p.name, p.read_text()) for p in path.parent.iterdir()] == [("report.html", "old")]


def test_a_studys_copy_comes_before_a_sites_and_a_sites_before_the_bundled(write, tmp_path):
    name = "knowledge_base/policies.yaml"
    write(name, "site")
    assert "run_to_failure" in Knowledge().text(name)
    assert Knowledge([tmp_path]).text(name) == "site"
    assert Knowledge([tmp_path], {name: "copy"}).text(name) == "copy"
