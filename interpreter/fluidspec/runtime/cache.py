"""A private cache on disk. Entries are named by what made them, checked when read, and never locked."""

import atexit
import hashlib
import json
import os
import re
import shutil
import stat
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from fluidspec.errors import FluidspecError
from fluidspec.files import replacing
from fluidspec.spec.catalogue import data_folder

_STAGES = ("spec", "symbolic", "equilibrium", "program", "emit", "runtime")
_ENTRY = re.compile(r"\.?[0-9a-f]{64}(\.[0-9a-f]{12}\.part)?\.(json|so|dll)")  # whole, or left by a kill
_MEGABYTES, _SPARE = 500, 0.1
_room: dict[Path, float] = {}


class Entry(NamedTuple):
    used: float
    size: int
    path: Path


def digest(*parts: str | bytes) -> str:
    chunks = (part.encode(errors="replace") if isinstance(part, str) else part for part in parts)
    return hashlib.sha256(b"\0".join(chunks)).hexdigest()


@cache
def compiler_digest() -> str:
    package = Path(__file__).parents[1]
    staged = [
        path for stage in _STAGES for depth in ("*.*", "[!_]*/*.*") for path in (package / stage).glob(depth)
    ]
    sources = sorted([*package.glob("*.*"), *staged])
    return digest(*(path.read_bytes() for path in [*sources, *data_folder("schema").glob("*.json")]))


def folder() -> Path:
    """Where entries go. Failing a folder that is this user's alone, one that lasts for this process."""
    with suppress(OSError, RuntimeError):
        named = os.environ.get("FLUIDSPEC_CACHE")
        root = Path(named or Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "fluidspec")
        root = root.expanduser().absolute()
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        private = root / f"user-{_user()}"
        private.mkdir(mode=0o700, exist_ok=True)
        if not _is_private(private):
            warnings.warn(f"fluidspec keeps no cache in {root}, as others can write there", stacklevel=1)
        elif os.access(private, os.W_OK):
            return private
    return scratch_folder()


def _user() -> int:
    return os.getuid() if hasattr(os, "getuid") else 0


def _is_private(path: Path) -> bool:
    """Entries are code, so nobody else may write to the folder or swap it for another."""
    if not hasattr(os, "getuid"):
        return True
    own, above = path.lstat(), path.parent.stat()
    swappable = above.st_uid not in (0, _user()) or (
        above.st_mode & 0o022 and not above.st_mode & stat.S_ISVTX
    )
    return stat.S_ISDIR(own.st_mode) and own.st_uid == _user() and not own.st_mode & 0o077 and not swappable


@cache
def scratch_folder() -> Path:
    import tempfile

    path, owner = tempfile.mkdtemp(prefix="fluidspec-"), os.getpid()

    @atexit.register
    def remove() -> None:
        if os.getpid() == owner:  # not in a forked child
            shutil.rmtree(path, ignore_errors=True)

    return Path(path)


def write(path: Path, data: bytes) -> bool:
    """Store an entry whole, or not at all. A full disk costs time, not the result."""
    try:
        with replacing(path) as temporary:
            temporary.touch(0o600)
            temporary.write_bytes(data)
    except (OSError, FluidspecError):
        return False
    _grown(path.parent, len(data))
    return True


def read(path: Path) -> bytes:
    """An entry's time is that of its last use, to within an hour."""
    data = path.read_bytes()
    with suppress(OSError):
        if path.stat().st_mtime < time.time() - 3600:
            os.utime(path)
    return data


def size_limit() -> int:
    """In bytes."""
    text = os.environ.get("FLUIDSPEC_CACHE_MB") or str(_MEGABYTES)
    with suppress(ValueError, OverflowError):
        if (megabytes := float(text)) >= 0:
            return int(1e6 * megabytes)
    raise FluidspecError(f"FLUIDSPEC_CACHE_MB must be a number of megabytes, not {text!r}")


def entries(place: Path) -> list[Entry]:
    """The least lately used first. Files that fluidspec did not write are not among them."""
    found = []
    for path in place.iterdir():
        with suppress(OSError):  # another process may just have removed it
            if _ENTRY.fullmatch(path.name):
                found.append(Entry((status := path.stat()).st_mtime, status.st_size, path))
    return sorted(found)


def trim(place: Path, size: float) -> None:
    """Remove the oldest entries until the rest fit. A process that has loaded one keeps it."""
    found = entries(place)
    excess = sum(entry.size for entry in found) - size
    for entry in found:
        if excess > 0 or not size:
            with suppress(OSError):
                entry.path.unlink()
                excess -= entry.size


def _grown(place: Path, size: int) -> None:
    """The folder is measured at a process's first write, and again whenever the spare room may be used up."""
    limit = size_limit()
    _room[place] = _room.get(place, 0) - size
    if _room[place] < 0:
        _room[place] = _SPARE * limit
        with suppress(OSError):
            trim(place, max((1 - _SPARE) * limit, size))


def recall(key: str) -> Any:
    """The data under a key, wrapped in a list; None if it is missing or damaged."""
    with suppress(OSError):
        check, _, body = read(folder() / f"{key}.json").partition(b"\n")
        if check == digest(key, body).encode():
            return json.loads(body)
    return None


def store(key: str, data: Any) -> None:
    body = json.dumps([data]).encode()
    write(folder() / f"{key}.json", digest(key, body).encode() + b"\n" + body)


def remember(name: str, compute: Callable[[], Any]) -> Any:
    """JSON data that depends only on its name and on this version of the compiler."""
    key = digest(compiler_digest(), name)
    if found := recall(key):
        return found[0]
    data = compute()
    store(key, data)
    return data
