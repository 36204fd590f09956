package org.osnowa.app.gama;

import static org.osnowa.process.schema.Column.*;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.files.Xml;
import org.osnowa.app.gama.GamaCodes.GamaEllipsoidIgnored;
import org.osnowa.app.gama.GamaCodes.GamaNetworkMissing;
import org.osnowa.app.gama.GamaCodes.NotGama;
import org.osnowa.app.gama.GamaCodes.XmlDamaged;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Place;
import org.osnowa.process.option.Options;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Table;

/**
 * A network in GNU Gama's local XML, as Osnowa's input layers.
 *
 * @param settings the process options that the file implies
 */
public record GamaFile(
        Map<Layer<?>, SimpleFeatureCollection> layers,
        Map<String, Object> settings,
        List<Finding> findings,
        GamaReadings readings) {
    /** This is Gama's default for sigma-apr, which sets the sigma of a levelled kilometre. */
    private static final double USUAL_UNIT_SIGMA = 10;

    public static boolean isXml(TextFile file) {
        return file.start().stripLeading().startsWith("<");
    }

    public static GamaFile read(TextFile file) {
        // Only descriptions and ids are not ASCII, so a wrong guess at an undeclared code page changes no number.
        String text = file.unicode().orElseGet(() -> new String(file.bytes(), file.charset("windows-1250")));
        try {
            // XML allows nothing before its declaration.
            String stripped = text.stripLeading();
            XMLStreamReader xml = Xml.reader(new StringReader(stripped.startsWith("<?xml") ? stripped : text));
            var element = new Element(file.name(), xml);
            if (!element.nextChild() || !List.of("gama-local", "gama-xml").contains(element.name())) {
                throw new BadInputException(new NotGama(file.name(), element.name()));
            }
            if (!element.nextChild() || !element.name().equals("network")) {
                throw element.error(new GamaNetworkMissing());
            }
            GamaFile network = readNetwork(element, new Features.Origin(file.name(), Place.Kind.LINE));
            element.finish();
            while (xml.hasNext()) {
                xml.next();
            }
            return network;
        } catch (XMLStreamException malformed) {
            throw new BadInputException(
                    Place.line(file.name(), Xml.line(malformed)), new XmlDamaged(Xml.reason(malformed)), malformed);
        }
    }

    private static GamaFile readNetwork(Element element, Features.Origin origin) throws XMLStreamException {
        element.allow(Set.of("axes-xy", "angles", "epoch"));
        var axes = new GamaAxes(
                element.choice("axes-xy", GamaAxes.KNOWN),
                element.choice("angles", List.of("left-handed", "right-handed")).equals("left-handed"));
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put(Options.DISTANCES.key, "grid");
        settings.put(Options.ZENITH_ANGLES.key, "reduced");
        settings.put(Options.VARIANCE.key, "aposteriori");
        var points = new GamaPoints();
        var readings = new GamaReadings(origin);
        var observations = new GamaObservations(element, axes, points, readings);
        double unitSigma = USUAL_UNIT_SIGMA;
        List<Finding> findings = new ArrayList<>();
        while (element.nextChild()) {
            switch (element.name()) {
                case "description" -> element.xml().getElementText();
                case "parameters" -> {
                    unitSigma = element.number("sigma-apr", unitSigma);
                    settings.put(Options.CONFIDENCE.key, element.number("conf-pr", 0.95));
                    settings.put(Options.VARIANCE.key, element.choice("sigma-act", List.of("aposteriori", "apriori")));
                    if (!element.text("latitude").isEmpty()
                            || !element.text("ellipsoid").isEmpty()) {
                        findings.add(Finding.of(new GamaEllipsoidIgnored(origin.name())));
                    }
                    element.finish();
                }
                case "points-observations" -> observations.readBody(unitSigma);
                default -> throw element.unexpected();
            }
        }
        Map<Layer<?>, SimpleFeatureCollection> layers = new LinkedHashMap<>();
        layers.put(InputLayers.POINTS, points.rows(origin).features(""));
        layers.put(InputLayers.OBSERVATIONS, readings.features(points, findings::add));
        if (readings.correlations.size() > 0) {
            layers.put(InputLayers.CORRELATIONS, readings.correlations.features(""));
        }
        return new GamaFile(layers, settings, findings, readings);
    }

    /** Adds the network to an import. Its set-ups and labels are made unique among the files of that import. */
    public void addTo(Intake intake, String file) {
        Map<String, String> setups = new HashMap<>();
        String labelPrefix = intake.newSetup() + ".";
        layers.forEach((layer, features) -> {
            var table = new Table(layer.name(), features);
            List<String> columns = new ArrayList<>(table.attributeNames());
            columns.removeAll(List.of(Features.ORIGIN, TYPE, VALUE, UNIT));
            List<Entry> entries = new ArrayList<>();
            table.forEach(row -> {
                Entry entry = Entry.at(file, row.rowNumber());
                for (String column : columns) {
                    entry.with(column, row.value(column));
                    if (entry.has(column) && column.startsWith(LABEL)) {
                        entry.with(column, labelPrefix + entry.text(column));
                    }
                }
                if (entry.has(SETUP)) {
                    entry.with(SETUP, setups.computeIfAbsent(entry.text(SETUP), setup -> intake.newSetup()));
                }
                if (layer.equals(InputLayers.OBSERVATIONS)) {
                    readings.copyTo(entry, entries.size());
                }
                entries.add(entry);
            });
            entries.forEach(layer.equals(InputLayers.POINTS) ? intake::addPoint : entry -> intake.add(layer, entry));
        });
        settings.forEach(intake::imply);
        findings.forEach(intake::add);
    }
}
