"""The five founding papers."""

import shutil

import numpy as np
import pytest

import fluidspec
from fluidspec import FluidspecError, StateError
from fluidspec.checks import run_check
from fluidspec.runtime.model import spec_of
from samples import HEAD, ROOT, edited

CELLS = {
    "ethylene/holland1983": [1119, 1122, 34, 35, 51, 51],
    "ethylene/lee1977-6": [14, 15],
    "ethylene/lee1977-10": [14, 15],
    "ethane/hanley1977": [413, 577, 21, 20],
    "propane/tanaka1975": [176, 7],
    "propane/tanaka1975-residual": [176, 1],
    "propylene/tanaka1975": [266, 1],
    "ethyne/takezaki1979": [221, 256, 104, 30],
    "ethyne/takezaki1979-atmospheric": [26, 30],
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CELLS)
def test_every_table_is_met(name, backend):
    model = fluidspec.load(name)
    outcomes = [run_check(model, check) for check in spec_of(model).checks]
    assert [outcome.summary for outcome in outcomes if not outcome.passed] == []
    assert [len(outcome.computed) for outcome in outcomes] == CELLS[name]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "table"),
    [
        ("j2: 1.3033585236e+01", "j2: 1.3034585236e+01", "Table 5"),
        ("xi_0: 1.5816e-10", "xi_0: 1.5916e-10", "Table 6"),
        ("[110 K, 500 K]", "[120 K, 500 K]", "Table 5"),
    ],
)
def test_check_fails_when_a_number_is_spoiled(tmp_path, command, old, new, table):
    path = shutil.copytree(ROOT / "models/ethylene", tmp_path / "copy") / "holland1983.yaml"
    path.write_text(edited(path, old, new), encoding="utf-8")
    status, out, _ = command("check", path)
    assert status == 1
    assert f"FAIL  holland1983, {table}" in out


@pytest.mark.parametrize(
    ("name", "inputs", "expected"),
    [
        (
            "ethylene/holland1983",
            {"T": 110, "p": 0.1e6},
            {"molar_density": 23052.985, "viscosity": 5660.464e-7},
        ),
        (
            "ethylene/holland1983",
            {"T": 290, "p": 6e6},
            {"molar_density": 8179.464, "thermal_conductivity": 73.3919e-3},
        ),
        (
            "ethane/hanley1977",
            {"T": 320, "p": 6e6},
            {"density": 160.115938, "thermal_conductivity": 5.8923012e-2},
        ),
        (
            "ethane/hanley1977",
            {"T": 310, "rho": 201.5},
            {"viscosity": 2.1021778e-5, "thermal_conductivity": 7.7473822e-2},
        ),
        ("propane/tanaka1975", {"T": 400, "p": 200e5}, {"viscosity": 6.115916e-5}),
        (
            "ethyne/takezaki1979",
            {"T": 323.15, "p": 50e5},
            {"molar_density": 2690.398, "cp": 3217.96, "viscosity": 1.447366e-5},
        ),
    ],
)
def test_values_computed_independently(name, inputs, expected, on_numpy):
    state = fluidspec.load(name).state(**inputs)
    assert {name: getattr(state, name) for name in expected} == pytest.approx(expected, rel=2e-6)


def test_hollands_scaled_compressibility_is_the_papers(on_numpy):
    """The file holds a regular rearrangement; this is the printed form, with its repairs."""
    T, rho = np.meshgrid([282.4, 285, 289], [170, 200, 230, 260])
    beta, gamma, x0, e1, e2 = 0.355, 1.19, 0.168, 2.17, 0.287
    distance, q = abs(rho / 215 - 1), (gamma - 1) / (2 * beta)
    x = (T / 282.34 - 1) / distance ** (1 / beta)
    u = 1 + x / x0
    w = 1 + e2 * u ** (2 * beta)
    h, slope = e1 * u * w**q, e1 / x0 * w ** (q - 1) * (1 + gamma * e2 * u ** (2 * beta))
    chi = 1 / (distance ** (gamma / beta) * ((1 + gamma / beta) * h - x * slope / beta))
    parts = fluidspec.load("ethylene/holland1983").state(T=T, rho=rho).terms("thermal_conductivity")
    np.testing.assert_allclose(parts["K_T"], chi * (215 / rho) ** 2 / 5.039e6, rtol=1e-10)


