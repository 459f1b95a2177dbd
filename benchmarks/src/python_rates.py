"""The Python side of python.bench.ts. It prints the rate of the work that its arguments name."""
import sys
import time

import numpy as np

import squarena

SECONDS = 3


def measure_steps(task: str, count: int) -> float:
    """The policy's own time counts. The step after a game's end places nothing, and is not counted."""
    with squarena.VectorEnv(task, count, seed=1) as env:
        observation, _ = env.reset()
        column = env.features.index("gaps_within_1/8")
        # The first round warms the compiler up.
        for _ in range(2):
            start, steps = time.perf_counter(), 0
            while time.perf_counter() - start < SECONDS:
                scores = np.where(observation["action_mask"], observation["candidates"][..., column], -1)
                steps += np.count_nonzero(observation["side"])
                observation = env.step(scores.argmax(1))[0]
        return steps / (time.perf_counter() - start)


def measure_stream(algorithm: str, path: str) -> float:
    sides = np.fromfile(path)
    with squarena.Packer(algorithm) as packer:
        start = time.perf_counter()
        positions = packer.offer_many(sides)
        return len(positions) / (time.perf_counter() - start)


if __name__ == "__main__":
    kind, name, argument = sys.argv[1:]
    print(measure_steps(name, int(argument)) if kind == "steps" else measure_stream(name, argument))
