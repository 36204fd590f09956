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
import java.util.regex.Pattern;
import org.osnowa.app.files.Node;
import org.osnowa.app.wps.WpsCodes.QueryMalformed;

/** A GET request, turned into the XML request that means the same. */
final class Kvp {
    private Kvp() {}

    static Node parse(String query) {
        Map<String, String> raw = new HashMap<>();
        Pattern.compile("&")
                .splitAsStream(query)
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> raw.put(decode(pair[0]).toLowerCase(Locale.ROOT), pair.length > 1 ? pair[1] : ""));
        Function<String, String> value = key -> decode(raw.getOrDefault(key, ""));
        for (String key : List.of("service", "request")) {
            if (value.apply(key).isEmpty()) {
                throw OwsException.missing(key);
            }
        }
        Node request = Node.named(value.apply("request"));
        request.attributes().put("service", value.apply("service"));
        request.attributes().put("version", value.apply("version"));
        Pattern.compile(",")
                .splitAsStream(value.apply("identifier"))
                .filter(id -> !id.isBlank())
                .forEach(id -> request.add("Identifier", id));
        Node versions = request.add("AcceptVersions", "");
        Pattern.compile(",")
                .splitAsStream(value.apply("acceptversions"))
                .filter(version -> !version.isBlank())
                .forEach(version -> versions.add("Version", version));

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
        UnaryOperator<String> plain = whole ? text -> text : Kvp::decode;
        return Pattern.compile(";")
                .splitAsStream(whole ? decode(encoded) : encoded)
                .filter(item -> !item.isBlank())
                .map(item -> {
                    List<String[]> parts = Arrays.stream(item.split("@", -1))
                            .map(part -> Arrays.copyOf((part + (part.contains("=") ? "" : "=")).split("=", 2), 2))
                            .toList();
                    Node node = Node.named(plain.apply(parts.get(0)[0]));
                    node.content().append(plain.apply(parts.get(0)[1]));
                    parts.stream()
                            .skip(1)
                            .forEach(part ->
                                    node.attributes().put(part[0].toLowerCase(Locale.ROOT), plain.apply(part[1])));
                    return node;
                })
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
