from __future__ import annotations

import contextlib
import os
import secrets
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Iterable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import read_count, read_list, read_text
from ._bot import build_observation
from ._engine import Engine, check_answer, encode_request, request_once
from ._errors import InputError
from ._gymnasium import Base, describe_spaces
from ._packing import Packing

Arrays = dict[str, NDArray[Any]]

# With fewer games than this, a second process saves less time than it costs.
GAMES_IN_PROCESS = 32
MOST_PROCESSES_BY_DEFAULT = 8
MOST_CANDIDATE_ROWS = 1 << 23


def list_tasks() -> list[str]:
    """The names that `VectorEnv` takes."""
    return list(request_once("env:list")["tasks"])


class VectorEnv(Base):  # type: ignore[misc]
    """`count` games that each take one step in one call. An action is the number of a candidate.

    It follows Gymnasium's conventions for vector environments: the step after a game's end ignores its action, and
    starts the next game. docs/training.md describes the tasks, the features and the rewards.
    """

    def __init__(
        self,
        task: str,
        count: int = 1,
        seed: int | Iterable[int] | None = None,
        *,
        max_candidates: int = 32,
        image: int = 0,
        sequences: str = "training",
        processes: int | None = None,
    ) -> None:
        self._engines: list[Engine] = []
        self.num_envs = read_count("count", count)
        self.max_candidates = read_count("max_candidates", max_candidates)
        if count * max_candidates > MOST_CANDIDATE_ROWS:
            raise InputError(f"count × max_candidates may be {MOST_CANDIDATE_ROWS} at most")
        self._image = image
        self._first_seed = secrets.randbits(32) if seed is None else seed
        self._counts: NDArray[Any] | None = None
        by_default = min(_count_cores(), MOST_PROCESSES_BY_DEFAULT, max(1, count // GAMES_IN_PROCESS))
        shares = min(count, read_count("processes", by_default if processes is None else processes))
        self._slots = [(count * at // shares, count * (at + 1) // shares) for at in range(shares)]
        options = {"task": read_text("task", task), "count": count, "maxCandidates": max_candidates, "image": image}
        try:
            with ThreadPoolExecutor() as pool:
                self._engines.extend(pool.map(lambda _: Engine(), self._slots))
            openings = [encode_request("env:open", **options, sequences=sequences, slots=own) for own in self._slots]
            opened = self._exchange(openings)[0][0]
        except BaseException:
            self.close()
            raise
        self.features: list[str] = opened["features"]
        """The names of a candidate's numbers."""
        self.measure: str = opened["measure"]
        """What `info["score"]` measures."""
        describe_spaces(self, self.max_candidates, len(self.features), image)

    def reset(
        self, *, seed: int | Iterable[int] | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Arrays, Arrays]:
        """Starts a new game in each slot. With a list of seeds, slots with equal seeds get the same sequences."""
        if options:
            raise InputError(f"reset takes no options, so not {', '.join(options)}")
        if seed is None and self._counts is None:
            seed = self._first_seed
        if isinstance(seed, Iterable):
            seed = read_list("seed", seed)
        observation = self._read(self._exchange([encode_request("env:reset", seed=seed)] * len(self._slots)))[0]
        if isinstance(seed, (int, np.integer)):
            super().reset(seed=int(seed))
        return observation, {}

    def step(self, actions: ArrayLike) -> tuple[Arrays, NDArray[Any], NDArray[Any], NDArray[Any], Arrays]:
        """Gives the observation, the rewards, `terminated`, `truncated`, and the scores of the games that ended."""
        checked = self._check(actions)
        requests = [encode_request("env:step", checked[first:end].tobytes()) for first, end in self._slots]
        observation, rewards, scores = self._read(self._exchange(requests))
        terminated = ~np.isnan(scores)
        info = {"score": np.nan_to_num(scores), "_score": terminated.copy()} if terminated.any() else {}
        return observation, rewards, terminated, np.zeros(self.num_envs, bool), info

    def packing(self, game: int = 0) -> Packing:
        """One game's board as it is now."""
        for engine, (first, end) in zip(self._engines, self._slots):
            if first <= read_count("game", game, 0) < end:
                return Packing(engine.request("env:document", slot=game)[0]["document"])
        raise InputError(f"the games have numbers from 0 to {self.num_envs - 1}, not {game}")

    def close(self, **_: Any) -> None:
        for engine in self._engines:
            engine.close()
        self.closed = True

    def __enter__(self) -> VectorEnv:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _check(self, actions: ArrayLike) -> NDArray[np.int32]:
        """All actions are checked before any process gets its own, so that a wrong one changes no game."""
        if self._counts is None:
            raise InputError("call reset first")
        try:
            array = np.asarray(actions)
        except ValueError as error:
            raise InputError(f"actions: {error}") from None
        if array.shape != (self.num_envs,) or array.dtype.kind not in "iu":
            raise InputError(
                f"expected {self.num_envs} whole numbers as actions, not {array.dtype} with the shape {array.shape}"
            )
        wrong = np.flatnonzero((self._counts > 0) & ((array < 0) | (array >= self._counts)))
        if len(wrong) > 0:
            game = wrong[0]
            raise InputError(
                f"the action of game {game} is {array[game]}, but its action_mask allows 0 to {self._counts[game] - 1}"
            )
        return array.astype("<i4")

    def _exchange(self, requests: list[bytes]) -> list[tuple[dict[str, Any], bytes]]:
        """The processes work at the same time, since all get their requests before any answer is read."""
        with contextlib.ExitStack() as held:
            for engine, request in zip(self._engines, requests):
                held.enter_context(engine.exchange())
                engine.send(request)
            answers = [engine.receive() for engine in self._engines]
        return [check_answer(answer) for answer in answers]

    def _read(self, answers: list[tuple[dict[str, Any], bytes]]) -> tuple[Arrays, NDArray[Any], NDArray[Any]]:
        """An answer has four doubles for each game, then the rows of all candidates, and then the images."""
        figures, rows, images = [], [], []
        for (_, data), (first, end) in zip(answers, self._slots):
            figures.append(np.frombuffer(data, "<f8", 4 * (end - first)).reshape(-1, 4))
            length = int(figures[-1][:, 1].sum()) * len(self.features)
            rows.append(np.frombuffer(data, "<f8", length, figures[-1].nbytes))
            images.append(np.frombuffer(data, "<f4", offset=figures[-1].nbytes + rows[-1].nbytes))
        sides, counts, rewards, scores = np.concatenate(figures).T.copy()
        self._counts = counts = counts.astype(int)
        pixels = np.concatenate(images).reshape(-1, self._image, self._image) if self._image else None
        all_rows = np.concatenate(rows).reshape(-1, len(self.features))
        return build_observation(sides, counts, all_rows, self.max_candidates, pixels), rewards, scores


def _count_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
