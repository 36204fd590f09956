package org.osnowa.app.wps;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.osnowa.app.wps.WpsCodes.OutputFormat;

/** The encodings of layers and files, under GeoServer's names. A client's name means the first one that it matches. */
enum Format {
    HTML("text/html", "(?s).*html.*"),
    CSV("text/csv", "text/(csv|plain.*csv).*"),
    TEXT("text/plain", "text/plain.*"),
    GEOJSON("application/json", "(?s).*json.*"),
    GEOPACKAGE("application/geopackage+sqlite3", "(?s).*(geopackage|gpkg).*"),
    GML3("text/xml; subtype=wfs-collection/1.1", ".*(wfs-collection.1\\.1|gml/3\\.1|gml\\+xml).*"),
    GML2("text/xml; subtype=wfs-collection/1.0", ".*(wfs-collection.1\\.0|gml/2.*|/xml)"),
    ANY_FILE("application/octet-stream", ".*");

    static final String REPORT = "report";
    static final String COORDINATES = "coordinates";

    /** The input and the output that carry a whole GeoPackage. */
    static final String WHOLE_FILE = "geopackage";

    final String mimeType;
    private final String spellings;

    Format(String mimeType, String spellings) {
        this.mimeType = mimeType;
        this.spellings = spellings;
    }

    boolean isBinary() {
        return this == GEOPACKAGE || this == ANY_FILE;
    }

    /** The formats of an input or output, the default first. */
    static List<Format> of(String identifier) {
        return switch (identifier) {
            case WHOLE_FILE -> List.of(GEOPACKAGE);
            case SentFiles.INPUT -> List.of(ANY_FILE);
            case REPORT -> List.of(HTML);
            case COORDINATES -> List.of(TEXT, CSV);
            default -> List.of(GML2, GML3, GEOJSON);
        };
    }

    static Format named(String identifier, String mimeType) {
        List<Format> offered = of(identifier);
        if (mimeType.isEmpty()) {
            return offered.get(0);
        }
        List<String> names = offered.stream().map(format -> format.mimeType).toList();
        return Arrays.stream(values())
                .filter(format -> mimeType.toLowerCase(Locale.ROOT).matches(format.spellings))
                .findFirst()
                .filter(offered::contains)
                .orElseThrow(() -> OwsException.invalid(identifier, new OutputFormat(identifier, mimeType, names)));
    }
}
