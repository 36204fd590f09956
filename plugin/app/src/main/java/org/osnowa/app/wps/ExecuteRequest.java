package org.osnowa.app.wps;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.Node;
import org.osnowa.app.files.Xml;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.Tool;
import org.osnowa.app.wps.WpsCodes.FileAndLayers;
import org.osnowa.app.wps.WpsCodes.InputNotInline;
import org.osnowa.app.wps.WpsCodes.InputUnknownOrTwice;
import org.osnowa.app.wps.WpsCodes.OutputTwice;
import org.osnowa.app.wps.WpsCodes.OutputUnknown;
import org.osnowa.app.wps.WpsCodes.XmlDoctype;
import org.osnowa.app.wps.WpsCodes.XmlMalformed;
import org.osnowa.app.wps.WpsCodes.XmlTooDeep;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Wording;

/**
 * An Execute request, read and checked.
 *
 * @param geoPackage the bytes of a whole input file; empty if the layers come one by one
 * @param outputs those asked for; empty for all
 * @param stored whether the answer is to be fetched later
 */
record ExecuteRequest(
        Tool analysis,
        Map<String, Object> options,
        Map<String, InlineLayer> layers,
        byte[] geoPackage,
        SentFiles files,
        List<Output> outputs,
        boolean raw,
        boolean stored) {

    /** One output as the client wants it. */
    record Output(String identifier, Format format, boolean asReference) {}

    static ExecuteRequest of(Node request, Tool analysis) {
        Map<String, Parameter<?>> known = Descriptions.inputs(analysis);
        Map<String, Object> options = new HashMap<>();
        Map<String, InlineLayer> layers = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        byte[] geoPackage = {};
        var files = new SentFiles();
        for (Node input :
                request.find("DataInputs").map(inputs -> inputs.all("Input")).orElse(List.of())) {
            String key = identifier(input);
            Parameter<?> parameter = known.get(key);
            boolean isFile = key.equals(SentFiles.INPUT);
            if (!isFile && ((parameter == null && !key.equals(Format.WHOLE_FILE)) || !seen.add(key))) {
                throw OwsException.invalid(
                        key, new InputUnknownOrTwice(key, analysis.identifier(), List.copyOf(known.keySet())));
            }
            if (input.find("Reference").isPresent()) {
                throw OwsException.invalid(key, new InputNotInline(key, parameter == null));
            }
            Node data = input.find("Data")
                    .flatMap(element -> element.children().stream().findFirst())
                    .orElseThrow(() -> OwsException.missing(key));
            if (isFile) {
                String name = input.find("Title").map(Node::text).orElse("");
                files.add(name, data.text().isEmpty() ? new byte[0] : decode(key, data), analysis);
            } else if (parameter == null) {
                geoPackage = decode(key, data);
            } else if (Tool.isLayer(parameter)) {
                layers.put(key, layer(key, data));
            } else if (SentFiles.options(analysis).containsKey(key)) {
                files.set(key, data.text());
            } else {
                options.put(key, data.text());
            }
        }
        boolean wholeFiles = geoPackage.length > 0 || !files.isEmpty();
        if ((wholeFiles && !layers.isEmpty()) || (geoPackage.length > 0 && !files.isEmpty())) {
            throw OwsException.invalid(Format.WHOLE_FILE, new FileAndLayers());
        }
        for (Parameter<?> parameter : known.values()) {
            if (parameter.required && !seen.contains(parameter.key) && !(wholeFiles && Tool.isLayer(parameter))) {
                throw OwsException.missing(parameter.key);
            }
        }
        Optional<Node> raw = request.find("ResponseForm", "RawDataOutput");
        Node document = request.find("ResponseForm", "ResponseDocument").orElse(Node.named(""));
        List<Output> outputs = raw.map(List::of).orElse(document.all("Output")).stream()
                .map(output -> output(output, analysis))
                .distinct()
                .toList();
        if (outputs.stream().map(Output::identifier).distinct().count() < outputs.size()) {
            throw OwsException.invalid("Output", new OutputTwice());
        }
        boolean stored = raw.isEmpty() && document.flag("storeexecuteresponse");
        return new ExecuteRequest(analysis, options, layers, geoPackage, files, outputs, raw.isPresent(), stored);
    }

    Wording wording() {
        return Options.inLanguage(
                files.isEmpty() && files.idle().isEmpty() ? Analyses.BY_PARAMETER : SentFiles.WORDING,
                options.get(Options.LANGUAGE.key));
    }

    static String identifier(Node node) {
        return node.find("Identifier")
                .map(Node::text)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> OwsException.missing("Identifier"));
    }

    private static Output output(Node node, Tool analysis) {
        String key = identifier(node);
        List<String> known = List.copyOf(Descriptions.outputs(analysis).keySet());
        if (!known.contains(key)) {
            throw OwsException.invalid(key, new OutputUnknown(key, analysis.identifier(), known));
        }
        return new Output(key, Format.named(key, node.attribute("mimetype")), node.flag("asreference"));
    }

    /** The format is recognised from the data itself, since clients label it in many ways. */
    private static InlineLayer layer(String key, Node data) {
        if (!data.children().isEmpty()) {
            return Gml.read(key, data.children().get(0));
        }
        String given = data.attribute("encoding").equalsIgnoreCase("base64")
                ? new String(decode(key, data), StandardCharsets.UTF_8)
                : data.text();
        // A file saved on Windows may begin with a byte-order mark.
        String text = given.replaceFirst("^\ufeff", "").strip();
        if (text.startsWith("<")) {
            return Gml.read(key, parse(text, key));
        }
        if (text.startsWith("{")) {
            return GeoJson.read(key, text);
        }
        throw OwsException.invalid(key, new InputNotInline(key, false));
    }

    private static byte[] decode(String key, Node data) {
        try {
            byte[] bytes = Base64.getDecoder().decode(data.text().replaceAll("\\s+", ""));
            if (bytes.length > 0) {
                return bytes;
            }
        } catch (IllegalArgumentException malformed) {
            // Malformed data is refused below, like empty data.
        }
        throw OwsException.invalid(key, new InputNotInline(key, true));
    }

    /** The process's input; files are first put into the run's own folder. */
    Input input(Path folder) throws IOException {
        return files.isEmpty()
                ? survey(folder).saying(files.idle())
                : files.read(folder, analysis, Spelling.text(options.get("crs")));
    }

    private Input survey(Path folder) throws IOException {
        if (geoPackage.length > 0) {
            Path file = Files.write(folder.resolve("input.gpkg"), geoPackage);
            return Input.read(file, analysis).saying(SentFiles.perhapsOpen(List.of(file)));
        }
        if (layers.isEmpty()) {
            return Input.NONE;
        }
        Map<String, SimpleFeatureCollection> features = new LinkedHashMap<>();
        layers.forEach((key, layer) -> features.put(key, layer.features()));
        String crs = Stream.of(InputLayers.POINTS.name(), PointLayers.ADJUSTED_POINTS.name())
                .map(layers::get)
                .filter(Objects::nonNull)
                .map(layer -> layer.crs)
                .findFirst()
                .orElse("");
        boolean local = crs.isEmpty() || crs.endsWith("CRS84") || options.containsKey("crs");
        return Input.of("WPS request", features, local ? Srs.LOCAL : Srs.named(crs));
    }

    /** @param what the part of the request that an error names */
    static Node parse(String xml, String what) {
        try {
            return Node.parse(
                    new StringReader(xml), () -> OwsException.invalid(what, new XmlTooDeep(Node.DEEPEST)), () -> {
                        throw OwsException.invalid(what, new XmlDoctype());
                    });
        } catch (XMLStreamException malformed) {
            throw OwsException.invalid(what, new XmlMalformed(Xml.line(malformed), Xml.reason(malformed)));
        }
    }
}
