"""Coexisting densities by Maxwell's rule, traced down from the critical point at compile time.

    p(T, ρ′) = p(T, ρ″)    and    g(T, ρ′) = g(T, ρ″)

where ′ is the liquid and ″ the vapour, p/RT = ρZ, and g/RT = ln ρ + αʳ + Z but for a function of T.
With Δ for liquid less vapour, and stiffness = (∂p/∂ρ)_T / RT, Newton's steps are

    δln ρ′ = −(Δp − ρ″Δg)/(RT · stiffness′ · Δρ)    and    δln ρ″ = −(Δp − ρ′Δg)/(RT · stiffness″ · Δρ)
"""

import numpy as np
from numpy.typing import NDArray

from fluidspec.equilibrium.critical import CriticalPoint
from fluidspec.errors import FluidspecError
from fluidspec.symbolic.evaluation import Array
from fluidspec.symbolic.integrals import gauss_legendre
from fluidspec.symbolic.layers import for_repeated_use
from fluidspec.symbolic.potential import RHO, Potential, T

# Below this width of the dome, in ln(density), differences across it are taken as integrals.
_NARROW = 0.25
# Closer to the critical point than this, in sqrt(1 - T/Tc), the dome is a parabola to within rounding.
_NEAREST = 1e-5
_LOWEST_LOG_DENSITY = -300.0  # of the vapour; its square is still a double
_QUADRATURE_POINTS = 20  # on each side of a narrow dome, which is exact to rounding

# The top is solved at once, each point from its own isotherm, down to x = 0.1: T is then 0.99 Tc.
_TOP, _TOP_POINTS = 0.1, 120
_SPINODAL_OFFSETS = np.geomspace(1e-7, 0.7, 160)  # in ρ/ρc − 1, on either side
# A classical dome is √3 times as wide as its spinodals. The grid is 3.2 times, but stays clear of zero.
_TANGENT_GRID, _THINNEST_ON_GRID = np.linspace(-1.6, 1.6, 301), 0.1

# Below the top, each stride in x is guessed by extrapolation. One that fails is cut, until the curve ends.
_FIRST_STRIDE, _LONGEST_STRIDE, _SHORTEST_STRIDE, _POINTS_IN_STRIDE = 0.02, 0.05, 2e-4, 4
_SAME_BRANCH = 0.01  # a liquid this far from its guess, in ln ρ, belongs to another loop
_SHORT_OF_THE_END = 0.99  # where the equation breaks down the curve turns singular, and no series fits it

# Newton's method: how many steps from each kind of guess, and their longest in ln ρ′ and ln ρ″.
_STEPS_FROM_TANGENT, _STEPS_FROM_TABLE, _STEPS_IN_STRIDE = 40, 30, 8
_LONGEST_STEPS = np.array([[0.05], [5.0]])  # a liquid is stiff, and a vapour nearly ideal
_LONGEST_SHARE = 0.2  # of the dome's width, so that the two sides cannot cross
# Two steps in a row below this share of the width leave only rounding, which grows as 1/x² at the top.
_CONVERGED, _ROUNDING = 1e-6, 1e-13


