"""The manual, held against the product: its examples, commands, links and lists."""

import os
import re
import shlex
import shutil
from dataclasses import fields
from functools import cache
from pathlib import Path

import pytest
import typer
import xlsxwriter
from python_calamine import CalamineWorkbook

from rcm_expert import api
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.cli.app import build_app
from rcm_expert.study.model import Settings, Study, WorkOrder

ROOT = Path(__file__).parents[1]
README, DOCS = ROOT / "README.md", ROOT / "docs"
PAGES = [README, *sorted(DOCS.rglob("*.md"))]
RUN_ELSEWHERE = {"condition.md", "living-programme.md"}  # by the tests of their commands
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
NAMED_BLOCK = re.compile(r"`([\w-]+\.\w+)`:\n\n```\w+\n(.*?)```", re.DOTALL)
# These install, measure, serve or wait for a keyboard.
NOT_RUN = re.compile(r"make |.*tests/benchmarks/|rcm (serve|interview) |rcm .*--serve")
ON_EVERY_COMMAND = {"--json", "--help"}


def read(page):
    return page.read_text(encoding="utf-8")


def each_of(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


# Examples


def follow(text, rcm, write):
    """Save the named blocks, run the `sh` blocks, and find the `text` blocks in their output."""
    for name, content in NAMED_BLOCK.findall(text):
        write(name, content)
    printed = None
    for language, block in BLOCK.findall(text):
        for line in block.splitlines():
            if language == "text" and printed is not None:
                assert line in printed
            if language != "sh" or NOT_RUN.match(line):
                continue
            program, *words = shlex.split(line, comments=True)
            assert program == "rcm", line
            ran = rcm(shlex.join(words))
            status = re.search(r"# exits with (\d)", line)
            assert ran.status == (int(status[1]) if status else 0), f"{line}\n{ran.err}"
            printed = ran.out


@each_of([p for p in PAGES[1:] if "```sh" in read(p) and p.name not in RUN_ELSEWHERE])
def test_the_examples_run(page, rcm, write, tmp_path):
    shutil.copytree(ROOT / "cases", tmp_path / "cases")
    follow(read(page), rcm, write)


@each_of(PAGES)
def test_no_example_escapes_for_want_of_a_language(page):
    assert [block for language, block in BLOCK.findall(read(page)) if not language] == []


def fill_in(path, table):
    """Type the README's table, whose rows are a sheet, a column and its values, into a template."""
    with CalamineWorkbook.from_path(path) as book:
        sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        for line in table.splitlines():
            named, column, *values = (cell.strip() for cell in line.split("|")[1:-1])
            name = named or name
            book.get_worksheet_by_name(name).write_column(1, sheets[name][0].index(column), values)


def test_the_readme_leads_from_a_new_worksheet_to_a_cmms_file(rcm, write, tmp_path):
    before, table, after = re.split(r"\| Sheet \|.*\n.*\n((?:\|.*\n)+)", read(README))
    follow(before, rcm, write)
    fill_in(tmp_path / "pumps.xlsx", table)
    follow(after, rcm, write)
    assert "Check the seal" in read(tmp_path / "report/report.html")
    assert '"Measure vibration","MECH01","1000"' in read(tmp_path / "load/operations.csv")
    assert read(tmp_path / "load/items.csv").count('"P-101"') == 2
    assert read(tmp_path / "load/warnings.txt").strip() == ""


def test_the_example_study_is_funded(write):
    analysis = api.analyze(write(*NAMED_BLOCK.findall(read(DOCS / "studies.md"))[0]))
    assert analysis.portfolio.selected == ("route",)
    assert analysis.decisions[0].interval_hours == 730


def test_the_api_goes_from_ratings_to_the_published_portfolio(data):
    weights = api.weigh(data / "brake-ratings.csv").weights
    portfolio = api.select(data / "brake-actions.csv", budget=100_000, hours=1560, weights=weights)
    assert api.to_json(portfolio)["cost"] == 96115


# Commands


@cache
def commands():
    """Each command and group by its full name, such as `rcm rules check`."""

    def below(name, command):
        yield name, command
        for word, child in getattr(command, "commands", {}).items():
            yield from below(f"{name} {word}", child)

    return dict(below("rcm", typer.main.get_command(build_app())))


def options_of(name):
    return {"--help"} | {option for each in commands()[name].params for option in each.opts}


def reference(name, command):
    """A command's section of the manual, from its own help."""
    usage, rows = [name], []
    for each in command.params:
        if ON_EVERY_COMMAND & set(each.opts):
            continue
        is_option = each.param_type_name == "option"
        if is_option:
            shown = each.get_help_record(typer.Context(command))[0]
        else:
            shown = re.sub(r"[][]", "", each.metavar or each.name.upper())
        if each.required or not is_option:
            usage.append(shown if each.required else f"[{shown}]")
        default = f" The default is `{each.default}`." if each.default else ""
        cells = (f"`{shown}`", (each.help or "See [Calculators](calculators.md).") + default)
        rows.append("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |")
    if hasattr(command, "commands"):
        usage.append("[OPTIONS] COMMAND" if rows else "COMMAND")
    parts = [f"## {name}", f"`{' '.join(usage)}`", command.help]
    if rows:
        parts.append("\n".join(["| Takes | Meaning |", "|---|---|", *rows]))
    return "\n\n".join(parts)


def test_the_commands_page_is_current():
    page = DOCS / "commands.md"
    introduction, mark, _ = read(page).partition("-->\n")
    sections = "\n\n".join(reference(*each) for each in commands().items())
    current = f"{introduction}{mark}\n{sections}\n"
    if os.environ.get("RCM_WRITE_DOCS"):
        page.write_text(current, encoding="utf-8")
    assert read(page) == current, "Run this test with RCM_WRITE_DOCS=1."


@cache
def every_option():
    """Those of the commands and of the benchmarks, for an option that is named on its own."""
    scripts = "".join(map(read, (ROOT / "tests/benchmarks").glob("*.py")))
    return set(re.findall('"(--[a-z-]+)"', scripts)).union(*map(options_of, commands()))


def unknown_in(code):
    """The commands and options in a piece of code that `rcm` does not have."""
    if code.startswith("--"):
        known = every_option()
    elif called := re.search(r"(?:^|[ /\\])rcm (?:--site \S+ )?(.*)", code):
        name = "rcm"
        for word in called[1].split():
            if not hasattr(commands()[name], "commands") or not re.match("[a-z]", word):
                break
            name += f" {word}"
            if name not in commands():
                return [name]
        code, known = called[1], options_of(name)
    else:
        return []
    return [option for option in re.findall(r"(?<!\S)--[a-z-]+", code) if option not in known]


def test_a_wrong_command_or_option_is_noticed():
    assert unknown_in("rcm rules prove ja1011") == ["rcm rules prove"]
    assert unknown_in("rcm --site here audit a.rcm --json --budget 5") == ["--budget"]
    assert unknown_in("--money 5") == ["--money"]


@each_of(PAGES)
def test_every_command_and_option_exists(page):
    spans = [" ".join(span.split()) for span in re.findall("`([^`]+)`", BLOCK.sub("", read(page)))]
    lines = [
        line.split("#")[0]
        for language, block in BLOCK.findall(read(page))
        if language in ("sh", "bat", "console")
        for line in block.splitlines()
    ]
    assert [name for code in spans + lines for name in unknown_in(code)] == []


# Links and lists


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", read(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_of(PAGES)
def test_links_lead_somewhere(page):
    broken = []
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", read(page)):
        target = page.parent / file if file else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{file}#{anchor}")
    assert broken == []


@each_of(PAGES)
def test_the_project_files_that_are_named_exist(page):
    folders = "cases|engine|knowledge_base|rules|tests"
    named = re.findall(rf"[` ]((?:{folders})/[\w./-]*[\w/])", read(page))
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"/{page.name})" not in read(README)] == []


@pytest.mark.parametrize("folder", ["rules", "knowledge_base"])
def test_every_file_that_a_site_can_replace_is_listed(folder):
    section = read(DOCS / "site-files.md").split(f"## In `{folder}/`")[1].split("\n## ")[0]
    listed = tuple(f"{folder}/{name}" for name in re.findall("`([^`]+)`", section))
    assert [name for name in Knowledge().names(folder) if not name.startswith(listed)] == []


def test_every_setting_and_section_of_a_study_is_listed():
    names = {each.name for model in (Settings, Study, WorkOrder) for each in fields(model)}
    listed = set(re.findall(r"`(\w+)", read(DOCS / "studies.md")))
    assert names - listed == {"settings", "where"}  # neither is written in a study
