"""Standalone code builds without warnings, runs without fluidspec and agrees with it."""

import json
import os
import runpy
import subprocess
import sys

import numpy as np
import pytest

import fluidspec
from exports import COMPILERS, export, quietly, run_exported
from samples import formula

pytestmark = pytest.mark.usefixtures("on_numpy")
TRANSPORT = ["viscosity", "thermal_conductivity"]
CASES = {
    "ethylene/holland1983": (
        "T,p",
        (100, 510),
        (0, 52e6),
        ["density", *TRANSPORT, "d(density)/d(T)|p", "phase"],
    ),
    "ethyne/takezaki1979": ("T,p", (270, 530), (0, 100e5), ["density", "cp", "viscosity"]),
    "propane/tanaka1975": ("T,p", (290, 510), (0, 200e5), ["viscosity"]),
    "water": ("p,h", (1e3, 30e6), (-1e5, 4e6), ["T", "density", "entropy", "quality"]),
    "ethane": ("h,s", (0, 9e5), (0, 3e3), ["T", "p"]),
    "water/iapws1997": ("p,h", (1e3, 30e6), (-1e5, 4e6), ["T", "density", "quality"]),
}


@pytest.mark.slow
@pytest.mark.parametrize("language", COMPILERS)
@pytest.mark.parametrize(
    "name", [*list(CASES)[:4], *(pytest.param(name, marks=pytest.mark.slow) for name in list(CASES)[4:])]
)
def test_exports_agree_with_the_library(name, language, tmp_path, need):
    need(*COMPILERS[language])
    inputs, *spans, outputs = CASES[name]
    first, second = (np.random.default_rng(i).uniform(*span, 400) for i, span in enumerate(spans))
    first[0] = np.nan
    expected = np.array(fluidspec.load(name).compile(inputs.split(","), outputs, errors="nan")(first, second))
    refused = np.isnan(expected[0])
    expected[:, refused] = np.nan
    assert 5 < refused.sum() < 350
    export(name, language, inputs, outputs, tmp_path)
    status, found = run_exported(language, tmp_path, first, second, len(outputs))
    np.testing.assert_array_equal(status != 0, refused)
    np.testing.assert_allclose(found, expected, rtol=1e-9)


def test_the_python_function(tmp_path):
    export("ethylene/holland1983", "python", "T,p", ["density", "viscosity"], tmp_path)
    function = runpy.run_path(tmp_path / "exported.py")["exported"]
    assert [type(value) for value in function(300, 5e6)] == [float, float]
    assert function(np.full((2, 1), 300), [1e5, 2e5, 3e5])[1].shape == (2, 3)
    masked = function(np.ma.array([300, 9999], mask=[0, 1]), 5e6)[0]
    np.testing.assert_array_equal(masked, [function(300, 5e6)[0], np.nan])
    assert function([], [])[0].shape == (0,)
    with pytest.raises(ValueError, match=r"600\.0.*outside the range"):
        function([300, 600], 1e5)


def test_c_keeps_no_state_allocates_nothing_and_documents_its_codes(tmp_path, need):
    need("gcc", "nm")
    export("ethylene/holland1983", "c", "T,p", ["density"], tmp_path)
    (status,), _ = run_exported("c", tmp_path, [600], [1e5], 1)
    assert f"{status:.0f}: temperature is outside the range" in (tmp_path / "exported.h").read_text()
    symbols = [line.split()[-2:] for line in quietly(tmp_path, "nm", "exported.o").splitlines()]
    assert {kind for kind, _ in symbols} <= set("TtrU")
    assert {name for kind, name in symbols if kind == "U"} <= {"exp", "log", "sqrt", "__stack_chk_fail"}


@pytest.mark.slow
@pytest.mark.parametrize("language", ["python", "c", "fortran"])
def test_a_file_states_its_source_and_is_the_same_on_every_run(language, tmp_path):
    export("ethylene/holland1983", language, "p,h", ["T", "viscosity"], tmp_path / "here")
    words = [
        "export",
        "ethylene/holland1983",
        "--to",
        language,
        "--inputs",
        "p,h",
        "--outputs",
        "T,viscosity",
        "--name",
        "exported",
    ]
    fresh = os.environ | {"FLUIDSPEC_CACHE": str(tmp_path / "cache"), "PYTHONHASHSEED": "5"}
    subprocess.run(
        [sys.executable, "-m", "fluidspec", *words, "-o", tmp_path / "there"], env=fresh, check=True
    )
    for path in (tmp_path / "here").iterdir():
        text = path.read_text(encoding="utf-8")
        assert text == (tmp_path / "there" / path.name).read_text(encoding="utf-8")
        assert all(
            words in text
            for words in ("P. M. Holland", "in Pa*s", "110 K to 500 K", fluidspec.__version__, "SHA-256")
        )


def test_only_an_earlier_export_is_replaced(tmp_path, command):
    words = ["export", "ethyne", "--to", "c", "--outputs", "density", "--name", "mine", "-o", tmp_path]
    assert [command(*words)[0], command(*words)[0]] == [0, 0]
    (tmp_path / "mine.c").write_text("int main(void);")
    assert "not fluidspec's to replace" in command(*words)[2]
    assert (tmp_path / "mine.c").read_text() == "int main(void);"


HOSTILE = (
    "50% & a_b \\input{x} */ int x = ; /* \"\"\" ''' <script> αβγ "
    + "화학공학" * 30
    + " ??/\n#error\r\u202e \\N{ $name \\"
)


@pytest.mark.parametrize("language", ["python", "c", "fortran"])
def test_text_stays_text_and_any_symbol_works(language, tmp_path, need):
    need(*COMPILERS[language])
    text = json.dumps(HOSTILE, ensure_ascii=False)
    more = "parameters: {int: 2, lambda: 3, t: 5, end: 7}\n"
    more += f"valid_if: [{{condition: T > t, otherwise: {text}}}]"
    model = (
        formula("int*T + lambda*t + end*rho", more).replace("sample", text)
        + f"source: {{citation: {text}, doi: {text}}}"
    )
    (tmp_path / "model.yaml").write_text(model, encoding="utf-8")
    export(tmp_path / "model.yaml", language, "T,rho", ["joule_thomson"], tmp_path)
    np.testing.assert_allclose(run_exported(language, tmp_path, [10, 1], [1, 1], 1)[1], [[42, np.nan]])
    assert all("화학공학" in path.read_text(encoding="utf-8") for path in tmp_path.glob("exported.[cfp]*"))


@pytest.mark.parametrize(
    "name",
    [
        "2x",
        "a b",
        "../up",
        "int",
        "lambda",
        "exp",
        "density",
        "T",
        "numpy",
        "x" * 70,
        "linux",
        "M_PI",
        "double_t",
        "isless",
        "memcpy",
    ],
)
def test_a_name_that_cannot_work_is_refused(name, tmp_path, command):
    status, _, error = command(
        "export", "ethyne", "--to", "c", "--outputs", "density", "--name", name, "-o", tmp_path / "out"
    )
    assert status == 1
    assert name in error
    assert not (tmp_path / "out").exists()
