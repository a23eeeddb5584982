"""Seeded states of a mixture, sent through every pair of inputs, and held against CoolProp.

    python tests/blends.py [MIXTURE...] [--backend native]

By default it takes every named mixture. Half the states have two phases, and are crowded towards the bubble
and dew lines and the critical point. The others are crowded towards the envelope from outside.
"""

import argparse
from collections import Counter

import numpy as np

import blends_in_coolprop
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

FOUND = ["T", "p", "molar_density", "Q", "phase"]
BOUNDS = {"fugacities": 1e-8, "one phase": 1e-8, "edges": 1e-6}
PAIRS = [("T", "rho"), ("T", "p"), ("p", "h"), ("p", "s"), ("p", "Q"), ("T", "Q")]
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


class RoundTrips:
    def __init__(self, model, count=1000, backend="numpy"):
        self.model, self.options = model, {"backend": backend, "errors": "nan"}
        self.T, self.p, self.density, self.quality, self.gap = seeded_states(model, count)
        self.mixed, self.tabulated = np.isfinite(self.quality), self.gap < TABLE_ZONE
        names = [*FOUND, "molar_enthalpy", "molar_entropy", "h", "s", *spec_of(model).mixture.of_phases[1:]]
        self.from_density = model.compile(["T", "molar_density"], names, **self.options)
        self.first = dict(zip(names, self.from_density(self.T, self.density), strict=True))
        self.roughest_quality = 0

    def function(self, pair, solution=None):
        return self.model.compile(pair, FOUND, solution=solution, **self.options)

    def judged(self, found, pair):
        T, _, density, quality, phase = found
        on_edge = np.isfinite(quality) & (np.minimum(self.quality, 1 - self.quality) < 1e-5)
        error = np.max(abs(np.divide(found[:3], [self.T, self.p, self.density]) - 1), axis=0)
        off = abs(quality - self.quality)
        self.roughest_quality = np.nanmax(off[self.tabulated], initial=self.roughest_quality)
        verdicts = {
            "refused": np.isnan(T),
            "wrong phase": ((phase == fluidspec.PHASES.index("two_phase")) | on_edge) != self.mixed,
            "right": (error < 1e-6) & ~(off > 1e-5),
            "right, from the table": self.tabulated & (error < 1e-2),
        }
        if {"T", "p", "Q"} >= set(pair) and not np.any(list(verdicts.values()), axis=0).all():
            # In a slight glide, or where two solutions meet, the inputs hardly tell the density.
            _, p, _, quality, *_ = self.from_density(T, density)
            same = abs(p / self.p - 1) < 1e-9 if "p" in pair else True
            same &= (error < 1e-4) | ("Q" not in pair)
            verdicts["ill-conditioned"] = same & (abs(quality - self.quality) < 1e-5)
        return np.select(list(verdicts.values()), list(verdicts), "wrong value").astype(object)

    def through(self, pair):
        """The verdict on each state; "" where the pair does not apply."""
        if pair == ("T", "rho"):
            return self.judged([self.first[name] for name in FOUND], pair)
        inputs = [(self.first | {"T": self.T, "p": self.p, "Q": self.quality})[name] for name in pair]
        if "Q" in pair:
            low, high = (self.function(pair, end)(*inputs) for end in ("low", "high"))
            of_low, of_high = self.judged(low, pair), self.judged(high, pair)
            verdicts = np.where((of_low != "right") & np.isin(of_high, RIGHT), of_high, of_low)
            two = abs(low[0] * low[1] / (high[0] * high[1]) - 1) > 1e-9
            verdicts[(verdicts == "right") & two] = "right, of two solutions"
            return np.where(self.mixed, verdicts, "")
        kernel, found = self.function(pair)._kernel, np.empty((len(FOUND), len(self.T)))
        status = kernel.block([np.ascontiguousarray(x) for x in inputs], found)
        verdicts = self.judged(found, pair)
        on_curve = [kernel.reasons[code].cause == "on_saturation_curve" for code in status]
        return np.where(on_curve & self.mixed, "no glide", verdicts)

    def outcomes(self):
        """How many round trips had each verdict, and a line on each failure."""
        tally, failures = Counter(), []
        for pair in PAIRS:
            tally.update(filter(None, (verdicts := self.through(pair)).tolist()))
            failures += [
                f"{pair}: {verdicts[i]} at T={self.T[i]:.9g}, p={self.p[i]:.9g}, "
                f"Q={self.quality[i]:.9g}, gap={self.gap[i]:.3g}"
                for i in np.flatnonzero(~np.isin(verdicts, [*RIGHT, ""]))
            ]
        return tally, failures

    def against_coolprop(self, reduced_pressures=(0.02, 0.1, 0.3, 0.5, 0.7, 0.85, 0.899)):
        """The worst deviations of a named mixture, each of which has its bound in `BOUNDS`."""
        peer = blends_in_coolprop.Peer(self.model.fluid)
        exact, single = (
            {name: values[rows] for name, values in self.first.items()}
            for rows in (
                np.isfinite(self.first["Q"]) & ~self.tabulated,
                np.isfinite(self.first["p"]) & ~self.mixed,
            )
        )
        pressures = np.array(reduced_pressures) * self.model.critical_point.pressure
        edges = {side: self.function(("p", "Q"), "low")(pressures, side) for side in (0, 1)}
        return {
            "fugacities": peer.unequal_fugacities(exact),
            **peer.in_one_phase(single),
            **peer.on_edges(edges),
        }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mixtures", nargs="*", default=[f"{name}.mix" for name in catalogue.mixtures()])
    parser.add_argument("--backend", default="numpy")
    arguments, total, failed = parser.parse_args(), Counter(), False
    for name in arguments.mixtures:
        trips = RoundTrips(fluidspec.load(name), backend=arguments.backend)
        (tally, failures), figures = trips.outcomes(), {"Q in the table's zone": trips.roughest_quality}
        figures |= trips.against_coolprop() if trips.model.name.endswith(".mix") else {}
        failures += [f"{key} passes {x:g}" for key, x in BOUNDS.items() if not figures.get(key, 0) <= x]
        total, failed = total + tally, failed or bool(failures)
        print(name, dict(tally), {key: float(f"{x:.2g}") for key, x in figures.items()}, flush=True)
        print("".join(f"    {line}\n" for line in failures[:12]), end="", flush=True)
    print(dict(total))
    return failed


if __name__ == "__main__":
    raise SystemExit(main())
