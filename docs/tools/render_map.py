"""Prints a GeoPackage to PNG as QGIS opens it, with a legend and a scale bar.

Usage: /usr/bin/python3 render_map.py FILE.gpkg OUT.png TITLE [LAYER...]
Prints each drawn layer's legend entries, and fails if a layer has no stored style.
"""

import os
import sys

from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

PAGE_WIDTH, PAGE_HEIGHT, MAP_WIDTH = 280, 150, 200


def load(path: str, wanted: list[str]) -> list[QgsVectorLayer]:
    """Loads points over lines over polygons, as QGIS stacks a file's layers."""
    source = ogr.Open(path)
    names = wanted or sorted(layer.GetName() for layer in source)
    layers = [QgsVectorLayer(f"{path}|layername={name}", name) for name in names]
    drawn = sorted(
        (layer for layer in layers if layer.isSpatial()), key=lambda layer: layer.geometryType()
    )
    for layer in drawn:
        if layer.renderer().type() != "RuleRenderer":
            sys.exit(f"{layer.name()} has no stored style")
        labels = [item.label() for item in layer.renderer().legendSymbolItems()]
        print(f"{layer.name()}: {'; '.join(labels)}")
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().addLayer(layer)
    return drawn


def place(layout: QgsPrintLayout, item: QgsLayoutItem, box: QRectF) -> QgsLayoutItem:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def compose(layers: list[QgsVectorLayer], title: str) -> QgsPrintLayout:
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
    extent = QgsRectangle(layers[0].extent())
    for layer in layers:
        extent.combineExtentWith(layer.extent())
    extent.scale(1.1)
    view = place(layout, QgsLayoutItemMap(layout), QRectF(2, 12, MAP_WIDTH, PAGE_HEIGHT - 14))
    view.setCrs(layers[0].crs())
    view.zoomToExtent(extent)

    heading = place(layout, QgsLayoutItemLabel(layout), QRectF(6, 4, MAP_WIDTH, 9))
    heading.setText(title)
    heading.setFont(QFont("Arial", 13, QFont.Weight.Bold))

    legend = place(layout, QgsLayoutItemLegend(layout), QRectF(MAP_WIDTH + 3, 2, 70, 150))
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    legend.setSymbolHeight(3)
    legend.setStyleFont(QgsLegendStyle.Subgroup, QFont("Arial", 8, QFont.Weight.Bold))
    legend.setStyleFont(QgsLegendStyle.SymbolLabel, QFont("Arial", 8))
    legend.setStyleMargin(QgsLegendStyle.Symbol, QgsLegendStyle.Top, 0.8)
    legend.setStyleMargin(QgsLegendStyle.Subgroup, QgsLegendStyle.Top, 2)

    bar = place(layout, QgsLayoutItemScaleBar(layout), QRectF(6, PAGE_HEIGHT - 13, 50, 9))
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.applyDefaultSize()
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    small = QgsTextFormat()
    small.setSize(8)
    bar.setTextFormat(small)
    return layout


def main(path: str, picture: str, title: str, wanted: list[str]) -> None:
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 150
    settings.exportMetadata = False
    layout = compose(load(path, wanted), title)
    if QgsLayoutExporter(layout).exportToImage(picture, settings) != QgsLayoutExporter.Success:
        sys.exit(f"{picture} could not be written")


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    main(sys.argv[1], sys.argv[2], sys.argv[3], sys.argv[4:])
    application.exitQgis()
