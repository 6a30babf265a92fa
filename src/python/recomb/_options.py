"""Python's values as the texts that the C library takes, and back."""

import numbers
import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import Floats, Table

Value = bool | float | str | os.PathLike[str] | Sequence[float] | Sequence[str] | NDArray[Any] | np.generic | None
Parameters = dict[str, float | tuple[float, ...] | tuple[str, ...]]

PATHS = ("params", "cache")


def option_texts(options: Mapping[str, Value]) -> tuple[str, ...]:
    """An option that is None counts as not given."""
    return tuple(option_text(name, value) for name, value in options.items() if value is not None)


def option_text(name: str, value: Value) -> str:
    text = value_text(name, value)
    if "\0" in f"{name}{text}":
        raise ValueError(f"{name!r} holds a null character.")
    if name in PATHS and text:
        # The history may be solved again from another working directory.
        text = os.path.join(os.getcwd(), text)
    return f"{name}={text}"


def value_text(name: str, value: object) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    # The abstract classes below are slow to ask.
    if type(value) is float or type(value) is int:
        return repr(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        return str(value)
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, list | tuple | range):
        return ",".join(value_text(name, item) for item in value)
    raise ValueError(f"{name} = {value!r} is not a number, a text, a path or a list of them.")


def hubble_table(hubble: tuple[ArrayLike, ArrayLike] | None) -> tuple[Floats, Floats] | None:
    if hubble is None:
        return None
    if not callable(hubble) and len(hubble) == 2:
        z = np.array(hubble[0], dtype=np.float64)
        rates = np.array(hubble[1], dtype=np.float64)
        if z.ndim == 1 and z.shape == rates.shape:
            return z, rates
    raise ValueError("hubble must be a pair of arrays of one length: z, and H in 1/s.")


def parameters_from(table: Table) -> Parameters:
    parameters: Parameters = {}
    for name, text in zip(table["name"].tolist(), table["value"].tolist(), strict=True):
        items = tuple(text.split(",")) if text else ()
        if name == "relics":
            parameters[name] = items
        elif name == "m_nu":
            parameters[name] = tuple(float(item) for item in items)
        else:
            parameters[name] = float(text)
    return parameters
