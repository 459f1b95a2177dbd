"""Learns a player from random weights by policy gradient, with numpy alone, and enters it in a benchmark.

    python3 examples/learn.py [UPDATES] [RUNS]

A small network scores each candidate. Several games share each sequence, and the moves of those that end fuller than
their mean become more likely.
"""
import sys
import time

import numpy as np
from numpy.typing import NDArray

import squarena

Array = NDArray[np.float32]

CASE = "uniform-1/4"
SEQUENCES, GAMES_EACH = 16, 8
HIDDEN = 32
FIRST_RATE = 0.006

random = np.random.default_rng(1)


class Network:
    def __init__(self, sample: NDArray[np.float64]) -> None:
        self.mean, self.spread = sample.mean(0), sample.std(0) + 1e-3
        shapes = [(sample.shape[1], HIDDEN), (HIDDEN,), (HIDDEN,)]
        self.weights = [random.normal(0, 0.15, shape).astype(np.float32) for shape in shapes]
        self.momentum = [np.zeros_like(weight) for weight in self.weights]
        self.variance = [np.zeros_like(weight) for weight in self.weights]

    def run(self, rows: NDArray[np.float64]) -> tuple[Array, Array, Array]:
        """The inputs, the hidden units and the score of each row of features."""
        inputs = ((rows - self.mean) / self.spread).astype(np.float32)
        hidden = np.maximum(0, inputs @ self.weights[0] + self.weights[1])
        return inputs, hidden, hidden @ self.weights[2]

    def climb(self, inputs: Array, hidden: Array, slopes: Array, rate: float) -> None:
        """One step of Adam. `slopes` says how much a higher score for each row would help."""
        back = np.outer(slopes, self.weights[2]) * (hidden > 0)
        for at, gradient in enumerate([inputs.T @ back, back.sum(0), slopes @ hidden]):
            self.momentum[at] += 0.1 * (gradient - self.momentum[at])
            self.variance[at] += 0.01 * (gradient**2 - self.variance[at])
            self.weights[at] += rate * self.momentum[at] / (np.sqrt(self.variance[at]) + 1e-8)


def update(env: squarena.VectorEnv, network: Network, rate: float) -> float:
    """Plays one game in each slot, learns from them, and returns their mean fill."""
    observation, _ = env.reset(seed=random.integers(2**32, size=SEQUENCES).repeat(GAMES_EACH).tolist())
    playing = np.ones(env.num_envs, bool)
    fills = np.zeros(env.num_envs)
    turns = []
    while playing.any():
        mask = observation["action_mask"] & playing[:, None]
        inputs, hidden, scores = network.run(observation["candidates"][mask])
        logits = np.full(mask.shape, -1e9, np.float32)
        logits[mask] = scores
        chances = np.exp(logits - logits.max(1, keepdims=True))
        chances /= chances.sum(1, keepdims=True)
        # With this noise, the highest logit is a draw by those chances.
        actions = (logits + random.gumbel(size=mask.shape)).argmax(1) * playing
        surprise = (np.arange(mask.shape[1]) == actions[:, None]) - chances
        # A row with almost no surprise teaches almost nothing, and most rows are such.
        kept = np.abs(surprise[mask]) > 1e-3
        turns.append((inputs[kept], hidden[kept], surprise[mask][kept], mask.nonzero()[0][kept]))
        observation, rewards, terminated, _, _ = env.step(actions)
        fills += rewards * playing
        playing &= ~terminated
    groups = fills.reshape(SEQUENCES, GAMES_EACH)
    advantages = (groups - groups.mean(1, keepdims=True)).ravel()
    inputs, hidden, surprise, games = (np.concatenate(parts) for parts in zip(*turns))
    network.climb(inputs, hidden, (surprise * advantages[games]).astype(np.float32), rate)
    return float(fills.mean())


def train(updates: int) -> Network:
    with squarena.VectorEnv(CASE, count=SEQUENCES * GAMES_EACH, seed=1) as env:
        # The features of a few random moves set the scale of the inputs.
        observation, _ = env.reset()
        sample = []
        for _ in range(60):
            mask = observation["action_mask"]
            sample.append(observation["candidates"][mask])
            observation = env.step((random.random(mask.shape) * mask).argmax(1))[0]
        network = Network(np.concatenate(sample))
        start, fills = time.monotonic(), []
        for done in range(1, updates + 1):
            fills.append(update(env, network, FIRST_RATE * (1.02 - done / updates)))
            if done % max(1, updates // 10) == 0:
                seconds = time.monotonic() - start
                print(f"{done * env.num_envs:7} games {seconds:5.0f} s  fill {np.mean(fills):.4f}", flush=True)
                fills.clear()
    return network


def main(updates: int = 2000, runs: int = 2000) -> None:
    network = train(updates)

    def learned(turn: squarena.Turn) -> NDArray[np.float64]:
        observation = turn.observation()
        rows = observation["candidates"][observation["action_mask"]]
        best: NDArray[np.float64] = rows[network.run(rows)[2].argmax()]
        return best

    report = squarena.bench([learned, "greedy"], CASE, runs=runs)
    for row in report:
        print(f"{row['entrant']:8} fill {row['mean']:.4f} ± {row['margin'] or np.inf:.4f}")
    print(report.conclusion)


if __name__ == "__main__":
    if not all(map(str.isdigit, sys.argv[1:])):
        sys.exit(__doc__)
    main(*map(int, sys.argv[1:]))
