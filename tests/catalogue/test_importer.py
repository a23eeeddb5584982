"""`fluidspec import coolprop`, on good input and bad."""

import copy
import json
import math
import random
import subprocess
import sys

import pytest
from CoolProp import CoolProp

import fluidspec
from catalogue.comparison import BLENDS, PURE_FLUIDS, sampled
from fluidspec.cli import main
from fluidspec.errors import FluidspecError
from fluidspec.importers.coolprop import import_fluid
from fluidspec.spec.reader import read_spec
from fluidspec.spec.sources import read_files

R = 8.314462618
FLUID = {
    "INFO": {"NAME": "Example"},
    "EOS": [
        {
            "STATES": {"reducing": {"T": 200, "rhomolar": 10000}},
            "Ttriple": 100,
            "T_max": 600,
            "p_max": 1e7,
            "gas_constant": R,
            "molar_mass": 0.03,
            "alphar": [{"type": "ResidualHelmholtzPower", "n": [0.2], "d": [1], "t": [0.5], "l": [0]}],
            "alpha0": [
                {"type": "IdealGasHelmholtzLead", "a1": 0, "a2": 0},
                {"type": "IdealGasHelmholtzLogTau", "a": 1.5},
            ],
        }
    ],
}


def edited(path, value):
    """The example with one value set, or deleted if the value is `...`."""
    fluid = holder = copy.deepcopy(FLUID)
    for key in path[:-1]:
        holder = holder[key]
    if value is ...:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return fluid


def with_viscosity(**stages):
    return edited(["TRANSPORT"], {"viscosity": stages})


def formula(text, **more):
    return {"type": "expression", "formula": text, **more}


@pytest.fixture
def convert(tmp_path):
    """Import a fluid given as data or bytes. Returns the model file and the import's report."""

    def run(fluid):
        source, output = tmp_path / "fluid.json", tmp_path / "fluid.yaml"
        source.write_bytes(fluid if isinstance(fluid, bytes) else json.dumps(fluid).encode())
        return output, import_fluid(str(source), output)

    return run


def raw_state(path, T=300.0, molar_density=500.0):
    return fluidspec.load(path).state(T=T, molar_density=molar_density, phase="gas", extrapolate=True)


def test_a_fluid_by_alias_gives_coolprops_numbers(tmp_path, capsys):
    output = tmp_path / "argon.yaml"
    assert main(["import", "coolprop", "r740", "-o", str(output)]) == 0
    assert "fitted saturation curves" in capsys.readouterr().out
    expected = CoolProp.PropsSI("L", "T", 160, "Dmolar", 12000, "Argon")
    assert raw_state(output, 160.0, 12000.0).thermal_conductivity == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("name", sampled(PURE_FLUIDS + BLENDS, 3))
def test_every_model_of_a_fluid_is_imported_or_listed(name, tmp_path):
    omitted = import_fluid(name, tmp_path / "fluid.yaml").omitted
    spec = read_spec(read_files(tmp_path / "fluid.yaml"))
    data = json.loads(CoolProp.get_fluid_param_string(name, "JSON"))[0]
    offered = {*data.get("TRANSPORT", {}), *data["ANCILLARIES"]}
    names = {"conductivity": "thermal_conductivity", "melting_line": "melting_pressure"}
    for key in offered & {*names, "viscosity", "surface_tension"}:
        listed = any(line.startswith(f"{names.get(key, key)}:") for line in omitted)
        assert (names.get(key, key) in spec.blocks) != listed
    assert not [line for line in omitted if "not a key" in line]
    assert all(line in spec.description for line in omitted)
    assert {check.origin for check in spec.checks} == {"computed"}


def test_a_file_needs_no_coolprop(tmp_path):
    (tmp_path / "fluid.json").write_text(json.dumps(FLUID))
    script = (
        "import sys; sys.modules['CoolProp'] = None; from fluidspec.cli import main\n"
        "print(*(main(['import', 'coolprop', name, '-o', 'fluid.yaml']) for name in ('fluid.json', 'Water')))"
    )
    result = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert result.stdout.endswith("0 1\n")
    assert "pip install '.[coolprop]' in the checkout" in result.stderr
    state = raw_state(tmp_path / "fluid.yaml")
    assert state.pressure == pytest.approx(500 * R * 300 * (1 + 0.2 * 0.05 * math.sqrt(2 / 3)), rel=1e-13)
    assert state.molar_ideal_gas_cp == pytest.approx(2.5 * R, rel=1e-13)


