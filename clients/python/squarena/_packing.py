from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._engine import request_once


class Packing:
    """A packing document. In a notebook it shows itself as a picture."""

    def __init__(self, document: dict[str, Any]) -> None:
        self.document = document

    @property
    def squares(self) -> NDArray[np.float64]:
        """x, y and side of each square."""
        return np.array([[one["x"], one["y"], one["side"]] for one in self.document["squares"]], float).reshape(-1, 3)

    def svg(self) -> str:
        """The picture. The referee checks the packing first."""
        return str(request_once("draw", document=self.document)["svg"])

    def _repr_svg_(self) -> str:
        return self.svg()

    def __repr__(self) -> str:
        return f"<Packing of {len(self.document['squares'])} squares>"
