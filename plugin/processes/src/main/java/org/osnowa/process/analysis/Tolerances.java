package org.osnowa.process.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.process.analysis.AnalysisCodes.OverLimit;
import org.osnowa.process.analysis.CadastreCodes.GroupsIdle;
import org.osnowa.process.analysis.CadastreCodes.RigorousError;
import org.osnowa.process.analysis.CadastreCodes.RigorousOverLimit;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.schema.PointLayers.PointRow;

/** The limits of a call's points, in metres: those of its options, or else of its rules. NaN is no limit. */
record Tolerances(Request request, Survey survey) {
    static final Option<Double> DETAIL = Option.millimetres(
                    "tolerance",
                    1e6,
                    "Tolerance (mm)",
                    "The largest position error of a detail point. By default that of the rules, or 50.")
            .inShortHelp();
    static final Option<Double> CONTROL = Option.millimetres(
            "control_tolerance",
            1e6,
            "Control tolerance (mm)",
            "The largest position error of a station or backsight. By default that of the rules, or 30.");

    static boolean isOver(DMatrixRMaj covariance, double planeLimit, double heightLimit) {
        return Matrices.positionError(covariance) > planeLimit || Matrices.heightError(covariance) > heightLimit;
    }

    /** Whether the rules take the tie points as errorless. */
    boolean holdsTies() {
        return request.rules.word(Rule.CONTROL_MODEL).equals("1");
    }

    int group(String id) {
        return survey.points.groups.getOrDefault(id, 1);
    }

    double detail(String id) {
        Rule rule = List.of(Rule.GROUP_1_MM, Rule.GROUP_2_MM, Rule.GROUP_3_MM).get(group(id) - 1);
        return request.find(DETAIL).orElseGet(() -> request.rules.number(rule)) / 1e3;
    }

    double control() {
        return request.find(CONTROL).orElseGet(() -> request.rules.number(Rule.CONTROL_MM)) / 1e3;
    }

    double controlHeight() {
        return request.rules.metres(Rule.CONTROL_HEIGHT_MM);
    }

    /** Says so if points are in groups that make no difference. */
    void reportUnusedGroups() {
        if (survey.points.groups.values().stream().anyMatch(group -> group > 1)
                && (request.find(DETAIL).isPresent()
                        || !(request.rules.states(Rule.GROUP_2_MM) || request.rules.states(Rule.GROUP_3_MM)))) {
            request.say(new GroupsIdle());
        }
    }

    /** A point's position error; a benchmark's height error. */
    static double errorOf(PointField field, int point) {
        DMatrixRMaj covariance = field.covariance().block(point);
        return field.position(point).hasPlane() ? Matrices.positionError(covariance) : Matrices.heightError(covariance);
    }

    /** The rows that are over their tolerance, the worst first. */
    static List<OverLimit> failed(List<PointRow> rows) {
        return listed(
                rows.stream().filter(row -> Objects.equals(row.passes(), false)),
                row -> row.positionError() > row.tolerance()
                        ? row.positionError()
                        : row.sigmas().height());
    }

    /** What the control's own errors make of points that were judged without them. */
    static void reportRigorous(List<PointRow> rows, Findings findings) {
        listed(rows.stream().filter(row -> row.rigorousError() > 0), PointRow::rigorousError).stream()
                .findFirst()
                .ifPresent(worst -> findings.say(new RigorousError(worst.error(), worst.point())));
        List<OverLimit> over = listed(
                rows.stream()
                        .filter(row -> Objects.equals(row.passes(), true) && row.rigorousError() > row.tolerance()),
                PointRow::rigorousError);
        findings.sayIfAny(over, RigorousOverLimit::new);
    }

    private static List<OverLimit> listed(Stream<PointRow> rows, ToDoubleFunction<PointRow> error) {
        return rows.map(row -> new OverLimit(PointIds.of(row.point().id()), error.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(point -> -point.error()))
                .toList();
    }
}
