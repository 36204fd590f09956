"""The commands, the layers and all words, which the build takes from the application itself."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union

from qgis.core import QgsApplication


class Option(NamedTuple):
    key: str
    flag: str
    type: str
    title: str
    description: str
    required: bool
    default: Union[str, float, bool, None]
    advanced: bool
    choices: list[str]
    words: list[str]
    columns: list[str]
    least: Optional[float]
    most: Optional[float]


class Command(NamedTuple):
    name: str
    title: str
    description: str
    inputs: list[Option]
    outputs: list[Option]
    heading: str
    reads_results: bool


@cache
def _read() -> Any:
    return json.loads(Path(__file__).with_name("catalogue.json").read_text(encoding="utf-8"))


def language() -> str:
    """The language of QGIS if Osnowa has it, or else English."""
    # Only the translation knows of a language that was given on the command line.
    code: str = (QgsApplication.instance().translation() or QgsApplication.locale())[:2]
    return code if code in _read()["languages"] else "en"


def tr(english: str, **values: object) -> str:
    """A text of the application's glossary, with values for the names in its braces."""
    text: str = _read()["languages"][language()]["glossary"].get(english, english)
    return text.format(**values) if values else text


def style(layer: str) -> str:
    """The QML of one of a survey's layers; empty if it has none."""
    return str(_read()["languages"][language()]["styles"].get(layer, ""))


def layers_with(trait: str) -> list[str]:
    """The layers that have one of the application's `Layer.Trait`s, the topmost result first."""
    return list(_read()["traits"][trait])


def titles() -> dict[str, str]:
    """The titles of the results by their names, from the top of the map to its bottom."""
    titled = {layer["name"]: tr(layer["title"]) for layer in _read()["results"]}
    # A survey's layers keep the names that messages use.
    return titled | {name: name for name in layers_with("template")}


def hidden_among(names: list[str]) -> list[str]:
    """The layers that start hidden when a run has written the named ones."""
    hidden = [layer["name"] for layer in _read()["results"] if layer["hidden_by"] in names]
    return hidden + layers_with("template")


def mark(kind: str) -> str:
    """The description by which the application knows a "result" or a "style" as its own."""
    return str(_read()[f"{kind}_mark"])


def _option(entry: dict[str, Any]) -> Option:
    texts = {key: tr(entry[key]) for key in ("title", "description")}
    translated: dict[str, Any] = {**entry, **texts}
    return Option(**translated)._replace(words=[tr(word) for word in entry["words"]])


def _command(entry: dict[str, Any]) -> Command:
    inputs = [_option(option) for option in entry["inputs"]]
    outputs = [Option(**output) for output in entry["outputs"]]
    return Command(
        entry["command"],
        tr(entry["title"]),
        tr(entry["description"]),
        inputs,
        outputs,
        tr(entry.get("heading", "")),
        entry.get("reads_results", False),
    )


def analyses() -> list[Command]:
    return [_command(entry) for entry in _read()["analyses"]]


def analysis(name: str) -> Command:
    return _command(next(entry for entry in _read()["analyses"] if entry["command"] == name))


def heading(name: str) -> str:
    return analysis(name).heading


def command(name: str) -> Command:
    return _command(_read()[name])
