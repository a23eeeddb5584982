"""The file that a fit writes: what it keeps, what it drops, and where it can be saved."""

import os
import shutil
from pathlib import Path

import numpy as np
import pytest

import fluidspec
from fluidspec import FluidspecError
from fluidspec.checks import run_check
from fluidspec.fitting import fit
from fluidspec.runtime.model import spec_of
from fluidspec.spec.catalogue import data_folder
from fluidspec.spec.provenance import coefficients

T = np.array([250.0, 300, 350, 400])
DATA = {"T": T, "viscosity": 1e-6 * (2 + 0.03 * T)}
HEAD = "format: 1\nfluid: {name: test, molar_mass: 30 g/mol}\n"
FORM = """\
format: 1
form:
  unit: uPa*s
  inputs: {T: temperature in K}
  expression: offset + sum(terms, n*T**t)
  parameters: {offset: 1}
  tables:
    terms: {columns: [n, t], rows: [[0.02, 1], [0, -2/3]]}
"""
LENDER = f"""{HEAD}source: {{citation: The lender}}
correlations:
  viscosity:
    form: forms/power.yaml
    range: &wide {{temperature: [100 K, 900 K]}}
    uncertainty: 2 %
    corrections:
      - {{item: Offset, names: offset, printed: 7, used: 1, evidence: Table 1, kind: inferred}}
      - {{item: Powers, names: terms.t, printed: 7, used: 1, evidence: Table 1, kind: inferred}}
  surface_tension:
    unit: mN/m
    inputs: {{T: temperature in K, eta: viscosity in uPa*s from other.yaml}}
    expression: offset*eta
    parameters: {{offset: 2}}
    range: *wide
    uncertainty: 1 %
"""
OTHER = f"{HEAD}correlations: {{viscosity: {{unit: uPa*s, expression: 5}}}}\n"
BORROWER = f"""{HEAD}correlations:
  viscosity: {{use: lent/lender.yaml, valid_if: T != 333}}
  surface_tension: {{use: lent/lender.yaml}}
checks:
  - {{name: Old, file: old.csv, property: viscosity, inputs: [temperature], tolerance: {{worst: 1 %}}}}
  - {{name: Kept, file: old.csv, property: surface_tension, inputs: [temperature], tolerance: {{worst: 1 %}}}}
"""


@pytest.fixture
def start(write):
    write("in/lent/forms/power.yaml", FORM)
    write("in/lent/lender.yaml", LENDER)
    write("in/lent/other.yaml", OTHER)
    write("in/old.csv", "temperature [K],viscosity [uPa*s],surface_tension [mN/m]\n300,7,10\n")
    return write("in/start.yaml", BORROWER)


@pytest.mark.parametrize("output", ["in/fitted.yaml", "fitted.yaml", "far/away/fitted.yaml"])
def test_a_borrowed_block_with_a_form_is_fitted_and_saved_anywhere(output, start, tmp_path):
    Path("work", output).parent.mkdir(parents=True)
    shutil.copytree("in", "work/in", dirs_exist_ok=True)
    fit(f"work/{start}", DATA, "viscosity", "offset, n[1]").save(f"work/{output}")
    assert str(tmp_path) not in Path("work", output).read_text()
    os.rename("work", "moved")
    model = fluidspec.load(f"moved/{output}")
    np.testing.assert_allclose(model.state(T=T).viscosity, DATA["viscosity"], rtol=1e-12)
    refused = np.isnan(model.state(T=[249.9, 250, 333, 400, 400.1], errors="nan").viscosity)
    assert refused.tolist() == [True, False, True, False, True]
    assert model.state(T=800).surface_tension == pytest.approx(0.01)
    assert model.state(T=800).uncertainty("surface_tension") == 0.01

    block, (check,) = spec_of(model).blocks["viscosity"], spec_of(model).checks
    assert block.source.citation == "The lender"
    assert not block.uncertainties
    assert [correction.item for correction in block.corrections] == ["Powers"]
    assert (block.fit.names, block.fit.statistics["points"]) == (("offset", "terms.n[1]"), "4")
    assert ("terms.t[2]", "-2/3", "repaired") in coefficients(block)
    assert check.name == "Kept"
    assert run_check(model, check).passed


