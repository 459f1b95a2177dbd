from __future__ import annotations

import numpy as np
from numpy.typing import NDArray


class SquarenaError(Exception):
    """Any error of this package."""

    positions: NDArray[np.float64] = np.empty((0, 2))
    """After `offer_many` has failed: the answers for the sides before the failure."""


class InputError(SquarenaError, ValueError):
    """A name, a side, an action or an option is wrong. The message says which."""


class EngineError(SquarenaError, RuntimeError):
    """The `squarena` command is missing, has the wrong version, or has ended."""


class ServerError(SquarenaError, ConnectionError):
    """A server cannot be reached, or has refused or lost a stream."""
