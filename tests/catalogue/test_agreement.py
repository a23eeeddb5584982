"""The catalogue gives CoolProp's numbers. Each exception is held to its stated cause."""

import numpy as np
import pytest
from CoolProp import CoolProp

import fluidspec
from catalogue import comparison
from catalogue.comparison import BLENDS, PURE_FLUIDS, holding, sampled, transport, transport_deviation, worst
from fluidspec.spec.catalogue import find_model

# Between them these hold every kind of residual and ideal-gas term.
RARE_TERMS = ["Ammonia", "Fluorine", "Methanol", "R123", "R125", "Water", "n-Heptane"]
EXCEPTIONS = {
    "viscosity": {"Benzene", "Ethane", "n-Heptane"},
    "thermal_conductivity": {"CycloHexane", "Ethane", "Ethylene", "Methane"},
}


def agreeing(prop):
    """Those with a correlation of their own. Corresponding states have their own test."""
    names = set(holding(prop)) - EXCEPTIONS[prop]
    return [name for name in names if not comparison.by_corresponding_states(name, prop)]


@pytest.mark.parametrize("name", sampled(PURE_FLUIDS + BLENDS, 1, always=RARE_TERMS))
def test_single_phase(name):
    assert {kind: x for kind, x in comparison.single_phase_deviations(name).items() if not x <= 1e-8} == {}


@pytest.mark.parametrize("name", sampled(PURE_FLUIDS, 1, always=["Water"]))
def test_saturation(name):
    # Below 325 K CoolProp's propylene glycol is not its own equation's; test_low_pressure covers that part.
    assert comparison.saturation_deviation(name, 325.0 if name == "PropyleneGlycol" else None) <= 1e-7


@pytest.mark.slow
@pytest.mark.parametrize("name", sampled(BLENDS, 0, always=["R407C"]))
def test_bubble_and_dew_points(name):
    assert comparison.glide_deviation(name) <= 1e-6


@pytest.mark.parametrize("name", sampled(["Air", "SES36"], 0))
def test_a_blend_from_temperature_and_pressure(name):
    T, density = comparison.single_phase_states(name)[:, :400]
    p, h = comparison.coolprop_values(name, [CoolProp.iP, CoolProp.iHmass], T, density)
    blend = fluidspec.load(name)
    assert worst(blend.state(T=T, p=p).molar_density, density) <= 1e-8
    assert worst(blend.state(p=p, h=h).temperature, T) <= 1e-8


@pytest.mark.slow
@pytest.mark.parametrize("name", sampled(agreeing("viscosity"), 2, always=["R22", "Water"]))
def test_viscosity(name):
    assert transport_deviation(name, "viscosity") <= 1e-5


@pytest.mark.slow
@pytest.mark.parametrize("name", sampled(agreeing("thermal_conductivity"), 1, always=["Water"]))
def test_conductivity(name):
    assert transport_deviation(name, "thermal_conductivity") <= 1e-5


def test_enough_fluids_have_transport():
    assert len(agreeing("viscosity")) >= 30
    assert len(agreeing("thermal_conductivity")) >= 25


def with_changes(model, changes, folder):
    text = find_model(model).read_text(encoding="utf-8")
    for ours, coolprops in changes.items():
        assert ours in text
        text = text.replace(ours, coolprops)
    (folder / "changed.yaml").write_text(text, encoding="utf-8")
    return folder / "changed.yaml"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "prop", "model", "changes"),
    [
        ("Ethane", "viscosity", "ethane/friend1991", {"-0.030425255": "-0.030435255"}),
        (
            "Ethane",
            "thermal_conductivity",
            "ethane/friend1991",
            {
                "-0.030425255": "-0.030435255",
                "j*delta**r": "j*(rho/206.5809)**r",
                # CoolProp scales the ideal gas's cv by the square of the ratio of two critical temperatures.
                "lambda: lambda_0": "lambda: 1e3*A_lambda*eta_0*f_int*(cp_0/R - 1)*5.2404e-5 + lambda_0",
            },
        ),
        ("Benzene", "viscosity", "benzene/avgeri2014", {"rho_c: 304.7923997": "rho_c: 304.792"}),
        ("n-Heptane", "viscosity", "heptane/michailidou2014", {"rho_c: 231.9976906": "rho_c: 232"}),
        ("CycloHexane", "thermal_conductivity", "cyclohexane/koutian2017", {"4080500": "4082400"}),
    ],
)
def test_a_few_constants_are_the_whole_difference(name, prop, model, changes, tmp_path):
    assert transport_deviation(name, prop, with_changes(model, changes, tmp_path)) <= 1e-5
    assert 1e-5 < transport_deviation(name, prop, model) < 1e-3


def test_the_viscosity_in_ethylenes_enhancement_is_the_whole_difference():
    name, viscosity_model = "Ethylene", "ethylene/holland1983"
    T, density, found, expected = transport(name, "thermal_conductivity")
    state = fluidspec.load("ethylene/assael2016").state(T=T, molar_density=density)
    enhancement = state.terms("thermal_conductivity")["lambda_c"]
    felt = enhancement > 1e-7 * found
    assert worst(found[~felt], expected[~felt]) <= 1e-5
    raw = {"T": T[felt], "density": state.density[felt], "phase": "gas", "extrapolate": True}
    ours = fluidspec.load(viscosity_model).state(**raw).viscosity
    (theirs,) = comparison.coolprop_values(name, [CoolProp.iviscosity], T[felt], density[felt])
    assert worst(found[felt] + enhancement[felt] * (ours / theirs - 1), expected[felt]) <= 1e-5


