"""Times a whole process, or one run of a worker that is already running."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, Optional, Union

HOME = Path(__file__).resolve().parent.parent
LIBRARY = HOME / "plugin" / "app" / "target" / "application" / "lib"

Command = Sequence[Union[str, Path]]


class Timing(NamedTuple):
    seconds: float
    gigabytes: float


def median(timings: Iterable[Timing]) -> Timing:
    ordered = sorted(timings)
    return ordered[len(ordered) // 2]


def measure(
    command: Command, environment: Optional[dict[str, str]] = None, statuses: Sequence[int] = (0,)
) -> Timing:
    """A small process starts the command, or the peak would include this process's memory."""
    answer = subprocess.run(
        [sys.executable, __file__, *command], env=environment, capture_output=True, text=True
    )
    status, seconds, gigabytes = json.loads(answer.stdout)
    if status not in statuses:
        sys.exit(f"{command} failed:\n{answer.stderr}")
    return Timing(seconds, gigabytes)


@contextmanager
def worker() -> Iterator[Callable[[Command], float]]:
    """Starts a worker as the QGIS plugin does, but without the class archive."""
    home = os.environ.get("JAVA_HOME")
    command = [str(Path(home, "bin", "java")) if home else "java", "@java-options"]
    command += ["@short-run-options", "-cp", "osnowa.jar", "org.osnowa.app.cli.Worker"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, cwd=LIBRARY, stdin=pipe, stdout=pipe, text=True) as process:

        def run(arguments: Command) -> float:
            assert process.stdin is not None and process.stdout is not None
            start = time.perf_counter()
            print(json.dumps([str(word) for word in arguments]), file=process.stdin, flush=True)
            end = next(line for line in process.stdout if line.startswith("\0ended"))
            if end.split()[1] != "0":
                sys.exit(f"{arguments} failed in the worker")
            return time.perf_counter() - start

        yield run


def _print_usage(command: list[str]) -> None:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(json.dumps([os.waitstatus_to_exitcode(status), seconds, peak_bytes / 1e9]))


if __name__ == "__main__":
    _print_usage(sys.argv[1:])
