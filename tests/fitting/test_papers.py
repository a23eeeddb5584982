"""The papers' own fits, done again."""

import re
from pathlib import Path

import numpy as np
import pytest

import fluidspec
from fluidspec.fitting import fit
from fluidspec.runtime.model import spec_of
from fluidspec.spec.catalogue import data_folder

MODELS = data_folder("models")
TABLE_3 = MODELS / "propylene/tanaka1975-table3.csv"
LEE = [("ethylene/lee1977-6", 6), ("ethylene/lee1977-10", 10)]


def names_of(letter, count):
    return [f"{letter}{i + 1}" for i in range(count)]


def isotherms(model):
    """Twelve isotherms of gas, each up to near its dew point or to 41 bar."""
    temperature = np.linspace(244, 293, 12)[:, None]
    pressure = np.linspace(0.15, 1, 10) * np.minimum(18e5 + (temperature - 244) * 0.7e5, 41e5)
    state = fluidspec.load(model).state(T=temperature, p=pressure)
    return {"T": state.T, "p": state.p, "density": state.density}


@pytest.mark.parametrize("measured", ["pressure", "density"])
@pytest.mark.parametrize(("model", "count"), LEE)
def test_exact_points_give_back_lees_coefficients_from_zero(model, count, measured, spoiled):
    names = names_of("a", count)
    result = fit(spoiled(model, names, lambda _: 0), isotherms(model), measured, names)
    printed = spec_of(fluidspec.load(model)).blocks["pressure"].parameters
    assert result.parameters == pytest.approx({name: printed[name].value for name in names}, rel=1e-6)


@pytest.mark.parametrize("noisy", ["p", "density"])
@pytest.mark.parametrize(("model", "count"), LEE)
def test_noisy_points_give_back_the_densities(model, count, noisy, spoiled):
    names, exact = names_of("a", count), isotherms(model)
    noise = 1 + 1e-3 * np.random.default_rng(1977).standard_normal(exact["p"].shape)
    result = fit(spoiled(model, names, lambda _: 0), exact | {noisy: exact[noisy] * noise}, noisy, names)
    density = result.model.state(T=exact["T"], p=exact["p"]).density
    assert np.sqrt(np.mean((density / exact["density"] - 1) ** 2)) < 1e-3
    assert result.statistics["rms"] == pytest.approx(1e-3, rel=0.2)


@pytest.mark.parametrize("measured", ["pressure", "molar_density"])
@pytest.mark.parametrize(
    ("model", "count", "complaint"),
    [
        (*LEE[0], "rank 5 of 6): the data cannot separate a1, a2, a3. "),
        (*LEE[1], "rank 7 of 10): the data cannot separate a1, a2, a3, a4, a5, a6, a7. "),
    ],
)
def test_lees_two_printed_isotherms_are_rank_deficient(model, count, complaint, measured, command):
    data, free = MODELS / "ethylene/lee1977-table2-michels.csv", ",".join(names_of("a", count))
    status, _, error = command("fit", model, data, "--property", measured, "--free", free, "-o", "out.yaml")
    assert status == 1
    assert complaint in error
    assert not list(Path().iterdir())


@pytest.mark.slow
@pytest.mark.parametrize("factors", [[1.1] * 7, [0.9] * 7, [1.1, 0.9] * 4, [0.9, 1.1] * 4])
def test_hollands_viscosity_from_ten_percent_off(factors, spoiled):
    names, each = names_of("j", 7), iter(factors)
    start = spoiled("ethylene/holland1983", names, lambda value: value * next(each))
    result = fit(start, MODELS / "ethylene/holland1983-table5.csv", "viscosity", names)
    assert result.statistics["rms"] < 0.05e-2
    printed = spec_of(fluidspec.load("ethylene/holland1983")).blocks["viscosity"].parameters
    assert result.parameters == pytest.approx({name: printed[name].value for name in names}, rel=0.01)


def test_the_propylene_refit_is_what_its_command_gives():
    start = MODELS / "propylene/starts/tanaka1975-refit.yaml"
    again = spec_of(fit(start, TABLE_3, "viscosity", "gas.b,dense.c").model).blocks["viscosity"]
    held = spec_of(fluidspec.load("propylene/tanaka1975-refit")).blocks["viscosity"]
    assert held.fit.names == again.fit.names == ("gas.b", "dense.c")
    assert held.description == again.description
    for name, table in held.tables.items():
        ours, theirs = ([[cell.value for cell in row] for row in t.rows] for t in (table, again.tables[name]))
        np.testing.assert_allclose(ours, theirs, rtol=1e-7)


def test_each_propylene_refit_meets_its_cells():
    temperature, bar, viscosity = np.loadtxt(TABLE_3, delimiter=",", skiprows=1).T
    state = fluidspec.load("propylene/tanaka1975-refit").state(T=temperature, p=bar * 1e5)
    deviations, gas = 1 - state.viscosity / (viscosity * 1e-7), (bar <= 90) & (viscosity < 300)
    assert (gas.sum(), (~gas).sum()) == (68, 198)
    assert np.sqrt(np.mean(deviations[gas] ** 2)) <= 0.7e-2
    assert np.sqrt(np.mean(deviations[~gas] ** 2)) <= 0.7e-2


@pytest.mark.parametrize(
    ("temperature", "bar"),
    [(300, 11), (300, 39), (310, 45), (360, 20), (360, 79), (375, 60), (390, 90), (410, 60), (525, 95)],
)
def test_the_propylene_refit_refuses_the_gap(temperature, bar):
    with pytest.raises(fluidspec.StateError, match="between the cells"):
        fluidspec.load("propylene/tanaka1975-refit").state(T=temperature, p=bar * 1e5).viscosity  # noqa: B018


def test_a_32_term_equation_and_its_exponent_from_densities_of_liquid_and_gas(write):
    """All 32 coefficients start from zero, and the exponent 5 % off."""
    text = (MODELS / "ethylene/holland1983.yaml").read_text(encoding="utf-8")
    text, count = re.subn(r"(?m)(?<=^          - \[)[^,]+(?=, \d+, [^,]+\]$)", "0", text)
    assert count == 32
    start = write("start.yaml", text.replace("gamma: 0.0172", "gamma: 0.018"))
    random = np.random.default_rng(1983)
    states = {"T": random.uniform(120, 480, 600), "p": random.uniform(1e5, 25e6, 600)}
    density = fluidspec.load("ethylene/holland1983").state(**states).density
    result = fit(start, states | {"density": density}, "density", "polynomial.N,exponential.N,gamma")
    assert result.parameters["gamma"] == pytest.approx(0.0172, rel=1e-7)
    assert result.statistics["rms"] < 1e-9