def test_another_block_is_named_by_its_property(start):
    data = {"T": T, "surface_tension": np.full(4, 0.015)}
    fit(start, data, "surface_tension", "surface_tension:offset").save("out.yaml")
    assert fluidspec.load("out.yaml").state(T=300).surface_tension == pytest.approx(0.015)
    with pytest.raises(FluidspecError, match="does not depend on offset"):
        fit(start, data, "surface_tension", "viscosity:offset")


def test_a_second_fit_keeps_the_first_ones_marks(start):
    first = fit(start, DATA, "viscosity", "offset,terms.n[1]")
    second = fit(first.model, {"T": T, "viscosity": DATA["viscosity"] + 1e-6}, "viscosity", "offset")
    second.save("out.yaml")
    assert second.parameters == pytest.approx({"offset": 3})
    assert spec_of(fluidspec.load("out.yaml")).blocks["viscosity"].fit.names == ("offset", "terms.n[1]")


def test_no_input_is_overwritten(start, write, command):
    data = write("data.csv", "T/K,eta/uPa s\n200,8\n300,11\n400,14\n")
    os.symlink("data.csv", "link.yaml")
    before = {path: path.read_bytes() for path in Path().rglob("*.*")}
    for output in (
        start,
        data,
        "link.yaml",
        "in/../in/lent/lender.yaml",
        "in/lent/forms/power.yaml",
        "in/old.csv",
    ):
        status, _, error = command(
            "fit", start, data, "--property", "viscosity", "--free", "offset", "-o", output
        )
        assert (status, "is an input" in error) == (1, True)
    with pytest.raises(FluidspecError, match="is an input"):
        fit(start, data, "viscosity", "offset").save(data)
    assert {path: path.read_bytes() for path in Path().rglob("*.*")} == before


@pytest.mark.parametrize("name", ["null", "a: [b] #c 'd' \"e\"\n  uncertainty: 1 %", "!!python &x *y \x07 é"])
def test_a_files_name_stays_text(name, line, write):
    fit(line(), write(name, "T/K,eta/uPa s\n200,8\n300,11\n"), "viscosity", "a,b").save("out.yaml")
    block = spec_of(fluidspec.load("out.yaml")).blocks["viscosity"]
    assert block.fit.data == name.replace("\n", " ").replace("\x07", " ")
    assert not block.uncertainties


@pytest.mark.slow
def test_a_published_model_from_the_command_line(command):
    table, free = data_folder("models") / "propylene/tanaka1975-table3.csv", "excess.b"
    status, report, _ = command(
        "fit", "propylene/tanaka1975", table, "--property", "viscosity", "--free", free, "-o", "f.yaml"
    )
    assert status == 0
    assert "not carried over from propylene/tanaka1975: the stated uncertainty of viscosity" in report
    fitted, published = (fluidspec.load(name) for name in ("f.yaml", "propylene/tanaka1975"))
    temperature, bar, viscosity = np.loadtxt(table, delimiter=",", skiprows=1).T
    ours, theirs = (model.state(T=temperature, p=bar * 1e5) for model in (fitted, published))
    np.testing.assert_array_equal(ours.density, theirs.density)
    rms = [np.sqrt(np.mean((1 - state.viscosity / viscosity / 1e-7) ** 2)) for state in (ours, theirs)]
    assert rms[0] < rms[1]
    block = spec_of(fitted).blocks["viscosity"]
    assert block.fit.statistics["rms"] == f"{100 * rms[0]:.3g} %"
    assert [limit.property for limit in block.limits] == ["temperature", "pressure", "density"]
    assert "Tanaka" in block.source.citation
