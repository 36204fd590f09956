package org.osnowa.app.wps;

import java.time.Duration;

/**
 * The limits on the work that one server accepts.
 *
 * @param megabytes of one request
 * @param seconds of one run
 * @param queue how many runs may wait
 * @param results how many finished runs are kept, for a day at most
 */
public record Limits(int megabytes, int seconds, int queue, int results) {
    public static final Limits USUAL = new Limits(64, 600, 64, 100);

    static final Duration KEPT = Duration.ofDays(1);

    int bytes() {
        return megabytes << 20;
    }
}