def test_formulas_mean_what_they_mean_to_coolprop(convert):
    """The stages reuse each other's names, and those of the forms, with other meanings."""
    common = {"state_variables": ["T", "Dmolar"], "arrays": {"a": [1.5, -0.25], "t": [0.5, 2]}}
    stages = {
        "dilute": formula(
            "let x = T/eta; let x = x + 1\n1e-6*(sum(i: a[i]*x^t[i]) - -2^2 + 2^-1^2*3 + 0*Dmolar)",
            constants={"eta": 200},
            **common,
        ),
        "initial_density": formula(
            "let x = ln(T)/a\nlet eta0 = pow(x + 1, 2 - 1.5)^2\n1e-9*eta0*Dmolar*sum(k: t[k]*x^k)",
            constants={"a": 3},
            state_variables=["T", "Dmolar"],
            arrays={"t": [4, 5, 6]},
        ),
        "higher_order": formula(
            "let log = Dmass*molar_mass; let if = 2; 1e-6*log/if/2", state_variables=["Dmass", "molar_mass"]
        ),
    }
    state = CoolProp.AbstractState("HEOS", "Ethane")
    state.update(CoolProp.DmolarT_INPUTS, 500, 300)
    fluid = with_viscosity(**stages)
    fluid["EOS"][0]["molar_mass"] = state.molar_mass()
    expected = sum(CoolProp.Expression(json.dumps(stage)).evaluate(state) for stage in stages.values())
    assert raw_state(convert(fluid)[0]).viscosity == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize(
    ("fluid", "listed"),
    [
        (with_viscosity(hardcoded="Mine"), "viscosity: TRANSPORT.viscosity is program code"),
        (with_viscosity(higher_order=formula("1e-5")), "has no stage 'dilute'"),
        (with_viscosity(dilute={"type": "novel"}), "of the type 'novel'"),
        (with_viscosity(dilute=formula("1e-5"), critical=formula("1")), "critical is not a known stage"),
        (with_viscosity(dilute=formula("Q", state_variables=["Q"])), "unknown state variable 'Q'"),
        (edited(["TRANSPORT"], {"diffusion": {}}), "TRANSPORT.diffusion"),
        (edited(["EOS"], [FLUID["EOS"][0], {"BibTeX_EOS": "Older"}]), "alternative equation of state Older"),
        (edited(["EOS", 0, "alphar_prefactor"], 2), "EOS[0].alphar_prefactor: it is not a key"),
        (edited(["EOS", 0, "alphar", 0, "g"], [2]), "EOS[0].alphar[0].g: it is not a key"),
        (edited(["EOS", 0, "alpha0", 1, "b"], 2), "EOS[0].alpha0[1].b: it is not a key"),
        (edited(["ANCILLARIES"], {"sublimation": {}}), "ANCILLARIES.sublimation: it is not a key"),
        (edited(["EOS", 0, "molar_mass_units"], "g/mol"), "taken in SI units and not in 'g/mol'"),
    ],
)
def test_what_cannot_be_carried_is_listed(convert, fluid, listed):
    output, report = convert(fluid)
    (omission,) = [line for line in report.omitted if "Ttriple" not in line]
    assert listed in omission
    assert set(read_spec(read_files(output)).blocks) == {"residual_helmholtz", "ideal_helmholtz"}


