package org.osnowa.app.files;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.words.Message;
import org.osnowa.process.words.Notation;

/** Writes maps, lists, features' attributes and plain values as JSON, and reads it. */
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
        switch (value) {
            case null -> json.nullValue();
            case Map<?, ?> map -> {
                json.beginObject();
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    write(json.name(String.valueOf(entry.getKey())), entry.getValue());
                }
                json.endObject();
            }
            case Collection<?> items -> {
                json.beginArray();
                for (Object item : items) {
                    write(json, item);
                }
                json.endArray();
            }
            case Number number -> json.value(number);
            case Boolean flag -> json.value(flag);
            default -> json.value(value.toString());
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
            var ofLevel = messages.stream().filter(message -> message.finding().level() == level);
            said.put(Notation.word(level) + "s", ofLevel.map(Message::text).toList());
        }
        said.put(FindingLayers.MESSAGES.name(), rows(FindingLayers.messages(messages)));
        return said;
    }

    /**
     * A document as maps, lists and text.
     *
     * @param complaint makes the refusal from the line and column at which the text is not JSON
     */
    public static @Nullable Object parse(String text, Function<String, RuntimeException> complaint) {
        try (var json = new JsonReader(new StringReader(text))) {
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(Node.DEEPEST);
            Object document = value(json);
            if (json.hasNext()) {
                throw new IOException("more follows the document");
            }
            return document;
        } catch (IOException | IllegalStateException malformed) {
            throw complaint.apply(
                    String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*?(line \\d+ column \\d+).*", "$1"));
        }
    }

    public static @Nullable Object member(@Nullable Object object, String name) {
        return object instanceof Map<?, ?> members ? members.get(name) : null;
    }

    /**
     * Numbers are kept as text, so that no digit is lost and a first value of 100 does not make a column one of
     * integers.
     */
    private static @Nullable Object value(JsonReader json) throws IOException {
        return switch (json.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                for (json.beginObject(); json.hasNext(); ) {
                    members.put(json.nextName(), value(json));
                }
                json.endObject();
                yield members;
            }
            case BEGIN_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                for (json.beginArray(); json.hasNext(); ) {
                    items.add(value(json));
                }
                json.endArray();
                yield items;
            }
            case NULL -> {
                json.nextNull();
                yield null;
            }
            case BOOLEAN -> String.valueOf(json.nextBoolean());
            case NUMBER -> json.nextString().replaceFirst("\\.0+$", "");
            default -> json.nextString();
        };
    }
}
