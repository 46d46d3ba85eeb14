"""`rcm serve`: the workshop in a browser."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.cli.output import AsJson, plain, print_json, warn

Port = Annotated[
    int | None,
    typer.Option(metavar="N", min=0, max=65535, help="The port, if not 8420. 0 takes a free one."),
]
Host = Annotated[
    str | None,
    typer.Option(metavar="H", help="Where to listen. 0.0.0.0 opens the study to the room."),
]

_PLAIN_HTTP = (
    "Other devices can reach this over plain HTTP, which is not encrypted. "
    "Use a trusted network, or put a TLS proxy in front."
)


def serve(
    store: Annotated[
        Path, typer.Argument(metavar="STUDY.rcm", help="The store. A new name starts empty.")
    ],
    port: Port = None,
    host: Host = None,
    url: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="The address of a TLS proxy in front.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Open a study in the browser, with a link for each role."""
    from rcm_expert.study.store.database import how_to_store, is_store

    if not is_store(store):
        mend = how_to_store(store) if store.is_file() else "Give it a name that ends in .rcm."
        raise InputError(Fault(str(store), "Only a store can be served.", mend))
    _serve(store, _start_empty, port, host, url, as_json)


def serve_case(case: Path, folder: Path, port: int | None, host: str | None, as_json: bool) -> None:
    """Serve a working copy of a worked study. An earlier copy is carried on with."""
    from rcm_expert.exchange.importing import import_files
    from rcm_expert.study.store.store import current_user

    def copy(store: Path) -> str:
        import_files([case, *case.parent.glob("to-interview.yaml")], store, current_user())
        return "a new working copy"

    _serve(folder / f"{case.parent.name}.rcm", copy, port, host, None, as_json)


def _start_empty(store: Path) -> str:
    from rcm_expert.exchange.importing import empty_study
    from rcm_expert.study.model import Settings
    from rcm_expert.study.store.store import Store, current_user

    opened = empty_study(store, Settings())
    Store.create(store, opened.study, opened.knowledge, opened.pack, current_user()).close()
    return "a new, empty study"


def _serve(
    store: Path,
    start: Callable[[Path], str],
    port: int | None,
    host: str | None,
    url: str | None,
    as_json: bool,
) -> None:
    """`start` makes the store if it is missing, and says what it made."""
    from rcm_expert.web import server
    from rcm_expert.web.admission import access
    from rcm_expert.web.admission.address import LOOPBACK, Address, is_loopback
    from rcm_expert.web.admission.keys import keys_file
    from rcm_expert.web.app import create_app

    host = host or LOOPBACK
    warnings = [] if is_loopback(host) else [_PLAIN_HTTP]
    proxy = Address.behind_proxy(url) if url else None
    with server.listen(host, port, warnings) as listener:
        address = proxy or Address.listening_on(host, listener.getsockname()[1])
        state = "as it was left"
        if not os.path.lexists(store):
            state = start(store)
            keys_file(store).unlink(missing_ok=True)  # links to an earlier study of this name
        app = create_app(store, address)
        keys = app.extensions["keys"]
        links = {role: access.link(address.url, token) for role, token in keys.tokens.items()}
        with suppress(KeyboardInterrupt):
            if as_json:
                print_json({"store": str(store), "links": links}, warnings + keys.warnings)
            else:
                warn(warnings + keys.warnings)
                _show_links(f"{store}, {state}", links, address.is_local)
            sys.stdout.flush()
            server.run(app, listener)
    if not as_json:
        print("\nStopped. Every change is saved.")


def _show_links(study: str, links: dict[str, str], is_local: bool) -> None:
    print(plain(f"Serving {study}. Open the first link in a browser:\n"))
    for role, link in links.items():
        print(f"  {role:<12} {plain(link)}")
    print("\nAnyone who has a link can act in that role.")
    if is_local:
        print("They work only on this computer. To let phones join, add --host 0.0.0.0.")
    print("Leave this window open. Ctrl-C stops the server.")