@pytest.mark.parametrize(
    ("fluid", "complaint"),
    [
        (b"", "fluid.json:1:1: this is not valid JSON"),
        (b'{"EOS":\n [1,]}', "fluid.json:2:"),
        (b"[" * 100_000, "nested too deeply"),
        (b"3", "the top level must be an object"),
        ([FLUID, FLUID], "holds 2 fluids"),
        (edited(["EOS"], []), "EOS must not be empty"),
        (edited(["EOS", 0, "gas_constant"], ...), "EOS[0] lacks the key 'gas_constant'"),
        (edited(["EOS", 0, "molar_mass"], "30 g"), "EOS[0].molar_mass must be a number"),
        (edited(["EOS", 0, "molar_mass"], -1), "must be above zero"),
        (edited(["EOS", 0, "T_max"], 50), "T_max must be above EOS[0].Ttriple"),
        (edited(["EOS", 0, "pseudo_pure"], True), "lacks the key 'ANCILLARIES'"),
        (edited(["EOS", 0, "gas_constant"], 1), "does not make a valid model"),
        (edited(["EOS", 0, "alphar", 0, "n"], [math.nan]), "alphar[0].n[0] must be finite"),
        (edited(["EOS", 0, "alphar", 0, "n"], [1, 2]), "different lengths: n has 2, d has 1"),
        (edited(["EOS", 0, "alphar", 0, "type"], "Novel"), "of the type 'Novel'"),
        (edited(["EOS", 0, "alpha0", 0], ...), "must hold one term of the type 'IdealGasHelmholtzLead'"),
        (with_viscosity(dilute=formula("__import__('os')")), "unknown function '__import__'"),
        (with_viscosity(dilute=formula("2*T")), "neither a constant nor a declared state variable"),
        (with_viscosity(dilute=formula("(1 + 2")), "has its end where ')' should be"),
        (with_viscosity(dilute=formula("(" * 500 + "1" + ")" * 500)), "levels of nesting"),
        (with_viscosity(dilute=formula("sum(i: a[i]*b[i])", arrays={"a": [1], "b": [1, 2]})), "one length"),
        (with_viscosity(dilute=formula("1e999")), "does not make a valid model"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_explained_and_writes_nothing(convert, tmp_path, fluid, complaint):
    (tmp_path / "fluid.yaml").write_text("an earlier file")
    with pytest.raises(FluidspecError) as error:
        convert(fluid)
    assert complaint in str(error.value)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fluid.json", "fluid.yaml"]
    assert (tmp_path / "fluid.yaml").read_text() == "an earlier file"


@pytest.mark.parametrize(
    ("fluid", "output", "complaint"),
    [
        ("Watre", "fluid.yaml", "Did you mean 'Water'?"),
        ("INCOMP::MEG-30%", "fluid.yaml", "with no concentration"),
        ("missing.json", "fluid.yaml", "cannot read missing.json"),
        ("Neon", "fluid.json", "ends in .yaml"),
        ("Neon", "nowhere/fluid.yaml", "does not exist"),
    ],
)
def test_a_bad_command_line(fluid, output, complaint, tmp_path, capsys):
    assert main(["import", "coolprop", fluid, "-o", str(tmp_path / output)]) == 1
    assert complaint in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def like_ethane(name, change):
    """CoolProp's ethane with a change, as data and as a fluid that CoolProp has been given."""
    fluid = json.loads(CoolProp.get_fluid_param_string("Ethane", "JSON"))[0]
    fluid["INFO"] = {"NAME": name, "CAS": name, "ALIASES": [], "REFPROP_NAME": "N/A"}
    del fluid["EOS"][0]["SUPERANCILLARY"], fluid["TRANSPORT"], fluid["ANCILLARIES"]["melting_line"]
    change(fluid)
    CoolProp.add_fluids_as_JSON("HEOS", json.dumps([fluid]))
    state = CoolProp.AbstractState("HEOS", name)
    state.specify_phase(CoolProp.iphase_gas)
    state.update(CoolProp.DmolarT_INPUTS, 3000, 350)
    return fluid, state


def test_rare_keys_of_an_equation_mean_what_they_mean_to_coolprop(convert):
    one = {"n": [0.02], "d": [1], "t": [1]}
    terms = [
        {"type": "ResidualHelmholtzLemmon2005", **one, "l": [1], "m": [-2]},
        {"type": "ResidualHelmholtzDoubleExponential", **one, "gd": [2], "ld": [1], "gt": [3], "lt": [-1]},
        {"type": "ResidualHelmholtzExponential", **one, "g": [2], "l": [-1]},
        {
            "type": "ResidualHelmholtzAssociating",
            "a": 2,
            "m": 1.1,
            "epsilonbar": 5,
            "vbarn": 0.2,
            "kappabar": 1e-3,
        },
    ]

    def change(fluid):
        fluid["EOS"][0]["alphar"] += terms
        fluid["EOS"][0]["alpha0_prefactor"] = 1.05

    fluid, theirs = like_ethane("RareKeys", change)
    output, report = convert(fluid)
    ours = raw_state(output, 350.0, 3000.0)
    assert [ours.pressure, ours.molar_cp, ours.molar_enthalpy] == pytest.approx(
        [theirs.p(), theirs.cpmolar(), theirs.hmolar()], rel=1e-12
    )
    gap = 0.05 * theirs.gas_constant() * math.log(theirs.delta())
    assert ours.molar_entropy - gap == pytest.approx(theirs.smolar(), rel=1e-12)
    negative_power, prefactor = report.remarks
    assert ".l has a negative power" in negative_power
    assert "its entropy is lower by (f - 1)*R*ln(delta)" in prefactor


def test_missing_lennard_jones_parameters_are_estimated_as_in_coolprop(convert):
    transport = json.loads(CoolProp.get_fluid_param_string("Argon", "JSON"))[0]["TRANSPORT"]
    del transport["viscosity"]["sigma_eta"]
    fluid, theirs = like_ethane("NoSigma", lambda fluid: fluid.update(TRANSPORT=transport))
    output, report = convert(fluid)
    ours = raw_state(output, 350.0, 3000.0)
    assert [ours.viscosity, ours.thermal_conductivity] == pytest.approx(
        [theirs.viscosity(), theirs.conductivity()], rel=1e-6
    )
    assert ["has no sigma_eta" in remark for remark in report.remarks] == [True]


@pytest.mark.parametrize(
    ("name", "path", "value"),
    [
        ("Isopentane", ["viscosity", "kappa"], 0.1),
        ("Argon", ["conductivity", "critical", "nu"], 0.7),
        ("R152A", ["viscosity", "x_crossover"], 2.5),
    ],
)
def test_a_key_that_coolprop_never_reads_is_said_to_be_so(name, path, value, tmp_path, command):
    fluid = json.loads(CoolProp.get_fluid_param_string(name, "JSON"))[0]
    holder = fluid["TRANSPORT"]
    for key in path[:-1]:
        holder = holder[key][0] if isinstance(holder[key], list) else holder[key]
    holder[path[-1]] = value
    (tmp_path / "fluid.json").write_text(json.dumps(fluid))
    _, output, _ = command("import", "coolprop", tmp_path / "fluid.json", "-o", tmp_path / "fluid.yaml")
    assert f"{path[-1]} = {value} is carried over. CoolProp never reads it" in output
    assert f": {value}\n" in (tmp_path / "fluid.yaml").read_text()


def test_text_stays_text(convert):
    name = "x\n correlations: {'µ': 한} # !!python/object"
    assert read_spec(read_files(convert(edited(["INFO", "NAME"], name))[0])).fluid.name == name


def places(data):
    for key in data if isinstance(data, dict) else range(min(len(data), 2)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from places(data[key])


@pytest.mark.slow
@pytest.mark.parametrize("name", sampled(["Ethylene", "Oxygen", "R22", "SulfurHexafluoride", "n-Heptane"], 1))
def test_a_damaged_file_is_imported_or_refused_in_our_own_words(convert, name):
    original = json.loads(CoolProp.get_fluid_param_string(name, "JSON"))[0]
    del original["EOS"][0]["SUPERANCILLARY"]
    generator, refusals = random.Random(name), 0
    for _ in range(60):
        fluid = copy.deepcopy(original)
        holder, key = generator.choice(list(places(fluid)))
        holder[key] = generator.choice([None, "", "x", 0, -1, 1e308, [], [[]], {}, True])
        try:
            convert(fluid)
        except FluidspecError:
            refusals += 1
    assert refusals > 5


def test_only_an_earlier_import_is_replaced(tmp_path):
    path = tmp_path / "mine.yaml"
    for name in ("Neon", "Fluorine"):
        import_fluid(name, path)
    path.write_text(edited := path.read_text().partition("\n")[2])
    with pytest.raises(fluidspec.FluidspecError, match="not fluidspec's to replace"):
        import_fluid("Neon", path)
    assert path.read_text() == edited
