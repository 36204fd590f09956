package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.DistanceKindUnclear;
import org.osnowa.app.intake.ImportCodes.SectionsUnmeasured;
import org.osnowa.app.intake.ImportCodes.SightingEmpty;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Setups;
import org.osnowa.app.intake.Sighting;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.process.input.InputCodes.NegativeValue;
import org.osnowa.process.input.InputCodes.PointNamedTwice;
import org.osnowa.process.input.InputCodes.ZenithOutOfRange;

/** A field book, with one row for each sighting. The station and its height are often written only on their first row. */
final class SightingsTable {
    private final Cells cells;
    private final ObservationsTable table;
    private final Setups setups;
    private final Set<String> sighted = new HashSet<>();
    private final boolean levelling;
    private final boolean unweighted;

    /** This is true if the table has a single kind of reading, to which a plain sigma column then belongs. */
    private final boolean single;

    private String epoch = "";

    /** This is true if the book leaves the station out where it stays the same. */
    private boolean omitsStation;

    SightingsTable(Cells cells) {
        this.cells = cells;
        table = new ObservationsTable(cells);
        setups = new Setups(cells.intake);
        // Beside a height difference alone, a distance is the length of the levelled line.
        levelling = cells.has("dh") && !cells.hasAny("hz", "horizontal", "slope", "v");
        unweighted = levelling && !cells.hasAny("distance", "length_km", "stations", "sigma");
        Stream<String> readings = Stream.of("hz", "v", "slope", "horizontal", "distance", "dh");
        single = levelling || readings.filter(cells::has).count() == 1;
    }

    void read() {
        if (cells.has("distance") && cells.has("v") && !cells.hasAny("slope", "horizontal")) {
            throw new BadInputException(new DistanceKindUnclear(cells.name()));
        }
        table.settleCommonUnits();
        if (levelling) {
            Magnitude.LINE_IN_M.settle(cells, "distance");
        } else if (cells.decimals("slope", "horizontal", "distance") == 0) {
            Magnitude.WHOLE_DISTANCE.settle(cells, "slope", "horizontal", "distance");
        }
        if (cells.decimals("dh") <= 2) {
            Magnitude.ROUND_RISE.settle(cells, "dh");
        }
        boolean angular = cells.hasAny("hz", "v");
        Magnitude.ANGLE_SIGMA.settle(
                cells, angular && single ? new String[] {"sigma"} : new String[] {"sigma_hz", "sigma_v"});
        (levelling ? Magnitude.LEVELLED_SIGMA : Magnitude.DISTANCE_SIGMA)
                .settle(cells, !angular && single ? "sigma" : "sigma_distance");
        omitsStation = cells.anyLine(() -> cells.text("station").isEmpty());
        cells.forEach(this::readRow);
        setups.finish(cells.name());
        if (unweighted) {
            cells.intake.say(new SectionsUnmeasured(cells.name()));
        }
    }

    /** Begins a new set-up where the instrument's height changes, or where the station is written again. */
    private void followStation(String target) {
        String written = cells.text("station");
        double height = cells.length("instrument_height", "m");
        boolean later = !cells.epoch().isEmpty() && !cells.epoch().equals(epoch);
        boolean again = !cells.has("setup")
                && ((Math.abs(height - setups.instrumentHeight) > 0 && (!written.isEmpty() || sighted.contains(target)))
                        || (omitsStation && !written.isEmpty() && (target.isEmpty() || sighted.contains(target))));
        if (setups.station().isEmpty() || later || again || (!written.isEmpty() && !written.equals(setups.station()))) {
            boolean stays = !setups.station().isEmpty() && (written.isEmpty() || written.equals(setups.station()));
            setups.begin(
                    stays ? setups.station() : cells.required("station"),
                    Position.UNKNOWN,
                    stays && !later ? setups.instrumentHeight : Double.NaN,
                    cells.entry());
            epoch = later ? cells.epoch() : epoch;
            sighted.clear();
        }
        setups.instrumentHeight = Double.isNaN(height) ? setups.instrumentHeight : height;
        sighted.add(target);
    }

    private void readRow() {
        String target = cells.text(cells.targetColumn());
        followStation(target);
        Reading direction = cells.angles.reading("hz");
        Reading zenith = cells.angles.reading("v");
        double slope = cells.length("slope", "m");
        double plain = cells.length(cells.has("horizontal") ? "horizontal" : "distance", "m");
        double rise = cells.length("dh", "m");
        if (slope < 0 || plain < 0) {
            throw cells.error(new NegativeValue("distance"));
        }
        if (zenith.value() < 0 || zenith.radians() > Angles.TURN) {
            throw cells.error(new ZenithOutOfRange(zenith.value()));
        }
        Reading angle = direction.exists() ? direction : zenith;
        if (target.isEmpty()
                && DoubleStream.of(angle.value(), slope, plain, rise).allMatch(Double::isNaN)) {
            return;
        }
        if (cells.required(cells.targetColumn()).equals(setups.station())) {
            ObservationType sighting = direction.exists() ? ObservationType.DIRECTION : ObservationType.DISTANCE;
            ObservationType type = levelling ? ObservationType.HEIGHT_DIFFERENCE : sighting;
            throw cells.error(new PointNamedTwice(type, PointIds.of(target)));
        }
        Entry entry = table.common(cells.has("hz"))
                .with(EPOCH, epoch)
                .with(SETUP, cells.value("setup"))
                .with(LENGTH_KM, levelling ? plain / 1e3 : Double.NaN);
        var sigmas = new Sighting.BookSigmas(
                cells.angles.sigma("sigma_hz", direction.unit()),
                cells.angles.sigma("sigma_v", zenith.unit()),
                table.lengthSigma("sigma_distance"));
        if (unweighted) {
            entry.with(STATIONS, 1.0);
        }
        if (single) {
            entry.with(SIGMA, angle.exists() ? cells.angles.sigma("sigma", angle.unit()) : table.lengthSigma("sigma"));
        }
        var pointing = new Pointing(direction, zenith, slope, levelling ? Double.NaN : plain, rise);
        List<Entry> added = setups.sight(entry, target, cells.text("code"), pointing, sigmas);
        if (added.isEmpty()) {
            throw cells.error(new SightingEmpty());
        }
        if (levelling) {
            added.forEach(section -> section.without(SETUP));
        }
    }
}
