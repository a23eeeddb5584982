"""Equations of state of every common kind get their whole phase diagram with no hint."""

import numpy as np
import pytest

import fluidspec
from samples import HEAD
from sweep import sweep

pytestmark = pytest.mark.usefixtures("on_numpy")
R = 8.314462618
BWR = (
    "rho*R*T + (6.27724e-5*R*T - 0.421072 - 18195.7/T**2)*rho**2 + (1.1122e-8*R*T - 3.49733e-5)*rho**3"
    " + 8.5139e-18*rho**6 + 3.32011*rho**3/T**2*(1 + 1.18e-8*rho**2)*exp(-1.18e-8*rho**2)"
)
# The block, its expression, and where known in closed form the critical temperature and density.
EQUATIONS = {
    "van der Waals": (
        "pressure",
        "R*T/(1/rho - b) - a*rho**2",
        (8 * 0.55 / (27 * R * 6.5e-5), 1 / (3 * 6.5e-5)),
    ),
    "van der Waals as a potential": (
        "residual_helmholtz",
        "-log(1 - b*rho) - a*rho/(R*T)",
        (8 * 0.55 / (27 * R * 6.5e-5), 1 / (3 * 6.5e-5)),
    ),
    "Redlich-Kwong": (
        "pressure",
        "rho*R*T/(1 - b*rho) - 14*rho**2/(sqrt(T)*(1 + b*rho))",
        ((14 / (R * 6.5e-5) * 3 * (2 ** (1 / 3) - 1) ** 2) ** (2 / 3), (2 ** (1 / 3) - 1) / 6.5e-5),
    ),
    "Dieterici": (
        "compressibility_factor",
        "exp(-a*rho/(R*T))/(1 - b*rho)",
        (0.55 / (4 * R * 6.5e-5), 1 / (2 * 6.5e-5)),
    ),
    "Carnahan-Starling": ("compressibility_factor", "(1 + y + y**2 - y**3)/(1 - y)**3 - a*rho/(R*T)", None),
    "Benedict-Webb-Rubin": ("pressure", BWR, None),
}


def model_text(block, expression, limits="range: {temperature: [170 K, 700 K], pressure: [0 MPa, 60 MPa]}"):
    return f"""{HEAD}  {block}:
    {"unit: Pa" * (block == "pressure")}
    inputs: {{T: temperature in K, rho: molar_density in mol/m3}}
    expression: {expression}
    where: {{y: b*rho/4}}
    parameters: {{R: {R}, a: 0.55, b: 6.5e-5}}
    {limits}
  ideal_gas_cp: {{unit: J/(kg*K), expression: 1700}}
"""


@pytest.mark.slow
@pytest.mark.parametrize("name", EQUATIONS)
def test_the_critical_point_is_found_without_a_range(name, load_text):
    block, expression, known = EQUATIONS[name]
    model = load_text(model_text(block, expression, ""))
    T, p, _, density = model.critical_point
    slopes = model.compile(
        ["T", "molar_density"], ["d(p)/d(molar_density)|T", "d(d(p)/d(molar_density)|T)/d(molar_density)|T"]
    )
    np.testing.assert_allclose(np.array(slopes(T, density)) * [density, density**2] / p, 0, atol=1e-9)
    assert known is None or (T, density) == pytest.approx(known, rel=1e-10)
    liquid, vapour = model.state(T=0.8 * T, Q=[0, 1]).gibbs_energy
    assert liquid == pytest.approx(vapour, rel=1e-11)


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (name != "van der Waals")) for name in EQUATIONS]
)
def test_states_come_back_through_every_pair(name, tmp_path):
    (tmp_path / "model.yaml").write_text(model_text(*EQUATIONS[name][:2]))
    assert sweep(tmp_path / "model.yaml", "numpy", 600)[1] == []


@pytest.mark.parametrize(
    ("block", "expression"),
    [("pressure", "rho*R*T"), ("compressibility_factor", "1"), ("residual_helmholtz", "0")],
)
def test_the_ideal_gas(block, expression, load_text, backend):
    model = load_text(model_text(block, expression))
    state = model.state(T=[200, 500], p=1e6)
    np.testing.assert_allclose(state.molar_density, 1e6 / (R * state.T), rtol=1e-10)
    np.testing.assert_allclose(
        [state.cp, state.joule_thomson, state.second_virial], [[1700] * 2, [0] * 2, [0] * 2]
    )
    np.testing.assert_allclose(model.state(h=state.h, s=state.s).p, 1e6, rtol=1e-10)
    assert model.state(T=200, p=1e6).phase == "gas"
    with pytest.raises(fluidspec.FluidspecError, match="no critical point"):
        _ = model.critical_point


@pytest.mark.parametrize("pair", ["p h", "p s", "rho u", "h s"])
def test_a_flash_keeps_to_the_range_of_the_ideal_gas_part(pair, load_text):
    text = model_text("pressure", "rho*R*T").replace("1700}", "1700, range: {temperature: [200 K, 400 K]}}")
    model = load_text(text)
    true = model.state(T=[300, 500], p=1e5, extrapolate=True)
    state = model.state(errors="nan", **{name: getattr(true, name) for name in pair.split()})
    np.testing.assert_allclose(state.T, [300, np.nan])
    assert "range of ideal_gas_cp" in state.refusal("T")[1]


def test_a_negative_heat_capacity_is_refused(load_text):
    with pytest.raises(fluidspec.StateError, match="negative cv"):
        _ = load_text(model_text("pressure", "rho*R*T").replace("1700", "3.5")).state(T=300, p=1e5).cv


def test_a_truncated_virial_series_ends_at_its_spinodal(load_text):
    model = load_text(model_text("compressibility_factor", "1 - 2e-4*rho"))
    ideal = np.array([1e-3, 1249.9, 1250.1])
    with np.errstate(invalid="ignore"):
        expected = 2 * ideal / (1 + np.sqrt(1 - 8e-4 * ideal))
    np.testing.assert_allclose(
        model.state(T=300, p=ideal * 8.31446261815324 * 300, errors="nan").molar_density, expected, rtol=1e-11
    )


@pytest.mark.parametrize(
    ("block", "expression"),
    [
        ("density: {unit: kg/m3, ", "p*0.03/(0.9*8.31446261815324*T)"),
        ("compressibility_factor: {", "0.9 + 0*p"),
    ],
)
def test_a_density_that_is_explicit_in_pressure(block, expression, load_text):
    inputs = "inputs: {T: temperature in K, p: pressure in Pa}"
    viscosity = "viscosity: {unit: Pa*s, inputs: {rho: density in kg/m3}, expression: 1e-5*rho}"
    state = load_text(f"{HEAD}  {block}{inputs}, expression: {expression}}}\n  {viscosity}").state(
        T=300, p=1e5
    )
    assert state.molar_density == pytest.approx(1e5 / (0.9 * R * 300))
    assert state.kinematic_viscosity == pytest.approx(1e-5)
    assert state.derivative("viscosity", "T") == pytest.approx(-state.viscosity / 300)
