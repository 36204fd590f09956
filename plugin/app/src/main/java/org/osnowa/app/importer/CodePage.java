package org.osnowa.app.importer;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.importer.ImportCodes.EncodingAmbiguous;
import org.osnowa.app.importer.ImportCodes.EncodingMixed;
import org.osnowa.app.importer.ImportCodes.EncodingWrong;
import org.osnowa.app.importer.ImportCodes.UnicodeDamaged;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** Tells Windows-1250 from Windows-1252 in a table that is not Unicode, or asks. */
final class CodePage {
    /** Polish letters read as Western ones turn into these signs, which never stand beside a letter. */
    private static final Pattern MISREAD_POLISH = Pattern.compile("\\p{L}[¹£¥¿¯Ÿ¼¾]|[³¹£¥¿¯Ÿ¼¾]\\p{L}|\\p{L}{2}³");

    /** Seen byte by byte: a Latin letter in UTF-8, or more accents in a row than a Latin word has. */
    private static final Pattern FOREIGN = Pattern.compile("[\\xC3-\\xC5][\\x80-\\xBF]|[\\x80-\\xFF]{6}");

    private static final Set<String> NAMING = Set.of("id", "station", "target", "backsight", "epoch");

    private CodePage() {}

    static Sheet sheet(TextFile file, String encoding) {
        if (!encoding.isEmpty()) {
            return Sheet.parse(
                    file.name(),
                    file.strictly(file.charset(encoding))
                            .orElseThrow(() -> new BadInputException(new EncodingWrong(file.name(), encoding))));
        }
        Optional<String> unicode = file.unicode();
        if (unicode.isPresent()) {
            return Sheet.parse(file.name(), unicode.get());
        }
        if (file.isMarked()) {
            throw new BadInputException(new UnicodeDamaged(file.name()));
        }
        String bytes = new String(file.bytes(), StandardCharsets.ISO_8859_1);
        Matcher foreign = FOREIGN.matcher(bytes);
        if (foreign.find()) {
            throw new BadInputException(
                    Place.line(
                            file.name(),
                            bytes.substring(0, foreign.end()).lines().count()),
                    new EncodingMixed());
        }
        String western = new String(file.bytes(), file.charset("windows-1252"));
        String central = new String(file.bytes(), file.charset("windows-1250"));
        if (western.indexOf('\ufffd') >= 0
                || MISREAD_POLISH.matcher(western).find()
                || central.toLowerCase(Locale.ROOT).matches("(?s).*(ść|śc|ślo|śna).*")) {
            return Sheet.parse(file.name(), central);
        }
        Sheet sheet = Sheet.parse(file.name(), western);
        List<Sheet.Line> others = Sheet.parse(file.name(), central).lines();
        for (int i = 0; i < Math.min(others.size(), sheet.lines().size()); i++) {
            List<String> cells = sheet.lines().get(i).cells();
            for (int k = 0;
                    k
                            < Math.min(
                                    cells.size(),
                                    Math.min(
                                            sheet.headings().size(),
                                            others.get(i).cells().size()));
                    k++) {
                if (NAMING.contains(sheet.headings().get(k).column())
                        && !cells.get(k).equals(others.get(i).cells().get(k))) {
                    throw new BadInputException(
                            Place.line(file.name(), others.get(i).number()),
                            new EncodingAmbiguous(others.get(i).cells().get(k), cells.get(k)));
                }
            }
        }
        return sheet;
    }
}
