"""Tunes the weights of a `priority` function by the cross-entropy method, and enters it in a benchmark.

    python3 examples/tune.py [GENERATIONS] [RUNS]

Each generation tries many sets of weights on the same sequences, and draws the next around the best of them.
"""
import sys

import numpy as np
from numpy.typing import NDArray

import squarena

Array = NDArray[np.float64]

CASE = "uniform-1/4"
TERMS = ["contact", "gaps_within_1/8", "gaps_within_1/2", "short_fit", "intrusion", "capacity_lost", "area_lost"]
TRIALS, BEST_KEPT, SEQUENCES = 32, 8, 24

random = np.random.default_rng(1)


def priority(terms: Array, weights: Array) -> Array:
    """Scores each candidate, and the highest is played. Put a formula of your own here."""
    scores: Array = (terms * weights).sum(-1)
    return scores


def measure(env: squarena.VectorEnv, trials: Array) -> Array:
    """The mean fill of each set of weights."""
    seeds = np.tile(random.integers(2**32, size=SEQUENCES), TRIALS)
    observation, _ = env.reset(seed=seeds.tolist())
    weights = trials.repeat(SEQUENCES, axis=0)[:, None]
    columns = [env.features.index(name) for name in TERMS]
    playing, fills = np.ones(env.num_envs, bool), np.zeros(env.num_envs)
    while playing.any():
        scores = priority(observation["candidates"][..., columns], weights)
        actions = np.where(observation["action_mask"], scores, -np.inf).argmax(1)
        observation, rewards, terminated, _, _ = env.step(actions)
        fills += rewards * playing
        playing &= ~terminated
    means: Array = fills.reshape(TRIALS, SEQUENCES).mean(1)
    return means


def main(generations: int = 25, runs: int = 1000) -> None:
    weights, spread = np.zeros(len(TERMS)), np.ones(len(TERMS))
    with squarena.VectorEnv(CASE, count=TRIALS * SEQUENCES) as env:
        for generation in range(1, generations + 1):
            trials = random.normal(weights, spread, (TRIALS, len(TERMS)))
            fills = measure(env, trials)
            best = trials[fills.argsort()[-BEST_KEPT:]]
            # The added noise keeps the search from settling too soon.
            weights, spread = best.mean(0), best.std(0) + 1 / (1 + generation)
            print(f"generation {generation:2}  fill {fills.mean():.4f}", flush=True)
    print(dict(zip(TERMS, weights.round(2).tolist())))

    def tuned(turn: squarena.Turn) -> Array:
        return turn.best(priority(np.column_stack([turn.feature(name) for name in TERMS]), weights))

    for row in squarena.bench([tuned, "greedy"], CASE, runs=runs):
        print(f"{row['entrant']:8} fill {row['mean']:.4f} ± {row['margin'] or np.inf:.4f}")


if __name__ == "__main__":
    if not all(map(str.isdigit, sys.argv[1:])):
        sys.exit(__doc__)
    main(*map(int, sys.argv[1:]))
