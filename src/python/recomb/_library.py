"""The functions and structures of recomb.h. ctypes releases the GIL during each call."""

import ctypes
from collections.abc import Callable, Sequence
from ctypes import POINTER, byref, c_char, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")
Floats = NDArray[np.float64]
Table = dict[str, NDArray[Any]]

LIBRARY_FOLDER = Path(__file__).resolve().parent / "lib"
"""Holds librecomb.so, recomb.h and class_wrapper.c, for linking into other codes."""

API_VERSION = 1
IF_QUICK = -50


class ComputationError(RuntimeError):
    """The input was allowed, but the history or a number derived from it could not be computed."""


class Canceled(Exception):
    """Work was stopped because other work failed or was interrupted."""


ERRORS: dict[int, type[Exception]] = {1: ComputationError, 2: ValueError, 3: Canceled, 4: OSError}


class Call(ctypes.Structure):
    _fields_ = (("cancel", POINTER(c_int)), ("message", c_char * 1024))


class Hubble(ctypes.Structure):
    _fields_ = (("function", c_void_p), ("context", c_void_p), ("count", c_size_t), ("z", c_void_p), ("rate", c_void_p))


class Column(ctypes.Structure):
    _fields_ = (("name", c_char_p), ("numbers", POINTER(c_double)), ("texts", POINTER(c_char_p)))


class NativeTable(ctypes.Structure):
    _fields_ = (("row_count", c_size_t), ("column_count", c_size_t), ("columns", POINTER(Column)))


def load() -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(str(LIBRARY_FOLDER / "librecomb.so"))
    except OSError as error:
        raise ImportError(f"recomb's C library could not be loaded. `pip install ./src/python` builds it. {error}") from error
    if loaded.recomb_api_version() < API_VERSION:
        raise ImportError(f"Another, older librecomb.so has taken the place of the one in {LIBRARY_FOLDER}.")

    loaded.recomb_solve.argtypes = (POINTER(c_char_p), POINTER(Hubble), POINTER(c_void_p), POINTER(Call))
    loaded.recomb_evaluate.argtypes = (c_void_p, c_char_p, c_size_t, c_void_p, c_void_p, POINTER(Call))
    loaded.recomb_report.argtypes = (c_void_p, c_char_p, POINTER(c_char_p), POINTER(POINTER(NativeTable)), POINTER(Call))
    loaded.recomb_free_history.restype = None
    loaded.recomb_free_table.restype = None
    return loaded


library = load()


class Handle:
    """Owns a recomb_history."""

    def __init__(self) -> None:
        self.pointer = c_void_p()

    # The default keeps the function at hand while the interpreter shuts down.
    def __del__(self, free: Any = library.recomb_free_history) -> None:
        free(self.pointer)


def text_list(texts: Sequence[str]) -> "ctypes.Array[c_char_p]":
    return (c_char_p * (len(texts) + 1))(*(text.encode() for text in texts))


def checked(function: Any, cancel: c_int | None, *arguments: object) -> None:
    call = Call(None if cancel is None else ctypes.pointer(cancel))
    status = function(*arguments, call)
    if status != 0:
        raise ERRORS[status](call.message.decode(errors="replace"))


def solve(options: Sequence[str], hubble: tuple[Floats, Floats] | None, cancel: c_int | None) -> Handle:
    table = None if hubble is None else Hubble(None, None, hubble[0].size, hubble[0].ctypes.data, hubble[1].ctypes.data)
    handle = Handle()
    checked(library.recomb_solve, cancel, text_list(options), table, byref(handle.pointer))
    return handle


def evaluate(handle: Handle, quantity: str, z: Floats, values: Floats) -> None:
    checked(library.recomb_evaluate, None, handle.pointer, quantity.encode(), z.size, z.ctypes.data, values.ctypes.data)


def report(handle: Handle | None, name: str, options: Sequence[str] = (), cancel: c_int | None = None) -> Table:
    return read_report(all_columns, handle, name, options, cancel)


def report_texts(handle: Handle | None, name: str) -> list[str]:
    """A report that is one column of texts."""
    return read_report(lambda table: [table.columns[0].texts[row].decode() for row in range(table.row_count)], handle, name, (), None)


def read_report(read: Callable[[NativeTable], T], handle: Handle | None, name: str, options: Sequence[str], cancel: c_int | None) -> T:
    table = POINTER(NativeTable)()
    try:
        checked(library.recomb_report, cancel, handle and handle.pointer, name.encode(), text_list(options), byref(table))
        return read(table.contents)
    finally:
        library.recomb_free_table(table)


def all_columns(table: NativeTable) -> Table:
    return {column.name.decode(): cells(column, table.row_count) for column in table.columns[: table.column_count]}


def cells(column: Column, count: int) -> NDArray[Any]:
    if column.numbers:
        return np.array(column.numbers[:count], dtype=np.float64)
    return np.array([text.decode() for text in column.texts[:count]], dtype=str)
