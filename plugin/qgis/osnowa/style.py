"""Brings a layer's style up to date with a new run, and keeps what the user has made of it.

The application writes only the rules that a run needs, with its exaggeration in their labels. So a
style that was left alone would hide a new alarm, or state the wrong factor.
"""

import re
import zlib
from pathlib import Path
from typing import Optional
from xml.etree.ElementTree import canonicalize

from qgis.core import QgsFeatureRenderer, QgsReadWriteContext, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from . import geopackage
from .catalogue import mark

# Kept with a layer: the checksum of the last symbols that it was offered, and their rules' keys.
CHECKSUM, RULES = "osnowa/symbols", "osnowa/rules"
# The exaggeration and the confidence, as a label states them.
FIGURES = (r"×\d+([.,]\d+)?", r"\d+([.,]\d+)?\s?%")


def _written(file: Path, table: str) -> Optional[QgsFeatureRenderer]:
    """Loads the style that Osnowa wrote, even if the user saved another as the default."""
    sql = "SELECT styleQML FROM layer_styles WHERE f_table_name = ? AND description LIKE ?"
    styles = geopackage.query(file, f"{sql} ORDER BY id DESC", table, mark("style") + "%")
    document = QDomDocument()
    document.setContent(styles[0][0] if styles else "")
    element = document.documentElement().firstChildElement("renderer-v2")
    return None if element.isNull() else QgsFeatureRenderer.load(element, QgsReadWriteContext())


def _checksum(renderer: Optional[QgsFeatureRenderer]) -> str:
    if renderer is None:
        return "none"
    document = QDomDocument()
    document.appendChild(renderer.save(document, QgsReadWriteContext()))
    # Newer QGIS gives each part of a symbol a random id.
    text = canonicalize(document.toString(), exclude_attrs={"id"})
    return f"{zlib.crc32(text.encode()):08x}"


def is_untouched(layer: QgsVectorLayer) -> bool:
    return bool(layer.customProperty(CHECKSUM) == _checksum(layer.renderer()))


def _our_rules(renderer: Optional[QgsFeatureRenderer]) -> dict[str, QgsRuleBasedRenderer.Rule]:
    """Osnowa's rules by their keys, which are words. The user's rules have keys in braces."""
    if not isinstance(renderer, QgsRuleBasedRenderer):
        return {}
    rules = renderer.rootRule().descendants()
    return {rule.ruleKey(): rule for rule in rules if not rule.ruleKey().startswith("{")}


def _merge(shown: QgsRuleBasedRenderer, new: QgsRuleBasedRenderer, offered: set[str]) -> None:
    """Adds the rules that the user has never had, and corrects the figures in the labels."""
    rules = _our_rules(new)
    labels = " ".join(rule.label() for rule in rules.values())
    for figure in filter(None, (re.search(pattern, labels) for pattern in FIGURES)):
        for rule in _our_rules(shown).values():
            rule.setLabel(figure.re.sub(figure.group(), rule.label()))
    root = shown.rootRule()
    for place, (key, rule) in enumerate(rules.items()):
        if key not in offered:
            copy = rule.clone()
            copy.setRuleKey(key)
            root.insertChild(min(place, len(root.children())), copy)


def update(layer: QgsVectorLayer, file: Path, table: str) -> None:
    new = _written(file, table) if layer.isSpatial() else None
    now, checksum, keys = _checksum(layer.renderer()), _checksum(new), set(_our_rules(new))
    present = set(_our_rules(layer.renderer()))
    offered = present | set(str(layer.customProperty(RULES, "")).split())
    if new is None or now == checksum:
        offered = set()
    elif now == layer.customProperty(CHECKSUM):
        offered = set()
        layer.setRenderer(new)
    elif present:
        merged = layer.renderer().clone()
        _merge(merged, new, offered)
        layer.setRenderer(merged)
    layer.setCustomProperty(CHECKSUM, checksum)
    layer.setCustomProperty(RULES, " ".join(sorted(offered | keys)))
