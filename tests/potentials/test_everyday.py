"""What users of other libraries ask for daily, and what an author can add to a model."""

import CoolProp.CoolProp as coolprop
import numpy as np
import pytest

import fluidspec
from fluidspec import FluidspecError, SpecError, StateError
from samples import ROOT

CUBIC = (ROOT / "tests/data/peng-robinson.yaml").read_text(encoding="utf-8").partition("  viscosity:")[0]
KEYS = {"density": coolprop.iDmass, "h": coolprop.iHmass, "p": coolprop.iP}


def test_volumes_ratios_and_saturation_agree_with_coolprop(backend):
    propane = fluidspec.load("propane")

    def peer(key, *inputs):
        return coolprop.PropsSI(key, *inputs, "Propane")

    names = ["v", "heat_capacity_ratio", "isentropic_exponent", "vapour_pressure", "enthalpy_of_vaporization"]
    at = "T", 300, "P", 2e5
    expected = [
        1 / peer("D", *at),
        peer("C", *at) / peer("O", *at),
        peer("isentropic_expansion_coefficient", *at),
        peer("P", "T", 300, "Q", 0),
        peer("H", "T", 300, "Q", 1) - peer("H", "T", 300, "Q", 0),
    ]
    assert propane.compile(["T", "P"], names)(300, 2e5) == pytest.approx(expected, rel=1e-9)
    assert propane.compile(["T", "v"], "p")(300, expected[0]) == pytest.approx(2e5, rel=1e-9)


def test_there_is_no_vapour_pressure_above_the_critical_point(on_numpy):
    with pytest.raises(StateError, match="above the critical temperature"):
        _ = fluidspec.load("propane").state(T=400).vapour_pressure


@pytest.mark.slow
def test_a_derivative_in_the_dome(backend):
    slope = fluidspec.load("heavy-water").compile(["p", "h"], "d(density)/d(h)|p")
    assert slope(3e6, 1.1e6) == pytest.approx(-1.119398e-3, rel=1e-6)


@pytest.mark.parametrize("name", ["Propane", pytest.param("Water", marks=pytest.mark.slow)])
def test_derivatives_in_the_dome_agree_with_coolprop(name, on_numpy):
    model, peer = fluidspec.load(name), coolprop.AbstractState("HEOS", name)
    p, Q = model.critical_point.pressure * np.geomspace(1e-3, 0.99, 8), np.linspace(0.02, 0.98, 8)
    state = model.state(p=p, h=model.state(p=p, Q=Q).h)
    for names in (("density", "h", "p"), ("density", "p", "h")):
        expected = []
        for pair in zip(p, Q, strict=True):
            peer.update(coolprop.PQ_INPUTS, *pair)
            expected.append(peer.first_two_phase_deriv(*(KEYS[name] for name in names)))
        assert state.derivative(*names) == pytest.approx(expected, rel=1e-6)


def test_derivatives_in_the_dome_obey_the_identities(load_text, on_numpy):
    state = load_text(CUBIC).state(T=120.0, Q=0.4)
    assert state.derivative("h", "s", "p") == pytest.approx(120, rel=1e-9)
    assert state.derivative("h", "p", "s") == pytest.approx(state.v, rel=1e-9)
    assert state.derivative("h", "Q", "p") == pytest.approx(state.enthalpy_of_vaporization, rel=1e-9)
    assert "two-phase" in state.refusal("d(h)/d(T)|p")
    assert "two-phase" in state.refusal("d(cp)/d(p)|h")


def test_a_block_that_contradicts_the_equation_earns_a_warning(load_text, on_numpy):
    with pytest.warns(UserWarning, match="'cp' .* 'pressure' and 'molar_ideal_gas_cp'"):
        model = load_text(CUBIC + "  cp: {unit: J/(kg*K), expression: 2500}\n")
    assert model.state(T=600, p=1e5).cp == 2500


@pytest.mark.slow
@pytest.mark.parametrize(
    ("named", "given"),
    [
        ("temperature: 300 K, pressure: 50 bar", {"T": 300, "p": 50e5}),
        ("pressure: 2 bar, quality: 1", {"p": 2e5, "Q": 1}),
        ("temperature: 298.15 K, pressure: 1e-3 Pa, ideal_gas: true", {"T": 298.15, "p": 1e-3}),
    ],
)
def test_a_reference_state_by_value(load_text, on_numpy, named, given):
    values = "molar_enthalpy: -74.6 kJ/mol, molar_entropy: 186 J/(mol*K)"
    state = load_text(f"{CUBIC}reference_state: {{{named}, {values}}}").state(**given)
    assert (state.molar_enthalpy, state.molar_entropy) == pytest.approx((-74.6e3, 186), rel=1e-9)


OWN = """  permittivity:
    inputs: {rho: density in g/cm3, f: frequency in GHz}
    expression: 1 + rho/(1 + f**2)
properties:
  permittivity: {meaning: relative permittivity}
  frequency: {unit: Hz}
"""


@pytest.mark.slow
def test_an_authors_property_works_as_a_built_in_does(load_text, backend):
    model = load_text(CUBIC + OWN)
    state = model.state(T=300, p=1e7, frequency=2e9)
    assert state.permittivity == pytest.approx(1 + state.density / 5e3)
    slope = model.compile(["T", "p", "frequency"], "d(permittivity)/d(p)|T")(300, 1e7, 2e9)
    assert slope == pytest.approx(1 / state.dp_drho / 5e3)
    assert "two-phase" in model.state(T=120, Q=0.5, frequency=0).refusal("permittivity")
    with pytest.raises(FluidspecError, match="needs the input frequency"):
        _ = model.state(T=300, p=1e7).permittivity


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("  permittivity: {meaning", "  permitivity: {meaning", "Did you mean 'permitivity'"),
        ("unit: Hz", "unit: GHz", "not a coherent SI unit"),
        ("frequency: {", "density: {", "is taken"),
        ("frequency: {", "a b: {", "cannot name a property"),
    ],
)
def test_a_bad_declaration_is_refused(load_text, old, new, words):
    with pytest.raises(SpecError, match=words):
        load_text(CUBIC + OWN.replace(old, new))


SCALED = """  viscosity:
    unit: Pa*s
    inputs:
      T: temperature in K
      rho: molar_density in mol/m3
      eta_0: viscosity in Pa*s from ethylene/holland1983 at temperature = 2*T, molar_density = rho/2
      Z_0: compressibility_factor from ethylene/holland1983 at temperature = 2*T, molar_density = rho/2
    expression: eta_0*Z_0
"""


def test_an_input_reads_another_fluid_at_another_state(load_text, on_numpy):
    other = fluidspec.load("ethylene/holland1983").state(T=400, molar_density=1500)
    viscosity = load_text(CUBIC + SCALED).state(T=200, molar_density=3000).viscosity
    assert viscosity == pytest.approx(other.viscosity * other.compressibility_factor, rel=1e-12)
    with pytest.raises(SpecError, match="of another fluid"):
        load_text(CUBIC + SCALED.replace(", molar_density = rho/2", ""))
    with pytest.raises(SpecError, match="cannot give surface_tension"):
        load_text(CUBIC + SCALED.replace("viscosity in Pa*s from", "surface_tension in N/m from"))
