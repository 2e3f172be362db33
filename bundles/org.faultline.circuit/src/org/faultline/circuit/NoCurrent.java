package org.faultline.circuit;

import java.util.List;
import java.util.stream.Stream;

/** Why no maximum current can flow. The methods write these notes and duty reads them; any other empty value was not found. */
public enum NoCurrent {
    OUT_OF_SERVICE("out of service"),
    NOT_SUPPLIED("not supplied: no feeder or generator is connected"),
    NO_EARTHED_NEUTRAL("no earthed neutral, so there is no line-to-earth short circuit");

    private final String note;

    NoCurrent(String note) {
        this.note = note;
    }

    public String note() {
        return note;
    }

    /** Whether one of these is among the notes of a row. */
    public static boolean isAmong(String notes) {
        return Stream.of(values()).map(NoCurrent::note).anyMatch(List.of(notes.split("; "))::contains);
    }
}
