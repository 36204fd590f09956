"""The benchmark's simulated networks, in GNU Gama's XML."""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from datetime import date, timedelta
from pathlib import Path

Node = tuple[int, int]

GON = 200 / math.pi
MESH = 200.0
DIRECTION_CC = 10
DISTANCE_MM = 3


def _write(path: Path, body: Iterable[str]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.write(
            '<?xml version="1.0"?>\n'
            '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">\n'
            '<network>\n<parameters sigma-apr="1"/>\n<points-observations>\n'
        )
        file.writelines(line + "\n" for line in body)
        file.write("</points-observations>\n</network>\n</gama-local>\n")
    return path


def _point(name: str, place: complex, role: str) -> str:
    """A place is north + i east, so that its phase is a bearing."""
    return f'<point id="{name}" x="{place.real:.4f}" y="{place.imag:.4f}" {role}/>'


def _direction(target: str, line: complex, zero: float, noise: random.Random) -> str:
    gon = math.atan2(line.imag, line.real) * GON + noise.gauss(-zero, DIRECTION_CC / 1e4)
    return f'<direction to="{target}" val="{gon % 400:.5f}" stdev="{DIRECTION_CC}"/>'


def _distance(target: str, line: complex, noise: random.Random) -> str:
    metres = noise.gauss(abs(line), DISTANCE_MM / 1e3)
    return f'<distance to="{target}" val="{metres:.4f}" stdev="{DISTANCE_MM}"/>'


class Mesh:
    """A square of stations. Each reads five directions and two distances to its neighbours."""

    def __init__(self, points: int) -> None:
        self.side = math.isqrt(points)
        layout = random.Random(points)
        nodes = [divmod(index, self.side) for index in range(self.side**2)]
        # The points are shuffled, since a real file's order tells nothing of where they are.
        layout.shuffle(nodes)
        self.names = {node: f"P{index}" for index, node in enumerate(nodes)}
        self.places = {
            (i, j): complex(
                round(5.5e6 + MESH * layout.uniform(i - 0.3, i + 0.3), 4),
                round(5e5 + MESH * layout.uniform(j - 0.3, j + 0.3), 4),
            )
            for i, j in nodes
        }

    def _is_control(self, node: Node) -> bool:
        return node[0] % 10 == node[1] % 10 == 0 or set(node) <= {0, self.side - 1}

    def fixed(self, path: Path) -> Path:
        return _write(path, self._lines(1, self._is_control, 'fix="xy"'))

    def free(self, path: Path) -> Path:
        return _write(path, self._lines(1, lambda _: True, 'adj="XY"'))

    def epoch(self, path: Path, number: int, references: int) -> Path:
        """Writes an epoch with scattered reference points. Every tenth moves 0.2 m an epoch."""
        chosen = list(self.names)[:references]
        moved = Mesh(self.side**2)
        for index, node in enumerate(chosen[::10]):
            moved.places[node] += 0.2 * (number - 1) * 1j**index
        return _write(path, moved._lines(number, set(chosen).__contains__, 'adj="XY"'))

    def _lines(self, seed: int, has_role: Callable[[Node], bool], role: str) -> Iterator[str]:
        noise = random.Random(seed)
        for node, name in self.names.items():
            exact = has_role(node) and role.startswith("fix")
            error = 0 if exact else complex(noise.gauss(0, 0.05), noise.gauss(0, 0.05))
            yield _point(name, self.places[node] + error, role if has_role(node) else 'adj="xy"')
        for (i, j), name in self.names.items():
            yield f'<obs from="{name}">'
            zero = noise.uniform(0, 400)
            measured = [(i, j + 1), (i + 1, j)]
            for other in [*measured, (i, j - 1), (i - 1, j), (i + 1, j + 1)]:
                if other in self.names:
                    line = self.places[other] - self.places[i, j]
                    yield _direction(self.names[other], line, zero, noise)
                    if other in measured:
                        yield _distance(self.names[other], line, noise)
            yield "</obs>"


def polar_survey(path: Path, points: int) -> Path:
    """A row of control points, from each of which a hundred details are sighted."""
    noise = random.Random(1)
    stations = [complex(5.5e6 + 40 * (k % 2), 5e5 + MESH * k) for k in range(points // 100 + 1)]
    lines = [_point(f"C{k}", place, 'fix="xy"') for k, place in enumerate(stations)]
    lines += [f'<point id="D{k}" adj="xy"/>' for k in range(points)]
    for k in range(points // 100):
        lines.append(f'<obs from="C{k}">')
        lines.append(_direction(f"C{k + 1}", stations[k + 1] - stations[k], 0, noise))
        for detail in range(100 * k, 100 * k + 100):
            line = complex(noise.uniform(10, 100), noise.uniform(-100, 100))
            lines += [
                _direction(f"D{detail}", line, 0, noise),
                _distance(f"D{detail}", line, noise),
            ]
        lines.append("</obs>")
    return _write(path, lines)


def series(folder: Path, epochs: int) -> list[Path]:
    """Two robots read 30 prisms daily. Every fifth is a reference point, and three others creep."""
    noise = random.Random(1)
    places = {
        f"P{k}": (noise.uniform(-150, 150), noise.uniform(40, 200), noise.uniform(-15, 15))
        for k in range(30)
    }
    robots = {"A": (-60.0, 0.0, 0.0), "B": (60.0, 0.0, 2.0)}
    points = ["id,east,north,height,monitoring"]
    for k, (name, (east, north, height)) in enumerate({**places, **robots}.items()):
        role = "auxiliary" if name in robots else "object" if k % 5 else "reference"
        points.append(f"{name},{1e3 + east:.3f},{1e3 + north:.3f},{100 + height:.3f},{role}")
    rows = ["epoch,type,station,target,value,unit,sigma"]
    for day in range(epochs):
        epoch = date(2020, 1, 1) + timedelta(day)
        for robot, origin in robots.items():
            zero = noise.uniform(0, 400)
            for name, place in places.items():
                east, north, up = (to - at for to, at in zip(place, origin))
                east += 0.01 * day / epochs * (name in ("P1", "P2", "P3"))
                flat = math.hypot(east, north)
                readings = (
                    ("direction", (math.atan2(east, north) * GON - zero) % 400, "gon", 3, 1e4),
                    ("zenith", math.atan2(flat, up) * GON, "gon", 3, 1e4),
                    ("slope_distance", math.hypot(flat, up), "m", 1, 1e3),
                )
                rows += [
                    f"{epoch},{kind},{robot},{name},{noise.gauss(value, sigma / fine):.5f},"
                    f"{unit},{sigma}"
                    for kind, value, unit, sigma, fine in readings
                ]
    files = [folder / "points.csv", folder / "observations.csv"]
    for file, lines in zip(files, (points, rows)):
        file.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return files
