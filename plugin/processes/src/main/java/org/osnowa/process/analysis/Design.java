package org.osnowa.process.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.core.design.AngleRequirement;
import org.osnowa.core.design.Template;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.AnalysisCodes.AngleSigmaRequired;
import org.osnowa.process.analysis.AnalysisCodes.AnyAngleSigma;
import org.osnowa.process.analysis.AnalysisCodes.DesignRow;
import org.osnowa.process.analysis.AnalysisCodes.DesignTable;
import org.osnowa.process.analysis.AnalysisCodes.LimitUnreachable;
import org.osnowa.process.analysis.AnalysisCodes.PlanEpoch;
import org.osnowa.process.analysis.AnalysisCodes.PlanOrTemplate;
import org.osnowa.process.analysis.AnalysisCodes.Planned;
import org.osnowa.process.analysis.AnalysisCodes.WeaklyChecked;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.input.PlanLayer;
import org.osnowa.process.input.Survey;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.Options;
import org.osnowa.process.rows.AdjustedRows;
import org.osnowa.process.rows.Results;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FitLayers;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.PlanLayers;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.words.Notation;

/** The process osnowa:Design. */
final class Design {
    private static final Option<SimpleFeatureCollection> PLAN = Option.layer(
                    InputLayers.OBSERVATIONS.name(),
                    "Planned observations",
                    "Observations without values, or just lines drawn between the points.")
            .columns("type station target backsight unit sigma");
    private static final Option<Double> LIMIT = Option.millimetres(
            "max_position_error",
            1e6,
            "Largest position error (mm)",
            "Find the largest angle sigma that keeps every position error within this.");
    private static final Option<Double> SAFETY_FACTOR = Option.number(
                    "safety_factor",
                    "Safety factor",
                    "What the required angle sigma is divided by; 2 gives about the published tables.")
            .within(1, 100, "F")
            .usually(1.0);
    private static final Option<String> TEMPLATE = Option.choice(
                    "template",
                    Arrays.stream(Template.values()).map(Template::name).toList(),
                    "Template",
                    "A model network of straight traverses, instead of a plan.")
            .worded(
                    "U0: one traverse",
                    "U1: three traverses, one node",
                    "U2: five traverses, two nodes",
                    "U3: eight traverses, three nodes")
            .inShortHelp();
    private static final Option<Integer> SIDES = Option.whole(
                    "sides", "Sides", "The sides of each of a template's traverses.")
            .within(2, 100, "N")
            .usually(3);
    private static final Option<Double> SIDE_LENGTH = Option.number(
                    "side_length", "Side length (m)", "The length of a template's sides.")
            .within(1, 1e5, "M")
            .usually(100.0);
    private static final Option<Boolean> ORIENTED =
            Option.flag("oriented", "Oriented", "Give each of a template's control points an orientation angle.");
    private static final Option<Boolean> TABLES = Option.flag(
            "tables", "Tables", "Tabulate the required angle sigma for the templates, instead of judging one plan.");

    /** The papers' limit for survey control, in millimetres, and the rows of their tables. */
    private static final double TABLE_LIMIT = 30;

    private static final List<Integer> TABLE_SIDES = List.of(3, 6, 9);
    private static final List<Integer> TABLE_LENGTHS = List.of(50, 100, 200, 300, 600);

