package org.osnowa.core.displacement;

/** Which of its limits a point has reached. */
public enum Alarm {
    NONE,
    WARNING,
    ALARM
}
