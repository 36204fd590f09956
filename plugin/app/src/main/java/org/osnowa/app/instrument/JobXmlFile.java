package org.osnowa.app.instrument;

import static org.osnowa.process.schema.Column.*;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnowa.app.files.Node;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.VectorsSkipped;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Earth;
import org.osnowa.core.network.Position;

/** Trimble's JobXML. Its values are in metres and degrees, whatever the job displays, and its distances are raw. */
final class JobXmlFile extends XmlRecords {
    private static final double ZERO_CELSIUS = 273.15;

    private final Map<String, Node> byId = new HashMap<>();
    private String setup = "";
    private String orientation = "";

    JobXmlFile(DecodedText text, Intake intake) {
        super(text, intake);
        root.find("FieldBook")
                .ifPresent(book -> book.children().forEach(record -> byId.put(record.attribute("id"), record)));
        root.all("FieldBook").forEach(book -> records.addAll(book.children()));
        root.all("Reductions").forEach(reductions -> records.addAll(reductions.children()));
    }

    @Override
    Use read(Node record, Entry at) {
        if (text(record, "Deleted").equals("true") || record.find("MTA").isPresent()) {
            return Use.NO_DATA;
        }
        String id = text(record, "Name");
        return switch (record.name()) {
            case "StationRecord",
                    "TargetRecord",
                    "AtmosphereRecord",
                    "BackBearingRecord",
                    "ReferenceRecord",
                    "AntennaRecord" -> Use.USED;
            case "Point" -> place(record, "Grid", at) ? Use.USED : Use.NO_DATA;
            case "PointRecord" -> readPoint(record, id, at);
            default -> Use.NO_DATA;
        };
    }

    private Use readPoint(Node record, String id, Entry at) {
        String code = text(record, "Code");
        if (record.find("Circle").isPresent()) {
            boolean sighted = readCircle(record, id, at);
            if (sighted) {
                place(record, "ComputedGrid", at);
            }
            return usedIf(sighted);
        }
        if (record.find("ECEFDeltas").isPresent()) {
            place(record, "ComputedGrid", at);
            return usedIf(readVector(record, id, at));
        }
        if (record.find("WGS84").isPresent() && record.find("Grid").isEmpty() && intake.grid.isProjected()) {
            // The job's grid coordinates come first, because they have the same datum and geoid as its other points.
            if (place(record, "ComputedGrid", at)) {
                return Use.USED;
            }
            double longitude = value(record, "WGS84", "Longitude");
            double latitude = value(record, "WGS84", "Latitude");
            Position projected = intake.geographic(longitude, latitude, value(record, "WGS84", "Height"), at);
            return usedIf(setups.computed(id, projected, code, at));
        }
        if (record.find("Grid").isPresent()) {
            boolean typed = text(record, "SurveyMethod").equals("KeyedIn")
                    && !text(record, "Classification").matches("Averaged|Adjusted");
            return point(typed, id, position(record, "Grid"), code, at);
        }
        if (text(record, "Method").equals("AzimuthOnly")) {
            return Use.NO_DATA;
        }
        // Other kinds of measurement are not read, though their results may serve as coordinates.
        place(record, "ComputedGrid", at);
        return Use.LEFT_OUT;
    }

    private boolean place(Node record, String grid, Entry at) {
        return setups.computed(text(record, "Name"), position(record, grid), text(record, "Code"), at);
    }

