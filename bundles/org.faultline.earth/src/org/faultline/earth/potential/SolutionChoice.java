package org.faultline.earth.potential;

import java.util.List;
import java.util.Locale;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The setting by which a user forces one of the two solutions. */
public enum SolutionChoice {
    AUTO(""),
    STANDARD(", closed forms"),
    EXPLICIT(", explicit solution");

    public static final Parameter<String> PARAMETER = Parameter.choice(
            "solution",
            "Solution",
            List.of("auto", "standard", "explicit"),
            "standard takes the closed forms, and explicit solves all towers, sheaths and grids together. auto takes the closed forms where they hold.");

    private final String titleEnd;

    SolutionChoice(String titleEnd) {
        this.titleEnd = titleEnd;
    }

    public static SolutionChoice of(Request request) {
        return valueOf(request.get(PARAMETER).toUpperCase(Locale.ROOT));
    }

    public String title(String what) {
        return "IEC 60909-3: " + what + titleEnd;
    }

    /** The remark of a row for which the default leaves the closed forms; nothing if there is no reason to. */
    public Notes remark(String reason) {
        return Notes.of(this != AUTO || reason.isEmpty() ? "" : "explicit solution, since " + reason);
    }
}
