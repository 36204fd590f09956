package org.osnowa.app.gama;

import static org.osnowa.process.schema.Column.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.gama.GamaCodes.GamaRoleUnknown;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.process.input.InputCodes.DuplicatePoint;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.table.Features;
import org.osnowa.process.table.Rows;
import org.osnowa.process.words.Notation;

/** A Gama file's points. A point may be described in several elements, each adding to the earlier ones. */
final class GamaPoints {
    private static final Pattern ROLE_LETTERS = Pattern.compile("(xy|XY)?[zZ]?");
    private static final Set<String> ATTRIBUTES = Set.of("id", "x", "y", "z", "fix", "adj");

    private static final class Described {
        final String id;
        final int line;
        final double[] coordinates = {Double.NaN, Double.NaN, Double.NaN};

        @Nullable
        Role plane;

        @Nullable
        Role height;

        boolean observed;

        Described(String id, int line) {
            this.id = id;
            this.line = line;
        }

        @Nullable
        Role role(Axis axis) {
            return axis == Axis.HEIGHT ? height : plane;
        }
    }

    private final Map<String, Described> points = new LinkedHashMap<>();

    /** Reads a point element and returns its id. */
    String read(Element element, GamaAxes axes, boolean observed) {
        element.allow(ATTRIBUTES);
        String id = element.text("id", "");
        Described point = points.computeIfAbsent(id, key -> new Described(id, element.line()));
        point.observed |= observed;
        for (int k = 0; k < 3; k++) {
            double value = axes.sign(k) * element.number("xyz".substring(k, k + 1), Double.NaN) + 0.0;
            int axis = axes.axis(k).ordinal();
            if (!observed
                    && !point.observed
                    && Math.abs(value - point.coordinates[axis]) > 0
                    && point.role(axes.axis(k)) == Role.FIXED) {
                throw element.error(new DuplicatePoint(PointIds.of(id), element.place(point.line)));
            }
            if (!Double.isNaN(value) && !(observed && point.role(axes.axis(k)) == Role.FIXED)) {
                point.coordinates[axis] = value;
            }
        }
        for (String attribute : List.of("adj", "fix")) {
            String letters = element.text(attribute);
            if (!ROLE_LETTERS.matcher(letters).matches()) {
                throw element.error(new GamaRoleUnknown(attribute, letters));
            }
            point.plane = role(attribute, letters, "x", point.plane);
            point.height = role(attribute, letters, "z", point.height);
        }
        return id;
    }

    private static @Nullable Role role(String attribute, String letters, String letter, @Nullable Role earlier) {
        if (!letters.toLowerCase(Locale.ROOT).contains(letter)) {
            return earlier;
        }
        return attribute.equals("fix") ? Role.FIXED : letters.contains(letter) ? Role.NEW : Role.DATUM;
    }

    /** Gama uses an observation only if all its coordinates are fixed or adjusted. The process reports an unknown point. */
    boolean takePart(Sight sight, ObservationType type) {
        return takesPart(sight.station(), type)
                && takesPart(sight.target(), type)
                && (sight.backsight() == null || takesPart(sight.backsight(), type));
    }

    private boolean takesPart(String id, ObservationType type) {
        Described point = points.get(id);
        return point == null
                || ((!type.seesPlane() || point.plane != null) && (!type.seesHeight() || point.height != null));
    }

    /** Returns the point's copy of an id, so that many readings share one string. */
    String sameText(String id) {
        Described point = points.get(id);
        return point == null ? id : point.id;
    }

    Rows rows(Features.Origin origin) {
        var rows = new Rows(InputLayers.POINTS.name());
        points.forEach((id, point) -> {
            rows.add(point.line)
                    .set(ID, id)
                    .set(Features.ORIGIN, origin)
                    .set(ROLE, Notation.word(Objects.requireNonNullElse(point.plane, Role.NEW)))
                    .set(HEIGHT_ROLE, Notation.word(Objects.requireNonNullElse(point.height, Role.NEW)))
                    .set(MONITORING, point.observed ? Notation.word(Monitoring.REFERENCE) : null);
            Axis.ALL.forEach(axis -> rows.set(Notation.word(axis), point.coordinates[axis.ordinal()]));
        });
        return rows;
    }
}
