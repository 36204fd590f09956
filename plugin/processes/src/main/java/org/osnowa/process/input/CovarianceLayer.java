package org.osnowa.process.input;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.osnowa.core.datum.ListedCovariance;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Axis;
import org.osnowa.process.input.InputCodes.CovarianceEpochUnclear;
import org.osnowa.process.input.InputCodes.NegativeValue;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Row;
import org.osnowa.process.table.Table;
import org.osnowa.process.table.TableCodes.CellEmpty;
import org.osnowa.process.table.Vocabulary;

/** The covariance layer: one triangle of a matrix over points' coordinates. What is not listed is zero. */
public final class CovarianceLayer {
    static final CovarianceLayer EMPTY = new CovarianceLayer();

    private record Entry(String firstId, Axis firstAxis, String secondId, Axis secondAxis, double value) {}

    private final Map<String, List<Entry>> byEpoch = new HashMap<>();

    private CovarianceLayer() {}

    /** Entries for points that are not among {@code ids} are ignored: a control network may be larger than the job. */
    CovarianceLayer(Table table, Set<String> ids, UnaryOperator<String> epochLabels) {
        Map<String, String> known = ids.stream().collect(Collectors.toMap(id -> id, id -> id));
        table.requiring(InputLayers.COVARIANCE.required()).forEach(row -> {
            String first = known.get(row.requiredText(ID_A));
            String second = known.get(row.requiredText(ID_B));
            Axis firstAxis = axis(row, AXIS_A);
            Axis secondAxis = axis(row, AXIS_B);
            double value = row.requiredNumber(VALUE_MM2) / 1e6;
            if (row.text(ID_A).equals(row.text(ID_B)) && firstAxis == secondAxis && value < -1e-15) {
                throw row.error(new NegativeValue(VALUE_MM2));
            }
            if (first != null && second != null) {
                byEpoch.computeIfAbsent(epochLabels.apply(row.text(EPOCH)), epoch -> new ArrayList<>())
                        .add(new Entry(first, firstAxis, second, secondAxis, value));
            }
        });
    }

    private static Axis axis(Row row, String column) {
        return row.choice(column, Vocabulary.AXES)
                .orElseThrow(() -> row.error(new CellEmpty(column, Vocabulary.AXES.names())));
    }

    public boolean isEmpty() {
        return byEpoch.isEmpty();
    }

    /**
     * The covariance of some points in an epoch.
     *
     * @param anyEpoch whether the layer's only epoch may stand in for another, as for control determined earlier
     * @param listed gets the coordinates whose variance the layer has
     */
    public ListedCovariance of(String epoch, boolean anyEpoch, List<String> ids, BitSet listed) {
        List<Entry> entries = byEpoch.getOrDefault(epoch, byEpoch.getOrDefault("", List.of()));
        if (entries.isEmpty() && anyEpoch && !byEpoch.isEmpty()) {
            if (byEpoch.size() > 1) {
                throw new BadInputException(new CovarianceEpochUnclear(epoch));
            }
            entries = byEpoch.values().iterator().next();
        }
        Map<String, Integer> index = new HashMap<>();
        ids.forEach(id -> index.put(id, index.size()));
        var covariance = new ListedCovariance();
        for (Entry entry : entries) {
            Integer first = index.get(entry.firstId);
            Integer second = index.get(entry.secondId);
            if (first != null && second != null) {
                covariance.set(entry.firstAxis.of(first), entry.secondAxis.of(second), entry.value);
                if (entry.firstAxis.of(first) == entry.secondAxis.of(second)) {
                    listed.set(entry.firstAxis.of(first));
                }
            }
        }
        return covariance;
    }

    boolean has(String epoch) {
        return byEpoch.containsKey(epoch);
    }
}
