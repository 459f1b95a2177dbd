import numpy as np
import pytest
from conftest import referee

import squarena


def policy(observation):
    """Its weights are arbitrary, so that every feature and the image decide some move."""
    candidates = observation["candidates"]
    scores = candidates[..., 2:] @ np.cos(np.arange(candidates.shape[-1] - 2))
    scores += np.sin(observation["image"].sum((1, 2)))[:, None] * candidates[..., 0].clip(0, 1)
    return np.where(observation["action_mask"], scores, -np.inf).argmax(1)


def play_one_game_each(env):
    observation, _ = env.reset()
    playing, scores, totals = np.ones(env.num_envs, bool), np.zeros(env.num_envs), np.zeros(env.num_envs)
    while playing.any():
        observation, rewards, terminated, truncated, info = env.step(policy(observation))
        totals += rewards * playing
        assert not truncated.any() and observation["action_mask"].any(1).all()
        for game in np.flatnonzero(terminated & playing):
            assert info["_score"][game]
            scores[game] = info["score"][game]
            referee(env.packing(game).document)
        playing &= ~terminated
    return scores, totals


@pytest.mark.parametrize("case, runs", [("uniform-1/4", 5), ("dynamic-uniform", 1), ("three-sevenths", 1)])
def test_a_policy_has_the_same_scores_as_in_bench(case, runs):
    def entrant(turn):
        observation = turn.observation(max_candidates=16, image=4)
        return observation["candidates"][0, policy(observation)[0]]

    report = squarena.bench(entrant, case, runs=runs, seed=3)
    with squarena.VectorEnv(case, runs, 3, max_candidates=16, image=4, sequences="bench", processes=2) as env:
        scores, totals = play_one_game_each(env)
        assert env.measure == report[0]["measure"]
    assert scores.tolist() == [run["score"] for run in report.runs]
    if env.measure == "fill":
        assert totals == pytest.approx(scores)


def test_a_seed_repeats_exactly_with_any_number_of_processes():
    def record(seed, processes):
        with squarena.VectorEnv("uniform-1/2", 5, seed, image=2, processes=processes) as env:
            observation, _ = env.reset()
            assert {name: part.shape for name, part in observation.items()} == {
                "side": (5,),
                "candidates": (5, 32, len(env.features)),
                "action_mask": (5, 32),
                "image": (5, 2, 2),
            }
            steps = []
            for _ in range(40):
                observation = env.step(policy(observation))[0]
                steps.append(observation["candidates"])
            return np.array(steps)

    assert np.array_equal(record(1, 1), record(np.int64(1), 3))
    assert not np.array_equal(record(1, 1), record(2, 1))


def test_a_wrong_action_says_so_and_changes_no_game():
    with squarena.VectorEnv("uniform-1/4", 2, 1, processes=2) as env:
        with pytest.raises(squarena.InputError, match="call reset first"):
            env.step([0, 0])
        env.reset()
        for actions, message in [
            ([0, 4], "game 1 is 4, but its action_mask allows 0 to 3"),
            ([0, 2**32], "game 1 is 4294967296"),
            ([-1, 0], "game 0 is -1"),
            ([0.0, 0.0], "2 whole numbers"),
            ([0], "2 whole numbers"),
            ([[0], [0, 1]], "actions"),
        ]:
            with pytest.raises(squarena.InputError, match=message):
                env.step(actions)
        with pytest.raises(squarena.InputError, match="one seed or 2, not 3"):
            env.reset(seed=range(3))
        env.step([0, 0])
        assert [len(referee(env.packing(game).document)["squares"]) for game in (0, 1)] == [1, 1]


def test_names_and_options_are_checked():
    assert {"uniform-1/4", "spoiler", "grid-9", "adversary-3", "levels"} <= set(squarena.list_tasks())
    with pytest.raises(squarena.InputError, match="did you mean spoiler"):
        squarena.VectorEnv("spoilr")
    with pytest.raises(squarena.InputError, match="count: expected a whole number"):
        squarena.VectorEnv("spoiler", 1.5)


def test_gymnasium_takes_it_for_one_of_its_own():
    gymnasium = pytest.importorskip("gymnasium", "1.1")
    with squarena.VectorEnv("uniform-1/2", 3, image=4) as env:
        assert isinstance(env, gymnasium.vector.VectorEnv)
        wrapped = gymnasium.wrappers.vector.RecordEpisodeStatistics(env)
        observation, _ = wrapped.reset(seed=4)
        assert env.np_random_seed == 4
        ended = 0
        for _ in range(60):
            assert observation in env.observation_space
            actions = env.action_space.sample(tuple(observation["action_mask"].astype(np.int8)))
            observation, _, terminated, _, info = wrapped.step(actions)
            if terminated.any():
                assert info["episode"]["r"][terminated] == pytest.approx(info["score"][terminated])
                ended += terminated.sum()
        assert ended > 6
        wrapped.close()
        assert env.closed
