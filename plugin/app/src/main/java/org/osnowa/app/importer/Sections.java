package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.TurningPoints;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.app.intake.LevelRun.Leg;
import org.osnowa.app.intake.Reading;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.schema.InputLayers;

/**
 * Joins levelled set-ups into sections, from one point that matters to the next. A turning point is dropped if it has no
 * id, or only a running number that other turning points have too.
 */
final class Sections {
    /** Two levellings of one point agree within the first limit, in metres. Between epochs it may move, so the second applies. */
    private static final double SAME_HEIGHT = 0.02;

    private static final double SAME_LATER = 0.1;
    private static final Pattern RUNNING = Pattern.compile("(?i)(t|tp|cp|wp|w|z|zp|p)?[ .-]?\\d{1,6}");

    private final Intake intake;
    private final Set<String> kept;
    private final Map<String, String> auxiliaryIds = new HashMap<>();

    /** @param listed the points that some list describes */
    Sections(Intake intake, Set<String> listed) {
        this.intake = intake;
        kept = new HashSet<>(listed);
        for (LevelRun.Line line : intake.levelledLines()) {
            line.sides().forEach(side -> kept.add(side.to()));
        }
    }

    private boolean mayBeTurning(String id) {
        return !kept.contains(id) && RUNNING.matcher(id).matches();
    }

    /** Tells whether most ids that recur within lines do so at another height, and so are only running numbers. */
    private boolean numbersRecur() {
        Map<String, Double> heights = new HashMap<>();
        Map<String, String> epochs = new HashMap<>();
        int alike = 0;
        int unlike = 0;
        for (LevelRun.Line line : intake.levelledLines().stream()
                .filter(levelled -> !levelled.legs().isEmpty())
                .toList()) {
            List<Leg> legs = line.legs();
            double height = heights.computeIfAbsent(legs.get(0).from(), id -> 0.0);
            double[] off = new double[legs.size() + 2];
            off[off.length - 1] = Double.NaN;
            for (int i = 0; i < legs.size(); i++) {
                height += legs.get(i).rise();
                off[i + 1] = height - heights.getOrDefault(legs.get(i).to(), Double.NaN);
                heights.putIfAbsent(legs.get(i).to(), height);
            }
            for (int i = 1; i < legs.size(); i++) {
                Leg leg = legs.get(i - 1);
                String epoch = leg.where().text(EPOCH);
                double same = epochs.computeIfAbsent(leg.to(), id -> epoch).equals(epoch) ? SAME_HEIGHT : SAME_LATER;
                if (mayBeTurning(leg.to()) && !Double.isNaN(off[i])) {
                    // A blunder shifts the neighbouring points by the same amount.
                    boolean explained = Math.abs(off[i]) < same
                            || Math.abs(off[i] - off[i - 1]) < same
                            || Math.abs(off[i] - off[i + 1]) < same;
                    alike += explained ? 1 : 0;
                    unlike += explained ? 0 : 1;
                }
            }
        }
        return unlike > alike;
    }

    void join() {
        boolean running = numbersRecur();
        Set<String> dropped = new LinkedHashSet<>();
        for (LevelRun.Line line : intake.levelledLines()) {
            Set<String> carrying = line.sides().stream().map(Leg::from).collect(Collectors.toSet());
            Map<String, String> renamed = new HashMap<>();
            List<Leg> legs = line.legs();
            List<Leg> section = new ArrayList<>();
            for (int i = 0; i < legs.size(); i++) {
                Leg leg = legs.get(i);
                section.add(leg);
                boolean unnamed = leg.to().startsWith(LevelRun.UNNAMED);
                boolean turning = i < legs.size() - 1 && (unnamed || (running && mayBeTurning(leg.to())));
                if (turning && !unnamed) {
                    dropped.add(leg.to());
                }
                // A section cannot end where it began, so a loop of turning points keeps its last.
                String start = section.get(0).from();
                boolean needed = turning
                        && (carrying.contains(leg.to()) || legs.get(i + 1).to().equals(start));
                if (needed) {
                    renamed.put(leg.to(), auxiliary(leg.to() + leg.where().place(), leg.where()));
                }
                if (!turning || needed) {
                    add(section, renamed);
                    section.clear();
                }
            }
            line.sides().forEach(side -> add(List.of(side), renamed));
        }
        intake.sayIfAny(dropped, TurningPoints::new);
    }

    /** A turning point that has to stay gets an id that no other has, in any import. */
    private String auxiliary(String key, Entry where) {
        return auxiliaryIds.computeIfAbsent(key, any -> {
            String id = "turn-" + intake.newSetup();
            intake.mentioned.note(id, Position.UNKNOWN, "", where).with(MONITORING, "auxiliary");
            return id;
        });
    }

    private void add(List<Leg> legs, Map<String, String> renamed) {
        double rise = rounded(legs.stream().mapToDouble(Leg::rise).sum());
        double metres = legs.stream().mapToDouble(Leg::length).sum();
        Entry end = legs.getLast().where();
        UnaryOperator<String> name = id -> id.startsWith(LevelRun.UNNAMED) && !renamed.containsKey(id)
                ? auxiliary(id, end)
                : renamed.getOrDefault(id, id);
        String target = name.apply(legs.getLast().to());
        Entry section = end.blank()
                .with(EPOCH, end.text(EPOCH))
                .with(STATION, name.apply(legs.get(0).from()))
                .with(TARGET, target)
                .with(ObservationType.HEIGHT_DIFFERENCE, new Reading(rise, Unit.M))
                .with(LENGTH_KM, rounded(metres / 1e3))
                .with(STATIONS, (double) legs.size())
                .with("note", end.text("note"));
        intake.add(InputLayers.OBSERVATIONS, section);
        intake.mentioned.note(target, Position.UNKNOWN, end.text(CODE), end);
    }

    /** Removes the rounding errors of binary arithmetic. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
