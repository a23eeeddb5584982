"""An export for JAX, under its transformations."""

import runpy

import numpy as np
import pytest

import fluidspec
from exports import export

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("on_numpy")]


@pytest.fixture(scope="module")
def jax():
    import jax

    jax.config.update("jax_enable_x64", True)
    return jax


@pytest.fixture
def exported(tmp_path, jax):
    def exported(model, inputs, outputs, *options):
        export(model, "jax", inputs, outputs, tmp_path, *options)
        return runpy.run_path(tmp_path / "exported.py")["exported"]

    return exported


def test_gradients_through_a_flash_are_the_librarys_derivatives(exported, jax):
    outputs, model = ["T", "density", "quality", "phase"], fluidspec.load("propane")
    function = exported("propane", "p,h", outputs)
    p, h = np.array([[1e6, 1e6, 1e6, 8e6, 1e6], [2e5, 4e5, 7e5, 6e5, -1e7]])
    state = model.state(p=p, h=h, errors="nan")
    assert list(state.phase) == ["liquid", "two_phase", "gas", "supercritical", ""]
    slopes, found = jax.jit(jax.vmap(jax.jacrev(lambda *x: (function(*x),) * 2, (0, 1), has_aux=True)))(p, h)
    np.testing.assert_allclose(found[:3], [state.T, state.density, state.quality], rtol=1e-10)
    for name, pair in zip(outputs[:2], slopes, strict=False):
        np.testing.assert_allclose(pair, [state.derivative(name, by) for by in "ph"], rtol=1e-9, atol=1e-18)
    np.testing.assert_allclose(slopes[2][1][:3], [0, state.derivative("Q", "h")[1], 0], rtol=1e-9)


def test_it_composes_with_other_code_and_refuses_what_it_cannot_give(exported, jax):
    function = exported("ethyne/takezaki1979", "T,p", ["density", "d(density)/d(T)|p"])
    state = fluidspec.load("ethyne/takezaki1979").state(T=[300.0, 350.0], p=2e6)
    slope = jax.grad(lambda p: (function(np.array([300.0, 350.0]), p)[0] ** 2).sum())(2e6)
    assert slope == pytest.approx((2 * state.density * state.derivative("density", "p")).sum(), rel=1e-10)
    second = jax.grad(lambda T: function(T, 2e6)[1])(300.0)
    assert second == pytest.approx(state.derivative("d(density)/d(T)|p", "T")[0], rel=1e-10)
    with pytest.raises(NotImplementedError, match="export the first as an output"):
        jax.grad(jax.grad(lambda T: function(T, 2e6)[0]))(300.0)
    jax.config.update("jax_enable_x64", False)
    try:
        with pytest.raises(ValueError, match="double precision"):
            function(300, 2e6)
    finally:
        jax.config.update("jax_enable_x64", True)


def test_saturation_and_a_model_with_no_flash(exported, jax):
    state = fluidspec.load("propane").state(T=300.0, Q=0.25)
    slopes = jax.grad(exported("propane", "T,Q", ["h"]), (0, 1))(300.0, 0.25)
    assert slopes == pytest.approx(
        (state.derivative("h", "T", "Q"), state.enthalpy_of_vaporization), rel=1e-9
    )
    state = fluidspec.load("propane/tanaka1975").state(T=400.0, p=1e6)
    function = jax.value_and_grad(exported("propane/tanaka1975", "T,p", ["viscosity"]))
    assert function(400.0, 1e6) == pytest.approx(
        (state.viscosity, state.derivative("viscosity", "T")), rel=1e-12
    )
