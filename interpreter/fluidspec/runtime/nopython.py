"""A compiled function as Numba sees it. Only Numba's own question about its type imports this."""

import ctypes
from collections.abc import Callable
from typing import Any

import numba
import numpy as np

from fluidspec.errors import FluidspecError
from fluidspec.runtime.kernels import Kernel, NativeKernel, StagedKernel

# Only counts and fixed words are written into this. A failure goes back to Python, which words the error.
_SOURCE = """
def call({arguments}):
    values = np.empty({size})
    {places} = {arguments}
    first(values.ctypes.data)
    if values[0] == handed_on:
        {places} = {arguments}
        second(values.ctypes.data)
    if raises and values[0] > 1:
        fail({arguments})
    return {results}

def fail({arguments}):
    with numba.objmode():
        explain({arguments})
"""


_NEVER_CALLED = numba.njit(lambda *_: None)


def jitted(kernel: Kernel, raises: bool, single: bool, explain: Callable[..., Any]) -> Any:
    stages = [kernel.first, kernel.second] if isinstance(kernel, StagedKernel) else [kernel] * 2
    entries = []
    for stage in stages:
        if not isinstance(stage, NativeKernel):
            raise FluidspecError("Numba can call only the native back end, which needs a C compiler")
        entries.append(ctypes.cast(stage.library.one, ctypes.CFUNCTYPE(None, ctypes.c_void_p)))
    results = [
        f"(int(values[{i}]) if values[{i}] >= 0 else -1)" if name == "phase" else f"values[{i}]"
        for i, name in enumerate(kernel.outputs, 1)
    ]
    source = _SOURCE.format(
        arguments="".join(f"x{i}, " for i in range(len(kernel.inputs))),
        places="".join(f"values[{i}], " for i in range(len(kernel.inputs))),
        size=len(kernel.inputs) + len(kernel.outputs) + 1,
        results=", ".join(results) + "," * (not single),
    )
    namespace: dict[str, Any] = {
        "np": np,
        "numba": numba,
        "first": entries[0],
        "second": entries[1],
        "explain": explain,
    }
    namespace["handed_on"] = kernel.handed_on if isinstance(kernel, StagedKernel) else -1
    exec(source, namespace)
    namespace |= {"raises": raises, "fail": numba.njit(namespace["fail"]) if raises else _NEVER_CALLED}
    return numba.njit(namespace["call"])
