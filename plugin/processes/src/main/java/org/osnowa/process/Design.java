package org.osnowa.process;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.design.AngleRequirement;
import org.osnowa.core.design.Template;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Progress;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Unit;
import org.osnowa.core.network.Words;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.PlanLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.PlanLayers;
import org.osnowa.process.output.PointLayers;

/** The process osnowa:Design. */
final class Design {
    private static final Option<SimpleFeatureCollection> PLAN = Option.layer(
                    "observations",
                    "Planned observations",
                    "Observations without values, or just lines drawn between the points.")
            .columns("type station target backsight unit sigma");
    private static final Option<Double> LIMIT = Option.number(
            "max_position_error",
            "MM",
            1e-3,
            1e6,
            "Largest position error (mm)",
            "Find the largest angle sigma that keeps every position error within this.");
    private static final Option<Double> SAFETY_FACTOR = Option.number(
                    "safety_factor",
                    "F",
                    1,
                    100,
                    "Safety factor",
                    "What the required angle sigma is divided by; 2 gives about the published tables.")
            .usually(1.0);
    private static final Option<String> TEMPLATE = Option.choice(
            "template",
            Arrays.stream(Template.values()).map(Template::name).toList(),
            "Template",
            "A model network of straight traverses, instead of a plan.");
    private static final Option<Integer> SIDES = Option.whole(
                    "sides", 2, 100, "Sides", "The sides of each of a template's traverses.")
            .usually(3);
    private static final Option<Double> SIDE_LENGTH = Option.number(
                    "side_length", "M", 1, 1e5, "Side length (m)", "The length of a template's sides.")
            .usually(100.0);
    private static final Option<Boolean> ORIENTED =
            Option.flag("oriented", "Oriented", "Give each of a template's control points an orientation angle.");
    private static final Option<Boolean> TABLES = Option.flag(
                    "tables",
                    "Tables",
                    "Tabulate the required angle sigma for the templates, instead of judging one plan.")
            .advanced();

    /** The papers' limit for survey control, in millimetres, and the rows of their tables. */
    private static final double TABLE_LIMIT = 30;

    private static final List<Integer> TABLE_SIDES = List.of(3, 6, 9);
    private static final List<Integer> TABLE_LENGTHS = List.of(50, 100, 200, 300, 600);

    static final Analysis ANALYSIS = new Analysis(
            "Design",
            "Design a network",
            "Predicts a planned network's error ellipses and reliability before anything is measured, and finds how accurate its angles must be.",
            Options.all(
                    List.of(
                            Options.points(),
                            PLAN,
                            Options.COVARIANCE,
                            LIMIT,
                            SAFETY_FACTOR,
                            Options.angleSigma(),
                            Options.distanceSigma().usually(5.0)),
                    List.of(
                            TEMPLATE,
                            SIDES,
                            SIDE_LENGTH,
                            ORIENTED,
                            TABLES,
                            Options.EPOCH,
                            Adjust.DATUM,
                            Options.SNAP,
                            Options.WRITE_COVARIANCE),
                    Options.PRESENTATION,
                    List.of(
                            Options.ZENITH_SIGMA,
                            Options.DISTANCE_PPM,
                            Options.CENTRING,
                            Options.LEVELLING_SIGMA,
                            Options.LEVELLING_STATION_SIGMA)),
            List.of(
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    FitLayers.RESIDUALS,
                    PointLayers.COVARIANCE,
                    PlanLayers.POINTS,
                    PlanLayers.OBSERVATIONS,
                    PlanLayers.TABLES,
                    FitLayers.SUMMARY,
                    FitLayers.MESSAGES),
            request -> new Design(request).run());

    private final Request request;
    private final AdjustmentSettings settings;

    private Design(Request request) {
        this.request = request;
        settings = request.adjustmentSettings();
    }

    private Results run() {
        boolean fromTemplate = request.get(TABLES) || request.find(TEMPLATE).isPresent();
        if (fromTemplate == request.find(Options.POINTS).isPresent()) {
            throw new BadInputException(
                    fromTemplate
                            ? "Give either a plan, or --template or --tables, but not both."
                            : "There is nothing to design. Give a plan with a points layer and planned observations, or choose a --template.");
        }
        if (!fromTemplate) {
            return ofPlan();
        }
        var results = new Results(
                request,
                request.find(Options.CRS)
                        .filter(crs -> !crs.equalsIgnoreCase("local"))
                        .map(Grid::ofText)
                        .orElse(Grid.LOCAL));
        if (request.get(TABLES)) {
            tabulate(results);
        } else {
            Network plan = request.get(TEMPLATE, Template.class)
                    .plan(request.get(SIDES), request.get(SIDE_LENGTH), request.get(ORIENTED));
            Network weighed = predict(results, "", plan).network();
            results.rows(PlanLayers.POINTS).addAll(plan.points());
            results.rows(FitLayers.RESIDUALS)
                    .forEach(row -> results.rows(PlanLayers.OBSERVATIONS)
                            .add(new PlanLayers.PlannedRow(
                                    weighed.observations().get(row.residual().index()), row.line())));
        }
        return results;
    }

