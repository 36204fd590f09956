package org.osnowa.app.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.files.Node;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.SettingUnknown;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.ValueUnit;

/** LandXML's points and survey observations. Coordinates are north, east and height. */
final class LandXmlFile extends XmlRecords {
    private static final Map<String, Double> METRES = Map.of(
            "meter", 1.0,
            "millimeter", 1e-3,
            "centimeter", 1e-2,
            "kilometer", 1e3,
            "foot", ValueUnit.FT.toBase(1),
            "USSurveyFoot", ValueUnit.US_FT.toBase(1));
    private static final Map<String, Reading.AngleFormat> ANGLES = Map.of(
            "", Reading.AngleFormat.RADIAN,
            "radians", Reading.AngleFormat.RADIAN,
            "grads", Reading.AngleFormat.GON,
            "decimal degrees", Reading.AngleFormat.DEG,
            "decimal dd.mm.ss", Reading.AngleFormat.PACKED_DMS);

    private final Map<String, Node> instruments = new HashMap<>();

    /** This holds the id of each record's set-up, which may be given on an enclosing element. */
    private final IdentityHashMap<Node, String> owners = new IdentityHashMap<>();

    private final Map<String, Node> backsights = new HashMap<>();
    private final List<Node> records = new ArrayList<>();
    private final double metres;
    private final Reading.AngleFormat angles;
    private final Reading.AngleFormat azimuths;
    private final boolean raw;
    private String setup = "";

    LandXmlFile(FieldText text, Intake intake) {
        super(text, intake);
        Node units = root.find("Units")
                .flatMap(all -> all.children().stream().findFirst())
                .orElse(Node.named(""));
        metres = setting(units, "linearunit", METRES);
        angles = setting(units, "angularunit", ANGLES);
        azimuths = setting(units, "directionunit", ANGLES);
        gather(root, "");
        raw = records.stream().anyMatch(record -> record.name().equals("RawObservation"));
    }

    private <T> T setting(Node units, String attribute, Map<String, T> known) {
        T value = known.get(units.attribute(attribute));
        if (value == null) {
            throw new BadInputException(
                    Place.line(name, Math.max(1, units.line())),
                    new SettingUnknown(attribute + "=" + units.attribute(attribute)));
        }
        return value;
    }

    private void gather(Node element, String around) {
        String owner = element.name().equals("InstrumentSetup")
                ? element.attribute("id")
                : element.attribute("setupid").isEmpty() ? around : element.attribute("setupid");
        if (element.name().equals("InstrumentSetup")) {
            instruments.put(owner, element);
        }
        if (element.name()
                .matches(
                        "CgPoint|InstrumentSetup|Backsight|\\w+Observation|GPSVector|GPSPosition|Parcels|Surfaces|Alignments|PlanFeatures")) {
            records.add(element);
            owners.put(element, owner);
        }
        element.children().forEach(child -> gather(child, owner));
    }

    @Override
    Stream<Node> records() {
        return records.stream();
    }

    @Override
    Tally.Use read(Node record, Entry at) {
        if (record.attribute("status").equals("deleted")
                || (raw && record.name().equals("ReducedObservation"))) {
            return Tally.Use.NO_DATA;
        }
        return switch (record.name()) {
            case "CgPoint" ->
                record.text().isEmpty() && !record.attribute("pntref").isEmpty()
                        ? Tally.Use.NO_DATA
                        : RecordFile.usedIf(
                                raw
                                        ? setups.computed(id(record), position(record), code(record), at)
                                        : setups.keyed(id(record), position(record), code(record), at));
            case "InstrumentSetup" -> {
                record.find("InstrumentPoint")
                        .ifPresent(point -> setups.computed(station(record), position(point), "", at));
                yield Tally.Use.USED;
            }
            case "Backsight" -> {
                String owner = owners.getOrDefault(record, "");
                if (instruments.containsKey(owner)) {
                    backsights.put(owner, record);
                    // A set-up's backsights are often listed before all its observations; a later one turns the circle.
                    setup = owner.equals(setup) ? "" : setup;
                }
                yield RecordFile.usedIf(instruments.containsKey(owner));
            }
            case "RawObservation", "ReducedObservation" -> RecordFile.usedIf(readObservation(record, at));
            default -> Tally.Use.LEFT_OUT;
        };
    }

    private boolean readObservation(Node record, Entry at) {
        String owner = owners.getOrDefault(record, "");
        Node instrument = instruments.get(owner);
        if (instrument == null) {
            return false;
        }
        if (!owner.equals(setup)) {
            setups.begin(station(instrument), Position.UNKNOWN, length(instrument, "instrumentheight"), at);
            Node backsight = backsights.remove(owner);
            if (backsight != null) {
                setups.orient(
                        backsight.find("BacksightPoint").map(LandXmlFile::id).orElse(""),
                        angles.of(RecordFile.number(backsight.attribute("circle"))),
                        at);
            }
            setup = owner;
        }
        Node point = record.find("TargetPoint").orElse(Node.named(""));
        Node other = instruments.get(record.attribute("targetsetupid"));
        String target = id(point).isEmpty() && other != null ? station(other) : id(point);
        setups.targetHeight = length(record, "targetheight");
        Reading direction = record.attribute("horizangle").isEmpty()
                ? azimuths.of(RecordFile.number(record.attribute("azimuth")))
                : angles.of(RecordFile.number(record.attribute("horizangle")));
        var pointing = new Pointing(
                direction,
                angles.of(RecordFile.number(record.attribute("zenithangle"))),
                length(record, "slopedistance"),
                length(record, "horizdistance"),
                Double.NaN);
        String code = code(point).isEmpty() || code(point).equals(target)
                ? record.find("Feature", "Property")
                        .map(property -> property.attribute("value"))
                        .orElse("")
                : code(point);
        boolean sighted = setups.sight(at, target, code, pointing);
        if (sighted) {
            setups.computed(target, position(point), code, at);
        }
        return sighted;
    }

    private static String station(Node instrument) {
        return instrument
                .find("InstrumentPoint")
                .map(point -> point.attribute("pntref"))
                .filter(id -> !id.isEmpty())
                .orElse(instrument.attribute("stationname"));
    }

    private static String id(Node point) {
        return firstOf(point, "pntref", "name", "desc");
    }

    private static String code(Node point) {
        return firstOf(point, "code", "desc");
    }

    private static String firstOf(Node element, String... attributes) {
        return Arrays.stream(attributes)
                .map(element::attribute)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Position position(Node point) {
        List<String> numbers = List.of(point.text().split("\\s+", -1));
        return Position.of(
                IntStream.of(1, 0, 2)
                        .mapToDouble(i -> metres * RecordFile.number(RecordFile.field(numbers, i)))
                        .toArray(),
                0);
    }

    private double length(Node element, String attribute) {
        return metres * RecordFile.number(element.attribute(attribute));
    }
}
