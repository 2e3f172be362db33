package org.faultline.format.pandapower;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.faultline.format.pandapower.json.JsonValues;
import org.faultline.format.pandapower.json.PandapowerEnvelope;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Tells the user of the tables that hold data but are not read. */
final class UnreadTables {
    private static final Set<String> IRRELEVANT =
            Set.of("std_types", "pwl_cost", "poly_cost", "measurement", "group", "output_writer");

    private static final Pattern EQUIPMENT = Pattern.compile("dcline|asymmetric_.*|svc|tcsc|ssc|.*vsc.*|.*_dc");
    private static final Pattern TERMINAL = Pattern.compile("(.*_)?bus(_.*)?");

    private UnreadTables() {}

    /** Whether an entry says nothing about the equipment, so that it need not even be parsed. */
    static boolean isIrrelevant(String name) {
        return name.startsWith("res_")
                || name.startsWith("_empty_res_")
                || name.endsWith("_geodata")
                || IRRELEVANT.contains(name);
    }

    static void report(PandapowerEnvelope envelope, List<String> tables, Findings findings) {
        for (String table : tables) {
            try {
                List<String> columns = envelope.filledColumns(table);
                if (!columns.isEmpty()) {
                    findings.add(findingOf(table, columns));
                }
            } catch (DataException e) {
                findings.add(Severity.WARNING, e.getMessage() + "; whatever it holds is left out");
            }
        }
    }

    private static Finding findingOf(String table, List<String> columns) {
        if (table.equals(PandapowerTapControllers.TABLE)) {
            return UnreadData.CONTROLLERS.finding();
        }
        if (table.startsWith("q_capability")) {
            return UnreadData.CAPABILITY_CURVES.finding();
        }
        if (table.contains("characteristic")) {
            return UnreadData.CHARACTERISTICS.finding();
        }
        String unread = "table " + JsonValues.shown(table) + " is not read";
        if (EQUIPMENT.matcher(table).matches() || columns.stream().anyMatch(TERMINAL.asMatchPredicate())) {
            return new Finding(Severity.WARNING, "", "", unread + ", so its elements are missing from all results");
        }
        return new Finding(Severity.INFO, "", "", unread);
    }
}
