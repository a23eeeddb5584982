"""Three plants in TESPy, on fluidspec and on CoolProp: python benchmarks/plants.py

Each is built and solved. The cache is warm, and a new process is timed too: its first solve, and its whole
script with the imports.
"""

import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import numpy as np
from measure import duration, machine, paired_times, print_head, print_row
from tespy.tools.fluid_properties import CoolPropWrapper

sys.path.append(str(Path(__file__).parents[1] / "tests"))
import cycles

PLANTS = {"heat_pump": "Heat pump, R134a", "rankine": "Rankine cycle", "blend": "Heat pump, R32 with R1234yf"}


def ours():
    from fluidspec.adapters.tespy import FluidspecWrapper

    return FluidspecWrapper


def first_solve(plant, engine):
    """After TESPy's import, which brings CoolProp's, and with fluidspec's own."""
    start = time.perf_counter()
    getattr(cycles, plant)(ours() if engine == "fluidspec" else CoolPropWrapper)
    print(time.perf_counter() - start)


def in_new_process(plant, engine):
    """The time of the first solve, and of the whole script."""
    start = time.perf_counter()
    solving = float(subprocess.check_output([sys.executable, __file__, plant, engine]))
    return np.array([solving, time.perf_counter() - start])


def main():
    print(machine())
    columns = ("CoolProp", "fluidspec", "Ratio (target 1.1)", "First solve", "Whole script")
    print_head("Time, and its ratio to CoolProp's", "Plant", *columns)
    for plant, title in PLANTS.items():
        theirs, mine = (partial(getattr(cycles, plant), engine) for engine in (CoolPropWrapper, ours()))
        theirs(), mine()
        their_time, [(our_time, multiple)] = paired_times((theirs, 1), [(mine, 1)], 9)
        new = [in_new_process(plant, "fluidspec") / in_new_process(plant, "CoolProp") for _ in range(5)]
        ratios = (f"{ratio:.2f}" for ratio in (1 / multiple, *np.median(new, axis=0)))
        print_row(title, duration(their_time), duration(our_time), *ratios)


if __name__ == "__main__":
    first_solve(*sys.argv[1:]) if sys.argv[1:] else main()
