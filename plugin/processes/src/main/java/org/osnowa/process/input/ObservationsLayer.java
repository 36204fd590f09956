package org.osnowa.process.input;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.NaturalOrder;
import org.osnowa.core.network.NetworkCodes.UnknownPoint;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.process.input.InputCodes.AngleBeyondCircle;
import org.osnowa.process.input.InputCodes.AngleLacksUnit;
import org.osnowa.process.input.InputCodes.BacksightMissing;
import org.osnowa.process.input.InputCodes.CorrelationInvalid;
import org.osnowa.process.input.InputCodes.DisabledSkipped;
import org.osnowa.process.input.InputCodes.DistanceNotPositive;
import org.osnowa.process.input.InputCodes.EpochEmpty;
import org.osnowa.process.input.InputCodes.LabelUnclear;
import org.osnowa.process.input.InputCodes.NotSexagesimal;
import org.osnowa.process.input.InputCodes.PointNamedTwice;
import org.osnowa.process.input.InputCodes.SigmaLacksUnit;
import org.osnowa.process.input.InputCodes.UnitMismatch;
import org.osnowa.process.input.InputCodes.VectorLacksSigma;
import org.osnowa.process.input.InputCodes.ZenithOutOfRange;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.ValueUnit;
import org.osnowa.process.table.Vocabulary;
import org.osnowa.process.words.Notation;

/** The observations, vectors and correlations layers, sorted into epochs. */
public final class ObservationsLayer {
    private static final double USUAL_STATION_SIGMA = 0.3e-3;

    /**
     * The sigmas for levelled lines that state none, in metres.
     *
     * @param perStation NaN unless the user gave it; it then takes precedence
     */
    public record Levelling(double perRootKilometre, double perStation) {}

    private record Label(Book book, int index) {}

    private final Map<String, Book> books = new HashMap<>();
    private final Map<String, List<Observation>> checks = new LinkedHashMap<>();
    private final Map<List<String>, Label> labels = new HashMap<>();
    private final Set<String> disabledLabels = new HashSet<>();
    private final Map<String, String> ids = new HashMap<>();
    private final UnaryOperator<String> epochLabels;
    private final Levelling levelling;
    private @Nullable Place rowWithoutEpoch;
    private @Nullable Place beyondTheCircle;
    private int disabled;
    private boolean byLength;
    private boolean byStations;

    public ObservationsLayer(Set<String> pointIds, UnaryOperator<String> epochLabels, Levelling levelling) {
        pointIds.forEach(id -> ids.put(id, id));
        this.epochLabels = epochLabels;
        this.levelling = levelling;
    }

    public void readObservations(Table table) {
        table.requiring(InputLayers.OBSERVATIONS.required()).forEach(row -> {
            if (isUsed(row)) {
                ObservationType type = type(row);
                add(row, read(row, type, sight(row, type)));
            }
        });
    }

    /** Reads a planned observation, which needs no value; its sight comes from wherever the plan has it. */
    void addPlanned(Row row, ObservationType type, Sight sight) {
        Optional<ValueUnit> unit =
                row.choice(UNIT, Vocabulary.UNITS).filter(stated -> stated.isAngular() == type.isAngular());
        if (unit.isEmpty() && type.isAngular() && !Double.isNaN(row.positive(SIGMA))) {
            throw row.error(new SigmaLacksUnit(type));
        }
        Unit base = unit.map(ValueUnit::base).orElse(type.isAngular() ? Unit.DEG : Unit.M);
        double sigma = sigma(row, type, base);
        add(row, new Observation(type, sight, Double.NaN, sigma, Face.UNSTATED, row.source(base, Double.NaN)));
    }

    /** Returns false for a disabled row, and counts it. */
    boolean isUsed(Row row) {
        if (!row.isEnabled()) {
            disabled++;
            disabledLabels.add(row.text(LABEL));
        }
        return row.isEnabled();
    }

    static ObservationType type(Row row) {
        return row.choice(TYPE, Vocabulary.TYPES)
                .orElseThrow(() -> row.error(new CellEmpty(TYPE, Vocabulary.TYPES.names())));
    }

