package org.osnowa.app.wps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.geotools.api.data.Parameter;
import org.osnowa.app.job.Tool;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.table.Spelling;

/** The capabilities and process descriptions, made from the descriptions of the GeoTools processes. */
final class Descriptions {
    private static final List<String> OPERATIONS = List.of("GetCapabilities", "DescribeProcess", "Execute");

    private final Markup xml;

    Descriptions(Markup xml) {
        this.xml = xml;
    }

    /** The attributes of a response's root, followed by any others. */
    static List<String> root(String... more) {
        return Stream.concat(
                        Stream.of(
                                "xmlns:wps",
                                "http://www.opengis.net/wps/1.0.0",
                                "xmlns:ows",
                                "http://www.opengis.net/ows/1.1",
                                "xmlns:xlink",
                                "http://www.w3.org/1999/xlink",
                                "service",
                                "WPS",
                                "version",
                                "1.0.0",
                                "xml:lang",
                                "en"),
                        Arrays.stream(more))
                .toList();
    }

    /** The process's own inputs and the options for reading files; the files themselves are not among them. */
    static Map<String, Parameter<?>> inputs(Tool analysis) {
        Map<String, Parameter<?>> inputs = analysis.inputs();
        inputs.putAll(SentFiles.options(analysis));
        return inputs;
    }

    /** What each output is: the process's layers, and all of them as one file. */
    static Map<String, String> outputs(Tool analysis) {
        Map<String, String> outputs = new LinkedHashMap<>();
        analysis.outputs().forEach((key, output) -> outputs.put(key, output.description.toString()));
        outputs.put(Format.WHOLE_FILE, "All the layers in one GeoPackage, with their styles.");
        outputs.put(Format.REPORT, "The report, as one HTML file.");
        if (analysis.takesRules()) {
            outputs.put(Format.COORDINATES, "The coordinate list, in the order and the rounding of the rules.");
        }
        return outputs;
    }

    void capabilities(List<Tool> analyses, String address) throws XMLStreamException {
        xml.element("wps:Capabilities", root(), () -> {
            xml.element("ows:ServiceIdentification", () -> {
                xml.leaf("ows:Title", "Osnowa");
                xml.leaf("ows:Abstract", "Survey network adjustment and displacement analysis.");
                xml.leaf("ows:ServiceType", "WPS");
                xml.leaf("ows:ServiceTypeVersion", "1.0.0");
            });
            xml.element("ows:ServiceProvider", () -> {
                xml.leaf("ows:ProviderName", "Osnowa");
                xml.leaf("ows:ServiceContact", "");
            });
            xml.element("ows:OperationsMetadata", () -> {
                for (String operation : OPERATIONS) {
                    xml.element(
                            "ows:Operation",
                            List.of("name", operation),
                            () -> xml.element(
                                    "ows:DCP",
                                    () -> xml.element("ows:HTTP", () -> {
                                        xml.leaf("ows:Get", "", "xlink:href", address);
                                        xml.leaf("ows:Post", "", "xlink:href", address);
                                    })));
                }
            });
            xml.element("wps:ProcessOfferings", () -> {
                for (Tool analysis : analyses) {
                    brief(analysis);
                }
            });
            xml.element("wps:Languages", () -> {
                xml.element("wps:Default", () -> xml.leaf("ows:Language", "en"));
                xml.element("wps:Supported", () -> xml.leaf("ows:Language", "en"));
            });
        });
    }

    void brief(Tool analysis) throws XMLStreamException {
        xml.element(
                "wps:Process",
                List.of("wps:processVersion", OsnowaProcessFactory.version()),
                () -> heading(analysis.identifier(), analysis.title(), analysis.description()));
    }

    void processes(List<Tool> analyses) throws XMLStreamException {
        List<String> attributes = List.of(
                "wps:processVersion",
                OsnowaProcessFactory.version(),
                "storeSupported",
                "true",
                "statusSupported",
                "true");
        xml.element("wps:ProcessDescriptions", root(), () -> {
            for (Tool analysis : analyses) {
                xml.element("ProcessDescription", attributes, () -> process(analysis));
            }
        });
    }