    private Results ofPlan() {
        Survey survey = request.points(request.table(Options.POINTS).orElseThrow());
        request.table(PLAN)
                .ifPresent(table -> new PlanLayer(survey, request.get(Options.SNAP))
                        .read(table, request.find(Options.CRS).orElse("")));
        List<String> epochs = request.observedEpochs(survey);
        String epoch = epochs.get(epochs.size() - 1);
        if (epochs.size() > 1) {
            request.findings.add(
                    Finding.note("The plan is the last epoch, " + epoch + ". Choose another with --epoch."));
        }
        survey.reportUnobserved();
        survey.warnOfDistortion();
        var results = new Results(request, survey.grid);
        predict(results, epoch, Adjust.network(request, survey, epoch, Reductions.NONE));
        return results;
    }

    private AdjustedNetwork predict(Results results, String epoch, Network plan) {
        Optional<AngleRequirement> requirement = request.find(LIMIT)
                .map(limit -> AngleRequirement.of(plan, limit / 1e3, settings, request.progress.span(0.1, 0.8)));
        double sigma = requirement.map(AngleRequirement::sigma).orElse(Double.NaN) / request.get(SAFETY_FACTOR);
        Progress progress = request.progress.span(0.8, 0.95);
        AdjustedNetwork predicted = Double.isFinite(sigma)
                ? AngleRequirement.predict(plan, sigma, settings, progress)
                : Adjustment.predict(plan, settings, progress);

        requirement.ifPresent(found -> request.findings.add(describe(found, sigma)));
        request.findings.add(Finding.result("The plan determines " + AdjustedRows.size(predicted)));
        List<PointLayers.PointRow> points = AdjustedRows.add(results, epoch, predicted, List.of(), true);
        request.findings.addAll(AdjustedRows.weakest(points));
        request.findings.addAll(predicted.findings());
        List<String> weak = results.rows(FitLayers.RESIDUALS).stream()
                .filter(FitLayers.ResidualRow::isWeaklyChecked)
                .map(row -> row.residual().observation().describe())
                .toList();
        if (!weak.isEmpty()) {
            request.findings.add(Finding.warning("The others hardly check " + weak.size()
                    + " of the observations, so a blunder there would go into the coordinates. They are dashed on the map; the first is the "
                    + weak.get(0) + "."));
        }
        FitLayers.SummaryRow summary = results.rows(FitLayers.SUMMARY)
                .get(0)
                .with("sigma0", "")
                .with("global_test_passed", "")
                .with("outliers", "")
                .with("excluded", "");
        summary.with("required_angle_sigma_arcsec", Double.isFinite(sigma) ? sigma / Unit.DEG.fineSize() : Double.NaN);
        points.stream()
                .filter(point -> point.positionError() > 0)
                .max(Comparator.comparingDouble(PointLayers.PointRow::positionError))
                .ifPresent(point -> summary.with("weakest_point", point.point().id())
                        .with("max_position_error_mm", 1e3 * point.positionError()));
        return predicted;
    }

    private Finding describe(AngleRequirement found, double sigma) {
        String limit = Words.plain(request.get(LIMIT)) + " mm";
        if (Double.isNaN(sigma)) {
            return Finding.result(Words.format(
                    "No angle sigma will do: the distances alone (with the control) already break the limit of %s, with %.1f mm at %s. Measure them better, or strengthen the plan.",
                    limit, 1e3 * found.error(), found.weakest()));
        }
        if (Double.isInfinite(sigma)) {
            return Finding.result("Any angle sigma will do: the plan meets " + limit
                    + " without its angles. The weakest point is " + found.weakest() + ".");
        }
        return Finding.result(Words.format(
                "For %s, each angle or direction may have a sigma of up to %.2f arc seconds (%.1f cc)%s. The weakest point is %s.",
                limit,
                sigma / Unit.DEG.fineSize(),
                sigma / Unit.GON.fineSize(),
                request.get(SAFETY_FACTOR) == 1
                        ? ""
                        : ", with a safety factor of " + Words.plain(request.get(SAFETY_FACTOR)),
                found.weakest()));
    }

    private void tabulate(Results results) {
        double limit = request.find(LIMIT).orElse(TABLE_LIMIT);
        List<Template> templates = request.find(TEMPLATE)
                .map(name -> List.of(Template.valueOf(name)))
                .orElse(List.of(Template.values()));
        var text = new StringBuilder("Largest angle sigma in arc seconds for " + Words.plain(limit)
                + " mm, by side length (a dash: the distances alone break the limit):\n  " + " ".repeat(12));
        TABLE_LENGTHS.forEach(length -> text.append(Words.format("%7d m", length)));
        for (Template template : templates) {
            for (int sides : TABLE_SIDES) {
                request.progress.reached((double) templates.indexOf(template) / templates.size());
                text.append(Words.format("\n  %s, %d sides ", template, sides));
                for (int length : TABLE_LENGTHS) {
                    Network plan = template.plan(sides, length, request.get(ORIENTED));
                    double sigma = AngleRequirement.of(plan, limit / 1e3, settings, Progress.NONE)
                                    .sigma()
                            / request.get(SAFETY_FACTOR);
                    int newPoints = (int) plan.points().stream()
                            .filter(point -> point.planeRole() == Role.NEW)
                            .count();
                    results.rows(PlanLayers.TABLES)
                            .add(new PlanLayers.TableRow(
                                    template,
                                    sides,
                                    length,
                                    newPoints,
                                    plan.observations().size() - 2 * newPoints,
                                    sigma));
                    text.append(Double.isNaN(sigma) ? "        -" : Words.format("%9.2f", sigma / Unit.DEG.fineSize()));
                }
            }
        }
        results.rows(FitLayers.SUMMARY).add(FitLayers.SummaryRow.of("").with("max_position_error_mm", limit));
        request.findings.add(Finding.result(text.toString()));
    }
}
