package org.osnowa.app.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.OffsetUnitNeeded;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.input.InputCodes.UnitMismatch;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** The tables whose rows go into a layer one for one: observations, covariances and events. */
final class ObservationsTable {
    private final Cells cells;
    private final Intake intake;

    ObservationsTable(Cells cells, Intake intake) {
        this.cells = cells;
        this.intake = intake;
    }

    void settleCommonUnits() {
        Magnitude.ABOVE_MARK.settle(cells, "instrument_height", "target_height");
        Magnitude.LINE_IN_KM.settle(cells, "length_km");
    }

    /** @param angles whether the table may hold angles, which alone have a backsight */
    Entry common(boolean angles) {
        return cells.entry()
                .with("epoch", cells.value("epoch"))
                .with("backsight", angles ? cells.value("backsight") : "")
                .with(
                        "face",
                        cells.choice("face", Vocabulary.FACES)
                                .map(face -> face == Face.TWO ? "2" : "1")
                                .orElse(null))
                .with("target_height", cells.length("target_height", "m"))
                .with("length_km", cells.length("length_km", "km"))
                .with("stations", cells.number("stations"))
                .with("enabled", cells.enabled())
                .with("note", cells.note());
    }

    void readObservations() {
        settleCommonUnits();
        Predicate<Predicate<ObservationType>> is =
                kind -> Vocabulary.TYPES.find(cells.value("type")).filter(kind).isPresent();
        Magnitude.ANGLE_SIGMA.settle(cells, () -> is.test(ObservationType::isAngular), "sigma");
        boolean levelled = cells.anyLine(() -> is.test(ObservationType.HEIGHT_DIFFERENCE::equals));
        (levelled ? Magnitude.LEVELLED_SIGMA : Magnitude.DISTANCE_SIGMA)
                .settle(cells, () -> is.test(type -> !type.isAngular()), "sigma");
        cells.forEach(() -> {
            ObservationType type = cells.choice("type", Vocabulary.TYPES)
                    .orElseThrow(() -> cells.error(new CellEmpty("type", Vocabulary.TYPES.names())));
            Optional<ValueUnit> unit = cells.choice("unit", Vocabulary.UNITS);
            if (unit.isPresent() && unit.get().isAngular() != type.isAngular()) {
                throw cells.error(new UnitMismatch(type, Notation.word(unit.get()), type.isAngular()));
            }
            unit.filter(own -> !own.isAngular()).ifPresent(own -> intake.lengths.stated(own.toBase(1)));
            Reading reading = type.isAngular()
                    ? cells.angles.reading("value")
                    : new Reading(
                            unit.map(own -> own.toBase(cells.number("value")))
                                    .orElseGet(() -> cells.length("value", "m")),
                            Unit.M);
            intake.add(
                    "observations",
                    common(true)
                            .with(type, reading)
                            .with("station", cells.required("station"))
                            .with(
                                    "target",
                                    type.isCoordinate()
                                            ? cells.required("station")
                                            : cells.required(cells.targetColumn()))
                            .with("setup", cells.value("setup"))
                            .withDefault("unit", unit.map(ValueUnit::base).orElse(null))
                            .with(
                                    "sigma",
                                    type.isAngular()
                                            ? cells.angles.sigma("sigma", reading.unit())
                                            : lengthSigma("sigma"))
                            .with("instrument_height", cells.length("instrument_height", "m"))
                            .with("label", cells.value("label")));
        });
    }

    /** A heading such as "sigma [mm/cc]" names two units, and leaves each row its usual one. */
    double lengthSigma(String column) {
        return cells.unitOf(column).matches("|m|cm|mm") ? cells.length(column, "mm") : cells.number(column);
    }

    void readCovariance() {
        cells.forEach(() -> intake.add(
                "covariance",
                cells.entry()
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
                    .with("note", cells.note())
                    .with("enabled", cells.enabled());
            for (String offset : List.of("d_east", "d_north", "d_height", "d_distance")) {
                if (!cells.value(offset).isEmpty() && cells.unitOf(offset).isEmpty()) {
                    throw cells.error(new OffsetUnitNeeded(offset));
                }
                event.with(offset + "_mm", cells.length(offset, "mm"));
            }
            intake.add("events", event);
        });
    }
}
