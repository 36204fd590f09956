"""A print layout of the results, as the map shows them."""

from collections.abc import Callable
from itertools import count

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from .inputs import is_same_file

RESULTS, CAPTION_ID = "osnowa/results", "osnowa caption"
# Kept with a layout: the caption as Osnowa last wrote it, and whether Osnowa has locked its map.
WRITTEN, LOCKED = "osnowa/caption", "osnowa/held"
# In millimetres, on A4 in landscape.
TITLE, CAPTION = QRectF(10, 8, 277, 9), QRectF(10, 17, 277, 14)
MAP, LEGEND, SCALE = QRectF(10, 32, 200, 168), QRectF(212, 30, 75, 170), QRectF(14, 187, 60, 10)
ROUND_SCALES = [
    factor * 10**power for power in range(8) for factor in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5)
]


def _font(size: int, bold: bool = False) -> QFont:
    return QFont("Arial", size, QFont.Weight.Bold if bold else QFont.Weight.Normal)


def _added(layout: QgsPrintLayout, kind: type[QgsLayoutItem], box: QRectF) -> QgsLayoutItem:
    item = kind(layout)
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def update(results: str, caption: Callable[[], str]) -> None:
    """Updates the captions, since a layout's map follows the project. Added text is kept."""
    for layout in QgsProject.instance().layoutManager().printLayouts():
        label = layout.itemById(CAPTION_ID)
        if label is not None and is_same_file(layout.customProperty(RESULTS, ""), results):
            # A label would take [% in a point's id for the start of an expression.
            text = caption().replace("[%", "[\u200b%")
            written, now = layout.customProperty(WRITTEN, ""), label.text()
            # A caption that the user reworded would keep an old verdict, so it is replaced whole.
            label.setText(now.replace(written, text) if written and written in now else text)
            layout.setCustomProperty(WRITTEN, text)


def lock_others(results: str) -> None:
    """Locks the maps of other runs' layouts to the layers that they show, before those are hidden.

    They would otherwise show these results under their own captions. Those of these results
    follow the project again.
    """
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    shown = [layer for layer in root.layerOrder() if layer in root.checkedLayers()]
    for layout in project.layoutManager().printLayouts():
        view, shown_results = layout.referenceMap(), layout.customProperty(RESULTS)
        if view is None or not shown_results:
            continue
        if is_same_file(shown_results, results):
            if layout.customProperty(LOCKED):
                view.setKeepLayerSet(False)
                view.setLayers([])
                layout.removeCustomProperty(LOCKED)
        elif not (view.keepLayerSet() or view.followVisibilityPreset()):
            view.setLayers(shown)
            view.setKeepLayerSet(True)
            layout.setCustomProperty(LOCKED, "yes")


def change_paths(change: Callable[[str], str]) -> None:
    """Changes the path of the results file that each layout stores."""
    for layout in QgsProject.instance().layoutManager().printLayouts():
        if layout.customProperty(RESULTS):
            layout.setCustomProperty(RESULTS, change(layout.customProperty(RESULTS)))


def create(title: str, extent: QgsRectangle, results: str) -> QgsPrintLayout:
    """Adds a layout to the project, under a unique name. Its caption is still empty."""
    project = QgsProject.instance()
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setCustomProperty(RESULTS, results)
    names = (title if number == 1 else f"{title} {number}" for number in count(1))
    layout.setName(next(name for name in names if not project.layoutManager().layoutByName(name)))
    heading, caption = (_added(layout, QgsLayoutItemLabel, box) for box in (TITLE, CAPTION))
    heading.setText(title)
    heading.setFont(_font(15, True))
    caption.setId(CAPTION_ID)
    caption.setFont(_font(9))

    view = _added(layout, QgsLayoutItemMap, MAP)
    view.setFrameEnabled(True)
    view.setCrs(project.crs())
    view.zoomToExtent(extent)
    roomy = (scale for scale in ROUND_SCALES if scale >= 1.1 * view.scale())
    view.setScale(next(roomy, view.scale()))
    _add_legend(layout, view)

    bar = _added(layout, QgsLayoutItemScaleBar, SCALE)
    bar.setLinkedMap(view)
    bar.applyDefaultSize(bar.guessUnits())
    numbers = QgsTextFormat()
    numbers.setSize(8)
    bar.setTextFormat(numbers)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    project.layoutManager().addLayout(layout)
    return layout


def _add_legend(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    """The legend follows the project, so it stays right when the analysis is run again."""
    legend = _added(layout, QgsLayoutItemLegend, LEGEND)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    styles = QgsLegendStyle.Style
    for style, font in ((styles.Group, _font(9, True)), (styles.Subgroup, _font(8, True))):
        legend.setStyleFont(style, font)
    legend.setStyleFont(styles.SymbolLabel, _font(7))
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1)
