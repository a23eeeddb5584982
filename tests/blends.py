"""Seeded states of a mixture, sent through every pair of inputs.

    python tests/blends.py [MIXTURE...] [--backend native]

By default it takes every named mixture. Half the states have two phases, and are crowded towards the bubble
and dew lines and the critical point. The others are crowded towards the envelope from outside.
"""

import argparse
import time
from collections import Counter

import numpy as np

import fluidspec
from fluidspec.equilibrium.mixture.grid import CRITICAL_ROW, ROW_STEP
from fluidspec.equilibrium.mixture.phases import TABLE_ZONE
from fluidspec.equilibrium.mixture.split import LN_P, LN_T
from fluidspec.equilibrium.mixture.tracing import GAP_SCALE
from fluidspec.runtime.model import builder_of, spec_of
from fluidspec.spec import catalogue
from fluidspec.symbolic.evaluation import evaluator
from fluidspec.symbolic.graph import symbol
from fluidspec.symbolic.potential import P

PAIRS = [("T", "p"), ("p", "h"), ("p", "s"), ("p", "Q"), ("T", "Q")]
RIGHT = ("right", "right, from the table", "right, of two solutions", "ill-conditioned", "no glide")


def two_phase_states(region, rng, count):
    """T, p, molar density, Q and the gap, each solved at a given gap and quality."""
    grid, split = region.grid, region.split
    widest = GAP_SCALE * np.sinh(abs(region.envelope.arc.positions).max())
    gap = np.where(
        rng.random(count) < 0.5, rng.uniform(0.2, widest, count), 10 ** rng.uniform(-2.2, 0, count)
    )
    edge = 10 ** rng.uniform(-8, -2, count)
    quality = np.choose(rng.integers(0, 4, count), [edge, 1 - edge, *rng.random((2, count))])
    row, share = symbol("row"), symbol("share")
    patches = grid.patches(grid.table(list(grid.points)), row, grid.column(share))
    guess = evaluator([row, share], [x.value for x in patches])(
        CRITICAL_ROW + np.arcsinh(gap / GAP_SCALE) / ROW_STEP, quality
    )
    points = split.solve(np.array(guess), gap, quality)
    density = 1 / evaluator(split.unknowns, [split.volume])(*points[:LN_P])[0]
    return np.array([np.exp(points[LN_T]), np.exp(points[LN_P]), density, quality, gap])


def one_phase_states(model, region, rng, count):
    """The same, on isochores that leave the envelope."""
    envelope = region.envelope
    near = (envelope.critical_place or 0.9) + rng.choice([-1, 1], count) * 10 ** rng.uniform(-4, -1, count)
    T, _, density = np.exp(envelope.at(np.where(rng.random(count) < 0.7, rng.random(count), near.clip(0, 1))))
    T = T * (1 + 10 ** rng.uniform(-6, -0.5, count))
    pressure = model.compile(["T", "molar_density"], "p", "numpy", phase="gas", extrapolate=True)(T, density)
    return np.array([T, pressure, density, T * np.nan, T * np.nan])


