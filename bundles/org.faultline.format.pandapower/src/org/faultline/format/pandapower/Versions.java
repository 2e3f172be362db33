package org.faultline.format.pandapower;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.format.pandapower.json.Cells;
import org.faultline.format.pandapower.json.Envelope;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Refuses files from before pandapower 2.0 and warns of those after the last release that was examined. */
final class Versions {
    /** How to bring an old file up to date. */
    static final String ADVICE = "open it in a current pandapower and save it again with to_json";

    private static final Pattern MAJOR_MINOR = Pattern.compile("\\s*v?(\\d{1,4})(?:\\.(\\d{1,4}))?");
    private static final int[] NEWEST_RELEASE = {3, 3};
    private static final int[] NEWEST_FORMAT = {3, 1};

    private Versions() {}

    static void check(Envelope envelope, Findings findings) throws DataException {
        check(envelope, "version", NEWEST_RELEASE, findings);
        check(envelope, "format_version", NEWEST_FORMAT, findings);
    }

    private static void check(Envelope envelope, String key, int[] newest, Findings findings) throws DataException {
        Object value = envelope.value(key);
        Matcher match = MAJOR_MINOR.matcher(Objects.requireNonNullElse(Cells.text(value), ""));
        if (!match.lookingAt()) {
            return;
        }
        int[] version = {Integer.parseInt(match.group(1)), match.group(2) == null ? 0 : Integer.parseInt(match.group(2))
        };
        String is = "its " + key + " is " + Cells.shown(value);
        if (version[0] < 2) {
            throw new DataException(is + ", and files from before pandapower 2.0 use other units; " + ADVICE);
        }
        if (Arrays.compare(version, newest) > 0) {
            findings.add(
                    Severity.WARNING,
                    is + ", but the file is read as pandapower 3.3 defines it; check that no column has changed its"
                            + " meaning");
        }
    }
}
