"""Three plants in TESPy, on fluidspec and on CoolProp: python benchmarks/plants.py

Each is built and solved. The cache is warm, and the first solve of a new process is timed too.
"""

import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from statistics import median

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
    return float(subprocess.check_output([sys.executable, __file__, plant, engine]))


def main():
    print(machine())
    print_head(
        "Time, and its ratio (target 1.1)", "Plant", "CoolProp", "fluidspec", "Ratio", "In a new process"
    )
    for plant, title in PLANTS.items():
        theirs, mine = (partial(getattr(cycles, plant), engine) for engine in (CoolPropWrapper, ours()))
        theirs(), mine()
        their_time, [(our_time, multiple)] = paired_times((theirs, 1), [(mine, 1)], 9)
        new = median(in_new_process(plant, "fluidspec") / in_new_process(plant, "CoolProp") for _ in range(3))
        print_row(title, duration(their_time), duration(our_time), f"{1 / multiple:.2f}", f"{new:.2f}")


if __name__ == "__main__":
    first_solve(*sys.argv[1:]) if sys.argv[1:] else main()