def test_where_the_scaled_equation_has_no_value_the_mbwr_is_taken(on_numpy):
    state = fluidspec.load("ethylene/holland1983").state(T=282.3, rho=215 * 1.077)
    assert state.terms("thermal_conductivity")["K_T"] == pytest.approx(state.isothermal_compressibility)


@pytest.mark.parametrize(
    ("name", "point"),
    [
        ("ethylene/holland1983", (282.350, 5.0422e6, 7633)),
        ("ethyne/takezaki1979", (310.981, 60.848e5, 7223.4)),
    ],
)
def test_an_equations_own_critical_point(name, point):
    found = fluidspec.load(name).critical_point
    assert (found.temperature, found.pressure, found.molar_density) == pytest.approx(point, rel=7e-5)


@pytest.mark.parametrize(
    ("name", "read", "inside", "outside"),
    [
        ("ethylene/holland1983", "viscosity", (300, 50e6), (301, 50e6)),
        ("ethylene/holland1983", "density", (110, 5e6), (110, 40e6)),
        ("ethylene/holland1983", "viscosity", (500, 1e6), (500.01, 1e6)),
        ("ethane/hanley1977", "viscosity", (400, 75e6), (299, 51e6)),
        ("ethane/hanley1977", "thermal_conductivity", (200, 1e6), (200, 20e6)),
        ("propane/tanaka1975", "viscosity", (475, 120e5), (375, 50e5)),
        ("propane/tanaka1975-residual", "viscosity", (300, 550e5), (300, 1500e5)),
        ("propylene/tanaka1975", "viscosity", (525, 1e5), (526, 1e5)),
        ("ethyne/takezaki1979", "cp", (313.15, 70e5), (313, 70e5)),
        ("ethyne/takezaki1979", "viscosity", (423.15, 90e5), (424, 90e5)),
        ("ethyne/takezaki1979", "thermal_conductivity", (570, 1.1e5), (300, 1.2e5)),
        ("ethyne/takezaki1979-atmospheric", "viscosity", (523.15, 1e5), (300, 2e5)),
        ("ethylene/lee1977-6", "density", (250, 23e5), (250, 25e5)),
    ],
)
def test_a_papers_envelope_is_kept(name, read, inside, outside, on_numpy):
    model = fluidspec.load(name)
    assert model.compile(["T", "p"], read)(*inside) > 0
    with pytest.raises(StateError, match="extrapolate"):
        model.compile(["T", "p"], read)(*outside)
    assert model.compile(["T", "p"], read, extrapolate=True)(*outside) > 0


def test_a_gas_equation_offers_no_liquid_and_no_root_past_its_spinodal(backend):
    model = fluidspec.load("ethyne/takezaki1979")
    T, spinodal = np.array([273.15, 293.15, 308.15]), np.array([35.87e5, 47.38e5, 58.33e5])
    density = model.compile(["T", "p"], "molar_density", extrapolate=True, errors="nan")
    assert (density(T, spinodal - 0.01e5) < 7223).all()
    assert np.isnan([density(T, spinodal + more) for more in (0.01e5, 5e5, 80e5)]).all()
    assert np.isnan(model.state(T=273.15, molar_density=13e3, extrapolate=True, errors="nan").pressure)
    with pytest.raises(FluidspecError, match="gas alone"):
        _ = model.state(T=280, Q=0).pressure


@pytest.mark.parametrize(
    ("name", "depth", "minimum", "zero"),
    [("ethylene/holland1983", 269, 4.458e-10, 4.00e-10), ("ethane/hanley1977", 240, 4.88e-10, 4.38e-10)],
)
def test_pair_potentials(name, depth, minimum, zero, on_numpy):
    model = fluidspec.load(name)
    well = model.state(distance=minimum)
    assert well.pair_potential / 1.380649e-23 == pytest.approx(-depth)
    assert abs(well.derivative("pair_potential", "distance") * minimum / well.pair_potential) < 1e-13
    assert list(np.sign(model.state(distance=[zero - 0.01e-10, zero + 0.01e-10]).pair_potential)) == [1, -1]


