from __future__ import annotations

from typing import Any, Iterable, Mapping, Union

from ._arguments import Container, read_container, read_list, read_lists_by_name, read_sides, read_text
from ._bot import Game, Player
from ._engine import Engine, Fields, check_answer, encode, encode_request
from ._errors import InputError
from ._packing import Packing

Entry = Union[str, Player]
Players = Union[Entry, Iterable[Entry], Mapping[str, Entry]]
Names = Union[str, Iterable[str]]


class Report(list[Fields]):
    """A row for each entrant and case, as `pandas.DataFrame` reads them."""

    def __init__(self, report: Fields) -> None:
        super().__init__(_summarize(row) for row in report["rows"])
        self.conclusion: str = " ".join(report["conclusion"])
        self.runs = [_describe_run(row, score) for row in report["rows"] for score in row["scores"]]
        """A row for each single game."""
        self.json = report
        """The whole report, as `squarena bench --format json` has it."""


def bench(
    entrants: Players,
    cases: Names | None = None,
    *,
    suites: Names | None = None,
    adversaries: Players | None = None,
    game: str = "budget",
    sequences: Mapping[str, Iterable[Iterable[float]]] | None = None,
    container: Container = 1,
    params: Mapping[str, Iterable[Any]] | None = None,
    runs: int = 100,
    seed: int = 1,
    rounds: int | None = None,
    keep_games: bool = False,
) -> Report:
    """Compares players as `squarena bench` does. Each is a registered name, or a function of a `Turn`.

    Functions run in this thread with no time limit, and an exception in one ends the benchmark.
    """
    placers, offerers = _name_players(entrants), _name_players(adversaries or {})
    if game not in ("budget", "growth", "grid"):
        raise InputError(f"game: expected budget, growth or grid, not {game!r}")
    box = read_container(container)
    if not sequences and box != read_container(1):
        raise InputError("container goes with sequences; every other case has its own")
    own_cases = {
        name: {"container": box, "lists": [read_sides(sides, f"a run of {name!r}") for sides in lists]}
        for name, lists in read_lists_by_name("sequences", {} if sequences is None else sequences).items()
    }
    request = encode_request(
        "bench",
        entrants={name: one if isinstance(one, str) else {} for name, one in placers.items()},
        adversaries={name: one if isinstance(one, str) else {"game": game} for name, one in offerers.items()},
        cases=_list_names("cases", cases),
        suites=_list_names("suites", suites),
        sequences=own_cases,
        params=read_lists_by_name("params", {} if params is None else params),
        runs=runs,
        seed=seed,
        rounds=rounds,
        keepGames=keep_games,
    )
    players = {f"placer {name}": one for name, one in placers.items()}
    players.update({f"offerer {name}": one for name, one in offerers.items()})
    engine = Engine()
    try:
        engine.send(request)
        return Report(_play_until_report(engine, players))
    finally:
        engine.close()


def _play_until_report(engine: Engine, players: Mapping[str, Any]) -> Fields:
    def ask(question: Fields) -> Fields:
        engine.send(encode(question) + b"\n")
        answer: Fields = engine.receive()[0]["message"]
        return answer

    games: dict[str, Game] = {}
    while True:
        fields = check_answer(engine.receive())[0]
        if "report" in fields:
            return dict(fields["report"])
        player, message = fields["player"], fields["message"]
        if message["type"] == "start":
            games[player] = Game(players[player], message)
        else:
            engine.send(encode(games[player].answer(message, ask)) + b"\n")


def _name_players(given: Any) -> dict[str, Entry]:
    if isinstance(given, Mapping):
        players = {str(name): one for name, one in given.items()}
    else:
        players = {}
        for one in given if isinstance(given, Iterable) and not isinstance(given, str) else [given]:
            name = first = one if isinstance(one, str) else getattr(one, "__name__", type(one).__name__)
            number = 1
            while name in players:
                number += 1
                name = f"{first} ({number})"
            players[name] = one
    for one in players.values():
        if not isinstance(one, str) and not callable(one):
            raise InputError(f"a player is a registered name or a function, not {one!r}")
    return players


def _list_names(argument: str, names: Names | None) -> list[str] | None:
    if names is None:
        return None
    return [names] if isinstance(names, str) else [read_text(argument, name) for name in read_list(argument, names)]


def _summarize(row: Fields) -> Fields:
    walkovers = sum("adversaryForfeit" in score for score in row["scores"])
    # A placer gains by its adversary's forfeit and not by its play, so such a row has no figures.
    summary = {} if walkovers else row["measures"].get(row["measure"], {})
    return {
        **{name: row[name] for name in ("entrant", "suite", "case", "measure")},
        **{name: summary.get(name) for name in ("mean", "margin", "worst")},
        "runs": len(row["scores"]),
        "forfeits": row["forfeits"],
        "adversary_forfeits": walkovers,
    }


def _describe_run(row: Fields, score: Fields) -> Fields:
    return {
        **{name: row[name] for name in ("entrant", "case", "measure")},
        "run": score["run"],
        "score": score.get(row["measure"]),
        "placed": score["placed"],
        "forfeit": score.get("forfeit") or score.get("adversaryForfeit"),
        "packing": Packing(score["packing"]) if "packing" in score else None,
    }
