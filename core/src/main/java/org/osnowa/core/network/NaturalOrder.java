package org.osnowa.core.network;

import java.math.BigInteger;
import java.util.Comparator;

/** Orders text as people do: P2 before P10. */
public enum NaturalOrder implements Comparator<String> {
    INSTANCE;

    @Override
    public int compare(String first, String second) {
        int i = 0;
        int j = 0;
        while (i < first.length() && j < second.length()) {
            int firstEnd = endOfDigits(first, i);
            int secondEnd = endOfDigits(second, j);
            int order;
            if (firstEnd > i && secondEnd > j) {
                order = new BigInteger(first.substring(i, firstEnd))
                        .compareTo(new BigInteger(second.substring(j, secondEnd)));
                i = firstEnd;
                j = secondEnd;
            } else {
                order = Character.compare(
                        Character.toLowerCase(first.charAt(i++)), Character.toLowerCase(second.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        int order = Integer.compare(first.length() - i, second.length() - j);
        return order != 0 ? order : first.compareTo(second);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
