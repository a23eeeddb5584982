"""One thread compiles at a time: pint's registry and the compiler's memos are not made for more."""

import gc
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

_lock = threading.RLock()


@contextmanager
def compiling() -> Iterator[None]:
    _make_forks_wait()
    with _lock:
        # A graph is very many small objects with next to no cycles, which the collector would scan in vain.
        collecting = gc.isenabled()
        gc.disable()
        try:
            yield
        finally:
            if collecting:
                gc.enable()


@cache
def _make_forks_wait() -> None:
    """A child forked in the middle of a compilation would inherit its locks, with no thread to free them."""
    # The hook registered last runs first. Ours must precede logging's, whose lock a compilation needs.
    import logging  # noqa: F401

    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release)
