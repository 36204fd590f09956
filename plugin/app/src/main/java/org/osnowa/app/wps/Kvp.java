package org.osnowa.app.wps;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osnowa.app.files.Node;
import org.osnowa.app.wps.WpsCodes.QueryMalformed;

/** A GET request, turned into the XML request that means the same. */
final class Kvp {
    private record Pair(String key, String value) {
        static Pair of(String text) {
            String[] sides = text.split("=", 2);
            return new Pair(sides[0], sides.length > 1 ? sides[1] : "");
        }
    }

    private Kvp() {}

    static Node parse(String query) {
        Map<String, String> raw = new HashMap<>();
        for (String text : parts(query, "&")) {
            Pair pair = Pair.of(text);
            raw.put(decode(pair.key).toLowerCase(Locale.ROOT), pair.value);
        }
        Function<String, String> value = key -> decode(raw.getOrDefault(key, ""));
        for (String key : List.of("service", "request")) {
            if (value.apply(key).isEmpty()) {
                throw OwsException.missing(key);
            }
        }
        Node request = Node.named(value.apply("request"));
        request.attributes().put("service", value.apply("service"));
        request.attributes().put("version", value.apply("version"));
        parts(value.apply("identifier"), ",").forEach(id -> request.add("Identifier", id));
        Node versions = request.add("AcceptVersions", "");
        parts(value.apply("acceptversions"), ",").forEach(version -> versions.add("Version", version));

        Node inputs = request.add("DataInputs", "");
        for (Node item : items(raw.getOrDefault("datainputs", ""))) {
            Node input = inputs.add("Input", "");
            input.add("Identifier", item.name());
            if (item.attributes().keySet().stream().anyMatch(key -> key.endsWith("href"))) {
                input.add("Reference", "");
            }
            input.add("Data", "").add("LiteralData", item.text());
        }
        Node form = request.add("ResponseForm", "");
        items(raw.getOrDefault("rawdataoutput", "")).forEach(item -> addOutput(form, "RawDataOutput", item));
        Node document = form.add("ResponseDocument", "");
        List.of("storeexecuteresponse", "status", "lineage")
                .forEach(key -> document.attributes().put(key, value.apply(key)));
        items(raw.getOrDefault("responsedocument", "")).forEach(item -> addOutput(document, "Output", item));
        return request;
    }

    private static void addOutput(Node parent, String element, Node item) {
        Node output = parent.add(element, "");
        output.attributes().putAll(item.attributes());
        output.add("Identifier", item.name());
    }

    /**
     * Parses items such as name=value@attribute=value;name=value. Clients encode either each value or the whole list.
     */
    private static List<Node> items(String encoded) {
        boolean whole = !encoded.contains("=") && !encoded.contains(";");
        return parts(whole ? decode(encoded) : encoded, ";").stream()
                .map(item -> item(item, whole ? text -> text : Kvp::decode))
                .toList();
    }

    private static Node item(String text, UnaryOperator<String> decoding) {
        List<Pair> pairs = Arrays.stream(text.split("@", -1)).map(Pair::of).toList();
        Node item = Node.named(decoding.apply(pairs.get(0).key));
        item.content().append(decoding.apply(pairs.get(0).value));
        for (Pair attribute : pairs.subList(1, pairs.size())) {
            item.attributes().put(attribute.key.toLowerCase(Locale.ROOT), decoding.apply(attribute.value));
        }
        return item;
    }

    private static List<String> parts(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(part -> !part.isBlank())
                .toList();
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw OwsException.invalid("", new QueryMalformed());
        }
    }
}
