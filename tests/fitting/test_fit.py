"""The numbers that a fit gives, against closed forms and known coefficients."""

import sys

import numpy as np
import pytest

import fluidspec
from fluidspec import FluidspecError
from fluidspec.fitting import fit

T = np.linspace(200, 400, 21)
NOISE = np.random.default_rng(6).standard_normal(21)
ETA = (2 + 0.03 * T) * (1 + 0.01 * NOISE)  # in uPa*s
DATA = {"T": T, "viscosity": ETA * 1e-6}

CUBIC = """\
format: 1
fluid: {{name: test, molar_mass: 44 g/mol}}
correlations:
  compressibility_factor:
    inputs: {{T: temperature in K, rho: molar_density in mol/m3}}
    expression: 1/(1 - b*rho) - a*rho/T**n/(1 + b*rho)
    parameters: {{a: {}, b: {}, n: {}}}
    range: {{temperature: [220 K, 500 K]}}
  ideal_gas_cp:
    unit: J/(kg*K)
    inputs: {{T: temperature in K}}
    expression: c0 + c1*T
    parameters: {{c0: {}, c1: 1}}
"""
TRUTH = {"a": 0.777, "b": 2.97e-5, "n": 1.5, "c0": 550}


def assert_is_polyfit(result, sigma):
    (b, a), covariance = np.polyfit(T, ETA, 1, w=1 / sigma, cov=True)
    assert result.parameters == pytest.approx({"a": a, "b": b}, rel=1e-10)
    assert list(result.standard_errors.values()) == pytest.approx(
        np.sqrt(np.diag(covariance))[::-1], rel=1e-8
    )


def test_residuals_are_relative_by_default(line):
    result = fit(line(), DATA, "viscosity", ["a", "b"])
    assert_is_polyfit(result, ETA)
    deviations = 1 - result.model.state(T=T).viscosity / DATA["viscosity"]
    assert result.statistics == pytest.approx(
        {
            "points": 21,
            "bias": deviations.mean(),
            "mean_absolute": abs(deviations).mean(),
            "rms": np.sqrt(np.mean(deviations**2)),
            "worst": max(deviations, key=abs),
        }
    )


def test_absolute_residuals(line):
    assert_is_polyfit(fit(line(), DATA, "viscosity", "a,b", absolute=True), np.ones(21))


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("uncertainty [%]", lambda u, eta: 100 * u),
        ("Uncertainty", lambda u, eta: f"{100 * u}%"),
        ("relative uncertainty", lambda u, eta: u),
        ("u_r(eta)", lambda u, eta: u),
        ("u(η)/mPa s", lambda u, eta: u * eta / 1000),
        ("viscosity uncertainty [uPa s]", lambda u, eta: u * eta),
    ],
)
def test_an_uncertainty_column_gives_the_weights(header, cell, line, write):
    relative = np.linspace(0.002, 0.03, 21)
    rows = "".join(f"{t},0.5,{eta},{cell(u, eta)}\n" for t, eta, u in zip(T, ETA, relative, strict=True))
    data = write("data.csv", f"T [K],u(T) [K],viscosity [uPa s],{header}\n{rows}")
    result = fit(line(), data, "viscosity", "a,b")
    assert_is_polyfit(result, relative * ETA)
    chi = (DATA["viscosity"] - result.model.state(T=T).viscosity) / (relative * DATA["viscosity"])
    assert f"Reduced chi-squared: {chi @ chi / 19:.3g}" in str(result)


def test_an_uncertainty_among_arrays_is_relative(line):
    relative = np.linspace(0.002, 0.03, 21)
    assert_is_polyfit(fit(line(), DATA | {"uncertainty": relative}, "viscosity", "a,b"), relative * ETA)


def test_each_file_is_a_set_with_its_weight_and_units(line, write):
    cold = "".join(f"{t},{eta}\n" for t, eta in zip(T[:9], ETA[:9], strict=True))
    hot = "".join(f"{eta / 1000},{t - 273.15}\n" for t, eta in zip(T[9:], ETA[9:], strict=True))
    files = [
        write("cold.csv", f"T/K,eta/uPa s\n{cold}"),
        write("hot.csv", f"cP,degC\n{hot}"),
        write("bad.csv", "T/K,eta/uPa s\n900,1\n"),
    ]
    result = fit(line(), files, "viscosity", "a,b", weights={"hot": 4, "bad": 0})
    assert_is_polyfit(result, ETA * np.where(np.arange(21) < 9, 1, 0.5))
    assert np.isnan(result.model.state(T=401, errors="nan").viscosity)


