package org.osnowa.app.instrument;

import java.util.stream.Stream;
import org.osnowa.app.files.Node;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Setups;
import org.osnowa.app.intake.Tally;

/** A format whose records are XML elements. A subclass reads each record, and this class counts what became of them. */
abstract class XmlRecords {
    final Intake intake;
    final Setups setups;
    final Node root;
    final String name;

    /** Elements may share a line, so each record is counted under a number that no other has. */
    private long counted;

    XmlRecords(FieldText text, Intake intake) {
        this.intake = intake;
        name = text.name();
        setups = new Setups(intake);
        root = text.xml();
    }

    abstract Stream<Node> records();

    /** @throws NumberFormatException if the record is garbled */
    abstract Tally.Use read(Node record, Entry at);

    final void readAll() {
        records().forEachOrdered(record -> {
            counted = Math.max(counted + 1, record.line());
            Tally.Use use;
            try {
                use = read(record, Entry.at(name, counted));
            } catch (NumberFormatException garbled) {
                use = Tally.Use.LEFT_OUT;
            }
            intake.tally(name).count(counted, use);
        });
        setups.finish(name);
    }
}
