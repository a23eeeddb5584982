"""A compiled function inside Numba's nopython mode."""

import numpy as np
import pytest

import fluidspec

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def njit(need):
    need("cc")
    import numba

    return numba.njit


def test_a_loop_over_both_stages(njit):
    flash = fluidspec.load("propane").compile(["p", "h"], ["T", "phase"], "native", errors="nan")

    @njit
    def along(enthalpies):
        table = np.empty((2, len(enthalpies)))
        for i, h in enumerate(enthalpies):
            table[0, i], table[1, i] = flash(1_000_000, h)
        return table

    h = np.array([2e5, 4e5, 7e5, -1e7, np.nan])
    np.testing.assert_array_equal(along(h), flash(1e6, h))
    assert along(h)[1].tolist() == [0, 2, 1, -1, -1]


def test_a_function_as_an_argument_raises_as_in_python(njit):
    model, twice = fluidspec.load("propane"), njit(lambda function, T: 2 * function(T, 1e5))
    density = model.compile(["T", "p"], "density", "native")
    assert twice(density, 300.0) == 2 * density(300.0, 1e5)
    with pytest.raises(fluidspec.StateError, match="temperature = 3000 K"):
        twice(density, 3000.0)
    with pytest.raises(Exception, match="only the native back end"):
        twice(model.compile(["T", "p"], "density", "numpy"), 300.0)
