"""Checks of what users pass in, so that a wrong type is an `InputError` that names its argument."""
from __future__ import annotations

import contextlib
import operator
from typing import Any, Iterable, Mapping, Sequence, Union

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Container = Union[float, Sequence[float], str, None]


def read_text(name: str, value: Any) -> str:
    if not isinstance(value, str):
        raise InputError(f"{name}: expected one text, not {value!r}")
    return value


def read_count(name: str, value: Any, least: int = 1) -> int:
    with contextlib.suppress(TypeError):
        if operator.index(value) >= least:
            return operator.index(value)
    raise InputError(f"{name}: expected a whole number, {least} or more, not {value!r}")


def read_list(name: str, values: Any) -> list[Any]:
    if isinstance(values, (str, bytes, Mapping)) or not isinstance(values, Iterable):
        raise InputError(f"{name}: expected a list, not {values!r}")
    return list(values)


def read_lists_by_name(name: str, lists: Any) -> dict[str, list[Any]]:
    if not isinstance(lists, Mapping):
        raise InputError(f"{name}: expected a dict with a list for each name, not a {type(lists).__name__}")
    return {read_text(name, key): read_list(f"{name}[{key!r}]", values) for key, values in lists.items()}


def read_container(given: Any) -> Any:
    if given is None or (isinstance(given, str) and given == "dynamic"):
        return "dynamic"
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        size = np.broadcast_to(np.asarray(given, float), 2)
        if not isinstance(given, str) and np.isfinite(size).all():
            return {"width": float(size[0]), "height": float(size[1])}
    raise InputError(f'a container is a side, (width, height) or "dynamic", not {given!r}')


def read_sides(sides: Any, name: str = "sides") -> NDArray[np.float64]:
    if np.ma.is_masked(sides):  # type: ignore[no-untyped-call]
        raise InputError(f"{name}: some are masked; pass sides.compressed()")
    values = sides if hasattr(sides, "__array__") else read_list(name, sides)
    try:
        array = np.asarray(values)
        if array.ndim == 1 and array.dtype.kind in "iufO":
            return array.astype("<f8", copy=False)
        fault = f"an array of {array.dtype} with the shape {array.shape}"
    except (TypeError, ValueError, OverflowError) as error:
        fault = str(error)
    raise InputError(f"{name}: expected a flat list of numbers; got {fault}")
