"""The child process that does all the work. Each message is a line of JSON, and then as many raw bytes as it says."""
from __future__ import annotations

import contextlib
import json
import os
import shlex
import shutil
import subprocess
import tempfile
import threading
import weakref
from typing import IO, Any, Iterator, cast

from ._errors import EngineError, InputError
from ._version import __version__

ENGINE_PROTOCOL = 1
START_SECONDS = 30.0
HOW_TO_INSTALL = (
    "Install it with Node 20.19 or later: run `npm install --global --install-links git+file:///path/to/squarena`, "
    "or `npm run build && npm link` in a checkout. Or name it in SQUARENA_COMMAND, "
    'as in "node /path/to/squarena/apps/cli/dist/squarena.js".'
)

Fields = dict[str, Any]


def find_command() -> list[str]:
    given = os.environ.get("SQUARENA_COMMAND", "").strip()
    try:
        words = [given] if os.path.isfile(given) else shlex.split(given or "squarena", posix=os.name == "posix")
    except ValueError as error:
        raise EngineError(f"SQUARENA_COMMAND cannot be read: {error}") from None
    program = shutil.which(words[0])
    if program is None:
        where = f"SQUARENA_COMMAND names {words[0]!r}, which cannot be run" if given else "it is not on the PATH"
        raise EngineError(f"the squarena command was not found: {where}. {HOW_TO_INSTALL}")
    return [program, *words[1:]]


def encode(value: object) -> bytes:
    """JSON, which may hold numpy's numbers and arrays."""
    def convert(other: Any) -> Any:
        if hasattr(other, "tolist"):
            return other.tolist()
        raise TypeError(f"{other!r} is no number, text, list or dict")

    try:
        return json.dumps(value, default=convert, allow_nan=False).encode()
    except (TypeError, ValueError) as error:
        raise InputError(str(error)) from None


def drop_missing(fields: Fields) -> Fields:
    return {name: value for name, value in fields.items() if value is not None}


class Engine:
    def __init__(self) -> None:
        self._command = find_command()
        self._log = tempfile.TemporaryFile()
        self._owner = os.getpid()
        self._lock = threading.RLock()
        self._why_closed = "it is closed"
        try:
            self._process = subprocess.Popen(
                [*self._command, "engine", "--parent", str(self._owner)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                # Ctrl-C at a prompt must not end an idle engine.
                start_new_session=True,
                bufsize=1 << 16,
            )
        except OSError as error:
            self._log.close()
            raise EngineError(f"{shlex.join(self._command)} cannot be started: {error}") from None
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = cast(IO[bytes], self._process.stdout)
        self.close = weakref.finalize(self, _stop, self._process, self._log, self._owner)
        with self.exchange():
            self._check_version()

    @contextlib.contextmanager
    def exchange(self) -> Iterator[None]:
        """Holds the engine from a request to its answer. If that is broken off, the two are out of step for good."""
        with self._lock:
            if os.getpid() != self._owner:
                raise EngineError("this object was made before a fork; make a new one in each process")
            if not self.close.alive:
                raise EngineError(f"this object cannot be used any more, because {self._why_closed}")
            try:
                yield
            except BaseException as error:
                self._why_closed = str(error) if isinstance(error, EngineError) else "a call was interrupted"
                self.close()
                raise

    def request(self, name: str, data: bytes = b"", /, **fields: Any) -> tuple[Fields, bytes]:
        line = encode_request(name, data, **fields)
        with self.exchange():
            self.send(line)
            answer = self.receive()
        return check_answer(answer)

    def send(self, message: bytes) -> None:
        try:
            self._input.write(message)
            self._input.flush()
        except (OSError, ValueError):
            raise self._describe_end() from None

    def receive(self) -> tuple[Fields, bytes]:
        # A line that is cut short is no JSON, and a pipe that another thread has closed raises a ValueError too.
        with contextlib.suppress(ValueError):
            fields = json.loads(self._output.readline())
            data = self._output.read(fields["bytes"])
            if len(data) == fields["bytes"]:
                return fields, data
        raise self._describe_end()

    def __reduce__(self) -> Any:
        raise EngineError("this object owns a process, so it cannot be pickled or copied; make one in each process")

    def _check_version(self) -> None:
        watchdog = threading.Timer(START_SECONDS, _kill, [self._process])
        watchdog.start()
        try:
            line = self._output.readline(1000)
            is_late = watchdog.finished.is_set()
        finally:
            watchdog.cancel()
        try:
            hello = json.loads(line)
            if hello["engine"] == ENGINE_PROTOCOL:
                return
            fault = f"is version {hello['version']}"
        except (ValueError, TypeError, KeyError):
            if line:
                fault = f"answered {line[:80]!r}"
            elif is_late or self._wait() == -9:
                fault = f"did not answer within {START_SECONDS:g} seconds"
            else:
                fault = f"is older or broken ({self._describe_end()})"
        raise EngineError(
            f"this package needs version {__version__} of the squarena command, but {shlex.join(self._command)} "
            f"{fault}. Install the command and the package from the same checkout."
        )

    def _wait(self) -> int | None:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(2)
        return self._process.returncode

    def _describe_end(self) -> EngineError:
        status = self._wait()
        if status is None:
            how = "closed its output"
        else:
            how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
        if self._log.closed:
            return EngineError("the object was closed during this call")
        self._log.seek(0)
        log = self._log.read()[-2000:].decode(errors="replace").strip()
        return EngineError(f"the engine {how}: {log}" if log else f"the engine {how}")


def encode_request(name: str, data: bytes = b"", /, **fields: Any) -> bytes:
    return encode({"request": name, **drop_missing(fields), "bytes": len(data)}) + b"\n" + data


def check_answer(answer: tuple[Fields, bytes]) -> tuple[Fields, bytes]:
    if "error" in answer[0]:
        raise InputError(answer[0]["error"])
    return answer


def request_once(name: str, /, **fields: Any) -> Fields:
    engine = Engine()
    try:
        return engine.request(name, **fields)[0]
    finally:
        engine.close()


def _kill(process: subprocess.Popen[bytes]) -> None:
    """Ends the whole group, since the command may be a script that has started Node."""
    with contextlib.suppress(OSError):
        if os.name == "posix" and process.returncode is None:
            os.killpg(process.pid, 9)
        else:
            process.kill()


def _stop(process: subprocess.Popen[bytes], log: IO[bytes], owner: int) -> None:
    # A fork has a copy of this object, but the engine is its parent's.
    if os.getpid() != owner:
        return
    _kill(process)
    process.wait()
    for file in (process.stdin, process.stdout, log):
        with contextlib.suppress(OSError):
            cast(IO[bytes], file).close()
