"""fluidspec beside CoolProp, in one process and on one thread: python benchmarks/speed.py [PART...]

CoolProp is timed through each of its exact calls, and the fastest counts. For AVX2 on a processor with wider
vectors, set CC="gcc -march=haswell".
"""

import subprocess
import sys
from functools import partial

import CoolProp.CoolProp as CP
import numpy as np
from measure import best_times, duration, machine, paired_times, print_head, print_row

import fluidspec
from fluidspec.adapters.coolprop import PropsSI

STATES = 500_000
SAMPLE, ROUNDS = 1000, 7  # CoolProp gets other states in each round
BACKENDS = ("native", "numpy")
TEMPERATURES = {"Ethane": (200, 450), "Ethylene": (200, 450), "Water": (280, 900)}
TEMPERATURES |= {"CO2": (230, 450), "R1234yf": (200, 400)}
LETTERS = {"T": "T", "p": "P", "rho": "Dmass", "h": "Hmass", "s": "Smass", "u": "Umass", "cp": "Cpmass"}
LETTERS |= {"viscosity": "viscosity", "thermal_conductivity": "conductivity"}
PAIRS = {("p", "T"): CP.PT_INPUTS, ("rho", "T"): CP.DmassT_INPUTS, ("h", "p"): CP.HmassP_INPUTS}
PAIRS |= {("p", "s"): CP.PSmass_INPUTS, ("rho", "u"): CP.DmassUmass_INPUTS, ("h", "s"): CP.HmassSmass_INPUTS}
METHODS = {
    "T": "T",
    "rho": "rhomass",
    "cp": "cpmass",
    "viscosity": "viscosity",
    "thermal_conductivity": "conductivity",
}
COLUMNS = ("Work", "CoolProp", "Native", "NumPy", "Worst deviation")


def shuffled_states(fluid, highest_pressure=40e6):
    rng = np.random.default_rng(1)
    T, p = rng.uniform(*TEMPERATURES[fluid], STATES), rng.uniform(1e5, highest_pressure, STATES)
    names = ["T", "p", "rho", "h", "s", "u"]
    return dict(zip(names, fluidspec.load(fluid).compile(["T", "p"], names)(T, p), strict=True))


def by_props_si(fluid, inputs, outputs, first, second):
    names = [LETTERS[name] for name in outputs]
    values = CP.PropsSI(
        names if names[1:] else names[0], LETTERS[inputs[0]], first, LETTERS[inputs[1]], second, fluid
    )
    return np.reshape(values, (len(first), -1)).T


def by_abstract_state(fluid, inputs, outputs, first, second):
    state, pair = CP.AbstractState("HEOS", fluid), PAIRS[inputs]
    update, readers, values = state.update, [getattr(state, METHODS[name]) for name in outputs], []
    for a, b in zip(first.tolist(), second.tolist(), strict=True):
        update(pair, a, b)
        for read in readers:
            values.append(read())
    return np.reshape(values, (len(first), -1)).T


def by_tables(state, pair, key, first, second):
    """The tables' own call for arrays, which is in molar units."""
    values, status = np.empty((len(first), 1)), np.empty(len(first), np.int32)
    state.fast_evaluate(pair, first, second, np.array([key], np.int32), values, status)
    return values[:, 0]


CALLS = {by_props_si: "PropsSI", by_abstract_state: "AbstractState"}


def fastest_call(fluid, inputs, outputs, sample):
    """fast_evaluate is no candidate: it serves CoolProp's tables and IF97, not its equations."""
    calls = list(CALLS)
    times = best_times(*(lambda call=call: call(fluid, inputs, outputs, *sample) for call in calls), rounds=2)
    return calls[np.argmin(times)]


def ratio(time, multiple, target):
    verdict = "" if target is None else f" (target {target}{'' if multiple >= target else ', MISSED'})"
    return f"{duration(time)}, {multiple:.1f}×{verdict}"


def array_row(title, fluid, inputs, outputs, states, targets, agree=None, model=None):
    """Time one job. Where the equations are the same, `agree(ours, theirs)` gives the deviations."""
    arrays = [states[name] for name in inputs]
    call = fastest_call(fluid, inputs, outputs, [array[:SAMPLE] for array in arrays])
    functions = [fluidspec.load(model or fluid).compile(inputs, outputs, backend) for backend in BACKENDS]
    results, theirs = [np.array(function(*arrays))[:, : SAMPLE * ROUNDS] for function in functions], []

    def next_sample():
        theirs.append(call(fluid, inputs, outputs, *(x[len(theirs) * SAMPLE :][:SAMPLE] for x in arrays)))

    jobs = [(partial(function, *arrays), STATES) for function in functions]
    their_time, ours = paired_times((next_sample, SAMPLE), jobs, ROUNDS)
    worst = "other equations"
    if agree:
        deviation = max(np.abs(agree(result, np.hstack(theirs))).max() for result in results)
        assert deviation < 1e-8, f"{title}: the values differ by {deviation:.1e}"
        worst = f"{deviation:.0e}"
    cells = [ratio(*pair, target) for pair, target in zip(ours, targets, strict=True)]
    print_row(title, f"{duration(their_time)} ({CALLS[call]})", *cells, worst)


