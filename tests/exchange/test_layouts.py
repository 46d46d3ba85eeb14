"""Made-up sheets in the layouts that teams use."""

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.tables.columns import Column, columns_of
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.mapping import map_columns
from rcm_expert.exchange.tables.search import find_tables
from rcm_expert.exchange.tables.vocabulary import Vocabulary, folded, load_headers
from rcm_expert.study.model import FailureMode

KNOWLEDGE = Knowledge()
HEADERS = load_headers(KNOWLEDGE, "modes")
COLUMNS = {name: Column(name) for name in HEADERS.columns} | columns_of(FailureMode)
COLUMNS["rpn"] = Column("rpn", "number")
COLUMNS |= {name: Column(name, "yes_no", shy=True) for name in ("safety", "evident")}
RATED = {"failure_mode": "Leak", "severity": "7", "occurrence": "3", "detection": "2"}
PLAIN = "Item;Failure mode;S;O;D\nPump;Leak;7;3;2"


def read(*sheets, overrides=None):
    """Each row as its known cells, and the warnings as one text."""
    grids = [
        Grid(f"sheet {number}", [line.split(";") for line in text.split("\n")])
        for number, text in enumerate(sheets, 1)
    ]
    vocabulary, warnings, found = Vocabulary(HEADERS, COLUMNS), [], []
    for section in find_tables("book", grids, vocabulary, KNOWLEDGE, warnings, overrides):
        rows = [section.grid.rows[index] + [""] * 20 for index in section.rows]
        cells = [set(column) for column in zip(*rows, strict=False)]
        known = map_columns(section, cells, COLUMNS, vocabulary, warnings)
        found += ({name: row[at] for name, at in known.items()} for row in rows)
    return found, "\n".join(warnings)


