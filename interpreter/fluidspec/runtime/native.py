"""Building generated C with the system's compiler, and loading it."""

import ctypes
import math
import os
import platform
import shlex
import shutil
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache as memoised
from importlib.util import find_spec
from pathlib import Path

from fluidspec.errors import FluidspecError
from fluidspec.runtime import cache

# -O1 builds large kernels sooner than -O2, and a first use waits for the build.
_FLAGS = (
    "-O1",
    "-fno-fast-math",
    "-fexpensive-optimizations",
    "-ffp-contract=fast",
    "-fno-math-errno",
    "-w",
    "-fPIC",
    "-shared",
)
# Zig's own defaults would keep debugging data and trap on overflow.
_ZIG_FLAGS = ("-s", "-g0", "-fno-sanitize=undefined")
# No later flag undoes these wholly: GCC still links code that flushes the whole process's denormals.
_FAST_FLAGS = ("-Ofast", "-ffast-math", "-funsafe-math-optimizations")

# A kernel rounds by adding and taking away a large number, and marks faults by NaN and infinity. A compiler
# that rearranges sums, or assumes finite numbers, breaks both in silence. So every library proves itself.
_PROBE = """
#ifdef __FAST_MATH__
#error "the compiler has fast arithmetic switched on, which gives wrong values"
#endif
ENTRY_POINT void probe(double *x) {
    x[0] = x[0] + 0x1.8p52 - 0x1.8p52;
    x[1] = x[1] != x[1];
    x[2] = x[2] - x[2] == 0;
    x[3] = x[3] * 0.1;
}
"""
_PROBE_GIVEN, _PROBE_GIVES = (2.7, math.nan, math.inf, 1.0), [3.0, 1.0, 0.0, 0.1]

_SUFFIX = ".dll" if os.name == "nt" else ".so"
# In the order of `struct python` in entries.h.
_PYTHON_FUNCTIONS = (
    *("PyFloat_AsDouble", "PyErr_Occurred", "PyFloat_FromDouble"),
    *("PyTuple_New", "PyTuple_SetItem", "Py_DecRef", "PyErr_BadArgument"),
)


class NoCompilerError(FluidspecError):
    """There is no C compiler."""


class BuildError(FluidspecError):
    """There is one, but it does not give a library that loads."""


@memoised
def processor() -> str:
    """What decides whether a library built here runs there."""
    with suppress(OSError), open("/proc/cpuinfo", encoding="utf-8") as lines:
        for line in lines:
            if line.startswith(("flags", "Features")):
                return f"{platform.machine()} {line}"
    return f"{platform.machine()} {platform.node()}"


def load_library(name: str, source: Callable[[], str]) -> ctypes.CDLL:
    """`name` stands for the source, which is asked for only if the library is not in the cache."""
    key = cache.digest(name, processor(), os.environ.get("CC", ""), *_FLAGS)
    if found := cache.recall(key):
        path = cache.folder() / f"{found[0]}{_SUFFIX}"
        with suppress(OSError):
            if cache.digest(cache.read(path)) == found[0]:
                return _proven(ctypes.CDLL(str(path)))
    binary = _build(source)
    name, problem = cache.digest(binary), "it cannot be written"
    for folder in (cache.folder, cache.scratch_folder):
        path = folder() / f"{name}{_SUFFIX}"
        try:
            if cache.write(path, binary):
                library = _proven(ctypes.CDLL(str(path)))
                cache.store(key, name)
                return library
        except OSError as error:
            problem = str(error)
    raise BuildError(f"the native back end cannot load its library: {problem}")


