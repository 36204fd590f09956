package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.gama.GamaFile;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.instrument.InstrumentFormat;
import org.osnowa.app.intake.ImportCodes.Workbook;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.sheet.Sheet;
import org.osnowa.app.sheet.Sheets;
import org.osnowa.app.sheet.Workbooks;
import org.osnowa.core.finding.BadInputException;

/** One file of an import, with the reader that its content calls for. Only a GIS layer has a CRS other than the local. */
record SourceFile(Srs srs, boolean gama, Consumer<Intake> reader) {
    static SourceFile open(Path path, ImportOptions options) {
        TextFile.requireReadable(path);
        String name = String.valueOf(path.getFileName());
        if (Destination.isSqlite(path)) {
            return GisPoints.fromGeoPackage(path, name);
        }
        TextFile file = TextFile.read(path);
        if (file.start().startsWith("PK\u0003\u0004")) {
            Map<String, List<Sheet.Line>> sheets =
                    Workbooks.read(path).orElseThrow(() -> new BadInputException(new Workbook(name)));
            return of(intake -> Sheets.readWorkbook(sheets, name, intake));
        }
        ForeignFormat.refuse(file);
        Optional<InstrumentFormat> format = InstrumentFormat.of(file);
        if (format.isPresent()) {
            return of(intake -> format.get().read(file, intake));
        }
        if (GamaFile.isXml(file)) {
            GamaFile gama = GamaFile.read(file);
            return new SourceFile(Srs.LOCAL, true, intake -> gama.addTo(intake, name));
        }
        return file.start().matches("(?s)\\s*\\{\\s*\".*")
                ? GisPoints.fromGeoJson(file, options)
                : of(intake -> Sheets.readText(file, intake));
    }

    private static SourceFile of(Consumer<Intake> reader) {
        return new SourceFile(Srs.LOCAL, false, reader);
    }
}
