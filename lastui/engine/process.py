"""The app's engine runs in a child process, which answers calls one at a time until its parent is gone."""

import asyncio
import os
import pickle
import signal
import sys
from collections.abc import Callable
from functools import partial
from typing import Any, ParamSpec, TypeVar, cast

from lastui.engine.records import Failure
from lastui.errors import as_reportable, capitalised, out_of_memory
from lastui.processes.worker import Channel, Worker

P = ParamSpec("P")
T = TypeVar("T")


class JobError(Exception):
    def __init__(self, failure: Failure) -> None:
        super().__init__(f"{capitalised(failure.message)}. {failure.hint}")
        self.failure = failure


class EngineProcess:
    def __init__(self) -> None:
        self.worker: Worker | None = None
        self.turn = asyncio.Lock()

    def start(self) -> Worker:
        if self.worker is None or self.worker.process.poll() is not None:
            self.stop()
            self.worker = Worker(__name__)
        return self.worker

    def stop(self) -> None:
        if self.worker is not None:
            self.worker.stop()
            self.worker = None

    async def run(self, method: Callable[P, T], *arguments: P.args, **keywords: P.kwargs) -> T:
        """Call a method of `Engine` over there. Cancelling kills the process, which restarts."""
        async with self.turn:
            try:
                request = partial(method, *arguments, **keywords)
                reply = await asyncio.to_thread(_exchange, self.start().channel, request)
            except asyncio.CancelledError:
                self.stop()
                raise
            except EOFError:  # FLINT aborts, or the system kills it
                self.stop()
                reply = Failure(*out_of_memory().args)
        if isinstance(reply, Failure):
            raise JobError(reply)
        return cast(T, reply)


def _exchange(channel: Channel, request: object) -> Any:
    channel.send(pickle.dumps(request))
    return pickle.loads(channel.receive())


def serve(channel: Channel) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(10)  # a calculation on every core must not hold up a key
    while True:
        request = channel.receive()
        try:
            reply = pickle.loads(request)()
        except Exception as error:
            reply = Failure.of(as_reportable(error))
        channel.send(pickle.dumps(reply))