    static final Analysis ANALYSIS = new Analysis(
            "Design",
            "Design a network",
            "Network design",
            "Predicts a planned network's error ellipses and reliability before anything is measured, and finds how accurate its angles must be.",
            Options.all(
                    List.of(
                            Options.points(),
                            PLAN,
                            Options.COVARIANCE,
                            LIMIT,
                            SAFETY_FACTOR,
                            Options.ANGLE_SIGMA,
                            Options.distanceSigma().usually(5.0),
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
            Set.of("points", "observations", "max_position_error", "angle_sigma"),
            Analysis.writing(
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    FitLayers.RESIDUALS,
                    PointLayers.COVARIANCE,
                    PlanLayers.POINTS,
                    PlanLayers.OBSERVATIONS,
                    PlanLayers.TABLES),
            FileUse.reading(Design::layerFor).handingOver(PlanLayers.POINTS, PlanLayers.OBSERVATIONS),
            false,
            request -> new Design(request).run());

    private final Request request;
    private final AdjustmentSettings settings;

    private Design(Request request) {
        this.request = request;
        settings = request.adjustmentSettings();
    }

    /** A plan may be lines that are simply drawn, in a layer of any name. */
    private static Optional<String> layerFor(String input, FileUse.Contents file) {
        return FileUse.MEASUREMENTS
                .layerFor(input, file)
                .filter(layer -> !input.equals(PLAN.key) || file.layers().contains(layer))
                .or(() -> input.equals(PLAN.key) ? file.onlyLines().get() : Optional.empty());
    }

    private Results run() {
        boolean fromTemplate = request.get(TABLES) || request.find(TEMPLATE).isPresent();
        if (fromTemplate == request.find(Options.POINTS).isPresent()) {
            throw new BadInputException(new PlanOrTemplate(fromTemplate));
        }
        if (request.find(LIMIT).isEmpty() && !request.get(TABLES)) {
            request.reportUnused(Idle.NO_LIMIT, SAFETY_FACTOR);
        }
        if (!fromTemplate) {
            request.reportUnused(Idle.NO_TEMPLATE, SIDES, SIDE_LENGTH, ORIENTED);
            return ofPlan();
        }
        request.reportUnused(Idle.NO_PLAN, Options.EPOCH, Adjust.DATUM, Options.SNAP);
        Optional<String> crs = request.find(Options.CRS).filter(text -> !text.equalsIgnoreCase("local"));
        var results = new Results(request, crs.map(Grid::ofText).orElse(Grid.LOCAL));
        if (request.get(TABLES)) {
            tabulate(results);
        } else {
            Network plan = request.get(TEMPLATE, Template.class)
                    .plan(request.get(SIDES), request.get(SIDE_LENGTH), request.get(ORIENTED), PLAN.key);
            Network weighed = predict(results, "", plan).network();
            results.rows(PlanLayers.POINTS).addAll(plan.points());
            for (FitLayers.ResidualRow row : results.rows(FitLayers.RESIDUALS)) {
                Observation observation = weighed.observation(row.residual().index());
                results.rows(PlanLayers.OBSERVATIONS).add(new PlanLayers.PlannedRow(observation, row.line()));
            }
        }
        return results;
    }

    private Results ofPlan() {
        Survey survey = request.points(request.table(Options.POINTS).orElseThrow());
        var plan = new PlanLayer(survey, request.get(Options.SNAP));
        request.table(PLAN).ifPresent(table -> plan.read(table, request.crs()));
        if (!plan.snapped()) {
            request.reportUnused(Idle.NO_LINES, Options.SNAP);
        }
        List<String> epochs = request.observedEpochs(survey);
        String epoch = epochs.get(epochs.size() - 1);
        if (epochs.size() > 1) {
            request.say(new PlanEpoch(epoch));
        }
        survey.reportUnobserved();

        var results = new Results(request, survey.grid);
        Network network = Adjust.network(request, survey, epoch, survey.ground().planned());
        predict(results, epoch, network);
        return results;
    }

    private AdjustedNetwork predict(Results results, String epoch, Network plan) {
        Optional<AngleRequirement> requirement = request.find(LIMIT)
                .map(limit -> AngleRequirement.of(plan, limit / 1e3, settings, request.progress.span(0.1, 0.8)));
        double sigma = requirement.map(AngleRequirement::sigma).orElse(Double.NaN) / request.get(SAFETY_FACTOR);
        request.planned = plan.observations().stream()
                .map(reading -> Double.isFinite(sigma) && reading.type().isHorizontalAngle()
                        ? reading.withSigma(Double.NaN)
                        : reading)
                .toList();
        if (Double.isFinite(sigma) && !plan.has(ObservationType.ZENITH::equals)) {
            request.reportUnused(Idle.ANGLE_SOUGHT, Options.ANGLE_SIGMA);
        }
        Progress progress = request.progress.span(0.8, 0.95);
        AdjustedNetwork predicted = Double.isFinite(sigma)
                ? AngleRequirement.predict(plan, sigma, settings, progress)
                : Adjustment.predict(plan, settings, progress);

        Findings findings = request.workingOn(epoch);
        requirement.ifPresent(found -> findings.say(describe(found, sigma)));
        findings.say(new Planned(AdjustedRows.size(predicted)));
        List<PointLayers.PointRow> points = AdjustedRows.add(results, epoch, predicted, List.of(), null, row -> row);
        AdjustedRows.reportWeakest(points, findings);
        predicted.findings().forEach(findings::add);
        List<Reading> weak = results.rows(FitLayers.RESIDUALS).stream()
                .filter(FitLayers.ResidualRow::isWeaklyChecked)
                .map(row -> row.residual().observation().reading())
                .toList();
        findings.sayIfAny(weak, readings -> new WeaklyChecked(readings.get(0), readings));
        FitLayers.SummaryRow summary = results.rows(FitLayers.SUMMARY)
                .get(0)
                .with(Column.SIGMA0, "")
                .with(Column.GLOBAL_TEST_PASSED, "")
                .with(Column.OUTLIERS, "")
                .with(Column.EXCLUDED, "");
        summary.with(
                Column.REQUIRED_ANGLE_SIGMA_ARCSEC, Double.isFinite(sigma) ? sigma / Unit.DEG.fineSize() : Double.NaN);
        points.stream()
                .filter(point -> point.positionError() > 0)
                .max(Comparator.comparingDouble(PointLayers.PointRow::positionError))
                .ifPresent(point -> summary.with(
                                Column.WEAKEST_POINT, point.point().id())
                        .with(Column.MAX_POSITION_ERROR_MM, 1e3 * point.positionError()));
        return predicted;
    }

    private Statement describe(AngleRequirement found, double sigma) {
        double limit = request.metres(LIMIT);
        var weakest = PointIds.of(found.weakest());
        if (Double.isNaN(sigma)) {
            return new LimitUnreachable(limit, found.error(), weakest);
        }
        double safety = request.get(SAFETY_FACTOR);
        return Double.isInfinite(sigma)
                ? new AnyAngleSigma(limit, weakest)
                : new AngleSigmaRequired(limit, sigma, safety == 1 ? Double.NaN : safety, weakest);
    }

    private void tabulate(Results results) {
        request.reportUnused(Idle.ANGLE_SOUGHT, Options.ANGLE_SIGMA);
        request.reportUnused(
                Idle.TABLES, SIDES, SIDE_LENGTH, Options.WRITE_COVARIANCE, Options.CONFIDENCE, Options.CRS);
        double limit = request.find(LIMIT).orElse(TABLE_LIMIT);
        List<Template> templates = request.find(TEMPLATE)
                .map(name -> List.of(Template.valueOf(name)))
                .orElse(List.of(Template.values()));
        List<DesignRow> lines = new ArrayList<>();
        for (Template template : templates) {
            for (int sides : TABLE_SIDES) {
                request.progress.reached((double) templates.indexOf(template) / templates.size());
                var text = new StringBuilder();
                for (int length : TABLE_LENGTHS) {
                    Network plan = template.plan(sides, length, request.get(ORIENTED), PLAN.key);
                    request.planned = plan.observations();
                    AngleRequirement required = AngleRequirement.of(plan, limit / 1e3, settings, Progress.NONE);
                    double sigma = required.sigma() / request.get(SAFETY_FACTOR);
                    int newPoints = (int) plan.points().stream()
                            .filter(point -> point.planeRole() == Role.NEW)
                            .count();
                    int freedom = plan.observations().size() - 2 * newPoints;
                    results.rows(PlanLayers.TABLES)
                            .add(new PlanLayers.TableRow(template, sides, length, newPoints, freedom, sigma));
                    text.append(
                            Double.isNaN(sigma) ? "        -" : Notation.format("%9.2f", sigma / Unit.DEG.fineSize()));
                }
                lines.add(new DesignRow(template.name(), sides, text.toString()));
            }
        }
        results.rows(FitLayers.SUMMARY).add(FitLayers.SummaryRow.of("").with(Column.MAX_POSITION_ERROR_MM, limit));
        String lengths = TABLE_LENGTHS.stream()
                .map(length -> Notation.format("%7d m", length))
                .collect(Collectors.joining());
        request.say(new DesignTable(limit / 1e3, lengths, lines));
    }
}
