"""Chooses a Java, and runs the application."""

import json
import os
import re
import shlex
import shutil
import tempfile
import threading
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Optional

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsProcessingUtils

from . import find_java, quick_start
from .catalogue import language, tr
from .worker import Answer, Standby, Worker

JAVA, OPTIONS = "OSNOWA_JAVA", "OSNOWA_JAVA_OPTIONS"
OLDEST_JAVA = 25
OWN_FAULT = 1
SAMPLES = Path(__file__).with_name("samples")
# Messages then name options as the dialogs do.
START = ["@java-options", "-Dosnowa.names=dialog"]
WORKER = ["-cp", "osnowa.jar", "org.osnowa.app.cli.Worker"]
# The Java found for each setting is kept, since asking for its version takes a whole start.
_found: dict[str, str] = {}
_standby = Standby()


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
    for program in (found for place in places for found in find_java.programs(place)):
        version = find_java.version(program)
        if version >= OLDEST_JAVA:
            _found[setting] = program
            return program
        if version:
            problem = tr(
                "{program} is Java {version}, which is too old.", program=program, version=version
            )
    advice = tr(
        "Install Java {version} or newer, such as Eclipse Temurin from adoptium.net, and restart "
        "QGIS. If it is installed, name it under Settings, Options, Processing, Providers, Osnowa.",
        version=OLDEST_JAVA,
    )
    raise QgsProcessingException(f"{problem} {advice}")


def stop() -> None:
    """Ends the worker that waits for the next run."""
    _standby.keep(None)


def warm_up() -> None:
    """Has Java compile its code on a sample while the user fills in a dialog.

    Errors are ignored, since the user's run will report them.
    """
    arguments = ["displace", str(SAMPLES / "dam.gpkg"), "--json"]
    # QGIS clears this folder even if it ends in the middle.
    scratch = partial(tempfile.TemporaryDirectory, dir=QgsProcessingUtils.tempFolder())

    def start() -> None:
        with suppress(QgsProcessingException, OSError, ValueError), scratch() as folder:
            run([*arguments, f"--output={Path(folder, 'dam.gpkg')}"], QgsProcessingFeedback())

    threading.Thread(target=start, daemon=True).start()


def _ask(
    worker: Worker, arguments: list[str], feedback: QgsProcessingFeedback, keep: bool
) -> Optional[Answer]:
    answer = None
    try:
        answer = worker.run(arguments, feedback)
        return answer
    finally:
        if keep and answer is not None and answer.status not in (None, OWN_FAULT):
            _standby.keep(worker)
        else:
            worker.stop()


def run(arguments: list[str], feedback: QgsProcessingFeedback) -> Optional[str]:
    """Returns what the command printed, or None if the user cancelled it."""
    options = shlex.split(_setting(OPTIONS) or os.environ.get(OPTIONS, ""), posix=os.name != "nt")
    if not any(word.startswith("--language=") for word in arguments):
        arguments = [*arguments, f"--language={language()}"]
    java, long = find(), quick_start.is_long(arguments)
    command = [java, *START, *quick_start.options(java, long, feedback), *options, *WORKER]
    if feedback.isCanceled():
        return None
    # A long run gets a Java of its own, which gives all its memory back.
    kept = None if long else _standby.take(command)
    answer = _ask(kept or Worker(command), arguments, feedback, not long)
    if kept is not None and answer is not None and not answer.begun:
        answer = _ask(Worker(command), arguments, feedback, True)
    if answer is None:
        return None
    if answer.status != 0:
        words = re.sub(r"(?ms)^\{$.*?^\}$", "", answer.printed).strip()
        if answer.status is None:
            died = tr(
                "Java stopped before the run was over. Check the Java options in Osnowa's "
                "settings and that memory is free, and run the tool again."
            )
            words = f"{died}\n{words}".strip()
        raise QgsProcessingException(words.removeprefix(tr("Error") + ": "))
    return answer.printed


def run_reporting(
    arguments: list[str], feedback: QgsProcessingFeedback
) -> Optional[dict[str, Any]]:
    """Runs a command, shows its messages in the log, and returns its JSON summary."""
    printed = run([*arguments, "--json"], feedback)
    if printed is None:
        return None
    summary: dict[str, Any] = json.loads(printed[("\n" + printed).rindex("\n{\n") :])
    for text in summary["results"] + summary["notes"]:
        feedback.pushInfo(text)
    for text in summary["warnings"]:
        feedback.pushWarning(tr("Warning") + f": {text}")
    return summary
