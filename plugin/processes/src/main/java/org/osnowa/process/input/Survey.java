package org.osnowa.process.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.InputCodes.EpochUnknown;
import org.osnowa.process.input.InputCodes.RecordedUnobserved;
import org.osnowa.process.input.InputCodes.Unobserved;
import org.osnowa.process.schema.Column;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.TableCodes.DateRemedy;
import org.osnowa.process.table.Timeline;

/** Everything that a process was given, read and checked: layers in, networks out. */
public final class Survey {

    public final Grid grid;
    public final PointsLayer points;
    public final CovarianceLayer covariance;
    public final ObservationsLayer observations;

    private final Findings findings;
    private final Map<String, String> epochLabels;
    private @Nullable Map<String, Book> books;
    private boolean comparing;

    /**
     * Reads the points and the covariance; the caller then feeds {@link #observations}.
     *
     * @param dated every layer that may have an epoch column
     */
    public Survey(
            Table pointsTable,
            String crs,
            Optional<Table> covarianceTable,
            List<Table> dated,
            ObservationsLayer.Levelling levelling,
            Findings findings) {
        this.findings = findings;
        Set<String> labels = new LinkedHashSet<>();
        dated.stream()
                .filter(table -> table.has(Column.EPOCH))
                .forEach(table -> table.forEach(row -> labels.add(row.text(Column.EPOCH))));
        epochLabels = Dates.oneForEachMoment(Dates.normalise(labels, null, new DateRemedy(false)));
        // An option may name an epoch without its offset from UTC.
        List.copyOf(epochLabels.values()).forEach(label -> epochLabels.putIfAbsent(Dates.onTheClock(label), label));
        grid = Grid.of(pointsTable.type(), crs).requireSurveyable(pointsTable.name(), findings);
        points = new PointsLayer(pointsTable, grid, this::label, findings);
        covariance = covarianceTable
                .map(table -> new CovarianceLayer(table, points.ids(), this::label))
                .orElse(CovarianceLayer.EMPTY);
        observations = new ObservationsLayer(points.ids(), this::label, levelling);
    }

    /** An epoch's label as it is kept: a date in ISO form, anything else as it is. */
    public String label(String written) {
        return epochLabels.getOrDefault(written, written);
    }

    /** Some epochs in their own order. */
    public Timeline timeline(Set<String> epochs) {
        Set<String> inRows = new LinkedHashSet<>(epochLabels.values());
        inRows.addAll(epochs);
        inRows.retainAll(epochs);
        return Timeline.of(inRows);
    }

    private Map<String, Book> books() {
        if (books == null) {
            books = observations.books(findings);
        }
        return books;
    }

    public List<Observation> observationsIn(Collection<String> epochs) {
        List<Observation> all = new ArrayList<>();
        epochs.forEach(epoch -> all.addAll(book(epoch).observations));
        return all;
    }

    public Set<String> observedEpochs() {
        return books().keySet();
    }

    /** The chosen epochs in the order given, or else all in their own order. */
    public List<String> choose(Set<String> available, Collection<String> chosen) {
        List<String> all = timeline(available).labels();
        List<String> labels = chosen.stream().map(this::label).toList();
        for (String label : labels) {
            if (!available.contains(label)) {
                throw new BadInputException(new EpochUnknown(label, all.equals(List.of("")) ? List.of() : all));
            }
        }
        return labels.isEmpty() ? all : labels;
    }

    /** From now on the recorded coordinates are kept out of the networks, to be compared with their results. */
    public void withholdRecorded() {
        comparing = true;
    }

    private List<PointsLayer.Entry> entries(String epoch, boolean onControl) {
        List<PointsLayer.Entry> entries = points.in(epoch);
        long control = entries.stream()
                .filter(entry -> Control.isControl(entry.point().planeRole()))
                .count();
        return comparing ? Recorded.withheld(entries, book(epoch).observations, onControl && control > 1) : entries;
    }

    /** The network of an epoch on its control. */
    public Network network(String epoch, Reductions reductions) {
        return Control.network(entries(epoch, true), book(epoch), covariance, epoch, reductions);
    }

    /** The network of an epoch with the points' roles as they were given, for analyses that do not rest on them. */
    public Network bareNetwork(String epoch, Reductions reductions) {
        List<Point> given =
                entries(epoch, false).stream().map(PointsLayer.Entry::point).toList();
        return book(epoch).network(given, reductions);
    }

    /** The network of an epoch with its roles checked, but no weights on its control yet. */
    public Network unweightedNetwork(String epoch, Reductions reductions) {
        return book(epoch).network(Control.settled(entries(epoch, true), book(epoch)), reductions);
    }

    private Book book(String epoch) {
        return books().getOrDefault(epoch, new Book());
    }

    public GroundModel ground() {
        return new GroundModel(grid, givenPositions(), observationsIn(observedEpochs()), findings);
    }

    /**
     * Transforms another layer's vertices to this grid. They only select points, so a change of datum is just a note.
     */
    public Function<Coordinate, Position> positionsFrom(Table layer, String crs) {
        return grid.positionsFrom(Grid.of(layer.type(), crs), findings.as(Finding.Level.NOTE));
    }

    /** Warns of new points that no observation of any epoch reaches. A register has many more than are surveyed. */
    public void reportUnobserved() {
        Set<String> reached = Control.reached(observationsIn(observedEpochs()), type -> true);
        points.in("").stream()
                .filter(entry -> entry.point().planeRole() == Role.NEW
                        && entry.point().heightRole() == Role.NEW
                        && !reached.contains(entry.id()))
                .collect(Collectors.groupingBy(
                        entry -> entry.recorded().isEmpty(),
                        TreeMap::new,
                        Collectors.mapping(PointsLayer.Entry::id, Collectors.toList())))
                .forEach((wanted, ids) -> findings.say(
                        wanted ? new Unobserved(PointIds.of(ids)) : new RecordedUnobserved(PointIds.of(ids))));
    }

    private List<Position> givenPositions() {
        List<PointsLayer.Entry> entries = points.in("");
        return (comparing ? Recorded.withheld(entries, observationsIn(observedEpochs()), false) : entries)
                .stream().map(entry -> entry.point().position()).toList();
    }
}
