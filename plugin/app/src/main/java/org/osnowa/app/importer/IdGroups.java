package org.osnowa.app.importer;

import java.util.HashMap;
import java.util.Map;

/** Joins ids into groups, each of which is known by one of its members. */
final class IdGroups {
    private final Map<String, String> leaders = new HashMap<>();

    String leader(String id) {
        String leader = id;
        while (leaders.containsKey(leader)) {
            leader = leaders.get(leader);
        }
        if (!leader.equals(id)) {
            leaders.put(id, leader);
        }
        return leader;
    }

    boolean joins(String one, String other) {
        return leader(one).equals(leader(other));
    }

    void join(String one, String other) {
        if (!joins(one, other)) {
            leaders.put(leader(other), leader(one));
        }
    }
}
