"""Published values, and other programs', for each mixing model."""

import csv
from pathlib import Path

import numpy as np
import pytest
from CoolProp import CoolProp

import fluidspec
from fluidspec.runtime.model import spec_of
from fluidspec.spec import catalogue

pytestmark = pytest.mark.usefixtures("on_numpy")
AS_IT_STANDS = {"phase": "gas", "extrapolate": True}
# The example of NIST's program for AGA Report No. 8, in mole per cent.
EXAMPLE = {
    **{"Methane": 77.824, "Nitrogen": 2, "CarbonDioxide": 6, "Ethane": 8, "n-Propane": 3, "IsoButane": 0.15},
    **{"n-Butane": 0.3, "Isopentane": 0.05, "n-Pentane": 0.165, "n-Hexane": 0.215, "n-Heptane": 0.088},
    **{"n-Octane": 0.024, "n-Nonane": 0.015, "n-Decane": 0.009, "Hydrogen": 0.4, "Oxygen": 0.5},
    **{"CarbonMonoxide": 0.2, "Water": 0.01, "HydrogenSulfide": 0.25, "Helium": 0.7, "Argon": 0.1},
}


@pytest.mark.slow
def test_gerg2008_meets_nists_example_and_every_pair():
    lines = Path(__file__).with_name("gerg2008-binaries.csv").read_text().splitlines()[1:]
    rows = list(csv.DictReader(lines))
    model = fluidspec.mixture(list(EXAMPLE), model="gerg2008")
    outputs = ["p", "molar_cv", "molar_cp", "speed_of_sound", "molar_enthalpy", "molar_entropy"]
    function = model.compile(
        ["T", "molar_density", *spec_of(model).mixture.fraction_names], outputs, **AS_IT_STANDS
    )
    x, T, density, p, *others = np.array([list(row.values())[2:] for row in rows], float).T
    fractions = [
        x * [row["first"] == name for row in rows] + (1 - x) * [row["second"] == name for row in rows]
        for name in EXAMPLE
    ]
    found = function(T, 1000 * density, *fractions)
    assert len(rows) == 209
    assert np.array(found[:4]) == pytest.approx(np.array([1e6 * p, *others]), rel=9e-8)
    example = function([400.0], 12798.28626082062, *(share / 100 for share in EXAMPLE.values()))
    expected = [
        50e6,
        39.02948218156372,
        58.45522051000366,
        714.4248840596024,
        1160.280160510973,
        -38.57590392409089,
    ]
    assert np.ravel(example) == pytest.approx(expected, rel=1e-10)


@pytest.mark.slow
def test_gerg2008_meets_iso_20765_in_the_stable_phase():
    """Its fourth gas, as NIST's program for AGA Report No. 8 quotes the standard, to five digits."""
    gas = {"methane": 0.55, "propane": 0.1, "water": 1e-5, "oxygen": 0.04999, "hydrogen": 0.2, "CO": 0.1}
    state = fluidspec.mixture(gas, model="gerg2008").state(T=[300, 400], p=10e6)
    expected = [[80.581, 54.906], [-68953, 184090], [-1709.9, -981.72], [2598.5, 2546.9], [425.19, 495.53]]
    found = [state.density, state.h, state.s, state.cp, state.speed_of_sound]
    np.testing.assert_allclose(found, expected, rtol=4e-5)


def test_one_component_is_a_pure_fluid_with_gerg2008s_own_equation():
    methane = fluidspec.mixture({"methane": 1, "ethane": 0}, model="gerg2008")
    other = CoolProp.AbstractState("GERG2008", "Methane")
    other.update(CoolProp.PT_INPUTS, 5e6, 300)
    assert methane.state(T=300, p=5e6, phase="gas").density == pytest.approx(other.rhomass(), rel=1e-9)


