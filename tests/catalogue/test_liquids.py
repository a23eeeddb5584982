"""The heat-transfer liquids and brines give CoolProp's numbers, and are not taken for pure fluids."""

import json

import numpy as np
import pytest
from CoolProp import CoolProp

import fluidspec
from catalogue.comparison import sampled, tool, worst
from fluidspec.importers import installed
from fluidspec.importers.coolprop import import_fluid
from fluidspec.spec import catalogue

LIQUIDS = tool("build_liquids").names()
BOUNDS = {"density": 1e-6, "viscosity": 1e-6, "thermal_conductivity": 1e-6, "cp": 1e-4}
KEYS = {"density": "D", "viscosity": "V", "thermal_conductivity": "L", "cp": "C"}
EVERY_KIND_OF_FIT = [f"INCOMP::{name}" for name in ("AEG", "DowQ", "IcePG", "MITSW", "NaK", "T72")]
ATMOSPHERE = 101325.0
NARROWED = {
    "INCOMP::HCB": (0, 330),
    "INCOMP::HCM": (0, 350),
    "INCOMP::ZLC": (0, 355),
    "INCOMP::MMG": (240.15, np.inf),
}


def seeded_states(name):
    """CoolProp's name for each state, and the inputs that fix it with the pressure."""
    data, generator = installed.fluid_json(name).value, np.random.default_rng(7)
    inputs = {"T": generator.uniform(data["Tmin"], data["Tmax"], 200)}
    if data["xid"] == "pure":
        return [name] * 200, inputs
    inputs["concentration"] = generator.uniform(data["xmin"], data["xmax"], 200)
    return [f"{name}[{x!r}]" for x in inputs["concentration"].tolist()], inputs


def coolprops(key, fluids, T, *given):
    def value(fluid, temperature):
        try:
            return CoolProp.PropsSI(key, "T", temperature, *given, fluid)
        except ValueError:  # frozen, boiling, or without that fit
            return np.nan

    return np.array([value(*state) for state in zip(fluids, T, strict=True)])


@pytest.mark.slow
def test_all_but_the_examples_are_held():
    held = [name for name in catalogue.fluids() if name.startswith("incomp-")]
    assert len(held) == 121
    assert sorted(catalogue.model_name(catalogue.find_model(name)) for name in LIQUIDS) == held


@pytest.mark.whole
@pytest.mark.parametrize("name", sampled(LIQUIDS, 0, always=["INCOMP::MEG", "INCOMP::T66"]))
def test_every_liquid_on_numpy(name, on_numpy):
    hold_against_coolprop(name)


@pytest.mark.parametrize("name", sampled(EVERY_KIND_OF_FIT, 0))
def test_every_kind_of_fit_in_c(name, need, monkeypatch):
    need("cc")
    monkeypatch.setenv("FLUIDSPEC_BACKEND", "native")
    hold_against_coolprop(name)


def hold_against_coolprop(name):
    model, (fluids, inputs) = fluidspec.load(name), seeded_states(name)
    T, others = inputs["T"], list(inputs.values())[1:]
    expected = {prop: coolprops(key, fluids, T, "P", ATMOSPHERE) for prop, key in KEYS.items()}
    expected = {prop: values for prop, values in expected.items() if not np.isnan(values).all()}
    forward = model.compile(["p", *inputs], ["enthalpy", *expected], errors="nan")
    h, *found = forward(ATMOSPHERE, T, *others)
    # The same states are refused as frozen or boiling, and no others but where a fit was ended early.
    low, high = NARROWED.get(name, (0, np.inf))
    liquid = ~np.isnan(expected["density"]) & (T >= low) & (T <= high)
    assert liquid.sum() >= 20
    assert np.array_equal(~np.isnan(found).any(axis=0), liquid)
    for ours, (prop, theirs) in zip(found, expected.items(), strict=True):
        assert worst(ours[liquid], theirs[liquid]) <= BOUNDS[prop]
    backward = model.compile(["p", "h", *list(inputs)[1:]], "temperature")
    assert worst(backward(ATMOSPHERE, h[liquid], *(x[liquid] for x in others)), T[liquid]) <= 1e-9
    if not others:  # up to a constant, since a fit need not reach the temperature at which h is zero
        # CoolProp's cp is that of zero pressure, so its h is extrapolated there.
        once, twice = (coolprops("H", fluids, T, "P", p)[liquid] for p in (ATMOSPHERE, 2 * ATMOSPHERE))
        theirs = 2 * once - twice
        assert np.ptp(h[liquid] - theirs) <= 1e-6 * np.ptp(theirs)


@pytest.mark.parametrize("name", sampled(LIQUIDS, 4))
def test_the_files_are_what_the_builder_writes(name, monkeypatch):
    written = {}
    monkeypatch.setattr("fluidspec.files.write_text", written.__setitem__)
    tool("build_liquids").write(name)
    assert len(written) == 2
    for path, text in written.items():
        assert path.read_text(encoding="utf-8") == text


def test_a_frozen_brine_is_refused():
    glycol = fluidspec.load("INCOMP::MEG")
    freezing = float(glycol.state(concentration=0.3).freezing_temperature)
    assert freezing == pytest.approx(CoolProp.PropsSI("T_freeze", "T", 300, "P", 1e5, "INCOMP::MEG-30%"))
    assert glycol.state(T=freezing + 0.01, p=1e5, concentration=0.3).viscosity > 0
    for prop in ("density", "enthalpy", "viscosity"):
        with pytest.raises(fluidspec.StateError, match="below the freezing temperature"):
            getattr(glycol.state(T=freezing - 0.01, p=1e5, concentration=0.3), prop)


@pytest.mark.parametrize("name", ["MEG", "MEA", "NaK", "T66"])
def test_a_liquid_is_not_found_without_its_prefix(name):
    with pytest.raises(fluidspec.FluidspecError, match="there is no model"):
        catalogue.find_model(name)


def convert(data, folder):
    (folder / "liquid.json").write_text(json.dumps(data))
    return import_fluid(str(folder / "liquid.json"), folder / "liquid.yaml")


def test_a_file_with_the_rarest_freezing_line(tmp_path):
    name = "INCOMP::ExampleSecCool"
    report = convert(installed.fluid_json(name).value | {"colour": "blue"}, tmp_path)
    assert "colour: it is not a key that the importer knows" in report.omitted
    # CoolProp fails on this example, which is methanol in water.
    methanol = CoolProp.PropsSI("T_freeze", "T", 280, "P", 1e5, "INCOMP::MMA[0.2]")
    found = fluidspec.load(tmp_path / "liquid.yaml").state(concentration=0.2).freezing_temperature
    assert found == pytest.approx(methanol, abs=0.5)


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        ({"xid": "weight"}, "xid must be pure, mass, volume, mole"),
        ({"Tmax": 100}, "Tmax must be above Tmin"),
        ({"xid": "pure"}, "a liquid needs a fit for density. density: it depends on concentration"),
        ({"viscosity": {"type": "polynomial", "coeffs": [[1, 2], [3]]}}, "must be a rectangle"),
        ({"viscosity": {"type": "exponential", "coeffs": [1, 2]}}, "must hold three numbers"),
    ],
)
def test_a_bad_liquid_is_explained_and_writes_nothing(change, complaint, tmp_path):
    with pytest.raises(fluidspec.FluidspecError, match=complaint):
        convert(installed.fluid_json("INCOMP::MEG").value | change, tmp_path)
    assert not (tmp_path / "liquid.yaml").exists()