@pytest.mark.parametrize("slip", [10, 0.1, 1.2])
@pytest.mark.parametrize("where", [0, 10])
def test_a_robust_fit_shrugs_off_a_slip(slip, where, line):
    spoilt = DATA | {"viscosity": DATA["viscosity"] * np.where(np.arange(21) == where, slip, 1)}
    result = fit(line(), spoilt, "viscosity", "a,b", robust=True)
    np.testing.assert_allclose(result.model.state(T=T).viscosity, (2 + 0.03 * T) * 1e-6, rtol=0.01)
    assert f"discounted as outliers: point {where} " in str(result)


def test_linear_numbers_need_no_start_beside_nonlinear_ones(line):
    data = {"T": T, "viscosity": 1e-6 * (3 + 0.02 * T**1.3)}
    result = fit(line("a + b*T**n", "a: 0, b: 0, n: 0.5"), data, "viscosity", "n,a,b")
    assert result.parameters == pytest.approx({"a": 3, "b": 0.02, "n": 1.3}, rel=1e-8)


def test_a_nonlinear_fit_from_all_zero(line):
    data = {"T": T, "viscosity": 1e-6 * 3 * np.exp(250 / T)}
    result = fit(line("a*exp(b/T)"), data, "viscosity", "a,b")
    assert result.parameters == pytest.approx({"a": 3, "b": 250}, rel=1e-8)


def test_as_many_points_as_numbers_leave_no_standard_errors(line):
    result = fit(line(), {"T": [200, 300], "viscosity": [8e-6, 11e-6]}, "viscosity", "a,b")
    assert result.parameters == pytest.approx({"a": 2, "b": 0.03})
    assert np.isnan(list(result.standard_errors.values())).all()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("measured", "states", "free"),
    [
        ("density", {"T": [[240], [280], [330], [450]], "p": [2e5, 8e5, 9e6, 3e7]}, "a,b,n"),
        ("compressibility_factor", {"T": [[240], [330], [450]], "p": [2e5, 9e6, 3e7]}, "a,b,n"),
        ("speed_of_sound", {"T": [[240], [280], [330], [450]], "p": [2e5, 8e5, 2e7, 3e7]}, "a,b,c0"),
        ("enthalpy", {"T": [[350], [400], [450]], "rho": [10, 100, 400]}, "a,c0"),
        ("pressure", {"T": [225, 240, 255, 270], "Q": 0}, "a,b"),
        ("density", {"T": [[225], [240], [255], [270]], "Q": [0, 1]}, "a,b,n"),
        ("second_virial", {"T": [225, 260, 300, 400, 500]}, "a,b,n"),
    ],
)
def test_an_equation_of_state_from_any_property(measured, states, free, write):
    truth = fluidspec.load(write("truth.yaml", CUBIC.format(*TRUTH.values())))
    factors = {"a": 1.05, "b": 0.97, "n": 1.002, "c0": 0.5}
    start = CUBIC.format(*(value * (factors[n] if n in free.split(",") else 1) for n, value in TRUTH.items()))
    data = states | {measured: getattr(truth.state(**states), measured)}
    result = fit(write("start.yaml", start), data, measured, free)
    assert result.parameters == pytest.approx({name: TRUTH[name] for name in free.split(",")}, rel=1e-7)
    np.testing.assert_allclose(getattr(result.model.state(**states), measured), data[measured], rtol=1e-8)


