"""Where a Java may be. On Windows QGIS resets PATH, and installers seldom set JAVA_HOME."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from itertools import count
from pathlib import Path
from typing import Any

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
# These are the names of the vendors' folders under Program Files, and keys under SOFTWARE.
VENDORS = (
    *("Eclipse Adoptium", "Eclipse Foundation", "Java", "JavaSoft", "Microsoft", "Amazon Corretto"),
    *("Zulu", "Azul Systems", "BellSoft", "Semeru", "RedHat", "OpenJDK"),
)
HOME_VALUES = ("Path", "JavaHome", "InstallationPath")
DEEPEST_KEY = 4
UNIX_FOLDERS = (
    "usr/lib/jvm/*",
    "Library/Java/JavaVirtualMachines/*/Contents/Home",
    "opt/homebrew/opt/openjdk*",
    "usr/local/opt/openjdk*",
)


def programs(place: str) -> Iterator[str]:
    """Finds Java at a place, which may be the program, its folder, or a Java home."""
    for candidate in (Path(place), Path(place, "java"), Path(place, "bin", "java")):
        found = shutil.which(str(candidate)) or shutil.which(f"{candidate}.exe")
        if found:
            yield found


def version(program: str) -> int:
    """Returns Java's major version, or zero if the program is not Java."""
    try:
        answer = subprocess.run(
            [program, "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=30,
            creationflags=NO_WINDOW,
        )
    except (OSError, subprocess.TimeoutExpired):
        return 0
    number = re.search(rb'version "(?:1\.)?(\d+)', answer.stderr + answer.stdout)
    return int(number.group(1)) if number else 0


def places() -> Iterator[str]:
    """Lists where to look for Java, beginning with JAVA_HOME and PATH."""
    yield from filter(None, [os.environ.get("JAVA_HOME", ""), "java"])
    if sys.platform == "win32":
        yield from _in_registry(import_module("winreg"))
        yield from _in_program_files()
    else:
        for folders in UNIX_FOLDERS:
            yield from map(str, sorted(Path("/").glob(folders)))


def _in_program_files() -> Iterator[str]:
    roots = [os.environ.get(name) for name in ("PROGRAMW6432", "PROGRAMFILES")]
    local = os.environ.get("LOCALAPPDATA")
    for root in filter(None, [*roots, local and str(Path(local, "Programs"))]):
        for vendor in VENDORS:
            yield from map(str, sorted(Path(root, vendor).glob("*"), reverse=True))


def _in_registry(registry: Any) -> Iterator[str]:
    """Reads the vendors' keys, and the user's PATH as it was before QGIS replaced it."""
    machine, user = registry.HKEY_LOCAL_MACHINE, registry.HKEY_CURRENT_USER
    system = r"SYSTEM\CurrentControlSet\Control\Session Manager\Environment"
    for hive, key in ((user, "Environment"), (machine, system)):
        for value in _values(registry, hive, key, ("JAVA_HOME", "Path"), 0):
            yield from filter(None, (part.strip('" ') for part in value.split(";")))
    for hive in (user, machine):
        for vendor in VENDORS:
            # Microsoft's key also holds all of Windows, which is too much to search.
            key = r"Microsoft\JDK" if vendor == "Microsoft" else vendor
            yield from _values(registry, hive, rf"SOFTWARE\{key}", HOME_VALUES, DEEPEST_KEY)


def _values(registry: Any, hive: Any, path: str, names: tuple[str, ...], depth: int) -> list[str]:
    """Reads values of a key and the keys below it. The registry ends every list with an error."""
    found = []
    with suppress(OSError), registry.OpenKey(hive, path) as key:
        for name in names:
            with suppress(OSError):
                value = str(registry.QueryValueEx(key, name)[0])
                found.append(registry.ExpandEnvironmentStrings(value))
        for index in count() if depth else ():
            below = rf"{path}\{registry.EnumKey(key, index)}"
            found += _values(registry, hive, below, names, depth - 1)
    return found
