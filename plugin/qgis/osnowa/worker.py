"""The application as a process that runs one command after another, over its standard streams."""

import json
import os
import queue
import re
import subprocess
import threading
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Optional

from qgis.core import QgsProcessingFeedback

from .find_java import NO_WINDOW

LIBRARY = Path(__file__).with_name("lib")
IDLE_SECONDS = 600.0
# A worker that is told to end removes its unfinished files first.
GRACE_SECONDS = 5
BEGUN, ENDED = "\0begun", "\0ended "


class Answer(NamedTuple):
    """A worker that died has no status."""

    begun: bool
    status: Optional[int]
    printed: str


def environment() -> dict[str, str]:
    """Sets a UTF-8 locale, since Java reads file names in the locale's encoding."""
    current = os.environ.get("LC_ALL") or os.environ.get("LANG") or ""
    locale = current if re.search("utf-?8", current, re.IGNORECASE) else "C.UTF-8"
    return dict(os.environ) if os.name == "nt" else {**os.environ, "LC_ALL": locale}


class Worker:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        self.process = subprocess.Popen(
            command,
            cwd=LIBRARY,
            env=environment(),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            creationflags=NO_WINDOW,
        )
        self._lines: queue.Queue[Optional[str]] = queue.Queue()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout is not None
        with self.process.stdout as stream:
            for line in stream:
                self._lines.put(line.decode("utf-8", "replace").rstrip())
        self._lines.put(None)

    def run(self, arguments: list[str], feedback: QgsProcessingFeedback) -> Optional[Answer]:
        """Returns None if the user cancelled. The command then goes on until stop is called."""
        assert self.process.stdin is not None
        # Windows hands Java its command line in a legacy code page, so no path travels on it.
        with suppress(OSError):
            self.process.stdin.write(json.dumps(arguments).encode("ascii") + b"\n")
            self.process.stdin.flush()
        begun = False
        printed: list[str] = []
        while not feedback.isCanceled():
            try:
                line = self._lines.get(timeout=0.1)
            except queue.Empty:
                continue
            if line is None or line.startswith(ENDED):
                status = None if line is None else int(line.removeprefix(ENDED))
                return Answer(begun, status, "\n".join(printed))
            progress = re.fullmatch(r"Progress: (\d+) %", line)
            if progress:
                feedback.setProgress(int(progress.group(1)))
            elif line == BEGUN:
                begun = True
            elif not line.startswith("Picked up "):
                printed.append(line)
        return None

    def stop(self) -> None:
        """Java ends when its input is closed, which also happens if QGIS crashes."""
        assert self.process.stdin is not None
        with suppress(OSError):
            self.process.stdin.close()
        try:
            self.process.wait(GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()


class Standby:
    """Keeps one worker between runs. A run takes it out, so no two runs share one."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._worker: Optional[Worker] = None
        self._timer: Optional[threading.Timer] = None

    def _swap(self, worker: Optional[Worker]) -> Optional[Worker]:
        with self._lock:
            if self._timer is not None:
                self._timer.cancel()
            earlier, self._worker, self._timer = self._worker, worker, None
            if worker is not None:
                self._timer = threading.Timer(IDLE_SECONDS, self.keep, [None])
                self._timer.daemon = True
                self._timer.start()
        return earlier

    def keep(self, worker: Optional[Worker]) -> None:
        earlier = self._swap(worker)
        if earlier is not None:
            earlier.stop()

    def take(self, command: list[str]) -> Optional[Worker]:
        """The kept worker, if it was started by this command."""
        worker = self._swap(None)
        if worker is not None and worker.command != command:
            worker.stop()
            return None
        return worker
