"""The Java options that make a start quick, as in the application's own launchers."""

import os
import subprocess
import zlib
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QStandardPaths

from .catalogue import tr
from .find_java import NO_WINDOW
from .worker import LIBRARY, environment

LONG_RUN_BYTES = 12_000_000


def is_long(arguments: list[str]) -> bool:
    """Whether Java's optimising compiler pays off, by the size of the files to read."""
    size = 0
    for word in arguments:
        with suppress(OSError, ValueError):
            size += Path(word).stat().st_size
    return size >= LONG_RUN_BYTES


def _folder(java: str) -> Path:
    """Its name must change with the build, the jars' paths and dates, and Java: see QuickStart."""
    caches = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation)
    build = (LIBRARY / "build-id").read_text().strip()
    files = map(Path.stat, [Path(java), *sorted(LIBRARY.glob("*.jar"))])
    state = ascii([LIBRARY, *((file.st_size, file.st_mtime) for file in files)])
    return Path(caches, "osnowa", f"qgis-{build}-{zlib.crc32(state.encode())}")


def _relative_to_library(folder: Path) -> str:
    """Windows may garble the user's name on a command line, and a relative path avoids the name."""
    with suppress(ValueError):
        return os.path.relpath(folder.resolve(), LIBRARY.resolve())
    return str(folder)


def _prepare(java: str, folder: Path, feedback: QgsProcessingFeedback) -> None:
    """Makes the cache folder. If that fails, Osnowa runs without it."""
    with suppress(OSError):
        folder.parent.mkdir(parents=True, exist_ok=True)
    if os.access(folder.parent, os.W_OK):
        feedback.pushInfo(tr("Preparing Osnowa for a quick start; this happens once."))
        subprocess.run(
            [
                java,
                "-cp",
                "osnowa.jar",
                "org.osnowa.app.cli.QuickStart",
                _relative_to_library(folder),
            ],
            cwd=LIBRARY,
            env=environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            creationflags=NO_WINDOW,
        )


def options(java: str, long: bool, feedback: QgsProcessingFeedback) -> list[str]:
    folder = _folder(java)
    if not folder.is_dir():
        _prepare(java, folder, feedback)
    ready = _relative_to_library(folder)
    return [
        *([] if long else ["@short-run-options"]),
        f"-XX:SharedArchiveFile={Path(ready, 'classes.jsa')}",
        f"-Dorg.sqlite.lib.path={ready}",
    ]
