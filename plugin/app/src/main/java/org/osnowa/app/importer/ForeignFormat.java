package org.osnowa.app.importer;

import static java.util.Map.entry;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.ImportCodes.Foreign;
import org.osnowa.app.intake.ImportCodes.FormatForeign;
import org.osnowa.app.intake.ImportCodes.Workbook;
import org.osnowa.core.finding.BadInputException;

/** Recognises formats that Osnowa does not read, so that the refusal can say how to convert them. */
final class ForeignFormat {
    private static final Map<Foreign, String> BEGINNINGS = new EnumMap<>(Map.ofEntries(
            entry(
                    Foreign.SHAPEFILE,
                    "\\x00\\x00\\x27\\x0a|PROJCS\\[|GEOGCS\\[|[\\x03\\x30\\x83][\\x00-\\xff][\\x01-\\x0c][\\x01-\\x1f]...\\x00"),
            entry(Foreign.DXF, "\\s*(999\\s+.*?\\s+)?0\\s+SECTION|AutoCAD Binary DXF"),
            entry(Foreign.DWG, "AC10\\d\\d\\x00"),
            entry(Foreign.GIS_XML, "\\s*(<[?!][^>]*>\\s*)*<(\\w+:)?(kml|gpx|FeatureCollection)\\b"),
            entry(Foreign.MAPINFO, "(?i:Version \\d{3}\\s+Charset|!table\\s)"),
            entry(Foreign.PDF, "%PDF-"),
            entry(Foreign.PICTURE, "\\x89PNG|\\xff\\xd8\\xff|II\\*\\x00|MM\\x00\\*"),
            entry(Foreign.POINT_CLOUD, "LASF|ASTM-E57"),
            entry(Foreign.RINEX, ".{60}RINEX VERSION"),
            entry(
                    Foreign.TRIMBLE_JOB,
                    "00[A-Z]{2}SC V|.{0,32}Trimble (Survey Controller|General Survey|Access)[^<\"]*\\x00"),
            entry(Foreign.ZEISS, "For[ _](R[45E]|REC)\\b|\\s*\\d{4} .{27}[A-Z ]{2,} +[-\\d.]+ Hz "),
            entry(Foreign.GEODIMETER, "(\\s*\\d{1,2}=[^\\r\\n]*[\\r\\n]+){3}"),
            entry(Foreign.TOPCON_RAW, "\\x02?_['+!#(]"),
            entry(Foreign.LEICA_IDEX, "HEADER\\s+VERSION\\s")));

    private ForeignFormat() {}

    static void refuse(TextFile file) {
        String start = file.start();
        if (start.startsWith("\u00d0\u00cf\u0011")) {
            throw new BadInputException(new Workbook(file.name()));
        }
        BEGINNINGS.forEach((format, beginning) -> {
            if (Pattern.compile(beginning, Pattern.DOTALL).matcher(start).lookingAt()) {
                throw new BadInputException(new FormatForeign(file.name(), format));
            }
        });
    }
}
