"""Osnowa for QGIS: dialogs and layers around the Java application, which does all computing."""

from .provider import Plugin


def classFactory(_iface: object) -> Plugin:
    return Plugin()
