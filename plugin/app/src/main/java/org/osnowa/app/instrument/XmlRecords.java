package org.osnowa.app.instrument;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.osnowa.app.files.Node;
import org.osnowa.app.files.Xml;
import org.osnowa.app.gama.GamaCodes.XmlDamaged;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;

/** A format whose records are XML elements. */
abstract class XmlRecords extends InstrumentFile {
    final Node root;

    /** A subclass lists its records here, in order. */
    final List<Node> records = new ArrayList<>();

    XmlRecords(DecodedText text, Intake intake) {
        super(text.name(), intake);
        try {
            root = Node.parse(
                    new StringReader(text.text().stripLeading()),
                    () -> new BadInputException(Place.line(name, 1), new XmlDamaged("")),
                    () -> {});
        } catch (XMLStreamException malformed) {
            throw new BadInputException(
                    Place.line(name, Xml.line(malformed)), new XmlDamaged(Xml.reason(malformed)), malformed);
        }
    }

    abstract Use read(Node record, Entry at);

    @Override
    final void readAll() {
        long line = 0;
        for (Node record : records) {
            // Elements may share a line, so each record is counted under a number that no other has.
            line = Math.max(line + 1, record.line());
            Entry at = Entry.at(name, line);
            count(line, () -> read(record, at));
        }
        setups.finish(name);
    }
}