def as_builtin(library: ctypes.CDLL) -> Callable[..., Sequence[float]]:
    """A library's `one` as a built-in function of CPython, from numbers to a tuple."""
    addresses = [ctypes.cast(getattr(ctypes.pythonapi, name), ctypes.c_void_p) for name in _PYTHON_FUNCTIONS]
    library.method.restype = ctypes.c_void_p
    definition = library.method((ctypes.c_void_p * len(addresses))(*addresses))
    create = ctypes.PYFUNCTYPE(ctypes.py_object, *[ctypes.c_void_p] * 3)
    function: Callable[..., Sequence[float]] = create(("PyCFunction_NewEx", ctypes.pythonapi))(
        definition, 0, 0
    )
    return function


def _proven(library: ctypes.CDLL) -> ctypes.CDLL:
    mend = "name GCC or Clang in CC, or use backend='numpy'"
    if not all(hasattr(library, name) for name in ("probe", "one", "many", "method")):
        raise BuildError(f"the C compiler hides or renames a library's functions; {mend}")
    values = (ctypes.c_double * len(_PROBE_GIVEN))(*_PROBE_GIVEN)
    library.probe(values)
    if list(values) != _PROBE_GIVES:
        raise BuildError(f"the C compiler's arithmetic is not IEEE's, which gives wrong values; {mend}")
    return library


def _compiler() -> list[str]:
    if named := _words(os.environ.get("CC", "")):
        if not shutil.which(named[0]):
            raise BuildError(
                f"the native back end needs a C compiler, and CC names '{named[0]}', which is missing; "
                "mend CC or use backend='numpy'"
            )
        return [word for word in named if word not in _FAST_FLAGS]
    system = [[name] for name in filter(shutil.which, ("cc", "gcc", "clang"))]
    # On macOS, `cc` may be a stub that asks to install one, and on Windows GCC misaligns vectors.
    found = [*system, zig()] if sys.platform == "linux" else [zig(), *system]
    if compiler := next(filter(None, found), None):
        return compiler
    raise NoCompilerError(
        "the native back end needs a C compiler, and cc, gcc and clang are all missing; "
        "install fluidspec's extra 'native', which brings one, or use backend='numpy'"
    )


def zig() -> list[str] | None:
    """The C compiler of the package ziglang, if that is installed."""
    package = find_spec("ziglang")
    program = package and package.origin and shutil.which("zig", path=Path(package.origin).parent)
    return [program, "cc", *_ZIG_FLAGS] if program else None


def _words(command: str) -> list[str]:
    """A command's words. A path may hold spaces, and on Windows backslashes."""
    if shutil.which(command):
        return [command]
    words = shlex.shlex(command, posix=True)
    words.whitespace_split, words.commenters = True, ""
    words.escape = "\\" if "\\ " in command else ""
    try:
        return list(words)
    except ValueError as error:
        raise BuildError(f"CC cannot be read: {str(error).lower()}") from None


def _build(source: Callable[[], str]) -> bytes:
    compiler = _compiler()
    return build(compiler, source())


def build(compiler: Sequence[str], source: str) -> bytes:
    import subprocess
    import tempfile

    # A compiler that is told its target keeps it.
    told = any(word.startswith(("-march", "-mcpu", "-target", "--target")) for word in compiler)
    targets = [[]] if told else [["-march=native"], []]
    with tempfile.TemporaryDirectory(prefix="fluidspec-") as name:
        folder = Path(name)
        (folder / "kernel.c").write_text(source + _PROBE, encoding="ascii")
        for target in targets:
            command = [
                *compiler,
                *_FLAGS,
                *target,
                "-o",
                str(folder / "kernel.so"),
                "-xc",  # even for a C++ compiler
                str(folder / "kernel.c"),
                "-lm",
            ]
            try:
                result = subprocess.run(
                    command, capture_output=True, text=True, errors="replace", check=False
                )
                if result.returncode == 0:
                    return (folder / "kernel.so").read_bytes()
                complaint = result.stderr.strip()[-500:]
            except OSError as error:
                complaint = str(error)
    raise BuildError(
        f"the C compiler '{compiler[0]}' failed; use backend='numpy', or mend it. {complaint}".strip()
    )
