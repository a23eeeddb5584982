"""The cache is never needed, never stale and never shared."""

import os
import stat
import subprocess
import sys

import pytest

import fluidspec
from fluidspec.runtime import builder, cache, native
from samples import GAS_ALONE, HEAD

PROGRAM = f"""import fluidspec
print(round(fluidspec.load({str(GAS_ALONE)!r}).state(T=273.15, p=16.7623e5).molar_density, 1))"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("FLUIDSPEC_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def start(program=PROGRAM):
    return subprocess.Popen([sys.executable, "-W", "error", "-c", program], stdout=subprocess.PIPE, text=True)


def output(process):
    return process.communicate()[0].strip()


def density():
    return round(fluidspec.load(GAS_ALONE).state(T=273.15, p=16.7623e5).molar_density, 1)


def test_eight_processes_at_once(folder):
    assert [output(process) for process in [start() for _ in range(8)]] == ["856.4"] * 8
    assert not list(folder.rglob("*.part*"))


@pytest.mark.parametrize("suffix", [".json", ".so"])
def test_a_kill_while_writing(folder, suffix, need):
    need("cc")
    dying = f"""
import os, pathlib, signal
write = pathlib.Path.write_bytes
def half(path, data):
    write(path, data[: len(data) // 2] if path.suffix == {suffix!r} else data)
    if path.suffix == {suffix!r}:
        os.kill(os.getpid(), signal.SIGKILL)
pathlib.Path.write_bytes = half
"""
    process = start(dying + PROGRAM)
    assert (output(process), process.returncode) == ("", -9)
    assert density() == 856.4


@pytest.mark.parametrize(
    "damage", [lambda data: data[: len(data) // 2], lambda data: b"", lambda data: data.replace(b"1", b"2")]
)
def test_damaged_entries(folder, damage, backend):
    assert output(start()) == "856.4"
    entries = list(folder.rglob("*.*"))
    assert len(entries) > 1
    for path in entries:
        path.write_bytes(damage(path.read_bytes()))
    assert density() == 856.4


def test_a_missing_home(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    for name in ("FLUIDSPEC_CACHE", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("HOME", str(tmp_path / "file" / "home"))
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    assert output(start()) == "856.4"
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_a_read_only_home(folder, monkeypatch, backend):
    # Permissions do not stop root, so the refusal is staged.
    def refusing(source, target):
        if folder in target.parents:
            raise PermissionError(30, "Read-only file system")
        os.rename(source, target)

    monkeypatch.setattr(os, "replace", refusing)
    assert density() == 856.4
    assert not list(folder.rglob("*.*"))


def test_another_processor_gets_its_own_library(folder, monkeypatch, need):
    need("cc")
    builds, build = [], native._build
    monkeypatch.setattr(native, "_build", lambda source: builds.append(source) or build(source))
    assert (density(), density(), len(builds)) == (856.4, 856.4, 1)
    monkeypatch.setattr(native, "processor", lambda: "x86_64 flags: sse2")
    monkeypatch.setattr(builder, "_builders", {})  # as in a new process
    assert (density(), len(builds)) == (856.4, 2)


def test_an_edit_is_never_served_stale(tmp_path, load_text, backend):
    form, values = tmp_path / "form.yaml", []
    for power, factor in ((1, 1), (2, 1), (2, 5)):
        form.write_text(
            f"format: 1\nform: {{unit: Pa*s, inputs: {{T: temperature in K}}, expression: a*T**{power}}}"
        )
        os.utime(form, (0, 0))
        load_text(f"{HEAD}  viscosity: {{form: form.yaml, parameters: {{a: {factor}}}}}", "lender.yaml")
        values.append(load_text(f"{HEAD}  viscosity: {{use: lender.yaml}}"))
    # Read only now: each model is its files as they stood when it was loaded.
    assert [model.state(T=3).viscosity for model in values] == [3, 9, 45]


def test_the_cache_is_private(folder):
    density()
    assert {stat.S_IMODE(path.stat().st_mode) & 0o077 for path in [folder, *folder.rglob("*")]} == {0}
    own = cache.folder()
    for path in (own, folder):
        path.chmod(0o777)
        with pytest.warns(UserWarning, match="others can write"):
            assert cache.folder() != own
        path.chmod(0o700)


def test_a_warm_start_imports_no_compiler(folder, backend):
    program = f"{PROGRAM}; import sys; print({{'sympy', 'pint', 'jsonschema'}} & set(sys.modules) or 'none')"
    assert "pint" in output(start(program))
    assert output(start(program)).split() == ["856.4", "none"]


def test_without_a_c_compiler(folder, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("CC", raising=False)
    model = fluidspec.load(GAS_ALONE)
    assert (model.compile(["T", "p"], "density").backend, density()) == ("numpy", 856.4)
    with pytest.raises(fluidspec.FluidspecError, match="needs a C compiler"):
        model.compile(["T", "p"], "density", backend="native")


def test_with_a_broken_c_compiler(folder, monkeypatch):
    monkeypatch.setenv("CC", "false")
    with pytest.warns(RuntimeWarning, match="falls back to NumPy"):
        assert density() == 856.4
