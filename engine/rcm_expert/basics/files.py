"""Reading and writing whole files: size limit, encoding, never half a file or over an input."""

import codecs
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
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

_inputs: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)
_batch: ContextVar["_Batch | None"] = ContextVar("batch", default=None)


def read_bytes(path: Path, is_input: bool = True) -> bytes:
    """The file's content, or an `InputError` that says why it cannot be had."""
    if is_input:
        note_input(path)
    try:
        if path.is_dir():
            raise InputError(Fault(str(path), "This is a folder.", "Name a file in it."))
        with open(path, "rb", opener=_open_at_once) as file:
            if (size := os.fstat(file.fileno()).st_size) <= limits.FILE_BYTES:
                content = file.read(size + 1)
                if len(content) > size:  # a pipe, a device, or a file that is growing
                    content += file.read(limits.FILE_BYTES - size)
                if not content and path.is_fifo():
                    problem = "Nothing came through this pipe, or it was needed twice."
                    raise InputError(Fault(str(path), problem, "Save its content as a file."))
                if len(content) <= limits.FILE_BYTES:
                    return content
    except (FileNotFoundError, ValueError):  # no file's name holds a null character
        raise missing_file(path) from None
    except OSError as error:
        problem = f"It cannot be read ({error.strerror})."
        raise InputError(Fault(str(path), problem, "Check who may read it.")) from None
    problem = f"It is larger than the limit of {limits.FILE_BYTES // 1024**2} MB."
    raise InputError(Fault(str(path), problem, "Split it into smaller files."))


def _open_at_once(name: str, flags: int) -> int:
    """A plain open would wait for ever on a named pipe that nothing writes to."""
    if sys.platform == "win32":
        return os.open(name, flags)
    descriptor = os.open(name, flags | os.O_NONBLOCK)
    os.set_blocking(descriptor, True)
    return descriptor


def missing_file(path: Path) -> InputError:
    """The error for a file that is not there, with its nearest namesake if there is one."""
    mend = ""
    with suppress(OSError, ValueError):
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
def sparing_inputs() -> Iterator[None]:
    """No file that is read in this block can be written over in it, under any of its names."""
    token = _inputs.set(set(_inputs.get() or ()))
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    if (inputs := _inputs.get()) is not None:
        inputs.add(path.absolute())


def check_output(path: Path) -> None:
    """Refuse a place that holds an input, or that plainly cannot be written."""
    with _writing(path):
        if any(_is_same_file(path, each) for each in _inputs.get() or ()):
            problem = "This is one of the files that were read, so it is not written over."
            raise InputError(Fault(str(path), problem, "Choose another name or folder."))
        folder = next(filter(os.path.lexists, path.absolute().parents), path)
        if not folder.is_dir():
            problem = f"{folder} is not a folder."
        elif path.exists() and not path.is_file():
            problem = "This is a folder or a device, and not a file."
        elif not os.access(folder, os.W_OK):
            problem = "Its folder is read-only."
        elif path.exists() and not os.access(path, os.W_OK):
            problem = "The file that is there is read-only."
        else:
            return
    raise InputError(Fault(str(path), f"It cannot be written. {problem}", "Choose another place."))


@contextmanager
def together() -> Iterator["_Batch"]:
    """The files written in this block take their places when it has ended well: all or none."""
    if batch := _batch.get():
        yield batch
        return
    token = _batch.set(batch := _Batch())
    try:
        yield batch
        batch.put_in_place()
    finally:
        _batch.reset(token)
        batch.tidy_up()


@contextmanager
def replacing(path: Path, must_be_new: bool = False) -> Iterator[Path]:
    """A scratch file beside `path` that takes its place only when the block has ended well."""
    check_output(path)
    with together() as batch, _writing(path):
        batch.make_folders(path)
        yield (scratch := batch.scratch_beside(path))
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # a private file stays private
            scratch.chmod(scratch.stat().st_mode & path.stat().st_mode & 0o777)
        batch.ready.append((scratch, path, must_be_new))


def write_bytes(path: Path, content: bytes) -> None:
    """Write it whole or not at all."""
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text whole or not at all."""
    write_bytes(path, text.encode("utf-8"))


def disk_fault(error: OSError) -> Fault:
    """For a failure outside the user's own files: in a temporary one, or in the output."""
    problem = f"Something could not be written or read ({error.strerror or error})."
    mend = "What was saved before is kept. Make room on the disk, check it, and try again."
    return Fault("", problem, mend)


class _Batch:
    def __init__(self) -> None:
        self.ready: list[tuple[Path, Path, bool]] = []  # scratch, place, whether it must be new
        self._scratches: list[Path] = []
        self._new_folders: list[Path] = []

    def make_folders(self, path: Path) -> None:
        self._new_folders[:0] = [folder for folder in path.parents if not folder.exists()]
        path.parent.mkdir(parents=True, exist_ok=True)

    def scratch_beside(self, path: Path) -> Path:
        self._scratches.append(path.with_name(f".{path.name[:50]}.{secrets.token_hex(4)}.part"))
        return self._scratches[-1]

    def put_in_place(self) -> None:
        """If one cannot be, as when a spreadsheet holds it open, the others are put back."""
        with ExitStack() as undo:
            for scratch, path, must_be_new in self.ready:
                with _writing(path):
                    old = self._kept_aside(path) if len(self.ready) > 1 else None
                    (_move_to_new if must_be_new else os.replace)(scratch, path)
                    if len(self.ready) > 1:
                        undo.callback(_put_back, old, path)
            undo.pop_all()
        self._new_folders.clear()
        for folder in {path.parent for _, path, _ in self.ready}:
            with suppress(OSError):  # Windows cannot open a folder
                handle = os.open(folder, os.O_RDONLY)
                try:
                    os.fsync(handle)
                finally:
                    os.close(handle)

    def tidy_up(self) -> None:
        for remove in (*(s.unlink for s in self._scratches), *(f.rmdir for f in self._new_folders)):
            with suppress(OSError):
                remove()

    def _kept_aside(self, path: Path) -> Path | None:
        if not path.exists():
            return None
        old = self.scratch_beside(path)
        try:
            os.link(path, old)
        except OSError:
            shutil.copy2(path, old)
        return old


def _put_back(old: Path | None, path: Path) -> None:
    with suppress(OSError):
        if old:
            old.replace(path)
        else:
            path.unlink()


def _move_to_new(scratch: Path, path: Path) -> None:
    """Of two programs that make the same file at once, only one can link it."""
    try:
        os.link(scratch, path)
    except OSError:
        if os.path.lexists(path):
            problem = "Another program has just made this file, and it was left as it is."
            raise InputError(Fault(str(path), problem, "Try again.")) from None
        scratch.replace(path)  # a memory stick has no hard links


def _is_same_file(one: Path, other: Path) -> bool:
    try:  # resolved first, since `new/../file` leads nowhere until `new` has been made
        return Path(os.path.realpath(one)).samefile(other)
    except OSError:
        return False


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        mend = "Close it if it is open, make room on the disk, or choose another place."
        problem = f"It cannot be written ({error.strerror})."
        raise InputError(Fault(str(path), problem, mend)) from None