@pytest.mark.slow
def test_standard_errors_of_a_fit_at_given_pressures(write):
    """The implicit Jacobian, against differences of whole models."""
    states = {"T": np.array([[240], [330], [450]]), "p": np.array([2e5, 9e6, 3e7])}

    def density(a, b):
        return fluidspec.load(write("m.yaml", CUBIC.format(a, b, 1.5, 550))).state(**states).density.ravel()

    measured = density(0.777, 2.97e-5) * (1 + 1e-3 * NOISE[:9])
    result = fit("m.yaml", states | {"density": measured.reshape(3, 3)}, "density", "a,b")
    best = np.array(list(result.parameters.values()))
    slopes = [(density(*best + step) - density(*best - step)) / 2 / measured for step in np.diag(1e-5 * best)]
    variance = result.statistics["rms"] ** 2 * 9 / 7
    expected = 1e-5 * best * np.sqrt(variance * np.diag(np.linalg.inv(np.inner(slopes, slopes))))
    assert list(result.standard_errors.values()) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("model", "data", "free", "options", "complaint"),
    [
        ((), DATA, "a,c", {}, "no parameter or table column 'c'.*can be freed: a, b"),
        ((), DATA, [], {}, "name the free"),
        ((), DATA, "density:a", {}, "no block for density"),
        (("a + T", "a: 0, b: 0"), DATA, "a,b", {}, "does not depend on b"),
        (("a*b*T + c", "a: 1, b: 1, c: 1"), DATA, "a,b,c", {}, r"cannot separate a, b\. "),
        (("a + (b if T > 500 else 0)",), DATA, "a,b", {}, "cannot determine b"),
        (("log(a - T) + b",), DATA, "a,b", {}, "point 0 .* no value with the free numbers at their start"),
        (("sqrt(a) + b*T",), DATA, "a,b", {}, "no derivative"),
        (("sqrt(a) + 30", "a: 1"), DATA, "a", {}, "did not converge|no derivative"),
        ((), {"T": 300, "viscosity": 1e-5}, "a,b", {}, "rank 1 of 2"),
        ((), {"T": T}, "a", {}, "no column for viscosity"),
        ((), {"viscosity": ETA}, "a", {}, "no column for temperature"),
        ((), {"T": [], "viscosity": []}, "a", {}, "no values of viscosity"),
        ((), {"T": T[:3], "viscosity": ETA}, "a", {}, "do not broadcast"),
        ((), {"T": T[:, None], "viscosity": ETA}, "a", {}, "has the shape"),
        ((), {"T": ["a"], "viscosity": [1]}, "a", {}, "real number"),
        ((), DATA | {"T": T - 273.15}, "a", {}, "above absolute zero"),
        ((), DATA | {"T": T * np.inf}, "a", {}, "finite"),
        ((), DATA | {"viscosity": ETA * (T > 200)}, "a", {}, "zero has no relative deviation"),
        ((), DATA | {"uncertainty": 0}, "a", {}, "uncertainty must be above zero"),
        ((), DATA | {"weight": 0}, "a", {}, "weight of zero"),
        ((), DATA | {"set": "x"}, "a", {"weights": {"y": 1}}, "no data set 'y'"),
        ((), DATA | {"set": "x"}, "a", {"weights": {"x": -1}}, "zero or more"),
        ((), DATA, "a", {"given": ["viscosity"]}, "both measured and given"),
        ((), DATA, "a", {"phase": "solid"}, "phase must be"),
        ((), 7, "a", {}, "a path, a list of paths, or a mapping"),
        ((), "missing.csv", "a", {}, "cannot read missing.csv"),
    ],
)
def test_a_fit_that_cannot_be_made_says_why(model, data, free, options, complaint, line):
    with pytest.raises(FluidspecError, match=complaint):
        fit(line(*model), data, "viscosity", free, **options)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("T/K,eta/cP,uncertainty\n300,1,0.1\n", r"row 1, column 3 .* relative or absolute"),
        ("T/K,eta/cP,uncertainty/%\n300,1,1\n310,1,\n", "row 3, column 3 .* no value"),
        ("T/K,eta/cP\n300,1\n,2\n", "row 3, column 1 .* no value"),
        ("T/K,eta/cP\n300,1\n310,<2\n", "row 3, column 2 .* not a number"),
        ("T/K,eta/cP\n300,1\n310,1,5\n", "row 3, it has 3 cells"),
        ("run,T/K,eta/cP\na,300,1\nb,310,2\nMean,305,1.5\n", "row 4, .* summary"),
    ],
)
def test_a_doubtful_cell_stops_the_fit(text, complaint, line, write):
    with pytest.raises(FluidspecError, match=complaint):
        fit(line(), write("data.csv", text), "viscosity", "a")


