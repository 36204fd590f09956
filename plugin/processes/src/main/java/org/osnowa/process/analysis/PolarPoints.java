package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.ErrorlessTies;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.polar.ControlModel;
import org.osnowa.core.polar.PolarCodes.ControlAccuracyUnknown;
import org.osnowa.core.polar.PolarCodes.ControlErrorless;
import org.osnowa.core.polar.PolarSurvey;
import org.osnowa.core.progress.Progress;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.verdict.Assessment;
import org.osnowa.core.verdict.Verdict;
import org.osnowa.process.analysis.AnalysisCodes.ControlWeak;
import org.osnowa.process.analysis.AnalysisCodes.LargestPolarError;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;
import org.osnowa.process.analysis.AnalysisCodes.PointsJudged;
import org.osnowa.process.analysis.CadastreCodes.ControlHeightWeak;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.CadastreLayers;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.PointLayers.PointRow;

/** One epoch's detail and control points, held to their tolerances. */
final class PolarPoints {
    /** The result's coordinates, with the control's own errors in their covariance. */
    final PointField rigorous;

    final AdjustedNetwork adjusted;
    final PointLayers.Regions regions;

    private final Tolerances tolerances;
    private final PolarSurvey polar;

    private final PointField field;
    private final PointField measurement;
    private final boolean errorlessTies;

    /** @param errorlessTies whether the rules take the ties as errorless, so details are judged relative to them */
    PolarPoints(Tolerances tolerances, PolarSurvey polar, boolean errorlessTies) {
        this.tolerances = tolerances;
        this.polar = polar;
        this.errorlessTies = errorlessTies;
        adjusted = errorlessTies ? ErrorlessTies.of(polar.adjusted(), Progress.NONE) : polar.adjusted();
        field = adjusted.field();
        double rescaling =
                adjusted.variance().value() / polar.adjusted().variance().value();
        measurement = errorlessTies && Double.isFinite(rescaling)
                ? polar.measurement().scaled(rescaling, rescaling)
                : polar.measurement();
        rigorous = field.with(polar.adjusted().field().covariance());
        regions =
                PointLayers.Regions.of(adjusted.variance(), adjusted.settings().confidence());
    }

    /** What the computation says. Where the rules prescribe errorless control, its unknown accuracy is only noted. */
    List<Finding> computationFindings() {
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : polar.findings()) {
            boolean ofControl = finding.statement() instanceof ControlAccuracyUnknown
                    || finding.statement() instanceof ControlErrorless;
            findings.add(errorlessTies && ofControl ? finding.as(Finding.Level.NOTE) : finding);
        }
        findings.addAll(adjusted.placement());
        adjusted.findings().stream().map(Finding::asStep).forEach(findings::add);
        return findings;
    }

    private DMatrixRMaj covariance(int point) {
        return (polar.detail().get(point) && errorlessTies ? measurement : field)
                .covariance()
                .block(point);
    }

    private double limit(int point) {
        return polar.detail().get(point) ? tolerances.detail(field.ids().get(point)) : tolerances.control();
    }

    boolean isOverTolerance(int point) {
        double heightLimit = polar.detail().get(point) ? Double.NaN : tolerances.controlHeight();
        return Tolerances.isOver(covariance(point), limit(point), heightLimit);
    }

    /** Adds the rows, and says what they show. */
    void add(Results results, String epoch, Assessment assessment, boolean latest, Findings findings) {
        Network network = adjusted.network();
        List<Point> points = AdjustedRows.roles(adjusted);
        String[] stations = stations(network);
        List<CadastreLayers.PolarRow> detail = new ArrayList<>();
        List<PointRow> control = new ArrayList<>();

        field.index().forEach((id, index) -> {
            boolean isDetail = polar.detail().get(index);
            DMatrixRMaj covariance = covariance(index);
            double rigorousError = errorlessTies && polar.model() != ControlModel.ERRORLESS
                    ? Tolerances.errorOf(rigorous, index)
                    : Double.NaN;
            boolean hasError = Matrices.positionError(covariance) > 0 || rigorousError > 0;
            Verdict verdict = assessment.verdict(id);
            boolean failed = verdict == Verdict.FAILED;
            String symbol = !isDetail ? AdjustedRows.roleSymbol(points.get(index)) : failed ? "failed" : "passed";
            Position at = field.position(index);
            PointRow row = PointRow.of(points.get(index), epoch, at, covariance, regions, symbol, verdict, latest)
                    .against(isDetail || hasError ? limit(index) : Double.NaN, rigorousError);
            row.ellipse(symbol.equals("failed") ? symbol : "position")
                    .ifPresent(results.rows(PointLayers.ERROR_ELLIPSES)::add);
            if (isDetail) {
                double measured =
                        Matrices.positionError(measurement.covariance().block(index));
                detail.add(new CadastreLayers.PolarRow(row, stations[index], measured, tolerances.group(id)));
            } else {
                control.add(row);
            }
        });

        results.rows(CadastreLayers.POLAR_POINTS).addAll(detail);
        results.rows(CadastreLayers.CONTROL_POINTS).addAll(control);
        AdjustedRows.addFit(results, epoch, adjusted, field, false, latest).with(Column.CONTROL_MODEL, model());
        sumUp(detail, control, findings);
    }

    private int model() {
        return (errorlessTies ? ControlModel.ERRORLESS : polar.model()).number();
    }

    /** By point, the stations that it was sighted from. */
    private static String[] stations(Network network) {
        String[] stations = new String[network.points().size()];
        Arrays.fill(stations, "");
        for (int i = 0; i < network.observations().size(); i++) {
            String known = stations[network.target(i)];
            String station = network.id(network.station(i));
            if (network.point(network.target(i)).planeRole() == Role.NEW
                    && !("," + known + ",").contains("," + station + ",")) {
                stations[network.target(i)] = known.isEmpty() ? station : known + "," + station;
            }
        }
        return stations;
    }

    private void sumUp(List<CadastreLayers.PolarRow> detail, List<PointRow> control, Findings findings) {
        List<PointRow> points =
                detail.stream().map(CadastreLayers.PolarRow::point).toList();
        List<OverLimit> failed = Tolerances.failed(points);
        int doubtful = (int)
                points.stream().filter(row -> row.verdict() == Verdict.DOUBTFUL).count();
        double[] limits =
                points.stream().mapToDouble(PointRow::tolerance).distinct().toArray();
        CadastreLayers.PolarRow worst = detail.stream()
                .min(Comparator.comparingDouble(row -> -row.point().positionError()))
                .orElseThrow();
        PointIds weakest = PointIds.of(worst.point().point().id());
        int passed = points.size() - failed.size() - doubtful;
        double limit = limits.length == 1 ? limits[0] : Double.NaN;
        findings.say(new PointsJudged(passed, points.size(), limit, model(), doubtful, failed));
        double ofControl = errorlessTies ? Double.NaN : worst.controlError();
        findings.say(
                new LargestPolarError(worst.point().positionError(), weakest, ofControl, worst.measurementError()));
        Tolerances.reportRigorous(
                Stream.concat(points.stream(), control.stream()).toList(), findings);
        double plane = tolerances.control();
        double height = tolerances.controlHeight();
        findings.sayOfPoints(ids(control, row -> row.positionError() > plane), ids -> new ControlWeak(plane, ids));
        findings.sayOfPoints(
                ids(control, row -> row.sigmas().height() > height), ids -> new ControlHeightWeak(height, ids));
    }

    private static List<String> ids(List<PointRow> rows, Predicate<PointRow> chosen) {
        return rows.stream().filter(chosen).map(row -> row.point().id()).toList();
    }
}
