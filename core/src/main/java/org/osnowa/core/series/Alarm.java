package org.osnowa.core.series;

/** Which of its limits a point has reached. */
public enum Alarm {
    NONE,
    WARNING,
    ALARM
}
