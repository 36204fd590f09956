package org.osnowa.app.gama;

import java.util.List;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.ObservationType;

/** The findings and refusals about a GNU Gama file. */
public interface GamaCodes {

    record XmlElementUnexpected(String element) implements Statement.BadInput {}

    record XmlAttributeUnknown(String element, String attribute, List<String> known) implements Statement.BadInput {}

    record XmlAttributeMissing(String element, String attribute) implements Statement.BadInput {}

    record NotGama(String file, String root) implements Statement.BadInput {}

    record GamaNetworkMissing() implements Statement.BadInput {}

    record XmlDamaged(String reason) implements Statement.BadInput {}

    record GamaEllipsoidIgnored(String file) implements Statement.Omission {}

    record GamaSigmaMissing(ObservationType type) implements Statement.BadInput {}

    record GamaDimension(String given, int values) implements Statement.BadInput {}

    record GamaBand(int numbers, long expected) implements Statement.BadInput {}

    record GamaVariance(int number) implements Statement.BadInput {}

    record GamaPassedOver(String file, List<LineNumber> lines) implements Statement.Omission {}

    record GamaRoleUnknown(String attribute, String letters) implements Statement.BadInput {}
}
