"""A solved history, and what follows from it."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _library
from ._interruption import run
from ._library import ComputationError, Floats, Handle, Table
from ._options import Parameters, Value, option_texts, parameters_from

# Ctrl-C is seen between two calls of this many redshifts.
REDSHIFTS_PER_CALL = 1 << 15


@dataclass(frozen=True)
class Recipe:
    options: tuple[str, ...]
    hubble: tuple[Floats, Floats] | None

    @property
    def reads_file(self) -> bool:
        return any(option.startswith("params=") for option in self.options)


@dataclass(frozen=True)
class Identity:
    """What must come out the same when a recipe is followed again."""

    model: str
    version: str
    parameters: Parameters


class History:
    """How the gas of one cosmology recombined and cooled. Made by `solve`. Immutable, and safe to share between threads.

    The functions of z take a number or an array, and return the same shape. In another process, whether it came there by a
    fork or a pickle, a history is solved again when it is first used.
    """

    def __init__(self, recipe: Recipe, handle: Handle) -> None:
        self._recipe = recipe
        self._handles = {os.getpid(): handle}
        # A parameter file may change, so what it said is noted at once. Other options say the same until the history is pickled.
        self._noted_identity = identity_of(handle) if recipe.reads_file else None

    def x_e(self, z: ArrayLike) -> Floats:
        """Free electrons for each hydrogen nucleus."""
        return self._evaluate("x_e", z)

    def T_m(self, z: ArrayLike) -> Floats:
        """The matter temperature, in K."""
        return self._evaluate("T_m", z)

    def H(self, z: ArrayLike) -> Floats:
        """The expansion rate, in 1/s."""
        return self._evaluate("H", z)

    def fractions(self, z: ArrayLike) -> dict[str, Floats]:
        """The atoms and ions HI, HII, HeI, HeII and HeIII, for each hydrogen nucleus."""
        return {ion: self._evaluate(f"x_{ion}", z) for ion in ("HI", "HII", "HeI", "HeII", "HeIII")}

    def optical_depth(self, z: ArrayLike) -> Floats:
        """The Thomson depth from today back to z."""
        return self._evaluate("optical_depth", z)

    def drag_depth(self, z: ArrayLike) -> Floats:
        """The baryons' drag depth from today back to z."""
        return self._evaluate("drag_depth", z)

    def visibility(self, z: ArrayLike) -> Floats:
        """The chance that a photon last scattered at z, for each unit of conformal time, in 1/Mpc."""
        return self._evaluate("visibility", z)

    @property
    def model(self) -> str:
        """The model and its parts, in a few words."""
        return self._identity.model

    @property
    def parameters(self) -> Parameters:
        """The whole cosmology, under the names that `solve` takes."""
        return dict(self._identity.parameters)

    @property
    def derived(self) -> dict[str, float]:
        """The derived rows of `recomb summary`, such as z_star, r_drag in Mpc, and 100theta_star."""
        table = _library.report(self._handle(), "derived")
        return dict(zip(table["name"].tolist(), table["value"].tolist(), strict=True))

    @property
    def warnings(self) -> list[str]:
        """What `solve` warned of."""
        return _library.report_texts(self._handle(), "warnings")

    def spectrum(self, frequency: ArrayLike, **options: Value) -> Table:
        """The light of recombination today, at frequencies in GHz: the columns of `recomb spectrum`, in Jy/sr.

        With the model precision it is that of H I, He I and He II, and there are options: the switches no_electron_scattering,
        no_free_free and no_helium_feedback, and spectrum_grid, 1 or 2. With other models it is hydrogen's alone.
        """
        return self._compute("spectrum", frequency=np.ravel(frequency), **options)

    def spectrum_totals(self, **options: Value) -> dict[str, float]:
        """The photons and their energy for each hydrogen nucleus: the rows of `recomb spectrum --totals`. Options as for `spectrum`."""
        table = self._compute("spectrum_totals", **options)
        return dict(zip(table["name"].tolist(), table["value"].tolist(), strict=True))

    def derivatives(self, by: str | Sequence[str], z: ArrayLike) -> Table:
        """dx_e and dT_m by each parameter, with the others and any table of H held. A list of parameters adds a first axis."""
        table = self._compute("derivatives", by=by, z=np.ravel(z))
        return {name: table[name].reshape(np.shape(by) + np.shape(z)) for name in ("dx_e", "dT_m")}

    def derived_derivatives(self, by: str | Sequence[str]) -> Table:
        """The same for the derived numbers: dr_drag, dz_star and so on."""
        table = self._compute("derived_derivatives", by=by)
        return {name: values.reshape(np.shape(by)) for name, values in table.items() if name != "parameter"}

    def budget(self, totals: bool = False) -> Table:
        """The columns of `recomb budget`: each effect's change and uncertainty in x_e, or each era's total uncertainty."""
        return self._compute("budget_totals" if totals else "budget")

    def __repr__(self) -> str:
        return f"<recomb.History: {self.model}>"

    def __getstate__(self) -> dict[str, Any]:
        return {"_recipe": self._recipe, "_noted_identity": self._identity, "_handles": {}}

    @property
    def _identity(self) -> Identity:
        if self._noted_identity is None:
            self._noted_identity = identity_of(self._handle())
        return self._noted_identity

    def _compute(self, name: str, /, **options: Value) -> Table:
        return run(partial(_library.report, self._handle(), name, option_texts(options)))

    def _evaluate(self, quantity: str, z: ArrayLike) -> Floats:
        handle = self._handle()
        given = np.asarray(z, dtype=np.float64)
        redshifts = given.ravel()
        values = np.empty_like(redshifts)
        for start in range(0, redshifts.size, REDSHIFTS_PER_CALL):
            part = slice(start, start + REDSHIFTS_PER_CALL)
            _library.evaluate(handle, quantity, redshifts[part], values[part])
        return values.reshape(given.shape)[()]

    def _handle(self) -> Handle:
        handle = self._handles.get(os.getpid())
        if handle is None:
            handle = run(partial(_library.solve, self._recipe.options, self._recipe.hubble))
            if self._noted_identity is not None and identity_of(handle) != self._noted_identity:
                raise ComputationError("This history cannot be solved again: its parameter file, or recomb itself, has changed.")
            self._handles = {os.getpid(): handle}
        return handle


def identity_of(handle: Handle) -> Identity:
    model = _library.report(handle, "model")
    return Identity(str(model["description"][0]), str(model["version"][0]), parameters_from(_library.report(handle, "parameters")))
