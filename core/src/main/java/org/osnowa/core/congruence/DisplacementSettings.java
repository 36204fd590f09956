package org.osnowa.core.congruence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.NaturalOrder;

/**
 * How epochs are compared.
 *
 * @param reference if not empty, replaces the points' own marks as the candidates for stability
 * @param stable if not empty, these carry the datum and nothing is searched for
 * @param auxiliary never compared, in addition to the points marked so
 */
public record DisplacementSettings(
        Method method,
        double confidence,
        Against against,
        Set<String> reference,
        Set<String> stable,
        Set<String> auxiliary) {
    /** Which earlier epoch a point is compared with, among those that have it. */
    public enum Against {
        FIRST,
        PREVIOUS
    }

    /** A search of two epochs among some reference points; among the marked ones if there are none. */
    public static DisplacementSettings searching(Method method, double confidence, Set<String> reference) {
        return new DisplacementSettings(method, confidence, Against.FIRST, reference, Set.of(), Set.of());
    }

    public Monitoring monitoringOf(String id, Monitoring marked) {
        if (stable.contains(id) || reference.contains(id)) {
            return Monitoring.REFERENCE;
        }
        if (auxiliary.contains(id) || marked == Monitoring.AUXILIARY) {
            return Monitoring.AUXILIARY;
        }
        return reference.isEmpty() ? marked : Monitoring.OBJECT;
    }

    /** The points of some epochs that are not auxiliary, in their natural order, each with its role. */
    public Map<String, Monitoring> comparedIn(List<Epoch> epochs) {
        Map<String, Monitoring> marked = new HashMap<>();
        for (Epoch epoch : epochs) {
            Map<String, Integer> index = epoch.cofactors().index();
            index.forEach(
                    (id, point) -> marked.merge(id, epoch.monitoring().get(point), DisplacementSettings::combine));
        }
        Map<String, Monitoring> points = new TreeMap<>(NaturalOrder.INSTANCE);
        marked.forEach((id, role) -> points.put(id, monitoringOf(id, role)));
        points.values().removeIf(Monitoring.AUXILIARY::equals);
        return points;
    }

    private static Monitoring combine(Monitoring first, Monitoring second) {
        if (first == Monitoring.AUXILIARY || second == Monitoring.AUXILIARY) {
            return Monitoring.AUXILIARY;
        }
        return first == Monitoring.REFERENCE ? first : second;
    }

    /** The same points, searched by the congruence test. */
    public DisplacementSettings rigorous() {
        return new DisplacementSettings(Method.CONGRUENCE, confidence, against, reference, stable, auxiliary);
    }
}
