"""Each role's token and the secret behind the cookies, kept in a private file beside the store."""

import hmac
import json
import re
import secrets
import threading
from pathlib import Path

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import read_bytes, replacing
from rcm_expert.web.roles import ROLES

_SECRET = "secret"
_KEY_BYTES = 16
_KEY = re.compile(f"[0-9a-f]{{{2 * _KEY_BYTES}}}")


def keys_file(store: Path) -> Path:
    return store.with_name(f"{store.name}-keys")


class Keys:
    """Read from the store's keys file, or made and saved there, so that links outlive a restart."""

    def __init__(self, store: Path) -> None:
        self._file = keys_file(store)
        self._lock = threading.Lock()
        self.warnings: list[str] = []
        saved = self._read()
        self.tokens = saved or {name: secrets.token_hex(_KEY_BYTES) for name in (_SECRET, *ROLES)}
        self.secret = self.tokens.pop(_SECRET)
        # A browser sends a host's cookies to all its ports, so each study names its own.
        self.cookie_prefix = f"rcm_{self._sign(store.resolve().as_uri())[:8]}"
        self._is_kept = True
        try:
            if not saved:
                self._save(self.tokens)
        except InputError:
            self._is_kept = False
            self.warnings.append(f"{self._file} cannot be written: the links last until you stop.")

    def role_of(self, token: str) -> str | None:
        return next((role for role in ROLES if same(token, self.tokens[role])), None)

    def proof(self, purpose: str, role: str) -> str:
        """Stands for the role's token without showing it, and lapses when that is renewed."""
        return self._sign(f"{purpose} {self.tokens[role]}")

    def renew(self, role: str) -> None:
        """Saved before it takes effect, so that a restart cannot bring the old link back."""
        with self._lock:
            tokens = self.tokens | {role: secrets.token_hex(_KEY_BYTES)}
            if self._is_kept:
                self._save(tokens)
            self.tokens = tokens

    def _sign(self, text: str) -> str:
        return hmac.new(self.secret.encode(), text.encode(), "sha256").hexdigest()

    def _read(self) -> dict[str, str] | None:
        if not self._file.exists():
            return None
        try:
            saved = json.loads(read_bytes(self._file, is_input=False))
            return {name: _checked(saved[name]) for name in (_SECRET, *ROLES)}
        except (InputError, ValueError, TypeError, KeyError):
            self.warnings.append(f"{self._file} could not be read, so all the links are new.")
            return None

    def _save(self, tokens: dict[str, str]) -> None:
        with replacing(self._file) as scratch:
            scratch.touch(mode=0o600, exist_ok=False)
            scratch.write_text(json.dumps({_SECRET: self.secret, **tokens}), "ascii")


def same(given: str, expected: str) -> bool:
    """A comparison whose time tells nothing of `expected`."""
    return hmac.compare_digest(given.encode(errors="replace"), expected.encode())


def _checked(key: str) -> str:
    if not _KEY.fullmatch(key):
        raise ValueError
    return key
