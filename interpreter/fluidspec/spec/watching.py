"""Which paths a search looked at, so that its result can be reused while none of them changes."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Stamp = tuple[int, int, int, int] | None  # None where there is no file
Stamps = dict[str, Stamp]

# A file's clock ticks this slowly, in ns, so a second edit within a tick could leave its stamp as it is.
_TICK, _COARSE_TICK, _SECOND = 30_000_000, 2_500_000_000, 1_000_000_000
_stamps: ContextVar[Stamps | None] = ContextVar("stamps", default=None)


def _stamp(path: str) -> Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@contextmanager
def watching() -> Iterator[Stamps]:
    stamps: Stamps = {}
    token = _stamps.set(stamps)
    try:
        yield stamps
    finally:
        _stamps.reset(token)


def note(path: os.PathLike[str]) -> None:
    """Call it before looking at a file or a folder."""
    if (stamps := _stamps.get()) is not None and (name := os.fspath(path)) not in stamps:
        stamps[name] = _stamp(name)


def are_settled(stamps: Stamps, since: int) -> bool:
    """Whether any edit after that time must change a stamp."""
    times = (moment for stamp in stamps.values() if stamp for moment in stamp[:2])
    return all(abs(since - moment) > (_TICK if moment % _SECOND else _COARSE_TICK) for moment in times)


def are_unchanged(stamps: Stamps) -> bool:
    return all(_stamp(path) == stamp for path, stamp in stamps.items())
