import json
import os
import shlex
import signal
import subprocess
import sys
import textwrap

import numpy
import pytest
from conftest import ROOT, is_running, wait_until

import squarena
from squarena import _engine


def pid_of(packer):
    return packer._stream._engine._process.pid


def start_script(code):
    return subprocess.Popen([sys.executable, "-uc", textwrap.dedent(code)], stdout=subprocess.PIPE, text=True)


def test_the_versions_of_the_package_and_the_command_are_one():
    assert squarena.__version__ == json.loads((ROOT / "package.json").read_text())["version"]


@pytest.mark.parametrize(
    "script, message",
    [
        ("""print('{"engine": 2, "version": "9.0.0"}'); input()""", "but .* is version 9.0.0"),
        ("""exit("unknown command 'engine'")""", "is older or broken .*status 1: unknown command 'engine'"),
        ("print('hello')", "answered b'hello"),
        ("import time; time.sleep(99)", "did not answer within 3 seconds"),
    ],
)
def test_a_wrong_command_is_a_clear_error(monkeypatch, script, message):
    monkeypatch.setenv("SQUARENA_COMMAND", shlex.join([sys.executable, "-uc", script]))
    if "sleep" in script:
        monkeypatch.setattr(_engine, "START_SECONDS", 3)
    with pytest.raises(squarena.EngineError, match=message):
        squarena.Packer()


def test_a_missing_command_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.delenv("SQUARENA_COMMAND")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(squarena.EngineError, match="not on the PATH.*npm install"):
        squarena.VectorEnv("uniform-1/4", 64)


def test_a_killed_engine_is_an_error_then_and_later():
    with squarena.VectorEnv("uniform-1/4", 4, processes=2) as env:
        env.reset()
        first, second = (engine._process.pid for engine in env._engines)
        os.kill(second, signal.SIGKILL)
        for _ in range(2):
            with pytest.raises(squarena.EngineError, match="killed by signal 9"):
                env.step([0] * 4)
        assert not is_running(first)


def test_a_fault_of_the_engine_is_an_error_and_no_hang():
    with pytest.raises(squarena.EngineError, match="internal error"):
        _engine.request_once("no such request")


def test_closing_or_dropping_an_object_ends_its_engine():
    closed, dropped = squarena.Packer(), squarena.Packer()
    pids = [pid_of(closed), pid_of(dropped)]
    assert all(map(is_running, pids))
    closed.close()
    del dropped
    assert not any(map(is_running, pids))
    with pytest.raises(squarena.EngineError, match="it is closed"):
        closed.offer(0.1)


BUSY = """
    import numpy, squarena
    packer = squarena.Packer("greedy")
    print(packer._stream._engine._process.pid)
    try:
        while True:
            packer.offer_many(numpy.linspace(1e-5, 1e-6, 1 << 15))
    except KeyboardInterrupt:
        try:
            packer.offer(0.1)
        except squarena.EngineError as error:
            print(error)
"""


def start_busy_script():
    script = start_script(BUSY)
    engine = int(script.stdout.readline())
    seconds = ["ps", "-o", "times=", "-p", str(engine)]
    wait_until(lambda: int(subprocess.check_output(seconds)) >= 1)
    return script, engine


def test_ctrl_c_ends_a_long_call_and_its_engine():
    script, engine = start_busy_script()
    script.send_signal(signal.SIGINT)
    assert "a call was interrupted" in script.communicate()[0]
    assert not is_running(engine)


def test_an_engine_ends_with_a_killed_parent_even_if_a_fork_holds_its_input():
    script = start_script("""
        import os, time, squarena
        packer = squarena.Packer()
        if os.fork() == 0:
            try:
                packer.offer(0.1)
            except squarena.EngineError as error:
                packer.close()
                print(os.getpid(), packer._stream._engine._process.pid, error)
        time.sleep(99)
    """)
    fork, engine, error = script.stdout.readline().split(" ", 2)
    try:
        assert "before a fork" in error and is_running(engine)
        script.kill()
        wait_until(lambda: not is_running(engine))
    finally:
        os.kill(int(fork), signal.SIGKILL)
        script.communicate()


@pytest.mark.parametrize(
    "call, message",
    [
        ("VectorEnv(None)", "task: expected one text"),
        ("VectorEnv('spoiler', '3')", "count: expected"),
        ("Packer(3)", "algorithm: expected one text"),
        ("Packer(whole='no')", "whole: expected"),
        ("Packer(container=float('nan'))", "a container is"),
        ("Packer().offer_many(b'ab')", "sides: expected a list"),
        ("Packer().offer_many([10**400])", "too large"),
        ("Packer().offer_many(numpy.ma.array([0.1], mask=True))", "masked"),
        ("bench('greedy', 5)", "cases: expected a list"),
        ("bench('greedy', sequences=[[0.1]])", "sequences: expected a dict"),
        ("bench('greedy', sequences={'a': [0.1]})", "a run of 'a': expected a list"),
        ("bench('greedy', params={'w': 'abc'})", "expected a list, not 'abc'"),
        ("bench('greedy', container=5)", "container goes with sequences"),
        ("bench('greedy', game='nope')", "game: expected"),
        ("bench('greedy', runs='3')", 'not "3"'),
    ],
)
def test_a_wrong_argument_is_named(call, message):
    with pytest.raises(squarena.InputError, match=message):
        eval(call, {**vars(squarena), "numpy": numpy})