def relative(ours, theirs):
    return ours / theirs - 1


def but_for_enhancement(states):
    """Rescale the enhancement to CoolProp's viscosity, in place of Holland's, and to its older k_B."""
    given = {name: states[name][: SAMPLE * ROUNDS] for name in "Tp"}
    state = fluidspec.load("ethylene").state(**given)
    parts = state.terms("thermal_conductivity")
    holland = fluidspec.load("ethylene/holland1983").state(
        T=state.T, rho=state.rho, phase="gas", extrapolate=True
    )
    rescaling = parts["lambda_c"] * (holland.viscosity / state.viscosity * 1.3806488 / 1.380649 - 1)
    return lambda ours, theirs: relative(ours + np.stack([0 * rescaling, rescaling]), theirs)


def scalar_rows():
    model, states, state = (
        fluidspec.load("ethane"),
        shuffled_states("Ethane"),
        CP.AbstractState("HEOS", "Ethane"),
    )
    pairs = list(zip(*(states[name][:2000].tolist() for name in "Tp"), strict=True))

    def abstract_state():
        for temperature, pressure in pairs:
            state.update(CP.PT_INPUTS, pressure, temperature)
            state.rhomass()

    def compiled(function):
        for temperature, pressure in pairs:
            function(temperature, pressure)

    def by_state(backend):
        for temperature, pressure in pairs:
            _ = model.state(T=temperature, p=pressure, backend=backend).density

    def by_name(function):
        for temperature, pressure in pairs:
            function("D", "T", temperature, "P", pressure, "Ethane")

    def row(title, peer, name, jobs, target):
        best_times(*jobs, rounds=1)
        theirs, ours = paired_times((peer, len(pairs)), [(job, len(pairs)) for job in jobs], 3 * ROUNDS)
        cells = [ratio(*pair, goal) for pair, goal in zip(ours, (target, None), strict=False)]
        print_row(title, f"{duration(theirs)} ({name})", *cells, *[""] * (3 - len(cells)))

    functions = [partial(compiled, model.compile(["T", "p"], "rho", backend)) for backend in BACKENDS]
    row("One call of a compiled density(T, p)", abstract_state, "AbstractState", functions, 6)
    jobs = [partial(by_state, backend) for backend in (None, "numpy")]
    row("One `state(T=, p=).density`", abstract_state, "AbstractState", jobs, 2)
    row("One `PropsSI`", partial(by_name, CP.PropsSI), "PropsSI", [partial(by_name, PropsSI)], 8)
    for name in ("ethane", "R717", "R454B"):
        (again,) = best_times(partial(fluidspec.load, name), rounds=50)
        print_row(f"Loading `{name}` again (target 1 ms)", "", duration(again), "", "")


def start_row():
    programs = ["import CoolProp.CoolProp as c; c.PropsSI('D', 'T', 300, 'P', 5e6, 'Ethane')"]
    programs += [
        f"import fluidspec; fluidspec.load('ethane').state(T=300, p=5e6, backend='{b}').density"
        for b in BACKENDS
    ]
    theirs, *jobs = [(partial(subprocess.run, [sys.executable, "-c", p], check=True), 1) for p in programs]
    best_times(*(job for job, _ in jobs), rounds=1)
    their_time, ours = paired_times(theirs, jobs, 3)
    cells = (ratio(*pair, 6) for pair in ours)
    print_row("New process to first value, warm cache", duration(their_time), *cells, "")


def bicubic_rows():
    states = shuffled_states("Ethane")
    print_head(
        "CoolProp's bicubic tables, against the equation",
        "Work",
        "Tables",
        "fluidspec, native",
        "Median error",
        "Worst error",
        "Unanswered",
    )
    tables, model = CP.AbstractState("BICUBIC&HEOS", "Ethane"), fluidspec.load("ethane")
    columns = states | {"molar_enthalpy": states["h"] * model.molar_mass}
    for title, inputs, output, pair, key in (
        ("density from (T, p)", ("p", "T"), "molar_density", CP.PT_INPUTS, CP.iDmolar),
        ("T from (p, h)", ("molar_enthalpy", "p"), "T", CP.HmolarP_INPUTS, CP.iT),
    ):
        arrays = [columns[name] for name in inputs]
        theirs, ours = (
            partial(by_tables, tables, pair, key, *arrays),
            partial(model.compile(inputs, output, "native"), *arrays),
        )
        errors = np.abs(relative(theirs(), ours()))
        times = [duration(time / STATES) for time in best_times(theirs, ours, rounds=3)]
        print_row(
            title,
            *times,
            f"{np.nanmedian(errors):.0e}",
            f"{np.nanmax(errors):.0e}",
            str(np.isnan(errors).sum()),
        )


