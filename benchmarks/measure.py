"""What the benchmarks share: timing, and the report's layout."""

import os
import platform
import time
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from statistics import median


def best_times(*jobs, rounds=5):
    """The shortest time of each job. They take turns, so that a busy spell hits them all."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for i, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[i] = min(best[i], time.perf_counter() - start)
    return best


def paired_times(peer, jobs, rounds):
    """The peer's time per state, and each job's with its multiple of the peer's speed.

    Each is a function and its count of states. A machine's speed drifts, so a multiple is the median of
    those of single rounds.
    """
    counts, functions = [count for _, count in (peer, *jobs)], [job for job, _ in (peer, *jobs)]
    table = [
        [t / n for t, n in zip(best_times(*functions, rounds=1), counts, strict=True)] for _ in range(rounds)
    ]
    theirs, *ours = zip(*table, strict=True)
    multiples = [median(a / b for a, b in zip(theirs, times, strict=True)) for times in ours]
    return median(theirs), list(zip(map(median, ours), multiples, strict=True))


def machine():
    name = platform.processor() or platform.machine()
    with suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        name = next(line.split(":")[1].strip() for line in lines if line.startswith("model name"))
        name += " with AVX-512" * any("avx512f" in line for line in lines)
    packages = ", ".join(f"{package} {version(package)}" for package in ("numpy", "CoolProp"))
    return f"{name}; Python {platform.python_version()}, {packages}; CC={os.environ.get('CC', '')}"


def duration(seconds):
    seconds = float(f"{seconds:.3g}")
    unit, size = next((u, s) for u, s in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)) if seconds >= s)
    return f"{seconds / (size or 1e-9):.3g} {unit}"


def print_row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def print_head(title, *cells):
    print(f"\n{title}\n")
    print_row(*cells)
    print("|---" * len(cells) + "|")