def coolprops_methane_enhancement(state):
    """Friend's enhancement as CoolProp evaluates it, from our equation of state and viscosity.

    CoolProp reduces by 190.55 K and 10139 mol/m3, but takes the derivatives of the Helmholtz energy by the
    reduced variables of Setzmann and Wagner. It also keeps the scaled equation to 3 % in density.
    """
    T, R, terms = state.temperature, 8.31451, state.terms("thermal_conductivity")
    tau, delta = 190.55 / T, state.molar_density / 10139
    k_tau, k_delta = 190.55 / 190.564, 10139.128 / 10139
    first = state.compressibility_factor - 1
    second = state.dp_drho * state.density / (state.molar_density * R * T) - 1 - 2 * first
    mixed = 1 + first - state.dp_dT / (state.molar_density * R)
    chi = 0.28631 * delta * tau / (1 + 2 * k_delta * first + k_delta**2 * second)
    Delta_T, Delta_rho = 1 - 1 / tau, 1 - delta
    scaled = (abs(Delta_T) < 0.03) & (abs(Delta_rho) < 0.03)
    assert scaled.any()
    same_tau = fluidspec.load("methane").state(T=190.551 / tau[scaled], molar_density=10139 * delta[scaled])
    chi[scaled] = same_tau.terms("thermal_conductivity")["chi_scaled"]
    damping = np.exp(-2.646 * np.sqrt(abs(Delta_T)) - 2.678 * Delta_rho**2 + 0.637 * Delta_rho)
    slope = 1 + k_delta * first - k_delta * k_tau * mixed
    return 91.855e-9 / (terms["eta"] * tau**2) * slope**2 * chi**0.4681 * damping


@pytest.mark.slow
def test_coolprops_reading_of_methanes_enhancement_is_the_whole_difference():
    T, density, found, expected = transport("Methane", "thermal_conductivity", "methane")
    state = fluidspec.load("methane").state(T=T, molar_density=density)
    background = found - state.terms("thermal_conductivity")["lambda_c"]
    assert worst(background + coolprops_methane_enhancement(state), expected) <= 1e-5
    away = abs(T / 190.551 - 1) > 0.03
    assert worst(found[away], expected[away]) <= 5e-5


@pytest.mark.parametrize("name", sampled(holding("surface_tension"), 2))
def test_surface_tension(name):
    lowest, _, highest = comparison.saturation_temperatures(name)
    T = np.linspace(lowest + 1e-9, 0.98 * highest, 30)
    found = fluidspec.load(name).state(T=T, errors="nan").surface_tension
    expected = CoolProp.PropsSI("I", "T", T, "Q", 0, name)
    assert found == pytest.approx(np.where(expected < 0, np.nan, expected), rel=1e-10, nan_ok=True)


@pytest.mark.parametrize(
    "name", sampled(set(holding("melting_pressure")) - {"Water"}, 1, always=["Ethylene"])
)
def test_melting_pressure(name):
    fluid = CoolProp.AbstractState("HEOS", name)
    T = fluid.Tmin() * np.array([1.07, 1.075, 1.08]) if name != "Ethylene" else np.linspace(104, 190, 30)
    expected = [fluid.melting_line(CoolProp.iP, CoolProp.iT, value) for value in T]
    assert worst(fluidspec.load(name).state(T=T).melting_pressure, np.array(expected)) <= 1e-10


def test_the_ices_of_water_join():
    T = np.array([256.164, 273.31])
    below, above = (
        fluidspec.load("water/iapws2011").state(T=T + step).melting_pressure for step in (-1e-9, 0)
    )
    assert below == pytest.approx(above, rel=1e-5)


@pytest.mark.parametrize(
    "name",
    sampled(
        [*agreeing("thermal_conductivity"), *EXCEPTIONS["thermal_conductivity"], "R11"], 0, always=["Water"]
    ),
)
def test_conductivity_at_zero_density_is_the_limit_of_the_gas(name):
    model = fluidspec.load(comparison.pinned(name, "thermal_conductivity"))
    state = model.state(T=0.9 * CoolProp.PropsSI("Tcrit", name), molar_density=[0, 1e-9])
    zero, dilute = state.thermal_conductivity
    assert zero == pytest.approx(dilute, rel=1e-6)


@pytest.mark.parametrize(
    ("name", "T", "density", "pressure"),
    [
        ("water", 647.096, 322.0, 22.064e6),
        pytest.param("carbon-dioxide", 304.1282, 467.6, 7.3773e6, marks=pytest.mark.slow),
    ],
)
def test_the_non_analytic_terms_at_the_reducing_point(name, T, density, pressure):
    reducing = CoolProp.PropsSI("rhomolar_reducing", name.replace("-", ""))
    state = fluidspec.load(name).state(T=T, molar_density=reducing, phase="gas")
    assert (state.density, state.pressure) == pytest.approx((density, pressure), rel=1e-6)
    assert np.isfinite([state.enthalpy, state.entropy]).all()


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", sampled(["ethylene", "ethane", "propane", "propylene"], 0, always=["propylene"])
)
def test_the_founding_fluids_give_the_daily_properties(name):
    state = fluidspec.load(name).state(T=350.0, p=1e6)
    found = [state.density, state.cp, state.viscosity, state.thermal_conductivity]
    assert found == pytest.approx(
        [CoolProp.PropsSI(key, "T", 350, "P", 1e6, name) for key in "DCVL"], rel=0.04
    )
