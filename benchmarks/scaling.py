"""Threads, large arrays, first use, large models and hostile files: python benchmarks/scaling.py [--all]

With --all, first use is timed for every pure fluid, which takes some minutes.
"""

import os
import subprocess
import sys
import tempfile
import tracemalloc
from pathlib import Path

import numpy as np
from measure import best_times, duration, machine, print_head, print_row

import fluidspec

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from samples import HEAD, PAST_A_LIMIT
from sweep import boiling_fluids

PEAK = "int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])*1024"
FIRST_USE = """
model = fluidspec.load(sys.argv[1])
state = model.state(T=300.0, p=1e5, errors="nan")
for name in ("density", "cp", "viscosity", "thermal_conductivity"):
    with contextlib.suppress(fluidspec.FluidspecError):
        getattr(state, name)
"""


def in_new_process(program, *arguments):
    """The time that a program takes with an empty cache, imports included, and its peak memory."""
    script = "import contextlib, sys, time\nstart = time.perf_counter()\nimport fluidspec\n"
    script += f"{program}\nprint(time.perf_counter() - start, {PEAK})"
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"FLUIDSPEC_CACHE": cache}
        printed = subprocess.check_output(
            [sys.executable, "-c", script, *map(str, arguments)], env=environment
        )
    return [float(word) for word in printed.split()]


def arrays(backend):
    rng = np.random.default_rng(1)
    T, p = rng.uniform(200, 450, 10**7), rng.uniform(1e5, 40e6, 10**7)
    one, two = (
        fluidspec.load("ethane").compile(["T", "p"], "density", backend, threads) for threads in (1, 2)
    )
    jobs = [lambda: one(T[: 10**6], p[: 10**6]), lambda: two(T[: 10**6], p[: 10**6]), lambda: one(T, p)]
    alone, together, tenfold = best_times(*jobs, rounds=5 if backend == "native" else 2)
    tracemalloc.start()  # it sees NumPy's arrays, and the native code allocates nothing
    one(T, p)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    print_row(
        backend,
        f"{alone / together:.2f}×",
        f"{tenfold / alone / 10:.2f}×",
        f"{(peak - T.nbytes) / 1e6:.0f} MB",
    )


def synthetic_equation(terms):
    """A van der Waals fluid, with small terms of a reference equation's kind added."""
    rng = np.random.default_rng(terms)
    rows = [
        [
            f"{rng.normal() * 1e-5:.9f}",
            int(rng.integers(1, 7)),
            f"{rng.uniform(0, 4):.3f}",
            int(rng.integers(1, 4)),
        ]
        for _ in range(terms)
    ]
    return f"""{HEAD}  residual_helmholtz:
    inputs: {{T: temperature in K, rho: molar_density in mol/L}}
    expression: -log(1 - delta/3) - 9/8*delta*tau + sum(terms, n*delta**d*tau**t*exp(-delta**l))
    where: {{delta: rho/7, tau: 280/T}}
    tables: {{terms: {{columns: [n, d, t, l], rows: {rows}}}}}
    range: {{temperature: [150 K, 600 K]}}
  ideal_gas_cp: {{unit: J/(kg*K), expression: 1500}}
"""


def main():
    print(machine())
    print_head(
        "density from (T, p)",
        "Back end",
        "Two threads over one",
        "Cost per state, 10 million over 1 million",
        "Memory beyond inputs and output",
    )
    for backend in ("native", "numpy"):
        arrays(backend)

    print_head(
        "First use with an empty cache: density, cp, viscosity and conductivity, native", "Model", "Time"
    )
    names = ["ethylene/holland1983", "ethane", "water", "carbon-dioxide", "chlorine"]
    if "--all" in sys.argv:
        names = boiling_fluids()
    times = sorted((in_new_process(FIRST_USE, name)[0], name) for name in names)
    print_row(f"The median of {len(names)}", duration(times[len(times) // 2][0]))
    print_row(f"The slowest, {times[-1][1]}", duration(times[-1][0]))
    peer = "start = time.perf_counter()\nimport CoolProp.CoolProp as c\nc.PropsSI('Tcrit', 'Water')"
    print_row("CoolProp's first value, in every process", duration(in_new_process(peer)[0]))

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.yaml"
        print_head("First use against a model's size", "Terms", "Time")
        for terms in (50, 500):
            path.write_text(synthetic_equation(terms))
            print_row(str(terms), duration(in_new_process(FIRST_USE + "assert state.cp > 0", path)[0]))
        print_head(
            "Refusing a file that passes a limit, imports included", "Files", "Longest time", "Most memory"
        )
        refusals = []
        for text in PAST_A_LIMIT.values():
            path.write_text(text)
            refusals.append(
                in_new_process(
                    "with contextlib.suppress(fluidspec.SpecError): fluidspec.load(sys.argv[1])", path
                )
            )
        longest, most = np.max(refusals, axis=0)
        print_row(str(len(refusals)), duration(longest), f"{most / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
