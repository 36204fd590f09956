"""Times whole runs of Osnowa, and of GNU Gama if gama-local is on PATH, and prints a table."""

import argparse
import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple, Union
from xml.etree import ElementTree

from networks import Mesh, polar_survey

HOME = Path(__file__).resolve().parent.parent
# The progress at which a command has read its input, and at which it starts to write.
READ, COMPUTED = 10, 70

Command = Sequence[Union[str, Path]]


class Timing(NamedTuple):
    seconds: float
    gigabytes: float
    reached: dict[int, float]

    def when(self, percent: int) -> float:
        return min(at for shown, at in self.reached.items() if shown >= percent)


def measure(command: Command) -> Timing:
    start = time.perf_counter()
    reached = {}
    complaints = []
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        for line in process.stderr or ():
            if line.startswith("Progress: "):
                reached[int(line.split()[1])] = time.perf_counter() - start
            else:
                complaints.append(line)
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command} failed:\n{''.join(complaints)}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Timing(time.perf_counter() - start, peak_bytes / 1e9, reached)


def largest_difference_mm(results: Path, peer: Path) -> float:
    """Speed counts only if both programs found the same coordinates."""
    with closing(sqlite3.connect(results)) as database:
        rows = database.execute("SELECT id, north, east FROM adjusted_points")
        ours = {name: complex(north, east) for name, north, east in rows}
    return 1e3 * max(
        abs(ours[point[0].text] - complex(float(point[1].text or ""), float(point[2].text or "")))
        for point in ElementTree.parse(peer).iterfind(".//{*}adjusted/{*}point")
    )


class Benchmark:
    def __init__(self, folder: Path, repeats: int) -> None:
        self.folder = folder
        self.repeats = repeats
        self.results = folder / "results.gpkg"

    def _median(self, command: Command, repeats: int, output: Path) -> Timing:
        timings = []
        for _ in range(repeats):
            output.unlink(missing_ok=True)
            timings.append(measure(command))
        return sorted(timings, key=lambda timing: timing.seconds)[repeats // 2]

    def _gama(self, network: Path, repeats: int) -> str:
        output = self.folder / "gama.xml"
        options = ["--algorithm", "envelope", "--cov-band", "0", "--xml"]
        timing = self._median(["gama-local", network, *options, output], repeats, output)
        difference = largest_difference_mm(self.results, output)
        return f"{timing.seconds:.1f} s, {timing.gigabytes:.1f} GB; within {difference:.3f} mm"

    def row(
        self, title: str, arguments: Command, gama_repeats: int = 0, once: bool = False
    ) -> None:
        command: Command = [HOME / "osnowa", *arguments, "-o", self.results, "--progress"]
        timing = self._median(command, 1 if once else self.repeats, self.results)
        read, computed = timing.when(READ), timing.when(COMPUTED)
        phases = (timing.seconds, read, computed - read, timing.seconds - computed)
        cells = [title, *(f"{seconds:.2f}" for seconds in phases), f"{timing.gigabytes:.2f}"]
        cells.append(self._gama(Path(arguments[1]), gama_repeats) if gama_repeats else "")
        print("| " + " | ".join(cells) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the median of")
    parser.add_argument("--largest", type=int, default=100_489, help="skip larger networks")
    parser.add_argument(
        "--gama-largest", type=int, default=2500, help="at 10000 points Gama needs 16 GB"
    )
    options = parser.parse_args()
    gama_largest = options.gama_largest if shutil.which("gama-local") else 0
    # The first start builds the application and its class archive.
    subprocess.run([HOME / "osnowa", "--version"], check=True)
    print("| Run | Seconds | Start and read | Compute | Write | GB | Gama |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        network = folder / "network.gkf"
        benchmark = Benchmark(folder, options.repeats)
        benchmark.row("displace, dam sample", ["displace", HOME / "sample-data" / "dam.gpkg"])
        for points in (1024, 2500, 10_000, 100_489):
            if points <= options.largest:
                repeats = 0 if points > gama_largest else options.repeats if points <= 2500 else 1
                title = f"adjust, {points:,} points"
                benchmark.row(
                    title, ["adjust", Mesh(points).fixed(network)], repeats, once=points > 10_000
                )
        mesh = Mesh(min(10_000, options.largest))
        size = f"{len(mesh.names):,} points"
        benchmark.row(f"adjust, {size}, free", ["adjust", mesh.free(network)])
        for references in (100, 200):
            epochs = [mesh.epoch(folder / f"{k}.gkf", k, references) for k in (1, 2)]
            benchmark.row(f"displace, {size}, {references} reference", ["displace", *epochs])
        for points in (10_000, 100_000):
            if points <= options.largest:
                benchmark.row(
                    f"polar, {points:,} points",
                    ["polar", polar_survey(network, points)],
                    once=points > 10_000,
                )


if __name__ == "__main__":
    main()
