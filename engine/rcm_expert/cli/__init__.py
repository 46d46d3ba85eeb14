"""The `rcm` command: parse, call the library, show."""

import sys
from typing import Any


def _quiet_on_ctrl_c(kind: type[BaseException], *details: Any) -> None:
    """Ctrl-C can come while the command is still loading, before it has a handler."""
    if not issubclass(kind, KeyboardInterrupt):
        sys.__excepthook__(kind, *details)


sys.excepthook = _quiet_on_ctrl_c
