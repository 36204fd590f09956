"""Osnowa for QGIS: dialogs and layers around the Java application, which does all computing."""

from .provider import Plugin


def classFactory(iface: object) -> Plugin:
    return Plugin(iface)
