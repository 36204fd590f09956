package org.osnowa.app.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osnowa.app.importer.SetupView.Seen;
import org.osnowa.app.intake.ImportCodes.CoordinatesExchanged;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.MentionedPoints;
import org.osnowa.core.network.Position;

/**
 * Formats disagree on whether east or north comes first. Angles always run clockwise, so three points of one set-up
 * show whether a file's coordinates are mirrored.
 */
final class MirroredCoordinates {
    /** One triangle that fits as it is outweighs this many that fit only when mirrored. */
    private static final int CAUTION = 4;

    private MirroredCoordinates() {}

    /** Exchanges east and north in each file whose readings contradict their order. */
    static void exchange(Intake intake, List<SetupView> views) {
        MentionedPoints mentioned = intake.mentioned;
        Map<String, Integer> votesByFile = new LinkedHashMap<>();
        for (SetupView view : views) {
            List<Seen> placed = view.points().stream()
                    .filter(seen -> mentioned.position(seen.id()).hasPlane())
                    .toList();
            for (int i = 2; i < placed.size(); i++) {
                List<Seen> corners = List.of(placed.get(0), placed.get(i - 1), placed.get(i));
                double measured = signedArea(corners, Seen::at);
                double given = signedArea(corners, seen -> mentioned.position(seen.id()));
                if (Math.abs(measured) > 0.2 && Math.abs(Math.abs(given / measured) - 1) < 0.1) {
                    String file = mentioned.get(placed.get(i).id()).file();
                    votesByFile.merge(file, given * measured > 0 ? CAUTION : -1, Integer::sum);
                }
            }
        }
        votesByFile.values().removeIf(vote -> vote >= 0);
        votesByFile.keySet().forEach(file -> intake.say(new CoordinatesExchanged(file)));
        mentioned.byId().values().stream()
                .filter(point -> votesByFile.containsKey(point.file()))
                .forEach(point -> point.with(point.position().swapped()));
    }

    private static double signedArea(List<Seen> corners, Function<Seen, Position> place) {
        Position a = place.apply(corners.get(0));
        Position b = place.apply(corners.get(1));
        Position c = place.apply(corners.get(2));
        return ((b.east() - a.east()) * (c.north() - a.north()) - (b.north() - a.north()) * (c.east() - a.east())) / 2;
    }
}
