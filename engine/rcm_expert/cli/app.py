"""The entry point: the list of commands, and errors turned into exit statuses.

A command's module imports the library inside its function, so that `rcm --help` stays quick.
"""

import gc
import os
import signal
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
from rcm_expert.basics.terminal import hardy
from rcm_expert.cli.output import print_json, show_faults
from rcm_expert.cli.progress import showing_progress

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
_OBJECTS_BETWEEN_COLLECTIONS = 3_000_000
_OBJECTS_WHILE_SERVING = 200_000  # a server runs for days, and must not hoard what it has done with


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
    except MemoryError:
        problem = "There is not enough memory for this."
        raise InputError(Fault("", problem, "Close other programs, or split the input.")) from None
    except Exception as error:
        if isinstance(error.__cause__ or error.__context__, KeyboardInterrupt):
            return 130  # a library that is interrupted as it loads raises an error of its own
        # Typer's usage errors come from click or from its own copy of it, by version.
        if not hasattr(error, "format_message"):
            raise
        if type(error).__name__ == "NoArgsIsHelpError":
            print(error.format_message())
            return 0
        command = getattr(getattr(error, "ctx", None), "command_path", "rcm")
        raise InputError(Fault("", error.format_message(), f"See `{command} --help`.")) from None


def ease_collector(serving: bool = False) -> None:
    """Look for cycles seldom. A large study is a million objects that all stay in use."""
    gc.set_threshold(_OBJECTS_WHILE_SERVING if serving else _OBJECTS_BETWEEN_COLLECTIONS)


def main() -> None:
    ease_collector(serving="serve" in sys.argv or "--serve" in sys.argv)
    sys.stdout, sys.stderr = hardy(sys.stdout), hardy(sys.stderr)
    try:
        with showing_progress():
            status = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = 130
    except OSError as error:
        with suppress(OSError):  # it may be the output itself that has no room
            show_faults([fault := disk_fault(error)])
            if "--json" in sys.argv:
                print_json({"faults": [fault.to_json()]})
            sys.stdout.flush()
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 2
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # all is done but the tidying up
    gc.freeze()  # or else Python searches all that is left for cycles, only to end
    sys.exit(status)
