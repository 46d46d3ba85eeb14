"""The entry point: the list of commands, and errors turned into exit statuses.

A command's module imports the library inside its function, so that `rcm --help` stays quick.
"""

import io
import os
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from importlib import import_module
from keyword import iskeyword
from pathlib import Path
from typing import Annotated

import typer

import rcm_expert
from rcm_expert.basics.faults import CheckError, Fault, InputError, RcmError
from rcm_expert.basics.files import disk_fault, sparing_inputs
from rcm_expert.cli.output import print_json, show_faults

COMMANDS = {  # each command's module in this package, in the order that help lists them
    "demo": "analyze",
    "analyze": "analyze",
    "serve": "serve",
    "decide": "decide",
    "weights": "weights",
    "select": "select",
    "calc": "calc",
    "fit": "fit",
    "history": "history",
    "condition": "condition",
    "new": "stores",
    "import": "importing",
    "export": "exporting",
    "template": "template",
    "equipment": "equipment",
    "interview": "interview",
    "explain": "explain",
    "override": "review",
    "approve": "review",
    "audit": "audit",
    "log": "stores",
    "backup": "stores",
    "rules": "rules",
}


def build_app(names: Iterable[str] = COMMANDS) -> typer.Typer:
    """The application with these commands. Each is its module's function or group of that name."""
    app = typer.Typer(
        help="Reliability-Centered Maintenance: from failure modes to a funded programme. "
        "Start with `rcm demo`.",
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_options)
    for name in names:
        module = import_module(f"rcm_expert.cli.{COMMANDS[name]}")
        command = getattr(module, f"{name}_" if iskeyword(name) else name)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"rcm-expert {rcm_expert.__version__}")
        raise typer.Exit


def _options(
    site: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="A folder with your own rules/ and knowledge_base/."),
    ] = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    if site:
        os.environ["RCM_SITE"] = str(site)


def run(arguments: Sequence[str]) -> int:
    """Run one command and give its exit status."""
    try:
        with sparing_inputs():
            return _invoke(arguments)
    except RcmError as error:
        show_faults(error.faults)
        if "--json" in arguments:
            print_json({"faults": [fault.to_json() for fault in error.faults]})
        return 1 if isinstance(error, CheckError) else 2


def _invoke(arguments: Sequence[str]) -> int:
    app = build_app([name for name in arguments[:1] if name in COMMANDS] or COMMANDS)
    try:
        return int(app(args=arguments, prog_name="rcm", standalone_mode=False) or 0)
    except typer.Abort:
        return 130
    except Exception as error:
        # Typer's usage errors come from click or from its own copy of it, by version.
        if not hasattr(error, "format_message"):
            raise
        if type(error).__name__ == "NoArgsIsHelpError":
            print(error.format_message())
            return 0
        command = getattr(getattr(error, "ctx", None), "command_path", "rcm")
        raise InputError(Fault("", error.format_message(), f"See `{command} --help`.")) from None


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page lacks many letters
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 0
    except OSError as error:
        with suppress(OSError):  # it may be the output itself that has no room
            show_faults([fault := disk_fault(error)])
            if "--json" in sys.argv:
                print_json({"faults": [fault.to_json()]})
            sys.stdout.flush()
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 2
    sys.exit(status)
