"""A player as one function of a `Turn`, over the bot protocol of docs/entrants.md."""
from __future__ import annotations

import base64
import contextlib
import functools
import json
import os
import sys
import traceback
from typing import Any, Callable, TextIO

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._engine import Fields, drop_missing, encode
from ._errors import InputError

Player = Callable[["Turn"], Any]
Ask = Callable[[Fields], Fields]

MOST_QUESTIONS = 8


class NoRoom(BaseException):
    """Ends a turn whose square fits nowhere. It is no `Exception`, so that a player's own handlers let it pass."""


class Turn:
    """All that a player knows when it must move. A placer returns a position, an offerer a side, and None gives up."""

    def __init__(self, game: Game, message: Fields, ask: Ask) -> None:
        start = game.start
        self.seat: str = start["seat"]
        self.game: str = start["game"]
        box = start["container"]
        self.container: tuple[float, float] | None = None if box == "dynamic" else (box["width"], box["height"])
        self.sides: list[int] | None = start.get("sides")
        self.params: dict[str, Any] = start.get("params") or {}
        self.random = game.random
        self.memory = game.memory
        self.index: int = message["index"]
        self.side: float = message.get("side", 0.0)
        self.capacity: float = message.get("capacity", np.inf)
        self.budget_left: float = message.get("budgetLeft", np.inf)
        self._game = game
        self._ask = ask
        self._answers: dict[bytes, Fields] = {}

    @functools.cached_property
    def squares(self) -> NDArray[np.float64]:
        """x, y and side of each square on the board."""
        return np.array(self._game.squares, float).reshape(-1, 3)

    @functools.cached_property
    def candidates(self) -> NDArray[np.float64]:
        """A row of features for each legal corner. If there is none, reading this ends the turn with a rejection."""
        return self._observe({})[0]

    def feature(self, name: str) -> NDArray[np.float64]:
        """One column of `candidates`."""
        candidates, names = self.candidates, self._game.features
        if name not in names:
            raise InputError(f"there is no feature {name!r}; there are {', '.join(names)}")
        return candidates[:, names.index(name)]

    def best(self, scores: ArrayLike) -> NDArray[np.float64]:
        """The first candidate with the highest score."""
        array = np.asarray(scores)
        if array.shape != (len(self.candidates),) or array.dtype.kind not in "biuf" or np.isnan(array).any():
            raise InputError(f"expected a score for each of {len(self.candidates)} candidates, with no NaN")
        row: NDArray[np.float64] = self.candidates[array.argmax()]
        return row

    def observation(self, max_candidates: int = 32, image: int = 0) -> dict[str, NDArray[Any]]:
        """What a `VectorEnv` of one game with these options would show now."""
        rows, answer = self._observe({"maxCandidates": max_candidates, "image": image})
        pixels = np.frombuffer(base64.b64decode(answer["image"]), "<f4").reshape(1, image, image) if image else None
        return build_observation(np.array([self.side]), np.array([len(rows)]), rows, max_candidates, pixels)

    def _observe(self, view: Fields) -> tuple[NDArray[np.float64], Fields]:
        if self.seat != "placer":
            raise InputError("only a placer has candidates; an offerer returns a side")
        key = encode(view)
        if key not in self._answers:
            if len(self._answers) == MOST_QUESTIONS:
                raise InputError(f"a turn has {MOST_QUESTIONS} different observations at most")
            self._answers[key] = self._ask({"observe": view})
        answer = self._answers[key]
        if answer["type"] != "observation":
            raise InputError("this squarena command is too old to send features; install it with this package")
        if "error" in answer:
            raise InputError(answer["error"])
        self._game.features = answer["features"]
        rows = np.frombuffer(bytearray(base64.b64decode(answer["candidates"])), "<f8")
        if len(rows) == 0:
            raise NoRoom
        return rows.reshape(-1, len(answer["features"])), answer


def build_observation(
    sides: NDArray[Any], counts: NDArray[Any], rows: NDArray[Any], width: int, images: NDArray[Any] | None
) -> dict[str, NDArray[Any]]:
    """Spreads the rows of all games, which follow each other, over an array with `width` rows for each game."""
    mask = np.arange(width) < counts[:, None]
    candidates = np.zeros((len(counts), width, rows.shape[1]))
    candidates[mask] = rows
    # A game that is over ignores its action. With one allowed, sampling needs no special case for it.
    mask[:, 0] = True
    observation = {"side": sides, "candidates": candidates, "action_mask": mask}
    return observation if images is None else {**observation, "image": images.copy()}


class Game:
    """One game of one player."""

    def __init__(self, play: Player, start: Fields) -> None:
        self.start = start
        self.squares = _list_squares(start)
        self.random = np.random.default_rng(start.get("seed"))
        self.memory: dict[str, Any] = {}
        self.features: list[str] = []
        self._play = play

    def answer(self, message: Fields, ask: Ask) -> Fields:
        is_offer = message["type"] == "offer"
        if is_offer:
            self.squares = _list_squares(message)
        try:
            move = self._play(Turn(self, message, ask))
        except NoRoom:
            move = None
        if move is None:
            return {"stop" if is_offer else "resign": True}
        if is_offer:
            return {"side": _read_numbers([move], 1, "a side", move)[0]}
        x, y = _read_numbers(move, 2, "a position, such as (x, y) or a row of turn.candidates,", move)
        self.squares.append((x, y, message["side"]))
        return {"x": x, "y": y}


def run_bot(play: Player) -> None:
    """Plays on standard input and output until the input ends. From here on, what is printed goes to standard error."""
    if sys.stdin.isatty():
        sys.exit(f'This is a bot. Run it as in: squarena duel --adversary spoiler --bot "python3 {sys.argv[0]}"')
    output = _take_standard_output()

    def send(message: Fields) -> None:
        output.write(encode(drop_missing(message)).decode() + "\n")
        output.flush()

    def ask(question: Fields) -> Fields:
        send(question)
        fields: Fields = json.loads(sys.stdin.readline() or sys.exit())
        return fields

    with contextlib.suppress(BrokenPipeError):
        for line in iter(sys.stdin.readline, ""):
            message = json.loads(line)
            if message["type"] == "start":
                game = Game(play, message)
            elif message["type"] in ("square", "offer"):
                try:
                    move = game.answer(message, ask)
                except Exception:
                    move = {"forfeit": traceback.format_exc(limit=-3)[-1900:]}
                send(move)


def _take_standard_output() -> TextIO:
    """Gives the real output, and points the usual one at standard error, also for code that is not Python."""
    output = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    sys.stdout.flush()
    return output


def _list_squares(message: Fields) -> list[tuple[float, float, float]]:
    return [(square["x"], square["y"], square["side"]) for square in message.get("squares", [])]


def _read_numbers(values: Any, count: int, expected: str, move: Any) -> list[float]:
    with contextlib.suppress(TypeError, ValueError, KeyError, IndexError):
        numbers = np.asarray(values[:count])
        if numbers.shape == (count,) and numbers.dtype.kind in "iuf" and np.isfinite(numbers).all():
            return [float(number) for number in numbers]
    raise InputError(f"the player must return {expected} or None, not {move!r}")
