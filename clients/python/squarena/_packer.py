from __future__ import annotations

import threading
from typing import Iterable

import numpy as np
from numpy.typing import NDArray

from ._arguments import Container, read_container, read_sides, read_text
from ._engine import Engine, Fields
from ._errors import InputError
from ._packing import Packing
from ._server import ServedStream

Doubles = NDArray[np.float64]

MOST_SQUARES_KEPT = 100_000
SIDES_IN_REQUEST = 1 << 15


class LocalStream:
    def __init__(self, options: Fields) -> None:
        self._engine = Engine()
        try:
            self._engine.request("packer:open", **options)
        except InputError:
            self.close()
            raise

    def pack(self, sides: Doubles, answers: list[Doubles]) -> None:
        """Adds the positions to `answers` as they come, so that an error loses none."""
        for start in range(0, len(sides), SIDES_IN_REQUEST):
            fields, data = self._engine.request("packer:offer", sides[start:start + SIDES_IN_REQUEST].tobytes())
            answers.append(np.frombuffer(data, "<f8"))
            if "fault" in fields:
                raise InputError(fields["fault"])

    def close(self) -> None:
        self._engine.close()


class Packer:
    """Places squares one after another with a registered algorithm. A rejection does not end the stream.

    `container` is a side, a width and a height, or "dynamic". With `server`, the algorithm runs there, and the arena
    shows the stream under its `name`.
    """

    def __init__(
        self,
        algorithm: str = "strips",
        container: Container = 1,
        *,
        whole: bool = False,
        server: str | None = None,
        name: str | None = None,
    ) -> None:
        if not isinstance(whole, (bool, np.bool_)):
            raise InputError(f"whole: expected True or False, not {whole!r}")
        if name is not None and server is None:
            raise InputError("a stream's name needs a server")
        self._container = read_container(container)
        self._kept: list[tuple[Doubles, Doubles]] = []
        self.offered = 0
        """The number of sides that have been answered."""
        self._lock = threading.Lock()
        options = {"algorithm": read_text("algorithm", algorithm), "container": self._container, "whole": bool(whole)}
        self._stream: LocalStream | ServedStream = (
            LocalStream(options) if server is None else ServedStream(server, options, name)
        )

    def offer(self, side: float) -> tuple[float, float] | None:
        """The square's lower left corner, or None if it is rejected."""
        x, y = self.offer_many([side])[0].tolist()
        return None if x != x else (x, y)

    def offer_many(self, sides: Iterable[float]) -> Doubles:
        """An array of n × 2 with each square's lower left corner, or NaN twice for a rejection.

        After an error, the exception's `positions` holds the answers for the sides before it.
        """
        doubles = read_sides(sides)
        answers: list[Doubles] = [np.empty(0)]
        with self._lock:
            try:
                self._stream.pack(doubles, answers)
            except BaseException as error:
                setattr(error, "positions", self._note(doubles, answers))
                raise
            return self._note(doubles, answers)

    def packing(self) -> Packing:
        """The squares so far. Only the first 100,000 sides are kept for this."""
        squares, rejected = [], []
        index = 0
        for sides, positions in self._kept:
            for side, (x, y) in zip(sides.tolist(), positions.tolist()):
                if x == x:
                    squares.append({"index": index, "x": x, "y": y, "side": side})
                else:
                    rejected.append({"index": index, "side": side})
                index += 1
        size = self._container
        if size == "dynamic":
            reach = max((max(one["x"], one["y"]) + one["side"] for one in squares), default=1)
            size = {"width": reach, "height": reach}
        return Packing({"container": size, "squares": squares, "rejected": rejected})

    def close(self) -> None:
        self._stream.close()

    def __enter__(self) -> Packer:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _repr_svg_(self) -> str:
        return self.packing().svg()

    def _note(self, sides: Doubles, answers: list[Doubles]) -> Doubles:
        positions = np.concatenate(answers).reshape(-1, 2)
        kept = min(len(positions), MOST_SQUARES_KEPT - self.offered)
        if kept > 0:
            self._kept.append((sides[:kept].copy(), positions[:kept].copy()))
        self.offered += len(positions)
        return positions
