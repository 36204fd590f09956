package org.osnowa.app.wps;

import java.util.List;
import java.util.Locale;
import org.osnowa.app.wps.WpsCodes.OutputFormat;

/** The encodings of layers and files, under GeoServer's names for them. */
enum Format {
    GML2("text/xml; subtype=wfs-collection/1.0"),
    GML3("text/xml; subtype=wfs-collection/1.1"),
    GEOJSON("application/json"),
    GEOPACKAGE("application/geopackage+sqlite3"),
    HTML("text/html"),
    TEXT("text/plain"),
    CSV("text/csv"),
    ANY_FILE("application/octet-stream");

    static final String REPORT = "report";
    static final String COORDINATES = "coordinates";

    /** The input and the output that carry a whole GeoPackage. */
    static final String WHOLE_FILE = "geopackage";

    final String mimeType;

    Format(String mimeType) {
        this.mimeType = mimeType;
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
        String type = mimeType.toLowerCase(Locale.ROOT);
        List<Format> offered = of(identifier);
        Format format;
        if (type.isEmpty()) {
            format = offered.get(0);
        } else if (type.contains("html")) {
            format = HTML;
        } else if (type.matches("text/(plain|csv).*")) {
            format = type.contains("csv") ? CSV : TEXT;
        } else if (type.contains("json")) {
            format = GEOJSON;
        } else if (type.contains("geopackage") || type.contains("gpkg")) {
            format = GEOPACKAGE;
        } else if (type.matches(".*(wfs-collection.1\\.1|gml/3\\.1|gml\\+xml).*")) {
            format = GML3;
        } else {
            format = type.matches(".*(wfs-collection.1\\.0|gml/2.*|/xml)") ? GML2 : null;
        }
        if (format == null || !offered.contains(format)) {
            throw OwsException.invalid(
                    identifier,
                    new OutputFormat(
                            identifier,
                            mimeType,
                            offered.stream().map(choice -> choice.mimeType).toList()));
        }
        return format;
    }
}
