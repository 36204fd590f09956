package org.osnowa.app.importer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.app.importer.ImportCodes.DistanceKindUnclear;
import org.osnowa.app.importer.ImportCodes.OffsetUnitNeeded;
import org.osnowa.app.importer.ImportCodes.SightingEmpty;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.input.InputCodes.NegativeValue;
import org.osnowa.process.input.InputCodes.UnitMismatch;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** The tables that hold measurements: one row for each observation, for each sighting, or for each GNSS vector. */
final class ObservationsTable {
    private final Cells cells;
    private final Intake intake;
    private String station = "";
    private String setup = "";
    private double instrumentHeight = Double.NaN;
    private String epoch = "";

    ObservationsTable(Cells cells, Intake intake) {
        this.cells = cells;
        this.intake = intake;
    }

    private String target() {
        return cells.has("target") ? "target" : "id";
    }

    private Entry common() {
        return cells.entry()
                .with("epoch", cells.value("epoch"))
                .with("backsight", cells.value("backsight"))
                .with(
                        "face",
                        cells.choice("face", Vocabulary.FACES)
                                .map(face -> face == Face.TWO ? "2" : "1")
                                .orElse(null))
                .with("target_height", cells.length("target_height", "m"))
                .with("length_km", cells.length("length_km", "km"))
                .with("stations", cells.number("stations"))
                .with("enabled", cells.choice("enabled", Vocabulary.BOOLEANS).orElse(null))
                .with("note", cells.text("note"));
    }

    void readObservations() {
        cells.forEach(() -> {
            ObservationType type = cells.choice("type", Vocabulary.TYPES)
                    .orElseThrow(() -> cells.error(new CellEmpty("type", Vocabulary.TYPES.names())));
            Optional<ValueUnit> unit = cells.choice("unit", Vocabulary.UNITS);
            if (unit.isPresent() && unit.get().isAngular() != type.isAngular()) {
                throw cells.error(new UnitMismatch(type, Notation.word(unit.get()), type.isAngular()));
            }
            Sighting.Reading reading = type.isAngular()
                    ? cells.angle("value")
                    : new Sighting.Reading(
                            unit.map(own -> own.toBase(cells.number("value")))
                                    .orElseGet(() -> cells.length("value", "m")),
                            Unit.M);
            intake.addObservation(
                    "observations",
                    common().with("type", Notation.word(type))
                            .with("station", cells.required("station"))
                            .with("target", type.isCoordinate() ? cells.required("station") : cells.required(target()))
                            .with("setup", cells.value("setup"))
                            .with("value", reading.value())
                            .with(
                                    "unit",
                                    reading.exists()
                                            ? Notation.word(reading.unit())
                                            : unit.map(own -> Notation.word(own.base()))
                                                    .orElse(null))
                            .with(
                                    "sigma",
                                    type.isAngular() ? cells.angleSigma("sigma", reading.unit()) : lengthSigma("sigma"))
                            .with("instrument_height", cells.length("instrument_height", "m"))
                            .with("label", cells.value("label")));
        });
    }

    /** A heading such as "sigma [mm/cc]" names two units, and leaves each row its usual one. */
    private double lengthSigma(String column) {
        return cells.unitOf(column).matches("m|cm|mm") ? cells.length(column, "mm") : cells.number(column);
    }

