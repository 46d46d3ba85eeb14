"""Reading and writing whole files: size limit, encoding, and never half a file."""

import codecs
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rcm_expert.basics import limits
from rcm_expert.basics.code_pages import guess_text
from rcm_expert.basics.faults import Fault, InputError, did_you_mean

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = "Save it again as UTF-8."


def read_bytes(path: Path) -> bytes:
    """The file's content, or an `InputError` that says why it cannot be had."""
    try:
        if path.is_dir():
            raise InputError(Fault(str(path), "This is a folder.", "Name a file in it."))
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size <= limits.FILE_BYTES:
                content = file.read(limits.FILE_BYTES + 1)
                if len(content) <= limits.FILE_BYTES:
                    return content
    except FileNotFoundError:
        raise missing_file(path) from None
    except OSError as error:
        problem = f"It cannot be read ({error.strerror})."
        raise InputError(Fault(str(path), problem, "Check who may read it.")) from None
    problem = f"It is larger than the limit of {limits.FILE_BYTES // 1024**2} MB."
    raise InputError(Fault(str(path), problem, "Split it into smaller files."))


def missing_file(path: Path) -> InputError:
    """The error for a file that is not there, with its nearest namesake if there is one."""
    mend = ""
    with suppress(OSError):
        mend = did_you_mean(path.name, (other.name for other in path.parent.iterdir()))
    if not mend.startswith("Did"):
        mend = "Check its name and folder."
    return InputError(Fault(str(path), "There is no such file.", mend))


def decode(content: bytes, name: str, warnings: list[str]) -> str:
    """The text in `content`. An encoding that had to be guessed is named in `warnings`."""
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            problem = f"It is marked as {encoding}, but is damaged at byte {error.start}."
            raise InputError(Fault(name, problem, _SAVE_AS_UTF8)) from None
        text, guessed = guess_text(content)
        warnings.append(
            f"{name}: It is not UTF-8, and was read as {guessed}. "
            "If letters look wrong, save it again as UTF-8."
        )
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise InputError(Fault(name, "This is not a text file.", _SAVE_AS_UTF8))
    return text


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def read_text(path: Path, warnings: list[str]) -> str:
    return decode(read_bytes(path), str(path), warnings)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path` that takes its place only when the block has ended well."""
    scratch = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        mend = "Close it if it is open, make room on the disk, or choose another place."
        problem = f"It cannot be written ({error.strerror})."
        raise InputError(Fault(str(path), problem, mend)) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text whole or not at all."""
    with replacing(path) as scratch:
        scratch.write_bytes(text.encode("utf-8"))