def steam_row():
    """Both phases, regions 1 to 3. CoolProp's IF97 has a call for arrays, which is raced with PropsSI."""
    rng = np.random.default_rng(1)
    T, p = rng.uniform(280, 1050, STATES), 10 ** rng.uniform(4, 7.7, STATES)
    peer = CP.AbstractState("IF97", "Water")
    functions = [fluidspec.load("water/iapws1997").compile(["T", "p"], "h", backend) for backend in BACKENDS]
    calls = {
        "PropsSI": lambda: CP.PropsSI("H", "T", T, "P", p, "IF97::Water"),
        "fast_evaluate": lambda: by_tables(peer, CP.PT_INPUTS, CP.iHmass, p, T),
    }
    times = np.array(best_times(*calls.values(), *(partial(f, T, p) for f in functions), rounds=3)) / STATES
    fastest = int(np.argmin(times[:2]))
    # In region 3 CoolProp takes the density from a backward equation, so the median is given.
    deviation = np.median(np.abs(relative(functions[0](T, p), calls["PropsSI"]())))
    cells = map(ratio, times[2:], times[fastest] / times[2:], (3, None))
    theirs = f"{duration(times[fastest])} ({list(calls)[fastest]})"
    print_row("`water/iapws1997`: h from (T, p)", theirs, *cells, f"{deviation:.0e} (median)")


def ethane_rows():
    states = shuffled_states("Ethane")
    for title, inputs, output, targets in (
        ("Density from (T, p)", ("p", "T"), "rho", (65, 7)),
        ("cp from (T, density)", ("rho", "T"), "cp", (33, 5)),
        ("T from (p, h)", ("h", "p"), "T", (250, 35)),
        ("T from (p, s)", ("p", "s"), "T", (250, 35)),
        ("T from (density, u)", ("rho", "u"), "T", (100, None)),
        ("T from (h, s)", ("h", "s"), "T", (50, None)),
    ):
        array_row(title, "Ethane", inputs, [output], states, targets, relative)


def other_fluid_rows():
    for fluid, targets in ("Water", (60, 150)), ("CO2", (36, 111)), ("R1234yf", (34, 84)):
        states = shuffled_states(fluid)
        array_row(f"{fluid}: density", fluid, ("p", "T"), ["rho"], states, (targets[0], None), relative)
        array_row(f"{fluid}: T from (p, h)", fluid, ("h", "p"), ["T"], states, (targets[1], None), relative)


def two_phase_row():
    """Half the states boil, as in a heat pump, so the second stage does much of the work."""
    rng, model = np.random.default_rng(1), fluidspec.load("ethane")
    p = rng.uniform(0.05, 0.9, STATES) * model.critical_point.pressure
    liquid, vapour = model.compile(["p", "Q"], "h")(p, [[0], [1]])
    states = {"p": p, "h": liquid + rng.uniform(-0.3, 1.7, STATES) * (vapour - liquid)}
    array_row("T from (p, h), half in the dome", "Ethane", ("h", "p"), ["T"], states, (None, None), relative)


def transport_rows():
    transport, states = ["viscosity", "thermal_conductivity"], shuffled_states("Ethylene")
    title = "`ethylene`: viscosity and conductivity from (T, p)"
    array_row(title, "Ethylene", ("p", "T"), transport, states, (25, 3), but_for_enhancement(states))
    title, states = "`ethylene/holland1983`: those and density, to 20 MPa", shuffled_states("Ethylene", 20e6)
    array_row(
        title, "Ethylene", ("p", "T"), ["rho", *transport], states, (20, 4), model="ethylene/holland1983"
    )


PARTS = {
    "ethane": ethane_rows,
    "boiling": two_phase_row,
    "others": other_fluid_rows,
    "transport": transport_rows,
    "steam": steam_row,
    "scalar": scalar_rows,
    "start": start_row,
    "bicubic": bicubic_rows,
}

if __name__ == "__main__":
    print(machine())
    print_head("Time per state, and speed in multiples of CoolProp's", *COLUMNS)
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