    private void process(Tool analysis) throws XMLStreamException {
        heading(analysis.identifier(), analysis.title(), analysis.description());
        xml.element("DataInputs", () -> {
            for (Parameter<?> input : inputs(analysis).values()) {
                // A GeoPackage can stand in for any layer.
                xml.element("Input", occurs(input.required && !Tool.isLayer(input)), () -> {
                    heading(input.key, input.title.toString(), input.description.toString());
                    if (Tool.isLayer(input)) {
                        formats("ComplexData", input.key);
                    } else {
                        xml.element("LiteralData", () -> literal(input));
                    }
                });
            }
            xml.element("Input", occurs(false), () -> {
                heading(Format.WHOLE_FILE, "GeoPackage", "All the input layers in one file, instead of one by one.");
                formats("ComplexData", Format.WHOLE_FILE);
            });
            xml.element(
                    "Input", List.of("minOccurs", "0", "maxOccurs", String.valueOf(SentFiles.most(analysis))), () -> {
                        heading(
                                SentFiles.INPUT,
                                "Files",
                                "What the command of the same name reads, instead of layers. The input's ows:Title is the file's name.");
                        formats("ComplexData", SentFiles.INPUT);
                    });
        });
        xml.element("ProcessOutputs", () -> {
            for (Map.Entry<String, String> output : outputs(analysis).entrySet()) {
                xml.element("Output", () -> {
                    heading(output.getKey(), output.getKey(), output.getValue());
                    formats("ComplexOutput", output.getKey());
                });
            }
        });
    }

    private static List<String> occurs(boolean required) {
        return List.of("minOccurs", required ? "1" : "0", "maxOccurs", "1");
    }

    private void heading(String identifier, String title, String description) throws XMLStreamException {
        xml.leaf("ows:Identifier", identifier);
        xml.leaf("ows:Title", title);
        xml.leaf("ows:Abstract", description);
    }

    private void literal(Parameter<?> input) throws XMLStreamException {
        String type = input.type.getSimpleName().toLowerCase(Locale.ROOT);
        xml.leaf("ows:DataType", type, "ows:reference", "http://www.w3.org/TR/xmlschema-2/#" + type);
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices && !choices.isEmpty()) {
            xml.element("ows:AllowedValues", () -> {
                for (Object choice : choices) {
                    xml.leaf("ows:Value", choice.toString());
                }
            });
        } else {
            xml.leaf("ows:AnyValue", "");
        }
        if (input.sample != null) {
            xml.leaf("DefaultValue", Spelling.text(input.sample));
        }
    }

    private void formats(String element, String identifier) throws XMLStreamException {
        List<Format> formats = Format.of(identifier);
        xml.element(element, () -> {
            xml.element("Default", () -> format(formats.get(0)));
            xml.element("Supported", () -> {
                for (Format format : formats) {
                    format(format);
                }
            });
        });
    }

    private void format(Format format) throws XMLStreamException {
        xml.element("Format", () -> {
            xml.leaf("MimeType", format.mimeType);
            if (format == Format.GEOPACKAGE || format == Format.ANY_FILE) {
                xml.leaf("Encoding", "base64");
            }
        });
    }

    void exception(OwsException refusal) throws XMLStreamException {
        xml.element(
                "ows:ExceptionReport",
                List.of("xmlns:ows", "http://www.opengis.net/ows/1.1", "version", "1.0.0"),
                () -> xml.element(
                        "ows:Exception", List.of("exceptionCode", refusal.code, "locator", refusal.locator), () -> {
                            xml.leaf("ows:ExceptionText", String.valueOf(refusal.getMessage()));
                            xml.leaf("ows:ExceptionText", refusal.findingCode);
                        }));
    }
}
