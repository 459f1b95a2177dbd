import importlib.util
import json
import os
import re
import shlex
import subprocess
import time
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1]
ROOT = PACKAGE.parents[1]
COMMAND = [os.environ.get("SQUARENA_NODE", "node"), str(ROOT / "apps/cli/dist/squarena.js")]

os.environ["SQUARENA_COMMAND"] = shlex.join(COMMAND)
os.environ["PYTHONPATH"] = str(PACKAGE)


def require(*modules):
    """Skips a test that lacks a module. CI has installed them all, so there it fails."""
    for module in modules:
        if importlib.util.find_spec(module) is None:
            (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{module} is not installed")


def run_command(*args, **options):
    return subprocess.run([*COMMAND, *map(str, args)], capture_output=True, text=True, **options)


def referee(document):
    verdict = run_command("verify", "--format", "json", input=json.dumps(document))
    assert verdict.returncode == 0, verdict.stdout + verdict.stderr
    return document


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


class Server:
    def __init__(self, folder, port=0):
        args = ["serve", "--port", str(port), "--data", str(folder), "--log", "silent"]
        self.process = subprocess.Popen([*COMMAND, *args], stdout=subprocess.PIPE, text=True)
        self.url = re.search(r"http:\S+", self.process.stdout.readline())[0]
        self.port = int(self.url.rstrip("/").rsplit(":", 1)[1])

    def kill(self):
        self.process.kill()
        self.process.communicate()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    running = Server(tmp_path_factory.mktemp("data"))
    yield running
    running.kill()
