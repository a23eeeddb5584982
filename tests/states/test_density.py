"""Density from (T, p) never fails, returns the pressure, and is the stable root."""

import numpy as np
import pytest

import fluidspec

NAME = "ethylene/holland1983"


@pytest.fixture(scope="module")
def states():
    """A million random states in range, then a dense grid round the critical point."""
    model, rng = fluidspec.load(NAME), np.random.default_rng(2)
    T, p = rng.uniform(110, 500, 1_100_000), np.exp(rng.uniform(np.log(10), np.log(50e6), 1_100_000))
    p[::2] = rng.uniform(0, 50e6, 550_000)
    # In range by the equation alone: no denser than the paper's limit.
    limit = raw(model, "pressure")(T, np.where(T <= 300, 23.3e3, 15.1e3))
    T, p = (column[p < limit][:1_000_000] for column in (T, p))
    assert len(T) == 1_000_000
    offsets, critical = np.geomspace(1e-9, 0.05, 150), model.critical_point
    near_T, near_p = np.meshgrid(
        critical.temperature * (1 + np.r_[-offsets, offsets]),
        critical.pressure * (1 + np.r_[-offsets, offsets]),
    )
    return np.r_[T, near_T.ravel()], np.r_[p, near_p.ravel()]


def raw(model, outputs):
    return model.compile(["T", "molar_density"], outputs, "numpy", phase="gas", extrapolate=True)


@pytest.mark.slow
def test_the_root_returns_the_pressure_and_is_stable(states, backend):
    model, (T, p) = fluidspec.load(NAME), states
    density = model.compile(["T", "p"], "molar_density")(T, p)
    pressure, slope, gibbs = raw(model, ["pressure", "dp_drho", "molar_gibbs_energy"])(T, density)
    assert np.max(abs(pressure - p) / (density * 8.314 * T)) < 1e-10
    assert slope.min() > 0
    for phase in ("liquid", "gas"):
        other = model.compile(["T", "p"], "molar_gibbs_energy", phase=phase, extrapolate=True, errors="nan")(
            T, p
        )
        assert np.isfinite(other).mean() > 0.6
        assert np.nanmin((other - gibbs) / (8.314 * T)) > -1e-10


def test_the_root_is_that_of_a_search_by_brute_force(states, on_numpy):
    """Of the outermost roots on a fine grid, the one of lower Gibbs energy."""
    model, grid = fluidspec.load(NAME), np.r_[np.geomspace(1e-4, 10, 500), np.linspace(11, 24e3, 6000)]
    T, p = (column[::2500, None] for column in states)
    helmholtz, slope = raw(model, ["molar_helmholtz_energy", "dp_drho"])(T, grid)
    outer = (
        np.logical_and.accumulate(slope > 0, axis=1)
        | np.logical_and.accumulate(slope[:, ::-1] > 0, axis=1)[:, ::-1]
    )
    best = grid[np.argmin(np.where(outer, helmholtz + p / grid, np.inf), axis=1)]
    np.testing.assert_allclose(model.state(T=T[:, 0], p=p[:, 0]).molar_density, best, rtol=0.02, atol=3)


def test_the_back_ends_agree(states, need):
    need("cc")
    model, (T, p) = fluidspec.load(NAME), states
    away = (abs(T / model.critical_point.temperature - 1) > 1e-4) | (
        abs(p / model.critical_point.pressure - 1) > 1e-3
    )
    outputs = ["density", "viscosity", "thermal_conductivity"]
    numpy, native = (
        model.compile(["T", "p"], outputs, backend)(T[away], p[away]) for backend in ("numpy", "native")
    )
    np.testing.assert_allclose(numpy, native, rtol=1e-9)