def test_benders_form(load_text, on_numpy):
    a = dict(
        enumerate(
            [
                3e3,
                2e6,
                1e8,
                1e9,
                1e11,
                4e5,
                1e7,
                1e9,
                2e6,
                1e9,
                1e8,
                1e10,
                1e12,
                1e12,
                1e14,
                1e16,
                1e16,
                1e18,
                1e20,
                2e4,
            ],
            1,
        )
    )
    numbers = ", ".join(f"a{i}: {value}" for i, value in a.items())
    model = load_text(
        f"{HEAD}  pressure: {{form: bender, unit: bar, phases: [gas], parameters: {{R: 83.145, {numbers}}}}}"
    )
    T, rho = 400.0, 5e-3
    virial = [
        a[1] - sum(a[i] / T ** (i - 1) for i in (2, 3, 4, 5)),
        a[6] + a[7] / T + a[8] / T**2,
        a[9] + a[10] / T,
        a[11] + a[12] / T,
        a[13] / T,
    ]
    g, h = (sum(a[first + i] / T ** (3 + i) for i in range(3)) for first in (14, 17))
    bar = (
        rho
        * T
        * (
            np.polynomial.polynomial.polyval(rho, [83.145, *virial])
            + (g + h * rho**2) * rho**2 * np.exp(-a[20] * rho**2)
        )
    )
    assert model.state(T=T, molar_density=1e6 * rho).pressure == pytest.approx(1e5 * bar, rel=1e-12)


def test_a_gas_fit_is_supercritical_only_if_it_reaches_its_critical_density(on_numpy):
    assert fluidspec.load("ethylene/lee1977-10").state(T=298, p=41e5).phase == "gas"
    assert list(fluidspec.load("ethyne").state(T=330, p=[50e5, 100e5]).phase) == ["gas", "supercritical"]


def test_stated_uncertainties(on_numpy):
    holland = fluidspec.load("ethylene/holland1983").state(T=[150, 300], p=5e6)
    assert list(holland.uncertainty("viscosity")) == [0.1, 0.05]
    residual = fluidspec.load("propane/tanaka1975-residual").state(T=400, rho=[10, 400])
    np.testing.assert_equal(residual.uncertainty("viscosity"), [np.nan, 0.02])
    assert fluidspec.load("ethylene/lee1977-10").state(T=280, p=1e6).uncertainty("density") == 0.0015
    with pytest.raises(FluidspecError, match="state no uncertainty"):
        holland.uncertainty("cp")


@pytest.mark.parametrize(
    "name",
    [
        "ethylene",
        "ethane",
        "propane",
        "propylene",
        "ethyne",
        "ACETYLENE",
        "ethylene/holland1983",
        "ethane/hanley1977",
    ],
)
def test_the_five_fluids_give_the_four_properties(name, on_numpy):
    state = fluidspec.load(name).state(T=300, p=1e5)
    assert 0.98 < state.compressibility_factor < 1
    assert 0.65 < state.viscosity * state.cp / state.thermal_conductivity < 0.9


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "inputs", "read", "words"),
    [
        (
            "ethylene/lee1977-10",
            {"T": 280, "p": 1e6},
            "viscosity",
            "no block for viscosity.*ethylene/holland1983",
        ),
        ("ethylene/lee1977-10", {"T": 280, "p": 1e6}, "cp", "ideal_gas_cp.*ethylene/smukala2000"),
        ("ethylene/lee1977-10", {"T": 250, "Q": 0}, "pressure", "gas alone.*ethylene/holland1983"),
        ("propane/tanaka1975", {"T": 400, "p": 1e6}, "density", "no equation of state.*propane/lemmon2009"),
        (
            "propane/tanaka1975",
            {"T": 400, "rho": 10},
            "viscosity",
            "input pressure.*propane/tanaka1975-residual",
        ),
        ("ethyne/takezaki1979", {"T": 300}, "viscosity", "needs pressure.*takezaki1979-atmospheric"),
        ("ethylene/holland1983", {"T": 300, "p": 1e6}, "pair_potential", "input distance"),
    ],
)
def test_what_a_model_cannot_give_is_named_with_the_models_that_can(name, inputs, read, words, on_numpy):
    with pytest.raises(FluidspecError, match=words):
        getattr(fluidspec.load(name).state(**inputs), read)
