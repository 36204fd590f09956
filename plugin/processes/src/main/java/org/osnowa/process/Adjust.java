package org.osnowa.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osnowa.core.adjustment.AdjustedNetwork;
import org.osnowa.core.adjustment.Adjustment;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Finding;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Progress;
import org.osnowa.core.network.Reductions;
import org.osnowa.core.network.Words;
import org.osnowa.process.input.Survey;
import org.osnowa.process.output.CadastreLayers;
import org.osnowa.process.output.FitLayers;
import org.osnowa.process.output.PointLayers;

/** The process osnowa:Adjust. */
final class Adjust {
    static final Option<String> DATUM = Options.ids(
            "datum", "Datum points", "Adjust as a free network placed on these points, whatever their roles.");
    private static final Option<Boolean> FREE =
            Option.flag("free", "Free network", "Adjust as a free network placed on all points that have coordinates.");

    static final Analysis ANALYSIS = new Analysis(
            "Adjust",
            "Adjust a network",
            "Adjusts a levelling, plane or 3D network by least squares, and gives each point's coordinates and error ellipse, and each observation's residual.",
            Options.all(
                    Options.SURVEY_LAYERS,
                    Parcels.OPTIONS,
                    List.of(
                            Options.EPOCH,
                            DATUM,
                            FREE,
                            Options.OUTLIERS,
                            Options.VARIANCE,
                            Options.VARIANCE_COMPONENTS,
                            Options.WRITE_COVARIANCE),
                    Options.PRESENTATION,
                    Options.REDUCTIONS,
                    Options.INSTRUMENT),
            List.of(
                    PointLayers.ADJUSTED_POINTS,
                    PointLayers.ERROR_ELLIPSES,
                    PointLayers.RELATIVE_ELLIPSES,
                    FitLayers.RESIDUALS,
                    CadastreLayers.PARCEL_AREAS,
                    PointLayers.COVARIANCE,
                    FitLayers.VARIANCE_COMPONENTS,
                    FitLayers.SUMMARY,
                    FitLayers.MESSAGES),
            Adjust::run);

    private Adjust() {}

    private static Results run(Request request) {
        Survey survey = request.survey();
        List<String> epochs = request.observedEpochs(survey);
        survey.reportUnobserved();
        var parcels = new Parcels(request, survey);
        Reductions reductions = request.reductions(survey);
        List<AdjustedNetwork> adjusted = new ArrayList<>();
        for (String epoch : epochs) {
            Progress progress = request.progress.span(0.1, 0.9).step(adjusted.size(), epochs.size());
            adjusted.add(Request.inEpoch(
                    epoch,
                    () -> Adjustment.of(
                            network(request, survey, epoch, reductions), request.adjustmentSettings(), progress)));
        }

        var results = new Results(request, survey.grid);
        Map<String, List<Finding>> findings = new LinkedHashMap<>();
        for (int k = 0; k < epochs.size(); k++) {
            AdjustedNetwork own = adjusted.get(k);
            List<PointField> later = adjusted.stream()
                    .skip(k + 1)
                    .map(AdjustedNetwork::cofactors)
                    .toList();
            List<Finding> said = new ArrayList<>(List.of(Finding.result("Adjusted " + AdjustedRows.size(own))));
            said.addAll(own.placement());
            said.addAll(own.findings());
            said.addAll(AdjustedRows.weakest(AdjustedRows.add(results, epochs.get(k), own, later, false)));
            said.addAll(parcels.add(results, epochs.get(k), own, later.isEmpty()));
            findings.put(epochs.get(k), said);
        }
        request.report(findings);
        return results;
    }

    /** The network on its control, or freed as the options say. */
    static Network network(Request request, Survey survey, String epoch, Reductions reductions) {
        Set<String> datum = survey.points.requireKnown("--datum", request.list(DATUM));
        if (datum.isEmpty() && !request.find(FREE).orElse(false)) {
            return survey.network(epoch, reductions);
        }
        Network network = survey.bareNetwork(epoch, reductions).freedOn(point -> datum.contains(point.id()));
        List<String> idle = datum.stream()
                .filter(id -> !network.isObservedPoint(network.indexOf(id)))
                .toList();
        if (!datum.isEmpty() && idle.size() == datum.size()) {
            throw new BadInputException("None of the --datum points was observed"
                    + (epoch.isEmpty() ? "" : " in epoch " + epoch) + ". Name points of the network.");
        }
        if (!idle.isEmpty()) {
            request.findings.add(Finding.warning("The --datum points " + Words.ids(idle) + " were not observed"
                    + (epoch.isEmpty() ? "" : " in epoch " + epoch) + ", and carry nothing."));
        }
        return network;
    }
}
