package org.osnowa.app.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbooksTest {
    private static final String TYPE = "application/vnd.oasis.opendocument.spreadsheet";

    private static final String MANIFEST = """
            <manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0">
            <manifest:file-entry manifest:full-path="/" manifest:media-type="%s"/></manifest:manifest>""".formatted(TYPE);

    private static final String CONTENT = """
            <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
              xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0">
            <office:automatic-styles/>
            <office:body><office:spreadsheet><table:table table:name="book">
              <table:table-column table:number-columns-repeated="2"/>
              <table:table-row>
                <table:table-cell office:value-type="float" office:value="1" table:number-rows-spanned="2"/>
                <table:table-cell office:value-type="float" office:value="2"/></table:table-row>
              <table:table-row>
                <table:covered-table-cell/><table:table-cell office:value-type="float" office:value="3"/></table:table-row>
              <table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
              <table:table-row table:number-rows-repeated="2">
                <table:table-cell office:value-type="float" office:value="4"/></table:table-row>
              <table:table-row><table:table-cell office:value-type="float" office:value="5"/></table:table-row>
            </table:table></office:spreadsheet></office:body></office:document-content>""";

    @Test
    void mergedEmptyAndRepeatedRowsOfAnOdsKeepTheirNumbers(@TempDir Path folder) throws IOException {
        Path book = folder.resolve("book.ods");
        try (var zip = new ZipOutputStream(Files.newOutputStream(book))) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write(TYPE.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
            zip.write(MANIFEST.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(CONTENT.getBytes(StandardCharsets.UTF_8));
        }

        assertThat(Workbooks.read(book).orElseThrow().get("book"))
                .containsExactly(
                        new Sheet.Line(1, List.of("1", "2")),
                        new Sheet.Line(2, List.of("1", "3")),
                        new Sheet.Line(3, List.of()),
                        new Sheet.Line(4, List.of()),
                        new Sheet.Line(5, List.of("4")),
                        new Sheet.Line(6, List.of("4")),
                        new Sheet.Line(7, List.of("5")));
    }
}
