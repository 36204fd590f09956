package org.osnowa.app.files;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.output.MessageLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;

/** Writes maps, lists, features' attributes and plain values as JSON. */
public final class Json {
    private Json() {}

    public static String of(@Nullable Object value, boolean indented) {
        var text = new StringWriter();
        try (var json = new JsonWriter(text)) {
            json.setIndent(indented ? "  " : "");
            write(json, value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    public static void write(JsonWriter json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(json.name(String.valueOf(entry.getKey())), entry.getValue());
            }
            json.endObject();
        } else if (value instanceof Collection<?> items) {
            json.beginArray();
            for (Object item : items) {
                write(json, item);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value == null ? null : value.toString());
        }
    }

    /** A feature's attributes, without its geometry. */
    public static Map<String, @Nullable Object> attributes(SimpleFeature feature) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        for (AttributeDescriptor column : feature.getFeatureType().getAttributeDescriptors()) {
            if (!(column instanceof GeometryDescriptor)) {
                attributes.put(column.getLocalName(), feature.getAttribute(column.getLocalName()));
            }
        }
        return attributes;
    }

    public static List<Map<String, @Nullable Object>> rows(SimpleFeatureCollection features) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        Features.forEach(features, feature -> rows.add(attributes(feature)));
        return rows;
    }

    /** The texts as results, notes and warnings, and then the rows of the messages layer. */
    public static Map<String, Object> messages(List<Message> messages) {
        Map<String, Object> said = new LinkedHashMap<>();
        for (Finding.Level level : List.of(Finding.Level.RESULT, Finding.Level.NOTE, Finding.Level.WARNING)) {
            said.put(
                    Notation.word(level) + "s",
                    messages.stream()
                            .filter(message -> message.finding().level() == level)
                            .map(Message::text)
                            .toList());
        }
        said.put(MessageLayers.MESSAGES.name(), rows(MessageLayers.of(messages)));
        return said;
    }
}