# Bell, J. Phys. Chem. Ref. Data 51, 013103 (2022) and 52, 013101 (2023), as CoolProp's tests quote them.
@pytest.mark.parametrize(
    ("first", "second", "T", "density", "expected"),
    [
        ("R134a", "R1234ze(E)", 472, 3639, -0.46245130334193),
        ("R32", "R1234yf", 445, 4149, -0.47311064743911),
        pytest.param("R125", "R1234yf", 445, 3513, -0.46576307479447, marks=pytest.mark.slow),
        pytest.param("R1234ze(E)", "R227EA", 470, 3023, -0.45378834770736, marks=pytest.mark.slow),
    ],
)
def test_bells_pairs_in_either_order(first, second, T, density, expected):
    for components in {first: 0.4, second: 0.6}, {second: 0.6, first: 0.4}:
        state = fluidspec.mixture(components).state(T=T, molar_density=density, **AS_IT_STANDS)
        assert state.residual_helmholtz == pytest.approx(expected, rel=1e-12)


def test_a_cryogenic_pair():
    """Table 8 of Tkaczuk and others (2020), as CoolProp's tests quote it. The paper mixes R too."""
    state = fluidspec.mixture({"helium": 0.5, "neon": 0.5}).state(T=200, molar_density=1e4, **AS_IT_STANDS)
    assert state.pressure == pytest.approx(18430775.292601, rel=3e-6)


def test_one_phase_agrees_with_coolprop():
    model, other = fluidspec.load("R454B"), CoolProp.AbstractState("HEOS", "R454B.mix")
    outputs = ["density", "h", "cp", "speed_of_sound", "fugacity_r32", "fugacity_r1234yf"]
    for phase, T, p in ("gas", 320.0, 1e6), ("liquid", 260.0, 3e6):
        other.specify_phase(getattr(CoolProp, f"iphase_{phase}"))
        other.update(CoolProp.PT_INPUTS, p, T)
        expected = [
            other.rhomass(),
            other.hmass(),
            other.cpmass(),
            other.speed_sound(),
            *map(other.fugacity, (0, 1)),
        ]
        assert model.compile(["T", "p"], outputs, phase=phase)(T, p) == pytest.approx(expected, rel=1e-8)


@pytest.mark.slow
def test_the_named_mixtures_are_coolprops():
    assert len(catalogue.mixtures()) == 116
    for name in ("R407C", "Amarillo"):
        other = CoolProp.AbstractState("HEOS", f"{name}.mix")
        assert fluidspec.load(f"{name}.mix").molar_mass == pytest.approx(other.molar_mass(), rel=1e-12)


@pytest.mark.slow
def test_peng_robinson_agrees_with_teqp():
    teqp = pytest.importorskip("teqp")
    model = fluidspec.mixture({"methane": 0.4, "propane": 0.6}, model="peng-robinson")
    numbers = {name: value.value for name, value in spec_of(model).helmholtz.parameters.items()}
    constants = [[numbers[f"{name}_{i}"] for i in (1, 2)] for name in ("T_c", "p_c", "omega")]
    k = next(value for name, value in numbers.items() if name.startswith("k_"))
    other = teqp.canonical_PR(*constants, np.array([[0, k], [k, 0]]))
    outputs = [
        "p",
        "liquid_density",
        "vapour_density",
        "liquid_mole_fraction_methane",
        "vapour_mole_fraction_methane",
    ]
    p, *densities, x, y = model.compile(["T", "Q"], outputs)(250.0, 0.3)
    masses = np.array([component.molar_mass for component in spec_of(model).mixture.components])
    fugacities = []
    for density, fractions in zip(densities, np.array([[x, 1 - x], [y, 1 - y]]), strict=True):
        molar = density / (fractions @ masses)
        z = 1 + other.get_Ar01(250.0, molar, fractions)
        assert z * molar * other.get_R(fractions) * 250 == pytest.approx(p, rel=1e-9)
        fugacities.append(fractions * other.get_fugacity_coefficients(250.0, molar * fractions))
    assert k > 0 and y > 2 * x
    assert fugacities[0] == pytest.approx(fugacities[1], rel=1e-9)