class Maxwell:
    """The dome in x = sqrt(1 - T/Tc), as the logarithms of its two reduced densities."""

    def __init__(self, potential: Potential, critical: CriticalPoint, coldest: float) -> None:
        self.critical = critical
        stiffness = potential.stiffness
        self._state = for_repeated_use([T, RHO], [potential.z, potential.helmholtz, stiffness])
        self._stiffness = for_repeated_use([T, RHO], [stiffness])
        self._trace(float(np.sqrt(1 - coldest / critical.temperature)))

    def at(self, x: Array) -> tuple[Array, Array, Array]:
        """ln of the liquid density, the vapour density and the pressure, each over its critical value."""
        solvable = np.maximum(x, _NEAREST)
        liquid, vapour = self._guess(solvable)
        liquid, vapour, solved = self._solve(solvable, liquid, vapour, _STEPS_FROM_TABLE)
        if (retry := ~solved & (solvable < _TOP)).any():
            # Two loops side by side merge at one temperature, where the curve jumps and the table misleads.
            tangent = self._from_common_tangent(solvable[retry])
            liquid[retry], vapour[retry], solved[retry] = self._solve(
                solvable[retry], *tangent, _STEPS_FROM_TANGENT
            )
        if not solved.all():
            failed = self._temperature(x[~solved][0])
            raise FluidspecError(f"the equation's saturation curve cannot be traced at {failed:.9g} K")
        mean, half, shrink = (liquid + vapour) / 2, (liquid - vapour) / 2, x / solvable
        liquid, vapour = mean * shrink**2 + half * shrink, mean * shrink**2 - half * shrink
        critical = self.critical
        z, z_critical = self._state(self._temperature(x), self._density(vapour))[0], self._critical_z()
        return liquid, vapour, vapour + np.log(z / z_critical * self._temperature(x) / critical.temperature)

    def _critical_z(self) -> Array:
        return self._state(self.critical.temperature, self.critical.molar_density)[0]

    def _temperature(self, x: Array) -> Array:
        return self.critical.temperature * (1 - x * x)

    def _density(self, logarithm: Array) -> Array:
        return self.critical.molar_density * np.exp(logarithm)

    def _guess(self, x: Array) -> tuple[Array, Array]:
        # Divided by x, and the vapour's times T, both curves are nearly straight.
        return x * np.interp(x, self._x, self._liquid), x / (1 - x * x) * np.interp(x, self._x, self._vapour)

    def _trace(self, end: float) -> None:
        """Solve the top of the dome from its spinodals, then step down until `end` or until it breaks."""
        x = np.geomspace(_NEAREST, min(_TOP, end / 2), _TOP_POINTS)
        liquid, vapour, solved = self._solve(x, *self._from_common_tangent(x), _STEPS_FROM_TANGENT)
        if solved.sum() < 2:
            raise FluidspecError("the equation's saturation curve cannot be traced from its critical point")
        self._x, self._liquid, self._vapour = (a[solved] for a in (x, liquid / x, vapour * (1 - x * x) / x))
        stride = _FIRST_STRIDE
        while self._x[-1] < end and stride > _SHORTEST_STRIDE:
            x = np.linspace(self._x[-1], min(self._x[-1] + stride, end), _POINTS_IN_STRIDE + 1)[1:]
            ahead = (x - self._x[-1]) / (self._x[-1] - self._x[-2])
            liquid, vapour = (a[-1] + (a[-1] - a[-2]) * ahead for a in (self._liquid, self._vapour))
            guess = liquid * x, vapour * x / (1 - x * x)
            liquid, vapour, solved = self._solve(x, *guess, _STEPS_IN_STRIDE)
            if not (
                solved & (np.abs(liquid - guess[0]) < _SAME_BRANCH) & (vapour > _LOWEST_LOG_DENSITY)
            ).all():
                stride /= 3
                continue
            self._x = np.append(self._x, x)
            self._liquid = np.append(self._liquid, liquid / x)
            self._vapour = np.append(self._vapour, vapour * (1 - x * x) / x)
            stride = min(2 * stride, _LONGEST_STRIDE)
        self.end = end if self._x[-1] >= end else _SHORT_OF_THE_END * float(self._x[-1])

    def _from_common_tangent(self, x: Array) -> tuple[Array, Array]:
        """A first guess near the critical point: the equal-area rule on a grid that spans the spinodals."""
        temperature = self._temperature(x)[:, None]
        offsets = np.concatenate([-_SPINODAL_OFFSETS[::-1], _SPINODAL_OFFSETS])
        unstable = self._stiffness(temperature, self.critical.molar_density * (1 + offsets))[0] < 0
        first, last = (
            offsets[np.argmax(unstable, axis=1)],
            offsets[::-1][np.argmax(unstable[:, ::-1], axis=1)],
        )
        middle, width = 1 + (first + last)[:, None] / 2, (last - first)[:, None]
        grid = np.maximum(middle + width * _TANGENT_GRID, _THINNEST_ON_GRID)
        slope = self._stiffness(temperature, self.critical.molar_density * grid)[0] / grid
        ends = np.array([_tangent_points(*row) for row in zip(grid, slope, strict=True)])
        return np.log(ends[:, 1]), np.log(ends[:, 0])

    def _solve(
        self, x: Array, liquid: Array, vapour: Array, steps: int
    ) -> tuple[Array, Array, NDArray[np.bool_]]:
        """Newton's method for equal pressures and Gibbs energies."""
        temperature, size = self._temperature(x), np.full_like(x, np.inf)
        with np.errstate(all="ignore"):
            for _ in range(steps):
                dense, thin = self._density(liquid), self._density(vapour)
                z, helmholtz, stiffness = self._state(temperature, np.stack([dense, thin]))
                pressure_gap = dense * z[0] - thin * z[1]
                gibbs_gap = liquid - vapour + helmholtz[0] - helmholtz[1] + z[0] - z[1]
                gaps = np.stack([pressure_gap - thin * gibbs_gap, pressure_gap - dense * gibbs_gap])
                if (narrow := liquid - vapour < _NARROW).any():
                    gaps[:, narrow] = self._gaps_by_integration(
                        temperature[narrow], dense[narrow], thin[narrow]
                    )
                step = -gaps / (stiffness * (dense - thin))
                width, before = np.minimum(liquid - vapour, 1), size
                size = np.abs(step).max(axis=0) / width
                most = np.minimum(_LONGEST_SHARE * (liquid - vapour), _LONGEST_STEPS)
                liquid, vapour = np.stack([liquid, vapour]) + np.clip(step, -most, most)
                settled = np.maximum(size, before) < _CONVERGED + _ROUNDING / x**2
                if (solved := settled & (stiffness > 0).all(axis=0)).all():
                    break
        return liquid, vapour, solved

    def _gaps_by_integration(self, temperature: Array, dense: Array, thin: Array) -> Array:
        # Split at the critical density, where a reference equation is not analytic.
        points, weights = np.array(gauss_legendre(_QUADRATURE_POINTS)).T
        middle = np.clip(self.critical.molar_density, thin, dense)
        starts, spans = (
            np.stack([thin, middle])[..., None],
            np.stack([middle - thin, dense - middle])[..., None],
        )
        densities = starts + spans * points
        rise = self._stiffness(temperature[:, None], densities)[0] * spans * weights / densities
        return np.stack([(rise * (densities - end[:, None])).sum(axis=(0, 2)) for end in (thin, dense)])


def _tangent_points(density: Array, curvature: Array) -> tuple[float, float]:
    """The ends of the widest bridge in the lower convex hull of a function known by its curvature."""

    def integrated(values: Array) -> Array:
        return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(density))])

    x, y = density.tolist(), integrated(integrated(curvature)).tolist()
    hull: list[int] = []
    for k in range(len(x)):
        while len(hull) > 1:
            i, j = hull[-2:]
            if (y[j] - y[i]) * (x[k] - x[j]) < (y[k] - y[j]) * (x[j] - x[i]):
                break
            hull.pop()
        hull.append(k)
    widest = int(np.argmax(np.diff(density[hull])))
    return x[hull[widest]], x[hull[widest + 1]]
