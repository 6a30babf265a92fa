"""From options to histories."""

import os
import warnings
from collections.abc import Iterable, Mapping
from ctypes import c_int
from functools import partial
from typing import Any, Literal, overload

from numpy.typing import ArrayLike

from . import _library
from ._history import History, Recipe
from ._interruption import QuickRunner, run, run_all
from ._library import ComputationError
from ._options import Parameters, Value, hubble_table, option_texts, parameters_from

Cosmologies = Iterable[Mapping[str, Value]] | Mapping[str, Any]

run_quickly = QuickRunner()


class RecombWarning(UserWarning):
    """An input was read in a way that may not be meant, or a result is less certain than usual."""


def solve(*, hubble: tuple[ArrayLike, ArrayLike] | None = None, **options: Value) -> History:
    """Computes one history. Bad input raises ValueError, and a failed computation ComputationError.

    Parameters are named as in `recomb summary`, such as omega_b and Y_He. The rest come from planck2018, from another
    `preset`, or from the file `params`. Other options are named as the tool's flags, with _ for -, such as
    model="recsparse", nmax=250, helium=True or transfer=["feedback", "raman"]. `option_names` lists them all.

    hubble=(z, H) replaces the Friedmann equation by a table in 1/s, from z = 0 to 1e4 or more.
    """
    recipe = Recipe(option_texts(options), hubble_table(hubble))
    # A file may be a pipe, which a second start could not read.
    history = (run if recipe.reads_file else run_quickly)(partial(follow, recipe))
    warn_of([history])
    return history


@overload
def solve_many(cosmologies: Cosmologies, *, return_errors: Literal[False] = False, **options: Value) -> list[History]: ...


@overload
def solve_many(cosmologies: Cosmologies, *, return_errors: Literal[True], **options: Value) -> list[History | Exception]: ...


def solve_many(cosmologies: Cosmologies, *, return_errors: bool = False, **options: Value) -> list[History] | list[History | Exception]:
    """Computes many histories, on all cores or on `threads` of them, and returns them in order.

    Give a dictionary of options for each cosmology, or one dictionary of equally long columns. They override the options
    that all share. The first failure is raised with its row's index, or with return_errors each takes its history's place.
    """
    rows = [{**options, **row} for row in rows_of(cosmologies)]
    jobs = [partial(solve_row, index, row, return_errors) for index, row in enumerate(rows)]
    results = run_all(jobs, worker_count(options.get("threads")))
    warn_of(result for result in results if isinstance(result, History))
    return results


def parameters(**options: Value) -> Parameters:
    """The cosmology that `solve` would use, such as that of params="planck_2018.ini"."""
    return parameters_from(run(partial(_library.report, None, "parameters", option_texts(options))))


def option_names() -> list[str]:
    """Every option that `solve` takes, apart from hubble."""
    return _library.report_texts(None, "options")


def follow(recipe: Recipe, cancel: c_int | None) -> History:
    return History(recipe, _library.solve(recipe.options, recipe.hubble, cancel))


def solve_row(index: int, row: dict[str, Any], return_errors: bool, cancel: c_int) -> History | Exception:
    try:
        hubble = hubble_table(row.pop("hubble", None))
        return follow(Recipe(option_texts(row), hubble), cancel)
    except (ValueError, ComputationError) as error:
        if return_errors:
            return error.with_traceback(None)
        raise type(error)(f"Row {index}: {error}") from None


def rows_of(cosmologies: Cosmologies) -> Iterable[Mapping[str, Value]]:
    if not isinstance(cosmologies, Mapping):
        return cosmologies
    lengths = {len(column) if hasattr(column, "__len__") and not isinstance(column, str) else None for column in cosmologies.values()}
    if None in lengths or len(lengths) > 1:
        raise ValueError("The columns must be arrays of one length. Give what all rows share as keywords.")
    return [dict(zip(cosmologies, row, strict=True)) for row in zip(*cosmologies.values(), strict=True)]


def worker_count(threads: Value) -> int:
    if threads is None:
        return len(os.sched_getaffinity(0))
    # The library refuses what is not a count of threads.
    parameters(threads=threads)
    return int(float(str(threads)))


def warn_of(histories: Iterable[History]) -> None:
    for message in dict.fromkeys(message for history in histories for message in history.warnings):
        warnings.warn(message, RecombWarning, stacklevel=3)
