package org.osnowa.app.wps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.geotools.api.data.Parameter;
import org.osnowa.app.job.Tool;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.table.Spelling;

/** The capabilities and process descriptions, made from the descriptions of the GeoTools processes. */
final class Descriptions {
    private static final List<String> OPERATIONS = List.of("GetCapabilities", "DescribeProcess", "Execute");
    private static final String OWS = "http://www.opengis.net/ows/1.1";

    private final Markup xml;

    Descriptions(Markup xml) {
        this.xml = xml;
    }

    /** Writes the root element of a response. */
    void root(String name, Markup.Content content) throws XMLStreamException {
        xml.element(name, () -> {
            xml.attribute("xmlns:wps", "http://www.opengis.net/wps/1.0.0");
            xml.attribute("xmlns:ows", OWS);
            xml.attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
            xml.attribute("service", "WPS");
            xml.attribute("version", "1.0.0");
            xml.attribute("xml:lang", "en");
            content.write();
        });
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
        root("wps:Capabilities", () -> {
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
                    xml.element("ows:Operation", () -> {
                        xml.attribute("name", operation);
                        xml.element("ows:DCP/ows:HTTP", () -> {
                            xml.leaf("ows:Get", "", "xlink:href", address);
                            xml.leaf("ows:Post", "", "xlink:href", address);
                        });
                    });
                }
            });
            xml.element("wps:ProcessOfferings", () -> {
                for (Tool analysis : analyses) {
                    brief(analysis);
                }
            });
            xml.element("wps:Languages", () -> {
                xml.leaf("wps:Default/ows:Language", "en");
                xml.leaf("wps:Supported/ows:Language", "en");
            });
        });
    }

    void brief(Tool analysis) throws XMLStreamException {
        xml.element("wps:Process", () -> {
            xml.attribute("wps:processVersion", OsnowaProcessFactory.version());
            heading(analysis.identifier(), analysis.title(), analysis.description());
        });
    }

    void processes(List<Tool> analyses) throws XMLStreamException {
        root("wps:ProcessDescriptions", () -> {
            for (Tool analysis : analyses) {
                xml.element("ProcessDescription", () -> process(analysis));
            }
        });
    }

    private void process(Tool analysis) throws XMLStreamException {
        xml.attribute("wps:processVersion", OsnowaProcessFactory.version());
        xml.attribute("storeSupported", "true");
        xml.attribute("statusSupported", "true");
        heading(analysis.identifier(), analysis.title(), analysis.description());
        xml.element("DataInputs", () -> {
            for (Parameter<?> input : inputs(analysis).values()) {
                if (Tool.isLayer(input)) {
                    complexInput(input.key, input.title.toString(), input.description.toString(), 1);
                } else {
                    literalInput(input);
                }
            }
            complexInput(
                    Format.WHOLE_FILE, "GeoPackage", "All the input layers in one file, instead of one by one.", 1);
            complexInput(
                    SentFiles.INPUT,
                    "Files",
                    "What the command of the same name reads, instead of layers. The input's ows:Title is the file's name.",
                    SentFiles.most(analysis));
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

    /** No layer or file is required, since a GeoPackage can stand in for any layer. */
    private void complexInput(String key, String title, String description, int most) throws XMLStreamException {
        xml.element("Input", () -> {
            xml.attribute("minOccurs", "0");
            xml.attribute("maxOccurs", String.valueOf(most));
            heading(key, title, description);
            formats("ComplexData", key);
        });
    }

    private void literalInput(Parameter<?> input) throws XMLStreamException {
        xml.element("Input", () -> {
            xml.attribute("minOccurs", input.required ? "1" : "0");
            xml.attribute("maxOccurs", "1");
            heading(input.key, input.title.toString(), input.description.toString());
            xml.element("LiteralData", () -> literal(input));
        });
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
            if (format.isBinary()) {
                xml.leaf("Encoding", "base64");
            }
        });
    }

    void exception(OwsException refusal) throws XMLStreamException {
        xml.element("ows:ExceptionReport", () -> {
            xml.attribute("xmlns:ows", OWS);
            xml.attribute("version", "1.0.0");
            xml.element("ows:Exception", () -> {
                xml.attribute("exceptionCode", refusal.code);
                xml.attribute("locator", refusal.locator);
                xml.leaf("ows:ExceptionText", String.valueOf(refusal.getMessage()));
                xml.leaf("ows:ExceptionText", refusal.findingCode);
            });
        });
    }
}