    /** The station and its height are often written only on their first row. A row that names another begins a set-up. */
    void readFieldBook() {
        if (cells.has("distance") && cells.has("v") && !cells.has("slope") && !cells.has("horizontal")) {
            throw new BadInputException(
                    new DistanceKindUnclear(cells.entry().origin().name()));
        }
        cells.forEach(() -> {
            boolean moved =
                    !cells.text("station").isEmpty() && !cells.text("station").equals(station);
            if (moved
                    || station.isEmpty()
                    || (!cells.value("epoch").isEmpty() && !cells.value("epoch").equals(epoch))) {
                station = station.isEmpty() || moved ? cells.required("station") : station;
                epoch = cells.value("epoch").isEmpty() ? epoch : cells.value("epoch");
                setup = intake.newSetup();
                instrumentHeight = Double.NaN;
            }
            instrumentHeight = cells.value("instrument_height").isEmpty()
                    ? instrumentHeight
                    : cells.length("instrument_height", "m");
            Sighting.Reading direction = cells.angle("hz");
            Sighting.Reading zenith = cells.angle("v");
            double slope = cells.length("slope", "m");
            double plain = cells.length(cells.has("horizontal") ? "horizontal" : "distance", "m");
            double rise = cells.length("dh", "m");
            // Beside a height difference alone, a distance is the length of the levelled line.
            boolean levelling = cells.has("dh") && !cells.has("hz") && !cells.has("horizontal") && !cells.has("slope");
            if (slope < 0 || plain < 0) {
                throw cells.error(new NegativeValue("distance"));
            }
            if (cells.text(target()).isEmpty()
                    && !direction.exists()
                    && !zenith.exists()
                    && Double.isNaN(slope)
                    && Double.isNaN(plain)
                    && Double.isNaN(rise)) {
                return;
            }
            Entry entry = common().with("epoch", epoch)
                    .with("station", station)
                    .with("target", cells.required(target()))
                    .with("setup", levelling ? "" : cells.value("setup").isEmpty() ? setup : cells.value("setup"))
                    .with("instrument_height", instrumentHeight)
                    .with("length_km", levelling ? plain / 1e3 : Double.NaN)
                    .with("sigma_hz", cells.angleSigma("sigma_hz", direction.unit()))
                    .with("sigma_v", cells.angleSigma("sigma_v", zenith.unit()))
                    .with("sigma_distance", lengthSigma("sigma_distance"))
                    .with(
                            "sigma",
                            Stream.of("hz", "v", "slope", "horizontal", "distance", "dh")
                                                            .filter(cells::has)
                                                            .count()
                                                    == 1
                                            || levelling
                                    ? onlySigma(direction, zenith)
                                    : Double.NaN);
            if (!new Sighting(intake, entry).add(direction, zenith, slope, levelling ? Double.NaN : plain, rise)) {
                throw cells.error(new SightingEmpty());
            }
        });
    }

    /** The sigma of a table with a single kind of reading. */
    private double onlySigma(Sighting.Reading direction, Sighting.Reading zenith) {
        return direction.exists() || zenith.exists()
                ? cells.angleSigma("sigma", (direction.exists() ? direction : zenith).unit())
                : lengthSigma("sigma");
    }

    void readVectors() {
        cells.forEach(() -> {
            Entry vector = cells.entry()
                    .with("epoch", cells.value("epoch"))
                    .with("station", cells.required("station"))
                    .with("target", cells.required(target()))
                    .with(
                            "enabled",
                            cells.choice("enabled", Vocabulary.BOOLEANS).orElse(null));
            for (Axis axis : Axis.ALL) {
                vector.with("d_" + Notation.word(axis), cells.length("d_" + Notation.word(axis), "m"))
                        .with(
                                "sigma_" + Notation.word(axis) + "_mm",
                                cells.length("sigma_" + Notation.word(axis) + "_mm", "mm"));
            }
            Stream.of("cov_east_north_mm2", "cov_east_height_mm2", "cov_north_height_mm2")
                    .forEach(column -> vector.with(column, cells.number(column)));
            intake.addObservation("vectors", vector);
        });
    }

    void readCovariance() {
        cells.forEach(() -> intake.rows("covariance")
                .add(cells.entry()
                        .with("epoch", cells.value("epoch"))
                        .with("id_a", cells.required("id_a"))
                        .with("axis_a", cells.word("axis_a", Vocabulary.AXES))
                        .with("id_b", cells.required("id_b"))
                        .with("axis_b", cells.word("axis_b", Vocabulary.AXES))
                        .with("value_mm2", cells.number("value_mm2"))));
    }

    /** An offset is small, and a heading without a unit leaves it open whether 0.03 or 30 is meant. */
    void readEvents() {
        cells.forEach(() -> {
            Entry event = cells.entry()
                    .with("id", cells.required("id"))
                    .with("epoch", cells.required("epoch"))
                    .with("note", cells.text("note"))
                    .with(
                            "enabled",
                            cells.choice("enabled", Vocabulary.BOOLEANS).orElse(null));
            for (String offset : List.of("d_east", "d_north", "d_height", "d_distance")) {
                if (!cells.value(offset).isEmpty() && cells.unitOf(offset).isEmpty()) {
                    throw cells.error(new OffsetUnitNeeded(offset));
                }
                event.with(offset + "_mm", cells.length(offset, "mm"));
            }
            intake.rows("events").add(event);
        });
    }
}
