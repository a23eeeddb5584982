"""Derivatives and integrals against mpmath at 30 digits."""

import pytest
import sympy
from mpmath import mp

import exact
import fluidspec
from fluidspec.runtime.model import spec_of
from samples import HEAD, VISCOSITY_ALONE, formula


@pytest.fixture(autouse=True)
def thirty_digits():
    with mp.workdps(30):
        yield


def in_mpmath(model):
    """Any block's property, or a slope of the pressure, as a function of temperature and mass density."""
    blocks = spec_of(model).blocks

    def value(name, T, rho):
        if name in blocks:
            return exact.block_value(blocks[name], lambda other: value(other, T, rho))
        if name in ("dp_dT", "dp_drho"):
            return mp.diff(
                lambda t, d: value("pressure", t, d), (T, rho), (name == "dp_dT", name == "dp_drho")
            )
        return {"temperature": T, "density": rho, "molar_density": rho / model.molar_mass}[name]

    return value


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "T", "rho"),
    [
        ("ethylene/holland1983", *state)
        for state in [(150, 595), (250, 20), (286, 230), (300, 270), (480, 0.01)]
    ]
    + [("ethane/hanley1977", 308, 190)],
)
def test_derivatives_of_pressure_and_transport(name, T, rho, backend):
    model = fluidspec.load(name)
    value, state = in_mpmath(model), model.state(T=T, rho=rho)
    p_t, p_d = (value(slope, mp.mpf(T), mp.mpf(rho)) for slope in ("dp_dT", "dp_drho"))
    assert state.derivative("density", "T", constant="p") == pytest.approx(float(-p_t / p_d), rel=1e-9, abs=0)
    for of in ("pressure", "viscosity", "thermal_conductivity"):
        by_t, by_d = (
            mp.diff(lambda t, d, of=of: value(of, t, d), (T, rho), order) for order in ((1, 0), (0, 1))
        )
        expected = {("T", "rho"): by_t, ("rho", "T"): by_d}
        if of != "pressure":
            expected |= {("T", "p"): by_t - by_d * p_t / p_d, ("p", "T"): by_d / p_d}
        for (by, constant), slope in expected.items():
            assert state.derivative(of, by, constant) == pytest.approx(float(slope), rel=1e-9, abs=0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "T", "rho"),
    [
        ("ethylene/holland1983", 150, 595),
        ("ethylene/holland1983", 300, 1e-3),
        ("ethylene/holland1983", 300, 213),
        ("ethyne/takezaki1979", 340, 200),
    ],
)
def test_the_potential_and_cv_are_integrals_of_the_equation(name, T, rho, on_numpy):
    model = fluidspec.load(name)
    value, state = in_mpmath(model), model.state(T=T, rho=rho)

    def z(t, d):
        if "compressibility_factor" in spec_of(model).blocks:
            return value("compressibility_factor", t, d)
        return value("pressure", t, d) / (d * value("pressure", t, mp.mpf("1e-40")) * mp.mpf("1e40"))

    def helmholtz(t):
        return mp.quad(lambda d: (z(t, d) - 1) / d, [0, rho], method="gauss-legendre", maxdegree=4)

    gas_constant = state.pressure / (state.compressibility_factor * rho * T)
    residual_cv = -gas_constant * T * mp.diff(lambda t: t * helmholtz(t), T, 2, h=mp.mpf("1e-6"))
    assert state.residual_helmholtz == pytest.approx(float(helmholtz(mp.mpf(T))), rel=1e-9, abs=0)
    assert state.cv == pytest.approx(state.ideal_gas_cp - gas_constant + float(residual_cv), rel=1e-9)


def test_a_model_with_no_equation_of_state_has_derivatives_in_its_inputs(on_numpy):
    model = fluidspec.load(VISCOSITY_ALONE)
    expected = mp.diff(lambda t, d: in_mpmath(model)("viscosity", t, d), (300, 200), (1, 1))
    mixed = model.compile(["T", "rho"], "d(d(viscosity)/d(T)|rho)/d(rho)|T")
    assert mixed(300, 200) == pytest.approx(float(expected), rel=1e-9, abs=0)
    for constant, words in (("pressure", "input pressure"), ("T", "different properties")):
        with pytest.raises(fluidspec.FluidspecError, match=words):
            model.state(T=300, rho=200).derivative("viscosity", "T", constant)


@pytest.mark.parametrize(
    "cp",
    [
        "30 + 40*(900/T)**2*exp(900/T)/expm1(900/T)**2",
        "30 + 0.01*T if T < 1000 else 35 + 5*(T/1000)**0.5",
        "29 + 1e3/T + 0.02*T",
    ],
)
def test_enthalpy_and_entropy_are_integrals_of_any_ideal_gas_cp(cp, load_text, on_numpy):
    heat = f"{{unit: J/(mol*K), inputs: {{T: temperature in K}}, expression: {cp}}}"
    model = load_text(f"{HEAD}  compressibility_factor: {{expression: 1}}\n  molar_ideal_gas_cp: {heat}")
    value = in_mpmath(model)
    for path in ([298.15, 100], [298.15, 700], [298.15, 1000, 2500]):
        state = model.state(T=path[-1], p=101325)
        assert state.molar_enthalpy == pytest.approx(
            float(mp.quad(lambda t: value("molar_ideal_gas_cp", t, 1), path)), rel=1e-9
        )
        assert state.molar_entropy == pytest.approx(
            float(mp.quad(lambda t: value("molar_ideal_gas_cp", t, 1) / t, path)), rel=1e-9
        )
        assert model.state(p=101325, h=state.h).T == pytest.approx(path[-1], rel=1e-9)


@pytest.mark.parametrize(
    ("model", "name"),
    [
        ("ethane/hanley1977", "pressure"),
        ("ethylene/holland1983", "thermal_conductivity"),
        ("water", "residual_helmholtz"),
    ],
)
def test_a_block_is_also_a_sympy_expression(model, name, on_numpy):
    model = fluidspec.load(model)
    expression, state = model.expression(name), model.state(T=310, p=7e6)
    value = expression.xreplace({x: sympy.Float(getattr(state, x.name)) for x in expression.free_symbols})
    assert float(value.doit()) == pytest.approx(getattr(state, name), rel=1e-9)


def test_a_high_power_of_a_ratio_does_not_overflow(load_text, on_numpy):
    state = load_text(formula("((T/rho)**4)**24")).state(T=2e6, rho=1e6)
    assert state.joule_thomson == pytest.approx(2.0**96, rel=1e-13)
    assert state.derivative("joule_thomson", "T") == pytest.approx(96 * 2.0**96 / 2e6, rel=1e-13)
    assert load_text(formula("diff((rho/T)**20 + rho, rho)")).state(T=2, rho=0).joule_thomson == 1
