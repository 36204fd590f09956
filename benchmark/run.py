"""Times whole runs of Osnowa, and of SNAP and GNU Gama if they are on PATH, and prints a table."""

import argparse
import shutil
import sqlite3
import statistics
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Optional

import peers
from networks import Mesh, polar_survey, series
from timing import HOME, Command, Timing, measure, median, worker

OSNOWA = HOME / "osnowa"
COLUMNS = ("Run", "Seconds", "GB", "Second run in a worker", "SNAP", "Gama")
# Larger jobs are run once, and get a Java of their own in QGIS.
MOST_REPEATED_POINTS = 10_000
# A peer that takes more seconds than this is not run again.
MOST_REPEATED_SECONDS = 60


def largest_difference_mm(results: Path, theirs: peers.Places) -> float:
    """Compares the coordinates, since speed counts only if both programs found the same."""
    with closing(sqlite3.connect(results)) as database:
        rows = database.execute("SELECT id, north, east FROM adjusted_points")
        ours = {name: complex(north, east) for name, north, east in rows}
    return 1e3 * max(abs(ours[name] - place) for name, place in theirs.items())


class Benchmark:
    def __init__(self, folder: Path, repeats: int) -> None:
        self.repeats = repeats
        self.results = folder / "results.gpkg"

    def _fresh(self, arguments: Command) -> Command:
        self.results.unlink(missing_ok=True)
        return [*arguments, "-o", self.results]

    def _second_run(self, arguments: Command) -> float:
        with worker() as run:
            run(self._fresh(arguments))
            return run(self._fresh(arguments))

    def _compared(self, job: Optional[peers.Job], timings: list[Timing]) -> str:
        if job is None:
            return ""
        seconds, gigabytes = median(timings)
        difference = largest_difference_mm(self.results, job.places())
        return f"{seconds:.2f} s, {gigabytes:.2f} GB; within {difference:.3f} mm"

    def row(
        self,
        title: str,
        arguments: Command,
        peer_jobs: tuple[Optional[peers.Job], ...] = (None, None),
        large: bool = False,
    ) -> None:
        """The programs take turns, so that a slow spell of the machine hits them all."""
        ours, warm = [], []
        theirs: list[list[Timing]] = [[] for _ in peer_jobs]
        for _ in range(1 if large else self.repeats):
            ours.append(measure([OSNOWA, *self._fresh(arguments)]))
            warm += [] if large else [self._second_run(arguments)]
            for job, timings in zip(peer_jobs, theirs):
                if job is not None and all(
                    timing.seconds < MOST_REPEATED_SECONDS for timing in timings
                ):
                    timings.append(measure(job.command, job.environment, job.statuses))
        cells = [title, *(f"{value:.2f}" for value in median(ours))]
        cells.append(f"{statistics.median(warm):.2f}" if warm else "")
        cells += map(self._compared, peer_jobs, theirs)
        print("| " + " | ".join(cells) + " |", flush=True)


def adjustments(benchmark: Benchmark, network: Path, options: argparse.Namespace) -> None:
    snap_largest = options.snap_largest if shutil.which("snap") else 0
    gama_largest = options.gama_largest if shutil.which("gama-local") else 0
    for points in (1024, 2500, 10_000, 100_489, 299_209):
        if points <= options.largest:
            Mesh(points).fixed(network)
            peer_jobs = (
                peers.snap(network) if points <= snap_largest else None,
                peers.gama(network) if points <= gama_largest else None,
            )
            benchmark.row(
                f"adjust, {points:,} points",
                ["adjust", network],
                peer_jobs,
                points > MOST_REPEATED_POINTS,
            )


def other_jobs(benchmark: Benchmark, network: Path, largest: int) -> None:
    folder = network.parent
    mesh = Mesh(min(MOST_REPEATED_POINTS, largest))
    size = f"{len(mesh.names):,} points"
    benchmark.row(f"adjust, {size}, free", ["adjust", mesh.free(network)])
    benchmark.row("displace, dam sample", ["displace", HOME / "sample-data" / "dam.gpkg"])
    for references in (100, 200):
        epochs = [mesh.epoch(folder / f"{k}.gkf", k, references) for k in (1, 2)]
        benchmark.row(f"displace, {size}, {references} reference", ["displace", *epochs])
    for count in (200, 2000):
        if 30 * count <= largest:
            log = folder / f"{count}.gpkg"
            measure([OSNOWA, "import", *series(folder, count), "-o", log])
            title = f"displace, {count:,} epochs of 30 prisms"
            benchmark.row(title, ["displace", log], large=30 * count > MOST_REPEATED_POINTS)
    for points in (10_000, 100_000):
        if points <= largest:
            arguments: Command = ["polar", polar_survey(network, points)]
            benchmark.row(
                f"polar, {points:,} points", arguments, large=points > MOST_REPEATED_POINTS
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the median of")
    parser.add_argument("--largest", type=int, default=100_489, help="skip larger networks")
    parser.add_argument("--snap-largest", type=int, default=10_000, help="the same for SNAP")
    parser.add_argument(
        "--gama-largest", type=int, default=2500, help="at 10000 points Gama needs 16 GB"
    )
    options = parser.parse_args()
    # The first start builds the application and its class archive.
    subprocess.run([OSNOWA, "--version"], check=True)
    print("| " + " | ".join(COLUMNS) + " |\n" + "|---" * len(COLUMNS) + "|")
    with tempfile.TemporaryDirectory() as name:
        benchmark = Benchmark(Path(name), options.repeats)
        adjustments(benchmark, Path(name, "network.gkf"), options)
        other_jobs(benchmark, Path(name, "network.gkf"), options.largest)


if __name__ == "__main__":
    main()
