package org.osnowa.app.intake;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.ImportCodes.EncodingAmbiguous;
import org.osnowa.app.intake.ImportCodes.EncodingMixed;
import org.osnowa.app.intake.ImportCodes.EncodingWrong;
import org.osnowa.app.intake.ImportCodes.NotText;
import org.osnowa.app.intake.ImportCodes.UnicodeDamaged;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** Decodes the files of an import. For a file that is not Unicode, it chooses Windows-1250 or Windows-1252, or asks. */
public final class Encodings {
    private static final int LONGEST_LINE = 20_000;

    /** Polish letters read as Western ones turn into these signs, which never stand beside a letter. */
    private static final Pattern MISREAD_POLISH = Pattern.compile("\\p{L}[¹£¥¿¯Ÿ¼¾]|[³¹£¥¿¯Ÿ¼¾]\\p{L}|\\p{L}{2}³");

    /** Matches the bytes of a Latin letter in UTF-8, or more accented letters in a row than a Latin word has. */
    private static final Pattern FOREIGN = Pattern.compile("[\\xC3-\\xC5][\\x80-\\xBF]|[\\x80-\\xFF]{6}");

    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Encodings() {}

    /** The likelier of the two code pages for one file. */
    public record Guess(boolean polish) {
        public static Guess of(TextFile file) {
            return new Guess(isPolish(file));
        }

        private Charset charset() {
            return polish ? CENTRAL : WESTERN;
        }

        public String text(TextFile file) {
            return new String(file.bytes(), charset());
        }

        /** Refuses a name from that text which the other code page would spell otherwise. */
        public void requireClear(String name, Place place) {
            if (name.chars().allMatch(letter -> letter < 128)) {
                return;
            }
            byte[] bytes = name.getBytes(charset());
            if (FOREIGN.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
                throw new BadInputException(place, new EncodingMixed());
            }
            String central = new String(bytes, CENTRAL);
            if (!polish && !central.equals(name)) {
                throw new BadInputException(place, new EncodingAmbiguous(central, name));
            }
        }
    }

    /** Returns the text if the user or the file itself states the encoding. */
    public static Optional<String> known(TextFile file, ImportOptions options) {
        boolean plain = IntStream.range(0, file.bytes().length).allMatch(i -> file.bytes()[i] > 0);
        String named = plain ? options.get(ImportOptions.ENCODING) : options.need(ImportOptions.ENCODING);
        if (!named.isEmpty() && !file.isMarked()) {
            return Optional.of(file.strictly(file.charset(named))
                    .orElseThrow(() -> new BadInputException(new EncodingWrong(file.name(), named))));
        }
        Optional<String> unicode = file.unicode();
        if (unicode.isEmpty() && file.isMarked()) {
            throw new BadInputException(new UnicodeDamaged(file.name()));
        }
        return unicode;
    }

    private static boolean isPolish(TextFile file) {
        String western = new String(file.bytes(), WESTERN);
        return western.indexOf('\ufffd') >= 0
                || MISREAD_POLISH.matcher(western).find()
                || new String(file.bytes(), CENTRAL).toLowerCase(Locale.ROOT).matches("(?s).*(ść|śc|ślo|śna).*");
    }

    /** Refuses a file that is in neither of the two code pages. */
    public static void requireLatin(TextFile file) {
        String bytes = new String(file.bytes(), StandardCharsets.ISO_8859_1);
        Matcher foreign = FOREIGN.matcher(bytes);
        if (foreign.find()) {
            long line = bytes.substring(0, foreign.end()).lines().count();
            throw new BadInputException(Place.line(file.name(), line), new EncodingMixed());
        }
    }

    /** Splits text into lines, and refuses what looks like a binary file. */
    public static List<String> lines(String file, String text) {
        List<String> lines = text.replace("\u001a", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).length() > LONGEST_LINE || lines.get(i).indexOf('\0') >= 0) {
                throw new BadInputException(Place.line(file, i + 1), new NotText(LONGEST_LINE));
            }
        }
        return lines;
    }
}
