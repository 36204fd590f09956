package org.osnowa.app.wps;

import java.io.PrintWriter;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.UnsolvableException;

/** A request that is answered with an OWS exception report. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final String code;
    final String locator;

    Refusal(int status, String code, String locator, String message) {
        super(message);
        this.status = status;
        this.code = code;
        this.locator = locator;
    }

    static Refusal invalid(String locator, String message) {
        return new Refusal(400, "InvalidParameterValue", locator, message);
    }

    static Refusal missing(String locator) {
        return new Refusal(400, "MissingParameterValue", locator, "The request lacks " + locator + ".");
    }

    static Refusal busy(String message) {
        return new Refusal(503, "ServerBusy", "", message + " Try again later.");
    }

    /** Whatever stopped a request, in a client's terms. Our own faults go to the log. */
    static Refusal of(Throwable failure, PrintWriter log) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof BadInputException) {
            return invalid("", String.valueOf(failure.getMessage()));
        }
        if (failure instanceof UnsolvableException) {
            return new Refusal(400, "NoApplicableCode", "", String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return busy("The server ran out of memory; its operator can give it more with OSNOWA_JAVA_OPTIONS=-Xmx8g.");
        }
        failure.printStackTrace(log);
        return new Refusal(
                500,
                "NoApplicableCode",
                "",
                "This is a fault in Osnowa, not in your data. The server's log has the details.");
    }
}
