"""An error-free survey on the ellipsoid: writes points.csv, observations.csv and truth.csv.

The true points are geocentric, and each reading is computed in its station's own horizon, so no
reduction formula is used. PROJ only projects the truth. A and B are fixed, P and Q are new stations
that close a braced quadrilateral, and D is a detail point shot from A. The plumb line is the
normal.
"""

import argparse
import csv
from pathlib import Path

import numpy as np
import pyproj

# id: azimuth in degrees, distance in sights, share of the rise, instrument and target height
LAYOUT = {
    "A": (0, 0, 0, 1.55, 1.30),
    "B": (5, 1, 0.1, 1.62, 1.80),
    "P": (88, 1, 1, 1.48, 2.15),
    "Q": (47, 1.3, 0.5, 1.71, 1.45),
    "D": (140, 1, 0.8, 0, 2.00),
}
FIXED = ("A", "B")
SIGHTS = [(s, t) for s in "ABPQ" for t in "ABPQ" if s != t] + [("A", "D")]
TYPES = "direction,azimuth,distance,slope_distance,zenith,height_difference"


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("epsg", type=int)
    parser.add_argument("lon", type=float, help="of A, in the CRS's own datum")
    parser.add_argument("lat", type=float)
    parser.add_argument("--sight", type=float, default=1000, help="length of a side, m")
    parser.add_argument("--height", type=float, default=0, help="of A, m")
    parser.add_argument("--rise", type=float, default=0, help="of P above A, m")
    parser.add_argument(
        "--geoid", type=float, default=0, help="height of the geoid above the ellipsoid, m"
    )
    parser.add_argument("--refraction", type=float, default=0.13)
    parser.add_argument(
        "--types", default="direction,slope_distance,zenith", help="any of " + TYPES
    )
    parser.add_argument(
        "--level",
        choices=["station", "mean"],
        default="station",
        help="the height at which a horizontal distance is measured",
    )
    parser.add_argument("--polar", action="store_true", help="observe from A only")
    parser.add_argument("--vectors", action="store_true", help="also write GNSS vectors")
    parser.add_argument(
        "--slide", type=float, default=0, help="how far Q has moved up and north, m"
    )
    parser.add_argument("--out", type=Path, default=Path())
    return parser.parse_args()


def horizon(lon, lat):
    """The unit vectors east, north and up, as rows."""
    (sl, sp), (cl, cp) = np.sin(np.radians([lon, lat])), np.cos(np.radians([lon, lat]))
    return np.array([[-sl, cl, 0], [-sp * cl, -sp * sl, cp], [cp * cl, cp * sl, sp]])


def geocentric(geod, lon, lat, height):
    up = horizon(lon, lat)[2]
    normal = geod.a / np.sqrt(1 - geod.es * up[2] ** 2)
    return (normal + height) * up - [0, 0, geod.es * normal * up[2]]


def readings(args, geod, project, marks, station, target):
    """Every type of reading of one sight, in degrees and metres."""
    (lon, lat, height), (lon2, lat2, height2) = marks[station], marks[target]
    start, end = height + args.geoid + LAYOUT[station][3], height2 + args.geoid + LAYOUT[target][4]
    east, north, up = horizon(lon, lat) @ (
        geocentric(geod, lon2, lat2, end) - geocentric(geod, lon, lat, start)
    )
    azimuth, across = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
    meridian = np.subtract(project(lon, lat + 1e-4), project(lon, lat - 1e-4))
    level = start if args.level == "station" else (start + end) / 2
    return {
        "direction": (azimuth - 37 * ord(station)) % 360,  # each circle has its own zero
        "azimuth": (azimuth + np.degrees(np.arctan2(*meridian))) % 360,  # from grid north
        "distance": np.linalg.norm(
            geocentric(geod, lon2, lat2, level) - geocentric(geod, lon, lat, level)
        ),
        "slope_distance": np.hypot(across, up),
        "zenith": np.degrees(np.arctan2(across, up) - args.refraction * across / (2 * 6_371_000)),
        "height_difference": height2 - height,
    }


def write(path, header, rows):
    with path.open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


def main():
    args = arguments()
    pyproj.network.set_network_enabled(False)
    crs = pyproj.CRS.from_epsg(args.epsg)
    geod = crs.get_geod()
    transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    # Some French systems count their latitudes in gon.
    per_degree = np.radians(1) / crs.geodetic_crs.axis_info[0].unit_conversion_factor

    def project(lon, lat):
        return transformer.transform(lon * per_degree, lat * per_degree)

    marks = {
        name: (
            *geod.fwd(args.lon, args.lat, azimuth, sights * args.sight)[:2],
            args.height + share * args.rise,
        )
        for name, (azimuth, sights, share, _, _) in LAYOUT.items()
    }
    lon, lat, height = marks["Q"]
    marks["Q"] = (*geod.fwd(lon, lat, 0, args.slide)[:2], height + args.slide)
    # East and north are in the CRS's unit, heights in metres.
    truth = {
        name: [f"{value:.6f}" for value in (*project(lon, lat), height)]
        for name, (lon, lat, height) in marks.items()
    }

    rows = []
    for station, target in SIGHTS:
        if args.polar and station != "A":
            continue
        values = readings(args, geod, project, marks, station, target)
        for kind in args.types.split(","):
            angular = kind in ("direction", "azimuth", "zenith")
            heights = (
                ["", ""] if kind == "height_difference" else [LAYOUT[station][3], LAYOUT[target][4]]
            )
            rows.append(
                [
                    kind,
                    station,
                    target,
                    f"{values[kind]:.{9 if angular else 6}f}",
                    "deg" if angular else "m",
                    *heights,
                ]
            )

    args.out.mkdir(parents=True, exist_ok=True)
    write(
        args.out / "truth.csv",
        "id,east,north,height",
        [[name, *row] for name, row in truth.items()],
    )
    write(
        args.out / "points.csv",
        "id,east,north,height,role",
        [
            [name, *row, "fixed"] if name in FIXED else [name, "", "", "", "new"]
            for name, row in truth.items()
        ],
    )
    write(
        args.out / "observations.csv",
        "type,station,target,value,unit,instrument_height,target_height",
        rows,
    )
    if args.vectors:
        places = {
            name: geocentric(geod, lon, lat, height + args.geoid)
            for name, (lon, lat, height) in marks.items()
        }
        vectors = [
            [*pair, *(places[pair[1]] - places[pair[0]]).round(6), 9, 4, 16, 1, 6, 2]
            for pair in ("AP", "BP", "QP", "DQ")
        ]
        write(args.out / "vectors.csv", "from,to,dX,dY,dZ,cxx,cyy,czz,cxy,cxz,cyz", vectors)
        write(
            args.out / "degrees.csv",
            "id,lat,lon,h",
            [[name, lat, lon, height] for name, (lon, lat, height) in marks.items()],
        )


if __name__ == "__main__":
    main()
