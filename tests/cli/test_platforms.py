"""The command and the app's worker on Linux, and with macOS and Windows simulated."""

import json
import os
import resource
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.terminal import COMMAND, Terminal, children_of, is_running

INSIDE_FLINT = "det(random(1500, 1500, min=1, max=10^50))"
INSIDE_PYTHON = "det(random(400, 400), method=bareiss)"
APP = f"""
import asyncio
from lastui.engine.process import EngineProcess, JobError
from lastui.engine.engine import Engine

async def main():
    compute = EngineProcess()
    first = compute.start().process
    slow = asyncio.create_task(compute.run(Engine().mark, "{INSIDE_FLINT}"))
    await asyncio.sleep(0.5)
    slow.cancel()
    print(len(await compute.run(Engine.entry_faults, ["1/0"])), first.poll() is not None)
    doomed = asyncio.create_task(compute.run(Engine().mark, "{INSIDE_FLINT}"))
    await asyncio.sleep(0.2)
    compute.start().process.kill()
    try:
        await doomed
    except JobError as error:
        print(error.failure.kind, len(await compute.run(Engine.entry_faults, ["1/0"])))
    compute.stop()

asyncio.run(main())
"""


def simulate(platform, monkeypatch):
    monkeypatch.setenv("SIMULATED_PLATFORM", platform)
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).with_name("platforms")), prepend=os.pathsep)


@pytest.fixture(params=["darwin", "win32"])
def elsewhere(request, monkeypatch):
    simulate(request.param, monkeypatch)


def run(*arguments, stdin="", **options):
    return subprocess.run([COMMAND, *arguments], input=stdin, capture_output=True, text=True, timeout=60, **options)


def test_streams_files_and_errors(elsewhere):
    Path("é.csv").write_text("x,y\r\n1,2\r\n3,4\r\n")
    done = run("é.csv", 'save(A * load("-"), "b.csv")', 'det(load("b.csv"))', "1/0", stdin="1 0\r\n0 2\r\n")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "-4")
    assert "header" in done.stderr and "division by zero" in done.stderr


def test_work_that_linux_shares_between_processes(elsewhere):
    assert run("A = random(100, 100, seed=1); A * inv(A) == I").stdout == "true\n"


def test_timeout(elsewhere):
    done = run("--timeout", "0.5", "--format", "json", INSIDE_FLINT)
    assert done.returncode == 1 and json.loads(done.stdout)["error"]["message"] == "no answer within 0.5 s"


def test_timeout_while_input_is_awaited():
    with subprocess.Popen([COMMAND, "--timeout", "0.5"], stdin=subprocess.PIPE, stderr=subprocess.PIPE) as command:
        assert command.wait(30) == 1 and b"no answer" in command.stderr.read()


def test_running_out_of_memory(elsewhere):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (250 << 20, 250 << 20))

    done = run("ones(1000) * (10^1000 + 1) / 3 + 1", preexec_fn=cap)
    assert (done.returncode, done.stdout) == (1, "") and done.stderr.startswith("limit error: the calculation ran out")


def test_a_closed_pipe_is_quiet(elsewhere):
    done = subprocess.run(f"{COMMAND} --format csv 'random(500, 500)' | head -c 1", shell=True, capture_output=True)
    assert len(done.stdout) == 1 and done.stderr == b""


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_progress_shows_and_the_worker_ends_with_its_parent(elsewhere, number):
    with Terminal(INSIDE_PYTHON, command=COMMAND) as terminal:
        terminal.sees("Working: ")
        (child,) = children_of(terminal.child.pid)
        terminal.child.kill(number)
        terminal.until(lambda: not is_running(child))
        assert "Traceback" not in terminal.text


def test_progress_is_erased():
    with Terminal("--timeout", "2.5", INSIDE_FLINT) as terminal:
        terminal.sees("Working: ")
        terminal.sees("no answer within")
        assert terminal.text.startswith("limit error") and "Ctrl-C" not in terminal.text


def test_the_apps_worker_is_stopped_and_replaced(elsewhere):
    done = subprocess.run([sys.executable, "-c", APP], capture_output=True, text=True, timeout=60)
    assert done.stdout == "1 True\nlimit 1\n", done.stderr


@pytest.mark.parametrize("code_page", ["cp1252", "cp932"])
def test_a_windows_pipe_gets_ascii(monkeypatch, code_page):
    simulate("win32", monkeypatch)
    monkeypatch.setenv("PYTHONIOENCODING", code_page)
    done = run("--format", "pretty", "--steps", "det([sqrt(2) λ; 1 1])")
    assert done.stdout.isascii() and "[ sqrt(2)  lambda ]" in done.stdout


def test_single_quotes_in_cmd(monkeypatch):
    simulate("win32", monkeypatch)
    done = run("'inv([1", "2;", "3", "4])'")
    assert done.returncode == 2 and 'lastui "inv([1 2; 3 4])"' in done.stderr


def test_a_workspace_is_not_named_after_a_windows_device(monkeypatch):
    simulate("win32", monkeypatch)
    assert run("--workspace", "Aux", "1").returncode == 2
    assert run("--workspace", "auxiliary", "A = 2", "A").stdout == run("--workspace", "auxiliary", "A").stdout == "2\n"
