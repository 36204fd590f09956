"""Chooses a Java, and runs the application."""

import json
import os
import queue
import re
import shlex
import shutil
import subprocess
import threading
from pathlib import Path
from typing import IO, Any, Optional

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from . import find_java
from .catalogue import language, tr

JAVA, OPTIONS = "OSNOWA_JAVA", "OSNOWA_JAVA_OPTIONS"
OLDEST_JAVA = 17
LIBRARY = Path(__file__).with_name("lib")
# Messages then name options as the dialogs do.
START = ["@java-options", "-Dosnowa.names=dialog"]
# By the setting, since asking a Java for its version takes as long as starting it.
_found: dict[str, str] = {}


def settings() -> dict[str, str]:
    return {
        JAVA: tr("Java program or folder (empty: look for it)"),
        OPTIONS: tr("Java options, such as -Xmx8g"),
    }


def _setting(key: str) -> str:
    return str(ProcessingConfig.getSetting(key) or "").strip()


def find() -> str:
    """The setting decides if there is one; otherwise the first Java that is new enough."""
    setting = _setting(JAVA).strip('"')
    if shutil.which(_found.get(setting, "")):
        return _found[setting]
    problem = (
        tr("There is no Java at {place}.", place=setting)
        if setting
        else tr("Osnowa found no Java.")
    )
    places = [setting] if setting else find_java.places()
    for program in (own for place in places for own in find_java.programs(place)):
        version = find_java.version(program)
        if version >= OLDEST_JAVA:
            _found[setting] = program
            return program
        if version:
            problem = tr(
                "{program} is Java {version}, which is too old.", program=program, version=version
            )
    advice = tr(
        "Install Java {version} or newer, such as Eclipse Temurin from adoptium.net (on Debian or "
        "Ubuntu, the package default-jre-headless), and restart QGIS. If it is installed, name it "
        "under Settings, Options, Processing, Providers, Osnowa.",
        version=OLDEST_JAVA,
    )
    raise QgsProcessingException(f"{problem} {advice}")


def _forward(stream: IO[bytes], lines: "queue.Queue[Optional[str]]") -> None:
    for line in stream:
        lines.put(line.decode("utf-8", "replace").rstrip())
    lines.put(None)


def run(arguments: list[str], feedback: QgsProcessingFeedback) -> Optional[str]:
    """Returns what the command printed, or None if the user cancelled it."""
    options = shlex.split(_setting(OPTIONS) or os.environ.get(OPTIONS, ""), posix=os.name != "nt")
    if not any(own.startswith("--language=") for own in arguments):
        arguments = [*arguments, f"--language={language()}"]
    # Windows hands Java its command line in a legacy code page, so no path travels on it.
    with subprocess.Popen(
        [find(), *START, *options, "-jar", "osnowa.jar", "--arguments-from-input"],
        cwd=LIBRARY,
        env=None if os.name == "nt" else {**os.environ, "LC_ALL": _utf8_locale()},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        creationflags=find_java.NO_WINDOW,
    ) as process:
        assert process.stdin is not None and process.stdout is not None
        process.stdin.write("\0".join(arguments).encode("utf-8"))
        process.stdin.close()
        printed = _follow(process.stdout, feedback)
        if printed is None:
            process.terminate()
            return None
    if process.returncode != 0:
        words = re.sub(r"(?ms)^\{$.*?^\}$", "", printed)
        raise QgsProcessingException(words.strip().removeprefix(tr("Error") + ": "))
    return printed


def _utf8_locale() -> str:
    own = os.environ.get("LC_ALL") or os.environ.get("LANG") or ""
    return own if re.search("utf-?8", own, re.IGNORECASE) else "C.UTF-8"


def _follow(stream: IO[bytes], feedback: QgsProcessingFeedback) -> Optional[str]:
    lines: queue.Queue[Optional[str]] = queue.Queue()
    threading.Thread(target=_forward, args=(stream, lines), daemon=True).start()
    printed: list[str] = []
    while not feedback.isCanceled():
        try:
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        if line is None:
            return "\n".join(printed)
        progress = re.fullmatch(r"Progress: (\d+) %", line)
        if progress:
            feedback.setProgress(int(progress.group(1)))
        elif not line.startswith("Picked up "):
            printed.append(line)
    return None


def run_reporting(
    arguments: list[str], feedback: QgsProcessingFeedback
) -> Optional[dict[str, Any]]:
    """Runs a command that sums up in JSON, and shows its words in the log."""
    printed = run([*arguments, "--json"], feedback)
    if printed is None:
        return None
    summary: dict[str, Any] = json.loads(printed[("\n" + printed).rindex("\n{\n") :])
    for text in summary["results"] + summary["notes"]:
        feedback.pushInfo(text)
    for text in summary["warnings"]:
        feedback.pushWarning(tr("Warning") + f": {text}")
    return summary
