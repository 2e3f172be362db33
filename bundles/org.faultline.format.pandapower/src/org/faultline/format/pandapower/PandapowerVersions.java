package org.faultline.format.pandapower;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerEnvelope;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Refuses files from before pandapower 2.0 and warns of those after the last release that was examined. */
final class PandapowerVersions {
    private static final Pattern MAJOR_MINOR = Pattern.compile("\\s*v?(\\d{1,4})(?:\\.(\\d{1,4}))?");
    private static final int[] NEWEST_RELEASE = {3, 3};
    private static final int[] NEWEST_FORMAT = {3, 1};

    private PandapowerVersions() {}

    static void check(PandapowerEnvelope envelope, Findings findings) throws DataException {
        if (envelope.value("version") == null && envelope.value("parameters") != null) {
            throw tooOld("it has the layout of pandapower 1.4 and 1.5");
        }
        check(envelope, "version", NEWEST_RELEASE, findings);
        check(envelope, "format_version", NEWEST_FORMAT, findings);
    }

    /** The refusal of a file whose age shows by the given sign. */
    static DataException tooOld(String sign) {
        return new DataException(sign + ", and files from before pandapower 2.0 use other units; open it in a current"
                + " pandapower and save it again with to_json");
    }

    private static void check(PandapowerEnvelope envelope, String key, int[] newest, Findings findings)
            throws DataException {
        Object value = envelope.value(key);
        Matcher match = MAJOR_MINOR.matcher(Objects.requireNonNullElse(JsonValues.text(value), ""));
        if (!match.lookingAt()) {
            return;
        }
        int[] version = {Integer.parseInt(match.group(1)), match.group(2) == null ? 0 : Integer.parseInt(match.group(2))
        };
        String is = "its " + key + " is " + JsonValues.shown(value);
        if (version[0] < 2) {
            throw tooOld(is);
        }
        if (Arrays.compare(version, newest) > 0) {
            findings.add(
                    Severity.WARNING,
                    is + ", but the file is read as pandapower 3.3 defines it; check that no column has changed its"
                            + " meaning");
        }
    }
}
