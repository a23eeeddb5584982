"""A compiled function on a cluster whose workers have neither its cache nor its file."""

import pickle
import shutil

import dask.array as da
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster

import fluidspec
from samples import PENG_ROBINSON


@pytest.mark.slow
def test_over_a_chunked_array(tmp_path, monkeypatch):
    path = shutil.copy(PENG_ROBINSON, tmp_path)
    function = fluidspec.load(path).compile(["T", "p"], ["density", "cp"])
    T = np.linspace(90, 600, 40_000)
    expected = function(T, 2e6)
    (tmp_path / PENG_ROBINSON.name).unlink()
    monkeypatch.setenv("FLUIDSPEC_CACHE", str(tmp_path / "empty"))
    options = {"n_workers": 2, "threads_per_worker": 2, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(local_directory=str(tmp_path), **options) as cluster, Client(cluster):
        chunked = da.from_array(T, chunks=5_000)
        density, cp = function(chunked, 2e6)
        assert isinstance(density, da.Array)
        np.testing.assert_array_equal(da.compute(density, cp), expected)
        np.testing.assert_array_equal(
            da.map_blocks(lambda t: function(t, 2e6)[0], chunked, dtype=float), expected[0]
        )
        labelled, _ = function(xr.DataArray(chunked, dims="x"), 2e6)
        assert (labelled.dims, labelled.chunks) == (("x",), chunked.chunks)
        np.testing.assert_array_equal(labelled, expected[0])
        with pytest.raises(fluidspec.StateError, match="above zero"):
            function(-chunked, 2e6)[0].compute()
    assert any((tmp_path / "empty").rglob("*.json"))


def test_a_pickle_keeps_its_options(backend):
    model = fluidspec.load("ethane", reference_state="IIR")
    function = pickle.loads(pickle.dumps(model.compile(["T", "Q"], "h", errors="nan")))
    assert function.backend == backend
    np.testing.assert_allclose(function([273.15, 400], 0), [200e3, np.nan])