def seeded_states(model, count):
    """Those within the stated range, and clear of any limit of stability."""
    region, rng = builder_of(model).compiler.diagram.region, np.random.default_rng(13)
    (coldest, hottest), (_, highest) = model.range()["temperature"], model.range()["pressure"]
    kept = []
    for states in two_phase_states(region, rng, 2 * count), one_phase_states(model, region, rng, 2 * count):
        T, p, _, quality, _ = states
        floors = evaluator([P], [region.floor.at(P), region.grid.floor.at(P)])(p)
        floor = np.maximum(floors[0], np.where(np.isnan(quality), 0, floors[1]))
        inside = (
            (T > 1.001 * np.maximum(floor, max(coldest, region.envelope.coldest)))
            & (T < hottest)
            & (p < highest)
        )
        kept.append(states[:, inside][:, : count // 2])
    return np.hstack(kept)


def unequal_fugacities(model, T, liquid_density, vapour_density, x, y):
    """The largest ratio less one, by CoolProp from the densities and compositions alone."""
    from CoolProp import CoolProp

    other, worst = CoolProp.AbstractState("HEOS", f"{model.fluid}.mix"), 0
    for i in np.flatnonzero(np.isfinite(T + liquid_density)):
        sides = []
        for density, fractions, phase in (
            (liquid_density, x, CoolProp.iphase_liquid),
            (vapour_density, y, CoolProp.iphase_gas),
        ):
            other.set_mole_fractions(fractions[:, i].tolist())
            other.specify_phase(phase)
            other.update(CoolProp.DmassT_INPUTS, density[i], T[i])
            sides.append([other.fugacity(k) for k in range(len(x))])
        worst = max(worst, abs(np.divide(*sides) - 1).max())
    return worst


def round_trips(model, count=1000, backend="numpy", pairs=PAIRS):
    """The outcomes by pair, the worst ratio of fugacities less one, and the worst Q in the table's zone."""
    T, p, density, quality, gap = seeded_states(model, count)
    mixed, tabulated = np.isfinite(quality), gap < TABLE_ZONE
    options = {"backend": backend, "errors": "nan"}
    outputs, roughest = ["T", "p", "molar_density", "Q", "phase"], Counter()
    forward = [*outputs, "h", "s", *spec_of(model).mixture.of_phases[1:]]
    from_density = model.compile(["T", "molar_density"], forward, **options)
    first = from_density(T, density)
    known = {"T": T, "p": p, "Q": quality, "h": first[5], "s": first[6]}

    def gives_inputs(found, pair):
        """Where the glide is slight, a trace of vapour moves the density far, and the pressure hardly."""
        again = dict(zip(forward, from_density(found[0], found[2]), strict=True))
        return (pair == ("T", "p")) & (abs(again["p"] / p - 1) < 1e-10)

    def judged(found, pair):
        two_phase = (found[4] == fluidspec.PHASES.index("two_phase")) | (
            np.isfinite(found[3]) & (np.minimum(quality, 1 - quality) < 1e-5)
        )
        error = np.max([abs(a / b - 1) for a, b in zip(found, (T, p, density), strict=False)], axis=0)
        off = abs(found[3] - quality)
        roughest[pair] = np.nanmax(off[tabulated], initial=0)
        verdicts = {
            "refused": np.isnan(found[0]),
            "wrong phase": two_phase != mixed,
            "right": (error < 1e-6) & ~(off > 1e-5),
            "right, from the table": tabulated & (error < 1e-2),
        }
        if pair == ("T", "p") and not np.any(list(verdicts.values()), axis=0).all():
            verdicts["ill-conditioned"] = gives_inputs(found, pair)
        return np.select(list(verdicts.values()), list(verdicts), "wrong value").astype(object)

    outcomes = {("T", "rho"): judged(first, ("T", "rho"))}
    for pair in pairs:
        inputs = [known[name] for name in pair]
        if "Q" in pair:
            low, high = (
                model.compile(pair, outputs, solution=x, **options)(*inputs) for x in ("low", "high")
            )
            verdicts = np.where(np.isin(judged(low, pair), RIGHT), judged(low, pair), judged(high, pair))
            verdicts[(verdicts == "right") & (abs(low[0] * low[1] / (high[0] * high[1]) - 1) > 1e-9)] = (
                "right, of two solutions"
            )
            outcomes[pair] = np.where(mixed, verdicts, "")
        else:
            function = model.compile(pair, outputs, **options)
            outcomes[pair] = verdicts = judged(function(*inputs), pair)
            if pair == ("T", "p") and (refused := np.flatnonzero(verdicts == "refused")).size:
                status = function._kernel.block([T[refused], p[refused]], np.empty((5, len(refused))))
                causes = [function._kernel.reasons[code].cause for code in status]
                verdicts[refused[np.equal(causes, "on_saturation_curve")]] = "no glide"
    for pair, verdicts in outcomes.items():
        for i in np.flatnonzero(~np.isin(verdicts, [*RIGHT, ""]))[:3]:
            print(f"  {pair} {verdicts[i]}: T={T[i]:.9g} p={p[i]:.9g} Q={quality[i]:.9g} gap={gap[i]:.3g}")
    fugacities = None
    if spec_of(model).mixture.rule == "reference" and model.name.endswith(".mix"):
        exact = np.where(mixed & ~tabulated, T, np.nan)
        fugacities = unequal_fugacities(model, exact, first[7], first[8], *np.split(np.array(first[9:]), 2))
    print({k:f"{v:.0e}" for k,v in roughest.items() if v})
    return {pair: Counter(filter(None, verdicts)) for pair, verdicts in outcomes.items()}, fugacities


def failures(outcomes):
    return {
        (*pair, word): n
        for pair, counts in outcomes.items()
        for word, n in counts.items()
        if word not in RIGHT
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mixtures", nargs="*", default=[f"{name}.mix" for name in catalogue.mixtures()])
    parser.add_argument("--backend", default="numpy")
    arguments, total = parser.parse_args(), Counter()
    for name in arguments.mixtures:
        start = time.process_time()
        outcomes, fugacities = round_trips(fluidspec.load(name), backend=arguments.backend)
        total += (counts := sum(outcomes.values(), Counter()))
        print(
            name,
            dict(counts),
            failures(outcomes),
            f"fugacities {fugacities}, {time.process_time() - start:.0f} s",
            flush=True,
        )
    print(dict(total))
    return any(word not in RIGHT for word in total)


if __name__ == "__main__":
    raise SystemExit(main())
