package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.osnowa.app.files.Node;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.ValueUnit;

/** LandXML's points and survey observations. Coordinates are north, east and height. */
final class LandXmlFile extends XmlRecords {
    private static final Pattern RECORD = Pattern.compile(
            "CgPoint|InstrumentSetup|Backsight|\\w+Observation|GPSVector|GPSPosition|Parcels|Surfaces|Alignments|PlanFeatures");
    private static final Map<String, Double> METRES = Map.of(
            "meter", 1.0,
            "millimeter", 1e-3,
            "centimeter", 1e-2,
            "kilometer", 1e3,
            "foot", ValueUnit.FT.toBase(1),
            "USSurveyFoot", ValueUnit.US_FT.toBase(1));
    private static final Map<String, AngleFormat> ANGLES = Map.of(
            "", AngleFormat.RADIAN,
            "radians", AngleFormat.RADIAN,
            "grads", AngleFormat.GON,
            "decimal degrees", AngleFormat.DEG,
            "decimal dd.mm.ss", AngleFormat.PACKED_DMS);

    private final Map<String, Node> instruments = new HashMap<>();

    /** This holds the id of each record's set-up, which may be given on an enclosing element. */
    private final IdentityHashMap<Node, String> owners = new IdentityHashMap<>();

    private final Map<String, Node> backsights = new HashMap<>();
    private final double metres;
    private final AngleFormat angles;
    private final AngleFormat azimuths;
    private final boolean raw;
    private String setup = "";

    LandXmlFile(DecodedText text, Intake intake) {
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
            throw unknownSetting(
                    attribute + "=" + units.attribute(attribute), Entry.at(name, Math.max(1, units.line())));
        }
        return value;
    }

    private void gather(Node element, String around) {
        String owner = element.attribute("setupid").isEmpty() ? around : element.attribute("setupid");
        if (element.name().equals("InstrumentSetup")) {
            owner = element.attribute("id");
            instruments.put(owner, element);
        }
        if (RECORD.matcher(element.name()).matches()) {
            records.add(element);
            owners.put(element, owner);
        }
        for (Node child : element.children()) {
            gather(child, owner);
        }
    }

    @Override
    Use read(Node record, Entry at) {
        if (record.attribute("status").equals("deleted")
                || (raw && record.name().equals("ReducedObservation"))) {
            return Use.NO_DATA;
        }
        return switch (record.name()) {
            case "CgPoint" ->
                record.text().isEmpty() && !record.attribute("pntref").isEmpty()
                        ? Use.NO_DATA
                        : point(!raw, id(record), position(record), code(record), at);
            case "InstrumentSetup" -> {
                record.find("InstrumentPoint")
                        .ifPresent(point -> setups.computed(station(record), position(point), "", at));
                yield Use.USED;
            }
            case "Backsight" -> {
                String owner = owners.getOrDefault(record, "");
                if (instruments.containsKey(owner)) {
                    backsights.put(owner, record);
                    // A set-up's backsights are often listed before all its observations; a later one turns the circle.
                    setup = owner.equals(setup) ? "" : setup;
                }
                yield usedIf(instruments.containsKey(owner));
            }
            case "RawObservation", "ReducedObservation" -> usedIf(readObservation(record, at));
            default -> Use.LEFT_OUT;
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
                String id =
                        backsight.find("BacksightPoint").map(LandXmlFile::id).orElse("");
                setups.orient(id, angles.of(number(backsight.attribute("circle"))), at);
            }
            setup = owner;
        }
        Node point = record.find("TargetPoint").orElse(Node.named(""));
        Node other = instruments.get(record.attribute("targetsetupid"));
        String target = id(point).isEmpty() && other != null ? station(other) : id(point);
        setups.targetHeight = length(record, "targetheight");
        Reading direction = record.attribute("horizangle").isEmpty()
                ? azimuths.of(number(record.attribute("azimuth")))
                : angles.of(number(record.attribute("horizangle")));
        Reading zenith = angles.of(number(record.attribute("zenithangle")));
        double slope = length(record, "slopedistance");
        var pointing = new Pointing(direction, zenith, slope, length(record, "horizdistance"), Double.NaN);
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
        String id = instrument.find("InstrumentPoint").orElse(Node.named("")).attribute("pntref");
        return id.isEmpty() ? instrument.attribute("stationname") : id;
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
        double north = metres * number(field(numbers, 0));
        return new Position(metres * number(field(numbers, 1)), north, metres * number(field(numbers, 2)));
    }

    private double length(Node element, String attribute) {
        return metres * number(element.attribute(attribute));
    }
}
