"""Thermodynamic identities, on every model that has an equation of state.

Each property has its own formula in the potential; here it meets the derivatives of the others.
"""

import numpy as np
import pytest

import fluidspec
from fluidspec.runtime.model import spec_of
from fluidspec.spec.catalogue import find_model
from fluidspec.spec.document import parse_document
from fluidspec.spec.records import EQUATIONS_OF_STATE, IDEAL_PARTS
from fluidspec.symbolic.potential import temperature_range

pytestmark = pytest.mark.usefixtures("on_numpy")
QUICK = [
    "water/wagner2002",
    "ammonia/gao2023",
    "ethylene/holland1983",
    "ethyne/takezaki1979",
    "ethylene/lee1977-6",
]
MECHANICAL = {
    "dp_dT": ("d(p)/d(T)|rho", lambda s: s["dp_dT"]),
    "dp_drho": ("d(p)/d(rho)|T", lambda s: s["dp_drho"]),
    "isothermal_compressibility": ("d(rho)/d(p)|T", lambda s: s["rho"] * s["isothermal_compressibility"]),
    "isobaric_expansivity": ("d(rho)/d(T)|p", lambda s: -s["rho"] * s["isobaric_expansivity"]),
    "fugacity_coefficient": (
        "d(fugacity_coefficient)/d(p)|T",
        lambda s: s["fugacity_coefficient"] * (s["compressibility_factor"] - 1) / s["p"],
    ),
}
CALORIC = {
    "cp": ("d(h)/d(T)|p", lambda s: s["cp"]),
    "cv": ("d(u)/d(T)|rho", lambda s: s["cv"]),
    "h": ("d(h)/d(s)|p", lambda s: s["T"]),
    "s": ("d(s)/d(p)|T", lambda s: -s["isobaric_expansivity"] / s["rho"]),
    "gibbs_energy": ("d(gibbs_energy)/d(p)|T", lambda s: 1 / s["rho"]),
    "helmholtz_energy": ("d(helmholtz_energy)/d(rho)|T", lambda s: s["p"] / s["rho"] ** 2),
    "speed_of_sound": ("d(p)/d(rho)|s", lambda s: s["speed_of_sound"] ** 2),
    "joule_thomson": ("d(T)/d(p)|h", lambda s: s["joule_thomson"]),
}


def writes_thermodynamics(name):
    """A model that borrows both parts from one file would repeat that file's test."""
    blocks = parse_document(find_model(name).read_bytes(), name)["correlations"]
    lenders = {blocks[key].get("use") for key in (*EQUATIONS_OF_STATE, *IDEAL_PARTS) if key in blocks}
    return None in lenders or len(lenders) > 1


MODELS = [
    pytest.param(name, marks=[pytest.mark.slow] * (name not in QUICK))
    for name in fluidspec.models()
    if writes_thermodynamics(name)
]


@pytest.mark.slow
@pytest.mark.parametrize("name", MODELS)
def test_identities(name):
    model, rng = fluidspec.load(name), np.random.default_rng(3)
    spec = spec_of(model)
    rules = MECHANICAL | (CALORIC if spec.ideal_part else {})
    T, p = (
        rng.uniform(*temperature_range(spec.equation_of_state), 300),
        np.exp(rng.uniform(np.log(1e5), np.log(3e7), 300)),
    )
    outputs = ["T", "p", "rho", "compressibility_factor", *rules, *(slope for slope, _ in rules.values())]
    values = np.array(model.compile(["T", "p"], outputs, errors="nan")(T, p))
    state = dict(zip(outputs, values[:, np.isfinite(values[0])], strict=True))
    assert len(state["T"]) > 100
    for slope, expected in rules.values():
        np.testing.assert_allclose(state[slope], expected(state), rtol=1e-7, err_msg=slope)

    vacuum = model.state(T=T[:3], rho=0, extrapolate=True)
    np.testing.assert_allclose([vacuum.compressibility_factor, vacuum.fugacity_coefficient], 1, rtol=1e-14)
    if spec.ideal_part:
        np.testing.assert_allclose(vacuum.cp, vacuum.ideal_gas_cp, rtol=1e-13)
    if spec.ideal_part and not (spec.equation_of_state.phases or spec.boundary):
        check_clapeyron(model, temperature_range(spec.equation_of_state)[0])


def check_clapeyron(model, coldest):
    T = np.linspace(1.01 * coldest, 0.99 * model.critical_point.temperature, 20)
    saturated = model.compile(["T", "Q"], ["p", "rho", "s", "gibbs_energy"], extrapolate=True)
    (p, dense, s_liquid, g_liquid), (_, thin, s_vapour, g_vapour) = saturated(T, 0), saturated(T, 1)
    np.testing.assert_allclose((g_liquid - g_vapour) * thin / p, 0, atol=1e-9)
    slope = np.log(saturated(T * (1 + 1e-5), 0)[0] / saturated(T * (1 - 1e-5), 0)[0]) * p / (2e-5 * T)
    np.testing.assert_allclose(slope, (s_vapour - s_liquid) / (1 / thin - 1 / dense), rtol=1e-6)
