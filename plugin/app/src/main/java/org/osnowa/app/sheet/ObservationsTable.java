package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.OffsetUnitNeeded;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Unit;
import org.osnowa.process.input.InputCodes.UnitMismatch;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** Reads the tables whose rows go into a layer one for one: observations, covariances and events. */
record ObservationsTable(Cells cells) {
    void settleCommonUnits() {
        Magnitude.ABOVE_MARK.settle(cells, "instrument_height", "target_height");
        Magnitude.LINE_IN_KM.settle(cells, "length_km");
    }

    /** @param angles whether the table may hold angles, which alone have a backsight */
    Entry common(boolean angles) {
        Optional<Face> face = cells.choice("face", Vocabulary.FACES);
        return cells.entry()
                .with(EPOCH, cells.epoch())
                .with(BACKSIGHT, angles ? cells.value("backsight") : "")
                .with(FACE, face.map(read -> read == Face.TWO ? "2" : "1").orElse(null))
                .with(TARGET_HEIGHT, cells.length("target_height", "m"))
                .with(LENGTH_KM, cells.length("length_km", "km"))
                .with(STATIONS, cells.number("stations"))
                .with(ENABLED, cells.enabled())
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
        cells.forEach(() -> cells.intake.add(InputLayers.OBSERVATIONS, observation()));
    }

    private Entry observation() {
        ObservationType type = cells.choice("type", Vocabulary.TYPES)
                .orElseThrow(() -> cells.error(new CellEmpty("type", Vocabulary.TYPES.names())));
        Optional<ValueUnit> unit = cells.choice("unit", Vocabulary.UNITS);
        if (unit.isPresent() && unit.get().isAngular() != type.isAngular()) {
            throw cells.error(new UnitMismatch(type, Notation.word(unit.get()), type.isAngular()));
        }
        unit.filter(stated -> !stated.isAngular()).ifPresent(stated -> cells.intake.lengths.stated(stated.toBase(1)));
        Reading reading = type.isAngular() ? cells.angles.reading("value") : length(unit);
        return common(true)
                .with(type, reading)
                .with(STATION, cells.required("station"))
                .with(TARGET, cells.required(type.isCoordinate() ? "station" : cells.targetColumn()))
                .with(SETUP, cells.value("setup"))
                .withDefault(UNIT, unit.map(ValueUnit::base).orElse(null))
                .with(SIGMA, type.isAngular() ? cells.angles.sigma("sigma", reading.unit()) : lengthSigma("sigma"))
                .with(INSTRUMENT_HEIGHT, cells.length("instrument_height", "m"))
                .with(LABEL, cells.value("label"));
    }

    private Reading length(Optional<ValueUnit> unit) {
        double metres = unit.isPresent() ? unit.get().toBase(cells.number("value")) : cells.length("value", "m");
        return new Reading(metres, Unit.M);
    }

    /** A heading such as "sigma [mm/cc]" names two units, so each row keeps the usual unit of its type. */
    double lengthSigma(String column) {
        return cells.unitOf(column).matches("|m|cm|mm") ? cells.length(column, "mm") : cells.number(column);
    }

    void readCovariance() {
        cells.forEach(() -> cells.intake.add(
                InputLayers.COVARIANCE,
                cells.entry()
                        .with(EPOCH, cells.epoch())
                        .with(ID_A, cells.required("id_a"))
                        .with(AXIS_A, cells.word("axis_a", Vocabulary.AXES))
                        .with(ID_B, cells.required("id_b"))
                        .with(AXIS_B, cells.word("axis_b", Vocabulary.AXES))
                        .with(VALUE_MM2, cells.number("value_mm2"))));
    }

    /** An offset needs a unit, because its size cannot show whether metres or millimetres are meant. */
    void readEvents() {
        cells.forEach(() -> {
            Entry event = cells.entry()
                    .with(ID, cells.required("id"))
                    .with(EPOCH, cells.required("epoch"))
                    .with("note", cells.note())
                    .with(ENABLED, cells.enabled());
            for (String offset : List.of("d_east", "d_north", "d_height", "d_distance")) {
                if (!cells.value(offset).isEmpty() && cells.unitOf(offset).isEmpty()) {
                    throw cells.error(new OffsetUnitNeeded(offset));
                }
                event.with(offset + "_mm", cells.length(offset, "mm"));
            }
            cells.intake.add(InputLayers.EVENTS, event);
        });
    }
}
