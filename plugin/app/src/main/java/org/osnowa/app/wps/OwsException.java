package org.osnowa.app.wps;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.job.MemoryWatch;
import org.osnowa.app.wps.WpsCodes.RequestLacks;
import org.osnowa.app.wps.WpsCodes.ServerBusy;
import org.osnowa.app.wps.WpsCodes.ServerFault;
import org.osnowa.app.wps.WpsCodes.Strained;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.words.Wording;

/** A request that is answered with an OWS exception report. */
final class OwsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final String code;
    final String locator;

    /** The finding's code, which the report gives after the words. */
    final String findingCode;

    /** The finding is null once it has been put into words. */
    private final transient @Nullable Finding finding;

    OwsException(int status, String code, String locator, Statement statement) {
        this(status, code, locator, Finding.of(statement), Analyses.BY_PARAMETER);
    }

    private OwsException(int status, String code, String locator, Finding finding, Wording wording) {
        this(status, code, locator, finding.code(), wording.message(finding).text(), finding);
    }

    private OwsException(
            int status, String code, String locator, String findingCode, String message, @Nullable Finding finding) {
        super(message);
        this.findingCode = findingCode;
        this.status = status;
        this.code = code;
        this.locator = locator;
        this.finding = finding;
    }

    private OwsException in(Wording wording) {
        return finding == null ? this : new OwsException(status, code, locator, finding, wording);
    }

    /** Returns a copy whose message lacks the text that matches a pattern. */
    OwsException without(Pattern secret) {
        String message = secret.matcher(String.valueOf(getMessage())).replaceAll("");
        return new OwsException(status, code, locator, findingCode, message, null);
    }

    static OwsException invalid(String locator, Statement statement) {
        return new OwsException(400, "InvalidParameterValue", locator, statement);
    }

    static OwsException missing(String locator) {
        return new OwsException(400, "MissingParameterValue", locator, new RequestLacks(locator));
    }

    static OwsException busy(Strained reason) {
        return new OwsException(503, "ServerBusy", "", new ServerBusy(reason));
    }

    /** Says in a client's terms what stopped a request. Faults in Osnowa itself are written to the log. */
    static OwsException of(Throwable failure, Wording wording, PrintWriter log) {
        if (MemoryWatch.isShortage(failure)) {
            return busy(Strained.MEMORY).in(wording);
        }
        if (failure instanceof OwsException refusal) {
            return refusal.in(wording);
        }
        if (failure instanceof RefusalException refusal) {
            String code = refusal instanceof BadInputException ? "InvalidParameterValue" : "NoApplicableCode";
            return new OwsException(400, code, "", refusal.finding(), wording);
        }
        failure.printStackTrace(log);
        return new OwsException(500, "NoApplicableCode", "", new ServerFault()).in(wording);
    }
}
