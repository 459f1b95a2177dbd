import contextlib
import json
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from xml.dom import minidom

import numpy as np
import pytest
from conftest import Server, referee, require, run_command

import squarena

SIDES = np.random.default_rng(1).uniform(0.001, 0.004, 50_000)


@pytest.fixture(params=["local", "served"])
def where(request):
    if request.param == "local":
        return {}
    require("socketio", "websocket")
    return {"server": request.getfixturevalue("server").url}


def test_positions_are_those_of_the_command_and_a_rejection_ends_nothing(where):
    sides = [0.5, 2, 0.25, 0.3, 0.125]
    args = ["pack", "--algo", "greedy", "--container", "1x0.8", "--on-reject", "skip", "--format", "json"]
    expected = json.loads(run_command(*args, input="\n".join(map(str, sides))).stdout)["squares"]
    with squarena.Packer("greedy", (1, 0.8), **where) as packer:
        assert packer.offer(0.5) == (expected[0]["x"], expected[0]["y"])
        assert packer.offer(np.int64(2)) is None
        assert packer.offer_many([]).shape == (0, 2)
        positions = packer.offer_many(side for side in sides[2:])
        assert positions.tolist() == [[square["x"], square["y"]] for square in expected[1:]]
    assert referee(packer.packing().document)["rejected"] == [{"index": 1, "side": 2}]


def test_float32_and_strided_arrays_are_read_by_value(where):
    with squarena.Packer("skyline", 10, whole=True, **where) as packer:
        packer.offer_many(np.array([1, 9, 2, 9, 3], np.float32)[::2])
    assert [square["side"] for square in referee(packer.packing().document)["squares"]] == [1, 2, 3]


def test_a_bad_side_is_named_and_the_answers_before_it_are_kept(where):
    with squarena.Packer("shelf", **where) as packer:
        packer.offer(0.1)
        with pytest.raises(squarena.InputError, match="square 50001: side -1 is not positive") as caught:
            packer.offer_many([*SIDES, -1, 0.1])
    assert caught.value.positions.shape == (50_000, 2)
    assert len(referee(packer.packing().document)["squares"]) == 50_001


def test_wrong_options_name_their_cause(where):
    with pytest.raises(squarena.InputError, match="did you mean greedy"):
        squarena.Packer("gredy", **where)
    with pytest.raises(ValueError, match="a container is a side"):
        squarena.Packer("greedy", "big", **where)


@pytest.mark.parametrize("sides", [["0.1"], [[0.1, 0.2]], 0.1, [True], [None], "12"])
def test_what_is_no_list_of_sides_is_refused(sides):
    with squarena.Packer() as packer, pytest.raises(squarena.InputError, match="side"):
        packer.offer_many(sides)


def test_threads_may_share_a_packer(where):
    with squarena.Packer("shelf", whole=np.False_, **where) as packer, ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(packer.offer, [0.01] * 100))) == 100
    assert len(referee(packer.packing().document)["squares"]) == 100


def test_a_packer_that_is_left_open_lets_python_exit_and_refuses_a_fork(where):
    script = f"""
import os, squarena
packer = squarena.Packer(**{where})
if os.fork() == 0:
    try:
        packer.offer(0.1)
    except squarena.SquarenaError as error:
        packer.close()
        print(error, flush=True)
    os._exit(0)
os.wait()
print(packer.offer(0.1))
"""
    output = subprocess.check_output([sys.executable, "-c", script], text=True, timeout=60)
    assert "before a fork" in output and "(0.0, 0.0)" in output


def test_a_packing_shows_itself_after_the_packer_has_closed():
    with squarena.Packer("greedy", "dynamic") as packer:
        packer.offer_many([3, 5, 2])
    title = minidom.parseString(packer._repr_svg_()).getElementsByTagName("title")[0].firstChild.data
    assert title.startswith("3 squares in 8 × 8")
    with pytest.raises(squarena.InputError, match="overlaps"):
        squarena.Packing({"container": {"width": 2, "height": 2}, "squares": [{"x": 0, "y": 0, "side": 1}] * 2}).svg()


@contextlib.contextmanager
def relay_to(port, drop_after):
    """A relay on loopback that cuts its first connection after so many bytes of answers."""
    listener = socket.create_server(("127.0.0.1", 0))
    connections = []

    def pump(source, target, limit):
        with contextlib.suppress(OSError):
            while limit > 0 and (data := source.recv(65_536)):
                target.sendall(data)
                limit -= len(data)
        for end in (source, target):
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    def accept():
        with contextlib.suppress(OSError):
            while near := listener.accept()[0]:
                far = socket.create_connection(("127.0.0.1", port))
                connections.append(near)
                limit = drop_after if len(connections) == 1 else float("inf")
                for args in ((near, far, float("inf")), (far, near, limit)):
                    threading.Thread(target=pump, args=args, daemon=True).start()

    threading.Thread(target=accept, daemon=True).start()
    with listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}", connections


def test_a_served_stream_outlives_a_dropped_connection(server):
    require("socketio", "websocket")
    with squarena.Packer() as local:
        expected = local.offer_many(SIDES)
    with relay_to(server.port, 400_000) as (url, connections), squarena.Packer(server=url, name="cut") as packer:
        assert np.array_equal(packer.offer_many(SIDES), expected, equal_nan=True)
    assert len(connections) == 2
    referee(packer.packing().document)


def test_a_restart_or_a_missing_server_is_an_error_that_says_how_far_it_got(tmp_path):
    require("socketio", "websocket")
    first = Server(tmp_path)
    packer = squarena.Packer(server=first.url)
    packer.offer(0.1)
    first.kill()
    with pytest.raises(squarena.ServerError, match="cannot connect"):
        squarena.Packer(server=first.url)
    second = Server(tmp_path, first.port)
    try:
        with pytest.raises(squarena.ServerError, match="lost the stream after 1 squares"):
            packer.offer(0.1)
    finally:
        second.kill()
