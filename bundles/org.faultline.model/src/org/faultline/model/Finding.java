package org.faultline.model;

import java.util.Locale;

/**
 * Something the user should know about the data or a result.
 *
 * @param id the bus or element concerned, or empty for the network as a whole
 * @param attribute the attribute concerned, or empty
 */
public record Finding(Severity severity, String id, String attribute, String message) {
    /** How much a finding matters. */
    public enum Severity {
        /** No result can be given. */
        ERROR,
        /** A result is given, but the data or the result is in doubt. */
        WARNING,
        /** A default was taken, or something was left out. */
        INFO;

        /** The word that stands before a finding's text. */
        public String word() {
            return this == INFO ? "note" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** The place and the message in one line, such as {@code T1.ukrPercent: must be above 0}. */
    public String text() {
        String place = id.isEmpty() || attribute.isEmpty() ? id + attribute : id + "." + attribute;
        return place.isEmpty() ? message : place + ": " + message;
    }
}
