"""The docs' Python and the examples, as a user has them: from a wheel, in a new environment outside the checkout."""
import os
import re
import shutil
import subprocess
import sys

import pytest
from conftest import COMMAND, PACKAGE, ROOT, require

import squarena

PAGES = ["README.md", "docs/python.md", "docs/training.md", "clients/python/README.md"]


def list_blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.S | re.M)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    require("build", "ensurepip", "wheel", "socketio", "websocket", "pandas")
    home = tmp_path_factory.mktemp("user")
    source = shutil.copytree(PACKAGE, home / "source", ignore=shutil.ignore_patterns(".*", "node_modules"))
    env = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "SQUARENA_COMMAND")}
    env["PATH"] = f"{home / 'venv/bin'}{os.pathsep}{env['PATH']}"

    def run(*args):
        result = subprocess.run(args, cwd=home, env=env, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", home, source)
    shutil.rmtree(source)
    # The dependencies come from the system, so that no registry is needed.
    run(sys.executable, "-m", "venv", "--system-site-packages", "venv")
    run("python3", "-m", "pip", "install", "--no-index", *home.glob("*.whl"))
    (home / "venv/bin/squarena").write_text(f'#!/bin/sh\nexec "{COMMAND[0]}" "{COMMAND[1]}" "$@"\n')
    (home / "venv/bin/squarena").chmod(0o755)
    run.home = home
    return run


def test_the_installed_package_is_typed(run):
    folder = run("python3", "-c", "import squarena; print(squarena.__path__[0])").strip()
    assert folder.startswith(str(run.home / "venv")) and os.path.exists(f"{folder}/py.typed")


@pytest.mark.parametrize("page", PAGES)
def test_a_page_runs(run, server, page):
    def localize(code):
        return code.replace("http://127.0.0.1:3000", server.url).replace("--seconds 30", "--seconds 1")

    programs = list_blocks(page, "python")
    assert programs
    for code in programs:
        if "run_bot" not in code:
            assert re.search(r"\d", run("python3", "-c", localize(code)))
            continue
        (run.home / "bot.py").write_text(code)
        (commands,) = [block for block in list_blocks(page, "sh") if "bot.py" in block]
        assert "forfeit" not in run("sh", "-ec", localize(commands))


@pytest.mark.parametrize("example, steps", [("learn.py", 12), ("tune.py", 2)])
def test_an_example_improves_and_enters_bench(run, example, steps):
    output = run("python3", ROOT / "examples" / example, str(steps), "20")
    *curve, own, greedy = map(float, re.findall(r"fill (0\.\d+)", output))
    assert curve[0] + 0.02 < min(curve[-1], own) and greedy > 0.8


def test_the_docs_list_every_feature_in_order():
    table = (ROOT / "docs/training.md").read_text().split("## Features")[1].split("\n## ")[0]
    listed = [name for row in re.findall(r"^\| (`.*?)\|", table, re.M) for name in re.findall(r"`(.*?)`", row)]
    with squarena.VectorEnv("uniform-1/4") as env:
        assert listed == env.features
