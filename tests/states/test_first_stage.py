"""The start from a table gives what the searches give, and leaves them all that is doubtful."""

import numpy as np
import pytest

import fluidspec
from fluidspec.program.request import SECOND, Request
from fluidspec.runtime.model import builder_of

pytestmark = pytest.mark.usefixtures("on_numpy")
FOUND = ("temperature", "density", "pressure")
PAIRS = [
    ("T", "p"),
    ("p", "h"),
    *(pytest.param(x, marks=pytest.mark.slow) for x in (("rho", "u"), ("h", "s"))),
]


def run(kernel, *inputs):
    outputs = np.empty((len(kernel.outputs), len(inputs[0])))
    return kernel.block([np.ascontiguousarray(x) for x in inputs], outputs), outputs


@pytest.fixture(scope="module")
def propane():
    return fluidspec.load("propane")


@pytest.mark.parametrize("pair", PAIRS, ids=" ".join)
def test_it_settles_nearly_all_of_one_phase_as_the_searches_would(propane, pair):
    rng = np.random.default_rng(1)
    state = propane.state(T=rng.uniform(150, 600, 3000), p=10 ** rng.uniform(3, 8, 3000))
    inputs, function = [getattr(state, name) for name in pair], propane.compile(pair, FOUND)
    status, quick = run(function._kernel.first, *inputs)
    searches = builder_of(propane)._load(Request(function.inputs, FOUND, stage=SECOND), "numpy")
    assert np.mean(status == 0) > 0.97
    np.testing.assert_allclose(quick[:2, status == 0], run(searches, *inputs)[1][:2, status == 0], rtol=1e-10)


def test_it_hands_on_every_state_in_or_on_the_dome(propane):
    T, Q = (x.ravel() for x in np.meshgrid(np.linspace(100, 369.8, 200), [0, 1e-9, 1e-3, 0.5, 0.999, 1]))
    state = propane.state(T=T, Q=Q)
    for pair in ("p", "h"), ("T", "p"):
        kernel = propane.compile(pair, FOUND)._kernel
        assert set(run(kernel.first, *(getattr(state, name) for name in pair))[0]) == {kernel.handed_on}


def test_a_metastable_root_is_never_the_answer(propane):
    T = np.linspace(200, 365, 500)
    saturated, density = propane.state(T=T, Q=0).p, propane.compile(["T", "p"], "density")
    for offset in (1e-7, 1e-4, 1e-2):
        assert (density(T, saturated * (1 + offset)) > propane.critical_point.density).all()
        assert (density(T, saturated * (1 - offset)) < propane.critical_point.density).all()


@pytest.mark.slow
def test_a_wet_mixture_at_the_triple_point_stays_in_range_though_its_equation_is_noisy():
    model = fluidspec.load("nitrogen-trifluoride")
    state = model.state(T=66.36000071336245, Q=np.geomspace(2e-5, 1e-3, 40))
    np.testing.assert_allclose(model.state(h=state.h, s=state.s).T, state.T, rtol=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("pair", ["p h", "p u", "T h"])
def test_a_cold_saturated_liquid_stays_on_its_edge_though_its_equation_is_noisy(pair):
    model = fluidspec.load("nitrogen-trifluoride")
    state = model.state(T=np.linspace(66.4, 75, 20_000), Q=0)
    assert (model.state(solution="low", **{name: getattr(state, name) for name in pair.split()}).Q == 0).all()
