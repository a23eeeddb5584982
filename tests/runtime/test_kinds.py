"""Liquids, brines, Gibbs energies and vapour pressures work wherever an equation of state does."""

import numpy as np
import pytest

import fluidspec
from exports import COMPILERS, export, run_exported
from fluidspec import FluidspecError
from potentials.test_liquids import BRINE, CURVE, GAS, OIL, antoine

pytestmark = pytest.mark.usefixtures("on_numpy")
# The model, two inputs with their values, and outputs.
KINDS = {
    "liquid": (OIL, {"p": 1e5, "h": 2e5}, ["T", "density", "viscosity"]),
    "brine": (BRINE, {"T": 300.0, "concentration": 0.25}, ["density", "cp"]),
    "gibbs": (GAS, {"p": 1e6, "s": 6e3}, ["T", "speed_of_sound"]),
    "curve": (CURVE, {"p": 1e5, "Q": 0.5}, ["T", "phase"]),
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_it_is_shown(kind, load_text, command, tmp_path, monkeypatch):
    text, inputs, outputs = KINDS[kind]
    model = load_text(text)
    monkeypatch.setenv("FLUIDSPEC_PATH", str(tmp_path))
    assert command("validate", "model") == (0, "model: valid\n", "")
    for shown in (command("show", "model")[1], model._repr_html_()):
        assert "0 K to " in shown
        assert ("mol" in shown) == (kind == "gibbs")
    assert "not readable" not in command("list", "model")[1]
    status, out, error = command("eval", "model", *(f"{name}={x}" for name, x in inputs.items()))
    assert (status, error) == (0, "")
    assert outputs[-1] in out
    assert outputs[-1] in model.state(**inputs)._repr_html_()


@pytest.mark.parametrize("language", ["python", "c", "fortran"])
@pytest.mark.parametrize("kind", KINDS)
def test_it_is_exported(kind, language, load_text, tmp_path, need):
    need(*COMPILERS[language])
    text, inputs, outputs = KINDS[kind]
    expected = load_text(text).compile(list(inputs), outputs)(*inputs.values())
    export(tmp_path / "model.yaml", language, ",".join(inputs), outputs, tmp_path)
    _, found = run_exported(language, tmp_path, *([x] for x in inputs.values()), len(outputs))
    np.testing.assert_allclose(np.ravel(found), expected, rtol=1e-11)


def test_a_liquid_has_ranges_and_expressions_but_no_moles(load_text):
    oil = load_text(OIL)
    assert (oil.range(), oil.range("cp")) == ({"temperature": (250, 600)}, {"temperature": (250, 650)})
    at = {"temperature": 400.0, "pressure": 2e6}
    assert float(oil.expression("h").subs(at)) == pytest.approx(oil.state(**at).h, rel=1e-12)
    for read in (lambda: oil.molar_mass, lambda: oil.expression("molar_enthalpy")):
        with pytest.raises(FluidspecError, match="no molar_mass"):
            read()


def test_a_gibbs_energy_gives_expressions_in_temperature_and_pressure(load_text):
    cp = load_text(GAS).expression("molar_cp")
    assert float(cp.subs({"temperature": 400, "pressure": 1e6})) == pytest.approx(29 + 0.04e6 / 400**2)


def test_a_vapour_pressure_gives_a_triple_point_inside_its_range(load_text):
    model = load_text(CURVE.replace("solvent", "solvent, triple_temperature: 310 K"))
    assert model.triple_point == pytest.approx((310, antoine(310)))
    assert model.range() == {"temperature": (300, 550)}
    beyond = load_text(CURVE.replace("solvent", "solvent, triple_temperature: 200 K"))
    np.testing.assert_equal(tuple(beyond.triple_point), (200, np.nan))


def test_a_concentration_in_a_name_gets_a_hint():
    for name in ("INCOMP::MEG-30%", "INCOMP::MEG[0.3]"):
        with pytest.raises(FluidspecError, match="Load 'incomp-meg'; a solution takes its `concentration`"):
            fluidspec.load(name)
