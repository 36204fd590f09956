package org.osnowa.app.wps;

import java.util.List;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.words.OptionKey;

/** What the server says of a request. */
public interface WpsCodes {
    /** The reason why the server accepts no more work. */
    enum Strained {
        QUEUE,
        REQUESTS,
        MEMORY,
        STOPPING
    }

    record CannotListen(String host, int number) implements Statement.BadInput {}

    record NotAnAddress(OptionKey option, String given, boolean origin) implements Statement.BadInput {}

    record RequestLacks(String part) implements Statement.BadInput {}

    record InputUnknownOrTwice(String given, String process, List<String> known) implements Statement.BadInput {}

    record InputNotInline(String input, boolean file) implements Statement.BadInput {}

    record FileAndLayers() implements Statement.BadInput {}

    record SentWhileOpen(String file) implements Statement.Omission {}

    record TooManyFiles(int most) implements Statement.BadInput {}

    record OutputTwice() implements Statement.BadInput {}

    record OutputUnknown(String given, String process, List<String> known) implements Statement.BadInput {}

    record OutputExcluded(String asked) implements Statement.BadInput {}

    record OutputFormat(String identifier, String given, List<String> offered) implements Statement.BadInput {}

    record InlineNotJson(String input, int levels, String where) implements Statement.BadInput {}

    record InlineNotCollection(String input) implements Statement.BadInput {}

    record InlineTooWide(String input, int most) implements Statement.BadInput {}

    record InlineGeometry(String input, int feature) implements Statement.BadInput {}

    record QueryMalformed() implements Statement.BadInput {}

    record XmlTooDeep(int levels) implements Statement.BadInput {}

    record XmlDoctype() implements Statement.BadInput {}

    record XmlMalformed(int line, String reason) implements Statement.BadInput {}

    record RequestEncoding() implements Statement.BadInput {}

    record RequestTooLarge(int megabytes) implements Statement.BadInput {}

    record NotThisProtocol() implements Statement.BadInput {}

    record RouteUnknown(String route) implements Statement.BadInput {}

    record ProcessUnknown(String given, List<String> known) implements Statement.BadInput {}

    record RunUnknown(int kept) implements Statement.BadInput {}

    record OutputNotReady() implements Statement.BadInput {}

    record RunStopped() implements Statement.BadInput {}

    record RunTooLong(int seconds) implements Statement.BadInput {}

    record ServerBusy(Strained reason) implements Statement.Failure {}

    record ServerFault() implements Statement.Failure {}
}
