package org.osnowa.process.output;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.schema.Drawing;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.words.Message;

/** Messages as their layer has them, for front ends that also speak outside an analysis. */
public final class MessageLayers {
    public static final Layer<Message> MESSAGES = FindingLayers.MESSAGES;

    private MessageLayers() {}

    public static SimpleFeatureCollection of(List<Message> messages) {
        return MESSAGES.of(messages, Drawing.at(Grid.LOCAL, 1, 0));
    }
}