    /** A vector runs between the antennas. If it has no covariance, one is made from its horizontal and vertical precisions. */
    private boolean readVector(Node record, String id, Entry at) {
        if (!intake.grid.isProjected()) {
            intake.sayOnce(new VectorsSkipped(name));
            return false;
        }
        Node reference = linked(record, "ReferenceRecordID");
        String base = text(record, "RTK_Base").isEmpty() ? text(reference, "PointName") : text(record, "RTK_Base");
        Entry vector = at.blank()
                .with(STATION, base)
                .with(TARGET, id)
                .with(INSTRUMENT_HEIGHT, value(linked(reference, "AntennaID"), "ReducedHeight"))
                .with(TARGET_HEIGHT, value(linked(record, "AntennaID"), "ReducedHeight"));
        for (String axis : List.of("X", "Y", "Z")) {
            vector.with("d_" + axis.toLowerCase(Locale.ROOT), value(record, "ECEFDeltas", "Delta" + axis));
        }
        Optional<Earth.Geocentric> up = Stream.of(id, base)
                .filter(intake.mentioned::contains)
                .flatMap(end -> intake.site(intake.mentioned.position(end)).stream())
                .map(Earth.Site::up)
                .findFirst();
        double level = Math.pow(value(record, "Precision", "Horizontal"), 2) / 2;
        double vertical = Math.pow(value(record, "Precision", "Vertical"), 2);
        for (String pair : TdefFile.COVARIANCES) {
            int i = pair.charAt(0) - 'x';
            int j = pair.charAt(1) - 'x';
            double stated = value(record, "QualityControl2", "VCV" + pair);
            double made = up.map(normal -> (i == j ? level : 0) + (vertical - level) * normal.get(i) * normal.get(j))
                    .orElse(Double.NaN);
            vector.with("cov_" + pair + "_mm2", 1e6 * (Double.isNaN(stated) ? made : stated));
        }
        boolean whole = intake.addVector(vector);
        if (whole) {
            intake.mentioned.note(id, Position.UNKNOWN, text(record, "Code"), at);
        }
        return whole;
    }

    private boolean readCircle(Node record, String id, Entry at) {
        Node station = linked(record, "StationID");
        if (text(station, "StationName").isEmpty()) {
            return false;
        }
        if (!text(record, "StationID").equals(setup)) {
            setups.begin(text(station, "StationName"), Position.UNKNOWN, value(station, "TheodoliteHeight"), at);
            setup = text(record, "StationID");
        } else if (!text(record, "BackBearingID").equals(orientation)) {
            setups.reorient();
        }
        orientation = text(record, "BackBearingID");
        Node target = linked(record, "TargetID");
        setups.targetHeight = value(target, "TargetHeight");
        double raw = value(record, "Circle", "EDMDistance");
        double constant = text(target, "PrismConstant").isEmpty() ? 0 : value(target, "PrismConstant");
        // With neither a distance nor a target height, a sighting aims at no particular height.
        boolean aimless = Double.isNaN(raw) && Double.isNaN(setups.targetHeight);
        Reading direction = AngleFormat.DEG.of(value(record, "Circle", "HorizontalCircle"));
        Reading zenith = aimless ? Reading.NONE : AngleFormat.DEG.of(value(record, "Circle", "VerticalCircle"));
        double slope = raw > 0 ? raw * (1 + partsPerMillion(record, station) / 1e6) + constant : Double.NaN;
        return setups.sight(at, id, text(record, "Code"), Pointing.of(direction, zenith, slope));
    }

    /** Returns the atmospheric correction from the weather at the sighting, or else the one noted for the station. */
    private double partsPerMillion(Node record, Node station) {
        Node atmosphere = linked(station, "AtmosphereID");
        Node instrument = linked(station, "InstrumentID");
        double noted = value(atmosphere, "PPM");
        if (text(atmosphere, "ApplyPPMToRawDistances").equals("false") || Double.isNaN(noted)) {
            return 0;
        }
        ToDoubleFunction<Node> density =
                weather -> value(weather, "Pressure") / (ZERO_CELSIUS + value(weather, "Temperature"));
        double since = value(instrument, "CarrierWavelength")
                * (density.applyAsDouble(atmosphere) - density.applyAsDouble(record));
        return Double.isFinite(since) ? noted + since : noted;
    }

    private Node linked(Node record, String link) {
        return text(record, link).isEmpty() ? Node.named("") : byId.getOrDefault(text(record, link), Node.named(""));
    }

    private static Position position(Node record, String grid) {
        return new Position(
                value(record, grid, "East"), value(record, grid, "North"), value(record, grid, "Elevation"));
    }

    private static String text(Node record, String... path) {
        return record.find(path).map(Node::text).orElse("");
    }

    private static double value(Node record, String... path) {
        return number(text(record, path));
    }
}