def test_rows_without_a_value_are_left_out_and_reported(line, write):
    data = write("data.csv", "T/K,eta/uPa s\n200,8\n250,\n270,n/a\n300,11\n400,14\n")
    result = fit(line(), data, "viscosity", "a,b")
    assert result.parameters == pytest.approx({"a": 2, "b": 0.03})
    assert "for want of a value: data.csv, row 3 (temperature = 250 K) and 1 more" in str(result)


def test_a_data_frame_with_units_in_its_headers(line):
    frame = pytest.importorskip("pandas").DataFrame({"t (°C)": T - 273.15, "eta [µPa s]": ETA, "who": "me"})
    assert_is_polyfit(fit(line(), frame, "viscosity", "a,b"), ETA)


def test_only_a_nonlinear_fit_needs_scipy(line, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    assert_is_polyfit(fit(line(), DATA, "viscosity", "a,b"), ETA)
    with pytest.raises(FluidspecError, match="pip install scipy"):
        fit(line("a*exp(b/T)"), DATA, "viscosity", "a,b")


@pytest.mark.parametrize(
    ("states", "complaint"),
    [
        ({"T": [240, 250], "Q": 0.5}, "quality must be 0 or 1"),
        ({"T": [440, 450], "Q": 0}, "point 0 .* no state here"),
        ({"T": [300, 350], "s": 1.0}, "given by T with p, density or Q"),
    ],
)
def test_states_at_which_an_equation_cannot_be_fitted(states, complaint, write):
    with pytest.raises(FluidspecError, match=complaint):
        fit(write("m.yaml", CUBIC.format(*TRUTH.values())), states | {"p": [1e6, 2e6]}, "pressure", "a")


@pytest.mark.parametrize(
    ("expression", "data"),
    [("a*exp(-T/20)", DATA), ("a*T**4", DATA), ("a", DATA | {"viscosity": 1e-6 * np.exp(T / 20)})],
)
def test_what_is_plainly_no_fit_is_an_error(expression, data, line):
    with pytest.raises(FluidspecError, match=r"no fit: it misses viscosity by \d+ % on average"):
        fit(line(expression, "a: 1"), data, "viscosity", "a")


def test_labelled_data_are_paired_by_their_labels(line):
    pandas, xarray = pytest.importorskip("pandas"), pytest.importorskip("xarray")
    frame = pandas.DataFrame(DATA).iloc[::-1]
    with pytest.raises(FluidspecError, match="labels"):
        fit(line(), {"T": frame["T"].sort_values(), "viscosity": frame["viscosity"]}, "viscosity", "a,b")
    square = {name: values[:16].reshape(4, 4) for name, values in DATA.items()}
    runs = xarray.Dataset(
        {"T": (("run", "rep"), square["T"]), "viscosity": (("rep", "run"), square["viscosity"].T)}
    )
    expected = fit(line(), square, "viscosity", "a,b").parameters
    assert fit(line(), runs, "viscosity", "a,b").parameters == pytest.approx(expected)
    along = xarray.Dataset({"viscosity": ("T", DATA["viscosity"])}, {"T": T})
    assert_is_polyfit(fit(line(), along, "viscosity", "a,b"), ETA)
    with pytest.raises(FluidspecError, match="hold 'T' twice"):
        fit(line(), pandas.concat([frame, frame["T"] + 1], axis=1), "viscosity", "a,b")
    assert fit(line(), dict(runs.variables), "viscosity", "a,b").parameters == pytest.approx(expected)


def test_a_quantity_is_converted_once(line):
    quantity, relative = pytest.importorskip("pint").get_application_registry().Quantity, 0.002 + T / 1e4
    data = {"t [degC]": quantity(T, "K"), "viscosity [uPa*s]": quantity(ETA, "uPa*s")}
    assert_is_polyfit(fit(line(), data, "viscosity", "a,b"), ETA)
    for key, sizes in [
        ("uncertainty", quantity(100 * relative, "percent")),
        ("uncertainty", quantity(relative * ETA, "uPa*s")),
        ("uncertainty [%]", quantity(100 * relative, "percent")),
        ("uncertainty [%]", 100 * relative),
        ("u(eta) [uPa*s]", relative * ETA),
    ]:
        assert_is_polyfit(fit(line(), data | {key: sizes}, "viscosity", "a,b"), relative * ETA)
