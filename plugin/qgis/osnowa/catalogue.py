"""The commands' descriptions, which the build takes from the processes themselves."""

import json
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union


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
    columns: list[str]
    least: Optional[float]
    most: Optional[float]


class Command(NamedTuple):
    name: str
    title: str
    description: str
    inputs: list[Option]
    outputs: list[Option]


def _read() -> Any:
    return json.loads(Path(__file__).with_name("catalogue.json").read_text(encoding="utf-8"))


def _command(entry: dict[str, Any]) -> Command:
    inputs, outputs = ([Option(**own) for own in entry[side]] for side in ("inputs", "outputs"))
    return Command(entry["command"], entry["title"], entry["description"], inputs, outputs)


def analyses() -> list[Command]:
    return [_command(entry) for entry in _read()["analyses"]]


def command(name: str) -> Command:
    return _command(_read()[name])
