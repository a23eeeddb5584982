"""A blend that is treated as a pure fluid: an equation of state beside stated bubble and dew lines."""

import CoolProp.CoolProp as coolprop
import numpy as np
import pytest

import fluidspec
from fluidspec import FluidspecError

NAMES = ["T", "p", "rho", "h", "s", "u"]
PAIRS = [("T", "p"), ("T", "rho"), ("T", "s"), ("T", "h"), ("p", "rho"), ("p", "h"), ("p", "s"), ("p", "u")]
PAIRS += [("rho", "u"), ("rho", "h"), ("rho", "s")]


def states(model, count):
    """Half are mixtures, up to 0.98 of the critical pressure. The rest lie all round the dome."""
    random, critical = np.random.default_rng(3), model.critical_point
    coldest, hottest = model.range()["temperature"]
    p = critical.pressure * np.exp(random.uniform(np.log(0.02), np.log(0.98), count))
    Q = random.choice([1e-4, 0.3, 0.7, 0.9999], count)
    mixed = model.compile(["p", "Q"], NAMES, "numpy")(p, Q)
    T = random.uniform(1.1 * coldest, min(hottest, 2 * critical.temperature), count)
    single = model.compile(["T", "p"], NAMES, "numpy")(
        T, critical.pressure * 10 ** random.uniform(-3, 0.7, count)
    )
    return {name: np.r_[a, b] for name, a, b in zip(NAMES, mixed, single, strict=True)}


def comes_back(model, pair, count):
    known, met = states(model, count), False
    for solution in ("low", "high") if pair == ("T", "h") else (None,):
        T, rho = model.compile(pair, ["T", "rho"], errors="nan", solution=solution)(*map(known.get, pair))
        met |= (abs(T / known["T"] - 1) < 1e-8) & (abs(rho / known["rho"] - 1) < 1e-6)
    assert not list(zip(known["T"][~met], known["p"][~met], known["rho"][~met], strict=True))


def test_a_mixture_is_its_bubble_and_dew_points_by_the_lever_rule(on_numpy):
    blend, p, Q = fluidspec.load("R407C"), np.array([1e5, 1e6, 4e6]), np.array([0.2, 0.5, 0.9])
    state = blend.state(p=p, Q=Q)
    for name, key in (("T", "T"), ("density", "D"), ("h", "H")):
        assert getattr(state, name) == pytest.approx(coolprop.PropsSI(key, "P", p, "Q", Q, "R407C"), rel=1e-6)
    assert blend.state(T=state.T, p=p).quality == pytest.approx(Q, rel=1e-9)
    with pytest.raises(FluidspecError, match="read bubble_pressure and dew_pressure"):
        _ = state.vapour_pressure


@pytest.mark.parametrize("name", ["R407C", "R410A"])
def test_the_critical_point_is_where_the_lines_end(name):
    """R407C's bare equation has its own 2.7 K lower, inside the lines."""
    expected = [coolprop.PropsSI(key, name) for key in ("Tcrit", "pcrit")]
    assert fluidspec.load(name).critical_point[:2] == pytest.approx(expected, rel=1e-12)


def test_a_bubble_line_may_rise_past_its_end(on_numpy):
    blend, T = fluidspec.load("R407C"), 0.999 * coolprop.PropsSI("Tcrit", "R407C")
    assert blend.state(T=T, Q=0).p == pytest.approx(blend.state(T=T).bubble_pressure, rel=1e-14)


@pytest.mark.slow
@pytest.mark.parametrize("pair", PAIRS, ids="-".join)
def test_every_pair_gives_the_state_back(pair, on_numpy):
    comes_back(fluidspec.load("R407C"), pair, 200)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["air", "R404A", "R410A", "R507A", "SES36"])
def test_each_blend_comes_back_from_pressure_and_enthalpy(name, monkeypatch):
    monkeypatch.setenv("FLUIDSPEC_BACKEND", "auto" if name == "air" else "numpy")
    comes_back(fluidspec.load(name), ("p", "h"), 500)


@pytest.mark.slow
def test_enthalpy_and_entropy_give_the_state_back_or_are_refused(on_numpy):
    blend = fluidspec.load("R407C")
    known = states(blend, 200)
    state = blend.state(h=known["h"], s=known["s"], errors="nan")
    answered = ~np.isnan(state.p)
    assert state.p[answered] == pytest.approx(known["p"][answered], rel=1e-7)
    assert answered[known["rho"] < 50].mean() > 0.7
    assert all("wet mixture" in reason for reason in state.refusal("p")[~answered])


@pytest.mark.slow
def test_a_mixture_has_a_temperature_that_its_quality_moves(on_numpy):
    blend = fluidspec.load("R407C")
    state, (bubble, dew) = blend.state(p=1e6, Q=0.4), (blend.state(p=1e6, Q=Q) for Q in (0, 1))
    assert blend.state(T=state.T, Q=0.4).p == pytest.approx(1e6, rel=1e-10)
    assert state.derivative("h", "T", "p") == pytest.approx((dew.h - bubble.h) / (dew.T - bubble.T))