    private void add(Row row, Observation observation) {
        if (observation.type() == ObservationType.CHECK_DISTANCE) {
            checks.computeIfAbsent(epoch(row), epoch -> new ArrayList<>()).add(observation);
            return;
        }
        Book book = book(row);
        String label = row.text(LABEL);
        if (!label.isEmpty()) {
            var found = new Label(book, book.observations.size());
            labels.merge(List.of(row.text(EPOCH), label), found, (first, second) -> new Label(book, -1));
        }
        book.observations.add(observation);
    }

    private Book book(Row row) {
        return books.computeIfAbsent(epoch(row), label -> new Book());
    }

    private String epoch(Row row) {
        String epoch = epochLabels.apply(row.text(EPOCH));
        if (epoch.isEmpty() && rowWithoutEpoch == null) {
            rowWithoutEpoch = row.place();
        }
        return epoch;
    }

    /** The check distances by epoch. They are in no book, since nothing is computed from them. */
    public Map<String, List<Observation>> checks() {
        return checks;
    }

    Sight sight(Row row, ObservationType type) {
        String station = point(row, STATION);
        if (type.isCoordinate()) {
            return Sight.between(station, station);
        }
        if (type == ObservationType.ANGLE && row.text(BACKSIGHT).isEmpty()) {
            throw row.error(new BacksightMissing());
        }
        String target = point(row, TARGET);
        String backsight = type == ObservationType.ANGLE ? point(row, BACKSIGHT) : null;
        if (station.equals(target) || station.equals(backsight) || target.equals(backsight)) {
            throw row.error(new PointNamedTwice(type, PointIds.of(target.equals(backsight) ? target : station)));
        }
        double instrumentHeight = row.number(INSTRUMENT_HEIGHT, 0);
        return new Sight(station, target, backsight, row.text(SETUP), instrumentHeight, row.number(TARGET_HEIGHT, 0));
    }

    private String point(Row row, String column) {
        String id = row.requiredText(column);
        String known = ids.get(id);
        if (known == null) {
            String bare = Spelling.key(id).replaceFirst("^0+", "");
            String hint = ids.keySet().stream()
                    .filter(other -> Spelling.key(other).replaceFirst("^0+", "").equals(bare))
                    .min(NaturalOrder.INSTANCE)
                    .orElse("");
            throw row.error(new UnknownPoint(column, id, hint));
        }
        return known;
    }

    private Observation read(Row row, ObservationType type, Sight sight) {
        Optional<ValueUnit> stated = row.choice(UNIT, Vocabulary.UNITS);
        if (type.isAngular() && stated.isEmpty()) {
            throw row.error(new AngleLacksUnit(type));
        }
        ValueUnit unit = stated.orElse(ValueUnit.M);
        if (unit.isAngular() != type.isAngular()) {
            throw row.error(new UnitMismatch(type, Notation.word(unit), type.isAngular()));
        }
        double reading = unit.toBase(reading(row, unit));
        if (type.isDistance() && reading <= 0) {
            throw row.error(new DistanceNotPositive(type, reading));
        }
        if (type == ObservationType.ZENITH && (reading < 0 || reading > 400)) {
            throw row.error(new ZenithOutOfRange(reading));
        }
        Unit base = unit.base();
        if (base == Unit.DEG && Math.abs(reading) > 361 && beyondTheCircle == null) {
            beyondTheCircle = row.place();
        }
        Face face = type == ObservationType.DIRECTION
                ? row.choice(FACE, Vocabulary.FACES).orElse(Face.UNSTATED)
                : Face.UNSTATED;
        return new Observation(
                type, sight, reading * base.size(), sigma(row, type, base), face, row.source(base, reading));
    }

    private static double reading(Row row, ValueUnit unit) {
        if (unit.base() == Unit.DEG && row.value(VALUE) instanceof String) {
            OptionalDouble degrees = Spelling.sexagesimal(row.text(VALUE));
            if (degrees.isPresent()) {
                return degrees.getAsDouble();
            }
        }
        if (unit == ValueUnit.DMS && Spelling.number(row.requiredText(VALUE)).orElse(1) != 0) {
            throw row.error(new NotSexagesimal(row.text(VALUE)));
        }
        return row.requiredNumber(VALUE);
    }

