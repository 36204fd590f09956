package org.osnowa.app.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;

class WorkbooksTest {
    private static Sheet.Line line(int number, String... cells) {
        return new Sheet.Line(number, List.of(cells));
    }

    /** LibreOffice 7.4 wrote it, with comments in the second row and merged cells in rows 4 to 7. */
    @Test
    void anOdsGivesTheValuesThatWereTyped() throws URISyntaxException {
        Path book = Path.of(WorkbooksTest.class.getResource("libreoffice.ods").toURI());
        List<Sheet.Line> lines = Workbooks.read(book).orElseThrow().get("Sheet1");

        assertThat(lines.get(0).cells())
                .startsWith("007", "007", "0.333333333333333", "#DIV/0!", "true", "2025-04-01", "2025-04-01T12:30:06")
                .endsWith("0.25", "12.5", "ab", "0.0000001", "-1500000000000000000000", "-12:00:00");
        assertThat(lines.get(1).cells())
                .startsWith("a   b  żółć & <c>", "two\nlines")
                .endsWith("commented");
        assertThat(lines)
                .contains(
                        line(4, "S1", "wide"),
                        line(5, "S1", "wide", "", "", "9"),
                        line(6, "S1", "8"),
                        line(12, "same", "same"))
                .endsWith(line(30_001, "", "far below"));
        assertThat(lines)
                .filteredOn(line -> line.number() == 14)
                .singleElement()
                .extracting(line -> line.cell(12_000))
                .isEqualTo("far right");
    }

    @Test
    void aRecordThatIsTwoRowsTallComesOnce() throws XMLStreamException {
        String content =
                "<table name='book'><table-row><table-cell number-rows-spanned='2'><p>A</p></table-cell></table-row>"
                        + "<table-row><covered-table-cell/><table-cell/></table-row></table>";

        assertThat(new OpenSpreadsheet(Path.of("book.ods"), new StringReader(content))
                        .sheets()
                        .get("book"))
                .containsExactly(line(1, "A"));
    }

    /** With its empty cells this sheet would be far past the limit. */
    @Test
    void formattedRowsOfAnOdsCountOnlyTheirValues() throws XMLStreamException {
        String row = "<table-row number-rows-repeated='2'><table-cell value-type='float' value='4'/>"
                + "<table-cell number-columns-repeated='1023'/></table-row>";
        String content = "<table name='book'><table-column/><table-row-group>" + row.repeat(30_000)
                + "</table-row-group></table>";

        assertThat(new OpenSpreadsheet(Path.of("book.ods"), new StringReader(content))
                        .sheets()
                        .get("book"))
                .hasSize(60_000)
                .endsWith(line(59_999, "4"), line(60_000, "4"));
    }
}
