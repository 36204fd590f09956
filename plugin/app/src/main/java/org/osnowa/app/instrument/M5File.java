package org.osnowa.app.instrument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;

/** Zeiss's and Trimble's M5, from total stations and from DiNi levels. */
final class M5File extends RecordFile {
    /** In a level's text, the point number takes this many places and its code the next five. */
    private static final int POINT_NUMBER = 8;

    /** The sightings that set up a station wait here, because they are written before the station and its orientation. */
    private final Map<Entry, M5Record> backsights = new LinkedHashMap<>();

    private boolean settingUp;
    private boolean levelling;
    private double orientation;
    private Position offset = new Position(0, 0, 0);
    private String lastTarget = "";

    M5File(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    boolean isStamped(String line) {
        return line.matches(".*\\|(Hz|R[bfz]|L[rvz]) .*");
    }

    @Override
    boolean isCut(String line, List<String> earlier) {
        return line.startsWith("For") && line.split("\\|", -1).length < 7;
    }

    @Override
    Use read(String line, Entry at) {
        if (line.strip().equals("END")) {
            return Use.NO_DATA;
        }
        M5Record record = M5Record.of(line, intake.lengths);
        if (record.isText()) {
            return readText(record);
        }
        levelling |= record.has("Rb", "Rf", "Rz", "Lr", "Lv", "Lz");
        return levelling || (record.kind().startsWith("KD") && !record.has("Hz", "X", "x", "n"))
                ? readLevel(record, at)
                : readPoint(record, at);
    }

    private Use readText(M5Record record) {
        String text = record.text().strip();
        if (text.matches("(?i)(start-line|end-line|zugbeginn|zugende).*")) {
            level.finish();
            levelling = true;
            return Use.USED;
        }
        if (text.matches(".*\\b(STAT\\w*|STA|RESECT\\w*)\\b.*") && !text.matches("(EL|Z|H).*")) {
            finish();
            settingUp = true;
            orientation = 0;
        } else if (text.startsWith("POLAR")) {
            finish();
        } else if (text.matches("(?i)(HOLD|Hz ?=).*") && !settingUp) {
            setups.reorient();
        } else if (!record.has("th", "ih", "Om")) {
            return Use.NO_DATA;
        }
        settings(record);
        return Use.USED;
    }

    private void settings(M5Record record) {
        setups.targetHeight = record.has("th") ? record.length("th") : setups.targetHeight;
        setups.instrumentHeight = record.has("ih") ? record.length("ih") : setups.instrumentHeight;
        orientation = record.has("Om") ? record.angle("Om").radians() : orientation;
    }

    private Use readPoint(M5Record record, Entry at) {
        List<String> words = record.words();
        String id = words.getLast();
        String code = String.join(" ", words.subList(0, words.size() - 1));
        boolean measured = record.has("Hz", "SD", "HD");
        settings(record);
        if (record.has("Tv", "Th", "Tl", "Tr")) {
            // Front, back, left and right are as seen from the reflector, looking at the instrument.
            ToDoubleFunction<String> shift = type -> record.has(type) ? record.length(type) : 0;
            double right = shift.applyAsDouble("Tl") - shift.applyAsDouble("Tr");
            offset = new Position(right, shift.applyAsDouble("Tv") - shift.applyAsDouble("Th"), 0);
            return Use.USED;
        }
        if (code.equals("S") && !measured && (settingUp || !id.equals(lastTarget))) {
            setups.begin(id, record.position(), setups.instrumentHeight, at);
            return Use.USED;
        }
        if (settingUp && measured) {
            // This throws for a garbled record while its line is still the one being read.
            pointing(record, 0);
            backsights.put(at, record);
            return Use.USED;
        }
        if (measured) {
            Pointing pointing = pointing(record, 0);
            pointing = offset.length() == 0 ? pointing : pointing.offset(offset.north(), offset.east(), 0);
            offset = new Position(0, 0, 0);
            lastTarget = id;
            return usedIf(setups.sight(at, id, code, pointing));
        }
        if (record.has("Om", "th", "ih", "m", "vx", "vy", "vz") && !record.has("X", "x", "n")) {
            return Use.NO_DATA;
        }
        boolean computed = id.equals(lastTarget) && !settingUp;
        if (computed && id.equals(setups.station())) {
            return Use.LEFT_OUT;
        }
        return point(!computed, id, record.position(), settingUp ? "" : code, at);
    }

    private Pointing pointing(M5Record record, double turn) {
        Reading direction = record.angle("Hz").turned(turn);
        if (record.has("HD") && !record.has("SD")) {
            double heights = DoubleStream.of(setups.targetHeight, -setups.instrumentHeight)
                    .filter(Double::isFinite)
                    .sum();
            return Pointing.reduced(direction, record.length("HD"), record.length("h") + heights);
        }
        return Pointing.of(direction, record.zenith(), record.length("SD"));
    }

    /**
     * Adds the sightings that set up the station. They were read before the circle was oriented, and those without a
     * distance give only a direction.
     */
    @Override
    void finish() {
        backsights.forEach((at, record) -> {
            Pointing pointing = pointing(record, orientation);
            Pointing usable = record.has("SD", "HD") ? pointing : Pointing.of(pointing.direction());
            List<String> words = record.words();
            if (!setups.sight(at, words.getLast(), "", usable)) {
                intake.leaveOut(at);
            }
        });
        backsights.clear();
        settingUp = false;
    }

    private Use readLevel(M5Record record, Entry at) {
        // The level marks a reading that was taken again.
        if (record.text().contains("#####")) {
            return Use.NO_DATA;
        }
        String text = record.text();
        int end = text.matches("\\S{0,7} .*") ? text.indexOf(' ') : 0;
        String id = text.substring(0, end > 0 ? end : Math.min(text.length(), POINT_NUMBER))
                .strip();
        double distance = record.length("HD", "E");
        if (record.has("Rb", "Lr")) {
            level.back(id, record.length("Rb", "Lr"), distance, at);
        } else if (record.has("Rf", "Lv")) {
            level.fore(id, record.length("Rf", "Lv"), distance, at);
        } else if (record.has("Rz", "Lz")) {
            level.side(id, record.length("Rz", "Lz"), distance, at);
        } else if (!record.has("Z", "Sh", "Db", "Sr") || record.has("R", "L")) {
            return Use.LEFT_OUT;
        } else if (level.isFresh() || record.has("dz")) {
            level.height(id, record.length("Z"));
        } else {
            level.result(record.length("Z"), at);
            return Use.NO_DATA;
        }
        return Use.USED;
    }
}