LAYOUTS = {
    "AIAG-VDA": (
        "Process FMEA\nCompany:;Plant 1;;Subject:;Pump line\n\n"
        "Structure analysis;;Failure analysis;;;;Risk analysis;;;;Optimization;;\n"
        "1. Process Item;2. Process Step;1. Failure Effects (FE);Severity (S) of FE;"
        "2. Failure Mode (FM) of the Process Step;3. Failure Cause (FC) of the Work Element;"
        "Current Prevention Control (PC) of FC;Occurrence (O) of FC;Detection (D) of FC/FM;AP;"
        "S;O;D\nLine;Seal;Spill;7;Leak;Wear;Check;3;2;M;7;1;1",
        RATED | {"cause": "Wear", "effect": "Spill", "existing_task": "Check"},
    ),
    "MIL-STD-1629A": (
        "System:;Cooling\n\nIdentification;Item/functional;Function;Failure modes;"
        "Failure effects;;;Failure;Severity\nnumber;identification;;and causes;Local;Next higher;"
        "End;detection;class\n;;;;effects;level;effects;method;\n"
        "1.1;Pump;Move water;Leak;Drip;Low flow;Trip;Round;2",
        {"id": "1.1", "item": "Pump", "failure_mode": "Leak", "effect": "Drip"}
        | {"system_effect": "Trip", "noticed_by": "Round", "severity": None},
    ),
    "AMDEC": (
        "AMDEC machine\nÉlément;Mode de défaillance;Cause;Détection;Criticité;;;;Action corrective"
        "\n;;;;F;G;D;C;\nPompe;Leak;Usure;Visuel;3;7;2;42;Changer\n\nApprouvé par;Chef",
        RATED | {"rpn": "42", "noticed_by": "Visuel", "task": "Changer"},
    ),
    "German": (
        ";;;Derzeitiger Zustand;;;;Verbesserter Zustand;;;\n"
        "Bauteil;Möglicher Fehler;Fehlerursache;A;B;E;RPZ;A;B;E;RPZ\n"
        "Pumpe;Leak;Alter;3;7;2;42;1;7;1;7\nSumme;;;;;;42",
        RATED | {"rpn": "42", "component": "Pumpe"},
    ),
    "Norwegian": (
        "Beskrivelse av enhet;;Beskrivelse av feil;;Effekt av feil;;Risiko;\n"
        "Enhet;Funksjon;Feilmode / Failure mode;Feilårsak;Lokalt;På systemet;S;K\n"
        "Pumpe;Pumpe vann;Leak;Slitasje;Søl;Stans;3;7",
        RATED | {"detection": None, "effect": "Søl", "system_effect": "Stans"},
    ),
    "Spanish": ("Equipo;Modo de fallo;G;O;D;NPR\nBomba;Leak;7;3;2;42", RATED),
    "Portuguese": ("Modo de falha potencial;Gravidade;Ocorrência;Deteção\nLeak;7;3;2", RATED),
    "units": (
        "Failure mode;Sev;Occ;Det;MTTR\n;1-10;1-10;1-10;hours\nLeak;7;3;2;4",
        RATED | {"repair_time": "4"},
    ),
    "legend at the left": (
        "Severity;Meaning;;Failure\u200bMode;Severety;O;D\n10;Harm;;Leak;7;3;2",
        RATED,
    ),
    "key above": (
        "Failure mode;Severity;Occurrence;Detection\nHow;How bad;How often;How seen\n\n" + PLAIN,
        RATED,
    ),
    "legend below": (PLAIN + "\n\nSeverity;Description\n10;Harm\n1;None", RATED),
    "twice": ("Symptom;Severity (S);Occurence;Det.;S;O;D\nLeak;7;3;2;1;1;1", RATED),
    "at C13": ("\n" * 12 + ";;" + PLAIN.replace("\n", "\n\n;;"), RATED),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_its_one_row(name):
    text, expected = LAYOUTS[name]
    (row,), _ = read(text)
    assert {key: row.get(key) for key in expected} == expected


def test_a_header_of_two_rows_may_be_repeated_or_replaced():
    header = "Item;Failure mode;Risk;;\n;;S;O;D\n"
    rows, _ = read(f"{header}A;Leak;7;3;2\n{header}B;Jam;5;1;1\n\nFeilmode;Utstyr\nBrudd;C")
    assert [row["failure_mode"] for row in rows] == ["Leak", "Jam", "Brudd"]


def test_sheets_are_joined_without_keys_templates_and_copies():
    key, empty = "Column;Meaning\nFailure mode;How it fails\nS;How bad", PLAIN.split("\n")[0]
    rows, said = read(key, empty, PLAIN, PLAIN, PLAIN.replace("Pump", "Fan"))
    assert [row["item"] for row in rows] == ["Pump", "Fan"]
    assert "sheet 4: It repeats rows of sheet 3" in said


@pytest.mark.parametrize("header", ["Safety (guarded)", "Safety rating", "Evidemt"])
def test_what_resembles_a_question_is_no_answer(header):
    rows, said = read(f"Failure mode;{header}\nLeak;no")
    assert rows == [{"failure_mode": "Leak"}]
    assert "only resembles" in said


def test_overrides_go_by_header_or_letter():
    overrides = {"what broke": "Failure mode", "C": "severity", "S": "ignore"}
    assert read("What broke;S;Bad\nLeak;1;7", overrides=overrides)[0] == [
        {"failure_mode": "Leak", "severity": "7"}
    ]


@pytest.mark.parametrize(
    ("overrides", "said"),
    [({"S": "severty"}, "mean 'severity'"), ({"Itme": "part"}, "mean 'Item'")],
)
def test_an_unknown_override_is_refused(overrides, said):
    with pytest.raises(InputError, match=said):
        read(PLAIN, overrides=overrides)


@pytest.mark.parametrize("kind", ["modes", "actions", "lives", "ratings", "spares", "votes"])
def test_no_header_names_two_columns(kind):
    headers, seen = load_headers(KNOWLEDGE, kind), {}
    for synonyms in (headers.columns, *headers.languages.values()):
        for name, words in synonyms.items():
            assert {seen.setdefault(folded(word), name) for word in (name, *words)} == {name}
