import json
import re
import shlex
import sys
import textwrap

import numpy as np
import pytest
from conftest import referee, require, run_command

import squarena

BOT = """
    def play(turn):
        print("this must not reach the referee")
        if turn.seat == "offerer":
            affordable = [side for side in turn.sides or [0.3] if side**2 <= turn.budget_left]
            return max(affordable, default=None)
        return turn.best(turn.feature("contact") - turn.params.get("w", 0) * turn.feature("growth"))
"""


def write_bot(folder, code=BOT):
    path = folder / "bot.py"
    path.write_text(f"import squarena\n{textwrap.dedent(code)}\nsquarena.run_bot(play)\n")
    return shlex.join([sys.executable, str(path)])


def run_json(*args):
    result = run_command(*args, "--format", "json")
    assert result.returncode in (0, 1), result.stderr
    return json.loads(result.stdout)


def test_one_file_plays_both_seats_under_duel_and_worst_case(tmp_path):
    bot = write_bot(tmp_path)
    both = referee(run_json("duel", "--bot", bot, "--adversary-bot", bot))
    assert (both["outcome"], len(both["squares"])) == ("finished", 5)
    assert referee(run_json("duel", "--bot", bot, "--level", "first-6"))["rejected"] == [{"index": 1, "side": 3}]
    assert referee(run_json("duel", "--bot", bot, "--level", "first-1"))["outcome"] == "finished"
    worst = referee(run_json("worst-case", "--bot", bot, "--reuse", "--seconds", 2))
    assert worst.get("outcome") != "forfeit" and worst["breakingArea"] <= 0.51


def test_it_scores_the_same_as_a_file_and_as_a_function(tmp_path):
    scope = {}
    exec(textwrap.dedent(BOT), scope)
    cases = ["uniform-1/2", "three-sevenths"]
    args = ["--algo", "shelf", "--case", ",".join(cases), "--runs", 4, "--param", "w=9", "--reuse"]
    rows = run_json("bench", "--bot", write_bot(tmp_path), *args)["rows"]
    report = squarena.bench(scope["play"], cases, runs=4, params={"w": [9]})
    assert [row["mean"] for row in report] == [
        row["measures"][row["measure"]]["mean"] for row in rows if "bot.py" in row["entrant"]
    ]
    assert [row["forfeits"] for row in report] == [0, 0]


def test_it_plays_on_a_server_under_a_name_that_its_key_owns(tmp_path, server):
    args = ["duel", "--bot", write_bot(tmp_path), "--adversary", "three-sevenths", "--server", server.url]
    assert referee(run_json(*args, "--name", "Pybot", "--key", "k" * 16))["outcome"] == "finished"
    assert "another key" in run_command(*args, "--name", "Pybot", "--key", "x" * 16).stderr


@pytest.mark.parametrize(
    "body, reason",
    [
        ("1 / 0", "bot.py.*, line 3, in play.*ZeroDivisionError"),
        ("0", "must return a position"),
        ("turn.feature('contcat')", "no feature 'contcat'"),
        ("turn.observation(image=999)", "the image's side"),
        ("[turn.observation(k) for k in range(1, 10)]", "8 different observations"),
        ("[turn._ask({'observe': {}}) for _ in range(9)]", "asked more than 8 times"),
    ],
)
def test_a_faulty_bot_forfeits_with_its_cause(tmp_path, body, reason):
    bot = write_bot(tmp_path, f"\ndef play(turn): return {body}")
    game = referee(run_json("duel", "--bot", bot, "--adversary", "three-sevenths"))
    assert game["outcome"] == "forfeit" and re.search(reason, game["reason"], re.S), game["reason"]


def test_bench_takes_functions_for_both_seats_and_own_sequences():
    def lowest(turn):
        turn.memory["moves"] = turn.memory.get("moves", 0) + 1
        assert len(turn.squares) == turn.index == turn.memory["moves"] - 1
        return turn.candidates[0]

    def halves(turn):
        return 0.5 if turn.budget_left >= 0.25 else None

    sequences = {"mine": np.array([[1, 1, 1], [2, 1, 1]])}
    players = [lowest, lambda turn: (9, 9), "greedy"]
    report = squarena.bench(players, adversaries=halves, sequences=sequences, container=2, runs=1, keep_games=True)
    means = {(row["entrant"], row["case"]): (row["mean"], row["forfeits"]) for row in report}
    assert means["lowest", "mine"] == means["greedy", "mine"] == (0.875, 0)
    assert [means["lowest", "halves"], means["<lambda>", "mine"]] == [(0.5, 0), (0, 2)]
    for run in report.runs:
        referee(run["packing"].document)


def test_an_adversary_that_forfeits_gives_its_placer_no_figures():
    (row,) = squarena.bench("greedy", adversaries=lambda turn: -1, runs=1)
    assert [row["mean"], row["adversary_forfeits"]] == [None, 1]


def test_pandas_reads_the_rows():
    require("pandas")
    import pandas

    report = squarena.bench({"a": "greedy", "b": "shelf"}, "uniform-1/2", runs=5)
    assert pandas.DataFrame(report).set_index("entrant")["mean"].idxmax() == "a"
    assert pandas.DataFrame(report.runs).groupby("entrant")["score"].mean()["b"] == pytest.approx(report[1]["mean"])


def test_errors_reach_the_caller_of_bench():
    with pytest.raises(ZeroDivisionError):
        squarena.bench(lambda turn: 1 / 0, "uniform-1/2")
    with pytest.raises(squarena.InputError, match="did you mean uniform-1/2"):
        squarena.bench("greedy", "unifrom-1/2")
    with pytest.raises(squarena.InputError, match="a registered name or a function, not 3"):
        squarena.bench([3])
