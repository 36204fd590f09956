package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.cadastre.CoordinateComparison;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.MisplacedPoints;
import org.osnowa.core.verdict.StationOrientations;
import org.osnowa.process.analysis.AnalysisCodes.PointsInDoubt;
import org.osnowa.process.input.PointsLayer;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.CheckLayers;

/** Gathers all the evidence on an adjusted epoch, for Adjust and Polar alike, and adds the checks' and parcels' rows. */
record SurveyAssessor(Tolerances tolerances, Parcels parcels, Results layers) {
    /**
     * One epoch, assessed.
     *
     * @param findings those that were handed in, followed by the warnings that the evidence adds
     * @param results the findings that sum up the checks and the parcels
     */
    record Assessed(Assessment points, List<Finding> findings, List<Finding> results) {}

    /**
     * Assesses an epoch.
     *
     * @param rigorous its coordinates, with the control's own errors in their covariance
     * @param said what the computation had to say
     */
    Assessed assess(
            String epoch,
            AdjustedNetwork adjusted,
            PointField rigorous,
            List<Finding> said,
            IntPredicate overTolerance,
            boolean latest) {
        Request request = tolerances.request();
        Network network = adjusted.network();
        List<PointsLayer.Entry> entries = tolerances.survey().points.in(epoch);
        // A check distance may end on given control, but not in a free network, which lies elsewhere.
        boolean usesControl = adjusted.datumPoints().isEmpty()
                && tolerances.survey().observations.checks().containsKey(epoch);
        List<Point> control = usesControl ? planeControl(entries) : List.of();

        List<ParcelArea> areas = parcels.measure(epoch, rigorous);
        var recorded = new RecordedPoints(entries, rigorous, request.rules);
        var tapes = new CheckDistances(
                tolerances, epoch, withUnobserved(control, rigorous, network), network.reductions(), latest);
        Set<String> vouchedFor = new HashSet<>(recorded.agreeing);
        control.forEach(point -> vouchedFor.add(point.id()));

        List<Finding> findings = new ArrayList<>(said);
        adjusted.pointsInDoubt().ifPresent(ids -> findings.add(Finding.of(new PointsInDoubt(ids))));
        MisplacedPoints.fromGiven(network, adjusted.cofactors(), findings::add);
        MisplacedPoints.fromVertices(network, adjusted.cofactors(), areas, request.get(Options.SNAP), findings::add);
        recorded.warn(adjusted.assessment(), findings::add);
        tapes.warn(vouchedFor, findings::add);
        StationOrientations.reportUnchecked(
                network, adjusted.assessment(), vouchedFor, tapes.agreeing(), findings::add);

        List<String> confirmed = Stream.concat(
                        recorded.compared.stream().map(CoordinateComparison::id).filter(vouchedFor::contains),
                        tapes.agreeing().stream().flatMap(List::stream))
                .toList();
        Assessment points = request.assessment.addAdjusted(epoch, adjusted, findings, confirmed, overTolerance);

        recorded.compared.forEach(point ->
                layers.rows(CheckLayers.COORDINATE_CHECKS).add(new CheckLayers.CoordinateRow(epoch, point, latest)));
        layers.rows(CheckLayers.DISTANCE_CHECKS).addAll(tapes.rows);
        List<Finding> results = new ArrayList<>();
        recorded.sumUp(results::add);
        tapes.sumUp(results::add);
        parcels.add(layers, epoch, areas, points, latest, results::add);
        return new Assessed(points, findings, results);
    }

    private static List<Point> planeControl(List<PointsLayer.Entry> entries) {
        return entries.stream()
                .map(PointsLayer.Entry::point)
                .filter(point -> point.planeRole() == Role.FIXED || point.planeRole() == Role.WEIGHTED)
                .toList();
    }

    /** A tape may end on a control point that no reading reaches. */
    private static PointField withUnobserved(List<Point> control, PointField field, Network network) {
        double[] all = field.coordinates().clone();
        for (Point given : control) {
            int point = network.indexOf(given.id());
            if (!field.position(point).hasPlane()) {
                all[Axis.EAST.of(point)] = given.position().east();
                all[Axis.NORTH.of(point)] = given.position().north();
            }
        }
        return new PointField(field.ids(), all, field.covariance());
    }
}
