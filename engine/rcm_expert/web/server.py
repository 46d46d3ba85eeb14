"""Running the application on waitress."""

import errno
import logging
import re
import socket

from flask import Flask
from waitress import create_server

from rcm_expert.basics.faults import Fault, InputError, quoted

USUAL_PORT = 8420

_THREADS = 16
_CONNECTIONS = 400  # each phone keeps several open
_TOKEN = re.compile(r"(?<=/join/)\S+")


class _WithoutTokens(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _TOKEN.sub("...", super().format(record))


def listen(host: str, port: int | None, warnings: list[str]) -> socket.socket:
    """A listening socket. With no `port` it is on the usual one, or on any other that is free."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family)
    except (OSError, TypeError) as error:
        code = getattr(error, "errno", None)
    if code == errno.EADDRINUSE and port is None:
        warnings.append(f"Port {USUAL_PORT} is in use, so the links name another.")
        return listen(host, 0, warnings)
    if code in (errno.EADDRINUSE, errno.EACCES):
        problem = f"Port {port} is {'in use' if code == errno.EADDRINUSE else 'reserved'}."
        raise InputError(Fault("--port", problem, "Choose another, or leave --port out."))
    mend = "Use 0.0.0.0 to open the study to the room, or leave --host out."
    raise InputError(Fault("--host", f"{quoted(host)} is not an address of this computer.", mend))


def run(app: Flask, listener: socket.socket) -> None:
    """Serve until Ctrl-C."""
    logging.basicConfig(handlers=[log_handler()], force=True)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a busy room is no fault
    create_server(
        app,
        sockets=[listener],
        threads=_THREADS,
        connection_limit=_CONNECTIONS,
        asyncore_use_poll=True,
        ident="rcm",
        # Waitress refuses in bare text, so the application's own limit is met first.
        max_request_body_size=2 * app.config["MAX_CONTENT_LENGTH"],
    ).run()


def log_handler() -> logging.Handler:
    """Failures go to standard error, with the token cut out of any link."""
    handler = logging.StreamHandler()
    handler.setFormatter(_WithoutTokens("%(asctime)s %(message)s"))
    return handler
