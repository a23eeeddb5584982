"""Three plants in TESPy, on any engine. The tests and the benchmark share them."""

from itertools import pairwise

from tespy.components import (
    Compressor,
    Condenser,
    CycleCloser,
    HeatExchanger,
    Pump,
    SimpleHeatExchanger,
    Sink,
    Source,
    Turbine,
    Valve,
)
from tespy.connections import Connection
from tespy.networks import Network


def _joined(network, *stops):
    """Each stop is a component, or one with the number of its ports."""
    stops = [stop if isinstance(stop, tuple) else (stop, 1) for stop in stops]
    pipes = [Connection(a, f"out{i}", b, f"in{j}") for (a, i), (b, j) in pairwise(stops)]
    network.add_conns(*pipes)
    return pipes


def _filled(pipe, fluid, engine, **state):
    pipe.set_attr(fluid={fluid: 1}, fluid_engines={fluid.rpartition("::")[2]: engine}, **state)


def _solved(network):
    network.solve("design")
    network.assert_convergence()
    return network.results["Connection"][["m", "p", "h", "T", "s", "vol"]].to_numpy(float)


def heat_pump(engine, refrigerant="R134a", superheat=5):
    """It takes heat from one stream of water, and gives it to another."""
    network, closer, compressor = Network(iterinfo=False), CycleCloser("closer"), Compressor("compressor")
    condenser, evaporator = HeatExchanger("condenser"), HeatExchanger("evaporator")
    suction, _, condensate, *_ = _joined(
        network, closer, compressor, condenser, Valve("valve"), (evaporator, 2), closer
    )
    cool, warmed = _joined(network, Source("return"), (condenser, 2), Sink("supply"))
    ambient, chilled = _joined(network, Source("well"), evaporator, Sink("drain"))
    _filled(suction, refrigerant, engine, td_dew=superheat)
    _filled(cool, "Water", engine, T=308.15, p=3e5)
    _filled(ambient, "Water", engine, T=285.15, p=2e5)
    warmed.set_attr(T=318.15)
    chilled.set_attr(T=281.15)
    condensate.set_attr(x=0)
    compressor.set_attr(eta_s=0.75)
    condenser.set_attr(pr1=0.98, pr2=0.98, ttd_l=13, Q=-1e5)
    evaporator.set_attr(pr1=0.98, pr2=0.98, ttd_l=8)
    return _solved(network)


def blend(engine):
    """The same, with a mixture that boils over a glide."""
    return heat_pump(engine, "R32[0.689]&R1234yf[0.311]|mass")


def rankine(engine):
    network, closer, condenser = Network(iterinfo=False), CycleCloser("closer"), Condenser("condenser")
    turbine, pump, boiler = Turbine("turbine"), Pump("pump"), SimpleHeatExchanger("boiler")
    live, *_ = _joined(network, closer, turbine, condenser, pump, boiler, closer)
    cold, warmed = _joined(network, Source("river"), (condenser, 2), Sink("outfall"))
    _filled(live, "Water", engine, T=873.15, p=150e5)
    _filled(cold, "Water", engine, T=293.15, p=1.2e5)
    warmed.set_attr(T=303.15)
    turbine.set_attr(eta_s=0.9, P=-1e7)
    pump.set_attr(eta_s=0.75)
    boiler.set_attr(pr=0.9)
    condenser.set_attr(pr1=1, pr2=0.98, ttd_u=5)
    return _solved(network)