    private double sigma(Row row, ObservationType type, Unit unit) {
        double sigma = row.positive(SIGMA) * unit.fineSize();
        if (type != ObservationType.HEIGHT_DIFFERENCE || !Double.isNaN(sigma)) {
            return sigma;
        }
        double length = Math.sqrt(row.positive(LENGTH_KM));
        double stations = Math.sqrt(row.positive(STATIONS));
        if (Double.isFinite(levelling.perStation * stations)) {
            byStations = true;
            return levelling.perStation * stations;
        }
        byLength |= Double.isFinite(length);
        return Double.isFinite(length) ? levelling.perRootKilometre * length : USUAL_STATION_SIGMA * stations;
    }

    /** Whether any levelled line got its sigma from its stated length. */
    public boolean weighsByLength() {
        return byLength;
    }

    /** Whether any levelled line got its sigma from the user's sigma for a station. */
    public boolean weighsByStations() {
        return byStations;
    }

    /** A vector is three correlated differences, of geocentric coordinates or of the grid's. */
    public void readVectors(Table table) {
        String[] needed = table.has(D_X) && !table.has(D_EAST)
                ? new String[] {STATION, TARGET, D_X, D_Y, D_Z}
                : new String[] {STATION, TARGET, D_EAST, D_NORTH};
        table.requiring(needed).forEach(row -> {
            if (isUsed(row)) {
                readVector(row, !Double.isNaN(row.number(D_X)) || !table.has(D_EAST));
            }
        });
    }

    private void readVector(Row row, boolean geocentric) {
        List<ObservationType> types = geocentric
                ? List.of(ObservationType.D_X, ObservationType.D_Y, ObservationType.D_Z)
                : ObservationType.ON_THE_GRID;
        List<String> axes = geocentric ? List.of("x", "y", "z") : List.of("east", "north", "height");
        int size = !geocentric && Double.isNaN(row.number(D_HEIGHT)) ? 2 : 3;
        List<Observation> members = new ArrayList<>();
        var covariance = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            String axis = axes.get(i);
            double value = row.requiredNumber("d_" + axis);
            Sight sight = sight(row, types.get(i)).inSetup("");
            members.add(
                    new Observation(types.get(i), sight, value, Double.NaN, Face.UNSTATED, row.source(Unit.M, value)));
            String accuracy = geocentric ? "cov_" + axis + axis + "_mm2" : "sigma_" + axis + "_mm";
            covariance.set(i, i, Math.pow(row.positive(accuracy), geocentric ? 1 : 2) / 1e6);
            if (Double.isNaN(covariance.get(i, i))) {
                throw row.error(new VectorLacksSigma(accuracy));
            }
            for (int j = 0; j < i; j++) {
                covariance.set(
                        i, j, row.number("cov_" + axes.get(j) + (geocentric ? "" : "_") + axis + "_mm2", 0) / 1e6);
            }
        }
        book(row).addCorrelated(members, covariance);
    }

    public void readCorrelations(Table table) {
        table.requiring(InputLayers.CORRELATIONS.required()).forEach(row -> {
            if (disabledLabels.contains(row.requiredText(LABEL_A))
                    || disabledLabels.contains(row.requiredText(LABEL_B))) {
                return;
            }
            Label first = label(row, LABEL_A);
            Label second = label(row, LABEL_B);
            double coefficient = row.requiredNumber(CORRELATION);
            if (first.equals(second) || Math.abs(coefficient) >= 1) {
                throw row.error(new CorrelationInvalid());
            }
            first.book.correlations.add(new Correlation(first.index, second.index, coefficient));
        });
    }

    private Label label(Row row, String column) {
        Label label = labels.get(List.of(row.text(EPOCH), row.text(column)));
        if (label == null || label.index < 0) {
            throw row.error(new LabelUnclear(column, row.text(column)));
        }
        return label;
    }

    /** Returns the books by epoch. Call this after all layers have been read. */
    public Map<String, Book> books(Findings findings) {
        if (rowWithoutEpoch != null && books.size() > 1) {
            throw new BadInputException(rowWithoutEpoch, new EpochEmpty());
        }
        if (disabled > 0) {
            findings.say(new DisabledSkipped(disabled));
        }
        if (beyondTheCircle != null) {
            findings.at(beyondTheCircle).say(new AngleBeyondCircle());
        }
        return books;
    }
}
