"""A stream on a Squarena server, by the Socket.IO protocol of docs/protocol.md."""
from __future__ import annotations

import collections
import contextlib
import os
import queue
import secrets
import threading
import time
import weakref
from typing import Any
from urllib.parse import urlsplit

import numpy as np
from numpy.typing import NDArray

from ._arguments import read_text
from ._engine import Fields
from ._errors import InputError, ServerError

PROTOCOL = 1
SIDES_IN_BATCH = 16_384
BATCHES_UNDER_WAY = 8
PATIENCE_SECONDS = 60.0
MOST_DROPS = 5


class Dropped(Exception):
    """The connection ended before an answer came."""


class Connection:
    def __init__(self, url: str) -> None:
        try:
            import socketio
            import websocket  # type: ignore[import]  # noqa: F401
        except ImportError:
            raise ServerError('a server needs python-socketio: pip install "python-socketio[client]"') from None
        parts = urlsplit(read_text("server", url))
        if parts.scheme not in ("http", "https") or not parts.netloc:
            raise InputError(f"expected a server's address, such as http://127.0.0.1:3000, not {url!r}")
        self._client = socketio.Client(reconnection=False, handle_sigint=False)
        self._not_connected = socketio.exceptions.BadNamespaceError
        self.close = weakref.finalize(self, _disconnect, self._client, os.getpid())
        failures: list[Any] = []
        self._client.on("connect_error", failures.append)

        def connect() -> None:
            try:
                self._client.connect(
                    f"{parts.scheme}://{parts.netloc}",
                    auth={"protocol": PROTOCOL},
                    transports=["websocket"],
                    socketio_path=f"{parts.path.rstrip('/')}/socket.io",
                    wait_timeout=10,
                )
            except Exception as error:
                failures.append(error)

        # The client's threads take after the one that starts them. Any but daemons would keep Python from exiting.
        thread = threading.Thread(target=connect, daemon=True)
        thread.start()
        thread.join()
        if failures:
            cause = failures[0].get("message") if isinstance(failures[0], dict) else failures[0]
            raise ServerError(f"cannot connect to {url}: {cause}")

    def send(self, name: str, payload: Fields) -> queue.SimpleQueue[Fields]:
        answer: queue.SimpleQueue[Fields] = queue.SimpleQueue()
        # If the connection has just ended, `wait` notices.
        if self._client.connected:
            with contextlib.suppress(self._not_connected):
                self._client.emit(name, payload, callback=answer.put)
        return answer

    def wait(self, answer: queue.SimpleQueue[Fields]) -> Fields:
        """A silent server ends this too, since Socket.IO's heartbeat then drops the connection."""
        while True:
            with contextlib.suppress(queue.Empty):
                fields = answer.get(timeout=0.1)
                if fields["ok"]:
                    return fields
                is_callers = fields["code"] == "bad-request"
                raise InputError(fields["message"]) if is_callers else ServerError(f"the server: {fields['message']}")
            if not self._client.connected:
                raise Dropped

    def request(self, name: str, payload: Fields) -> Fields:
        return self.wait(self.send(name, payload))


class ServedStream:
    """It outlives a dropped connection, but not a restart of the server."""

    def __init__(self, url: str, options: Fields, name: str | None) -> None:
        self._url = url
        self._owner = os.getpid()
        self._answered = 0
        self._why_closed: str | None = None
        opening = {**options, "onReject": "skip", "token": secrets.token_hex(16)}
        if name is not None:
            opening["name"] = read_text("name", name)
        self._connection = Connection(url)
        try:
            self._id = self._connection.request("stream:open", opening)["streamId"]
        except BaseException as error:
            self._connection.close()
            if isinstance(error, Dropped):
                raise ServerError(f"the connection to {url} dropped") from None
            raise

    def pack(self, sides: NDArray[np.float64], answers: list[NDArray[np.float64]]) -> None:
        if os.getpid() != self._owner:
            raise ServerError("this object was made before a fork; make a new one in each process")
        if self._why_closed:
            raise ServerError(f"this stream cannot be used any more, because {self._why_closed}")
        first = self._answered
        drops, answered_at_drop = 0, -1
        try:
            while self._answered - first < len(sides):
                try:
                    self._exchange(sides[self._answered - first:], answers)
                except Dropped:
                    drops, answered_at_drop = drops + 1 if answered_at_drop == self._answered else 1, self._answered
                    if drops == MOST_DROPS:
                        raise ServerError(f"the connection dropped {drops} times with no new answer") from None
                    self._resume()
        except BaseException as error:
            self._why_closed = f"it has ended: {error}" if isinstance(error, Exception) else "a call was interrupted"
            self._connection.close()
            raise

    def close(self) -> None:
        if self._why_closed is None and os.getpid() == self._owner:
            self._why_closed = "it is closed"
            with contextlib.suppress(Dropped, ServerError):
                self._connection.request("stream:close", {"streamId": self._id})
        self._connection.close()

    def _exchange(self, sides: NDArray[np.float64], answers: list[NDArray[np.float64]]) -> None:
        first = self._answered
        starts = collections.deque(range(0, len(sides), SIDES_IN_BATCH))
        under_way: collections.deque[queue.SimpleQueue[Fields]] = collections.deque()
        while starts or under_way:
            while starts and len(under_way) < BATCHES_UNDER_WAY:
                start = starts.popleft()
                batch = {"firstIndex": first + start, "sides": sides[start:start + SIDES_IN_BATCH].tobytes()}
                under_way.append(self._connection.send("stream:batch", {"streamId": self._id, **batch}))
            answer = self._connection.wait(under_way.popleft())
            answers.append(np.frombuffer(answer["positions"], "<f8"))
            self._answered += len(answers[-1]) // 2
            if answer["stopped"]:
                raise InputError(f"square {self._answered}: {answer.get('fault', 'the stream has stopped')}")

    def _resume(self) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            try:
                self._connection = Connection(self._url)
                break
            except ServerError as error:
                if time.monotonic() > deadline:
                    raise ServerError(f"the connection dropped after {self._answered} squares, and {error}") from None
                time.sleep(0.25)
        try:
            self._connection.request("stream:resume", {"streamId": self._id})
        except Dropped:
            return
        except (ServerError, InputError):
            raise ServerError(f"the server has lost the stream after {self._answered} squares") from None


def _disconnect(client: Any, owner: int) -> None:
    # A fork shares the socket, but the connection is its parent's.
    if os.getpid() == owner:
        client.disconnect()
