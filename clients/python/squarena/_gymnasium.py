"""Makes `VectorEnv` a real Gymnasium environment, if Gymnasium 1.1 or later is installed."""
from __future__ import annotations

from typing import Any

import numpy as np

try:
    from gymnasium import spaces
    from gymnasium.vector import AutoresetMode, VectorEnv
    from gymnasium.vector.utils import batch_space
    HAS_GYMNASIUM = True
except ImportError:
    HAS_GYMNASIUM = False


class PlainBase:
    closed = False
    metadata = {"autoreset_mode": "NextStep"}

    def reset(self, *, seed: int | None = None) -> None:
        pass


# To a type checker the base is unknown, so that code which uses Gymnasium's part of it passes.
Base: Any = PlainBase
if HAS_GYMNASIUM:
    Base = type("GymnasiumBase", (VectorEnv,), {"metadata": {"autoreset_mode": AutoresetMode.NEXT_STEP}})


def describe_spaces(env: Any, max_candidates: int, features: int, image: int) -> None:
    if not HAS_GYMNASIUM:
        return
    parts = {
        "side": spaces.Box(0, np.inf, (), np.float64),
        "candidates": spaces.Box(-np.inf, np.inf, (max_candidates, features), np.float64),
        "action_mask": spaces.Box(0, 1, (max_candidates,), np.bool_),
    }
    if image:
        parts["image"] = spaces.Box(0, 1, (image, image), np.float32)
    env.single_observation_space = spaces.Dict(parts)
    env.single_action_space = spaces.Discrete(max_candidates)
    env.observation_space = batch_space(env.single_observation_space, env.num_envs)
    env.action_space = batch_space(env.single_action_space, env.num_envs)
