package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.diagram.Decorations.Arrow;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.ui.document.Outcome;

/**
 * The currents of one fault in branches and sources, with their directions. A direction is found as a relay finds it, from
 * the angle between a terminal's voltage and its current, which no transformer's phase shift disturbs.
 */
final class FaultCurrents {
    /** A current at a terminal. */
    record Current(String id, String terminal, String text, Arrow arrow) {}

    private record Phasor(double size, double degrees) {}

    private static final String SOURCES = "sources";
    private static final String VOLTAGES = "voltages";
    private static final String CURRENT = "ikss_ka";
    private static final double LEAST_KA = 0.0005;
    private static final double NO_VOLTAGE_PU = 1e-9;

    /** The least part of a current that the sequence must be by which its direction is judged. */
    private static final double LEAST_SHARE = 0.15;

    private final Table branches;
    private final Optional<Table> voltages;
    private final Map<String, Integer> voltageRows = new HashMap<>();
    private final boolean mixed;
    private final boolean balanced;

    /** How far the angle of an impedance may lie from 45°. Past 45°, a capacitive one would read as the wrong direction. */
    private final double spread;

    private FaultCurrents(Table branches, Optional<Table> voltages, Network network) {
        this.branches = branches;
        this.voltages = voltages;
        mixed = IntStream.range(0, branches.rowCount()).anyMatch(row -> !isOfFirstFault(branches, row));
        balanced = text(branches, 0, "fault").equals("k3");
        voltages.ifPresent(table -> rows(table).forEach(row -> voltageRows.put(text(table, row, "id"), row)));
        spread = network.getElements().stream().anyMatch(FaultCurrents::isCapacitive) ? 45.001 : 65;
    }

    /** Whether a method gives the partial currents of faults. A load flow has a table of branches too, but no fault. */
    static boolean areOfferedBy(Outcome outcome) {
        return outcome.offers("branches")
                && outcome.calculator().parameters().stream()
                        .anyMatch(parameter -> parameter.id().equals("fault"));
    }

    /** Those of the first fault in the table of branches. It runs the method again, so call it in the background. */
    static List<Current> of(Outcome outcome, String location, Table branches, BooleanSupplier cancelled)
            throws DataException {
        if (branches.rowCount() == 0 && !outcome.offers(SOURCES)) {
            return List.of();
        }
        String[] wanted = Stream.of(SOURCES, VOLTAGES).filter(outcome::offers).toArray(String[]::new);
        List<Table> tables = wanted.length == 0
                ? List.of()
                : outcome.calculator()
                        .run(outcome.at(location).with(Request.TABLE, wanted).cancelledWhen(cancelled))
                        .tables();
        Optional<Table> sources =
                tables.stream().filter(table -> table.id().equals(SOURCES)).findFirst();
        Table first = branches.rowCount() > 0 ? branches : sources.orElse(branches);
        if (first.rowCount() == 0) {
            return List.of();
        }
        var reader = new FaultCurrents(
                first,
                tables.stream().filter(table -> table.id().equals(VOLTAGES)).findFirst(),
                outcome.request().network());
        List<Current> currents = new ArrayList<>();
        reader.read(branches, false, currents);
        sources.ifPresent(table -> reader.read(table, true, currents));
        return currents;
    }

    /** @param outwards whether the table's currents run out of their elements */
    private void read(Table table, boolean outwards, List<Current> currents) {
        rows(table).filter(row -> number(table, row, CURRENT) >= LEAST_KA).forEach(row -> {
            String id = text(table, row, "id");
            String words = (mixed ? text(table, row, "fault") + ": " : "")
                    + ResultBoxes.text(number(table, row, CURRENT), "kA");
            String terminal = outwards ? "bus" : text(table, row, "terminal");
            // What runs through a line unchanged is written once.
            boolean repeated = terminal.equals("to")
                    && !currents.isEmpty()
                    && currents.get(currents.size() - 1).id().equals(id)
                    && currents.get(currents.size() - 1).text().equals(words)
                    && !text(table, row, "at").startsWith(id + "@");
            if (!repeated) {
                currents.add(new Current(id, terminal, words, arrow(table, row, outwards)));
            }
        });
    }

    /**
     * Positive-sequence power flows towards a three-phase fault. Any other fault is the only source of the negative
     * sequence, so that power flows away from it.
     */
    private Arrow arrow(Table table, int row, boolean outwards) {
        String bus = text(table, row, "bus");
        if (!voltageRows.containsKey(bus)) {
            return Arrow.NONE;
        }
        Phasor current = sequence(table, row, "ikss_l%d_ka");
        Phasor voltage = sequence(voltages.orElseThrow(), voltageRows.get(bus), "u_l%d_pu");
        boolean collapsed = voltage.size() < NO_VOLTAGE_PU;
        if (current.size() < LEAST_SHARE * number(table, row, CURRENT) || collapsed && !balanced) {
            return Arrow.NONE;
        }
        // Where no voltage is left the bus is the faulted one, and the angle is against the source already.
        double angle =
                (collapsed ? 0 : voltage.degrees()) - current.degrees() + (outwards ? 180 : 0) + (balanced ? 0 : 180);
        double off = Math.abs(Math.IEEEremainder(angle - 45, 360));
        return off <= spread ? Arrow.FROM_BUS : off >= 180 - spread ? Arrow.TO_BUS : Arrow.NONE;
    }

    /** The positive-sequence component for a three-phase fault, and otherwise the negative one. */
    private Phasor sequence(Table table, int row, String sizes) {
        double re = 0;
        double im = 0;
        for (int line = 1; line <= 3; line++) {
            double size = number(table, row, sizes.replace("%d", Integer.toString(line))) / 3;
            double angle = Math.toRadians(
                    number(table, row, "angle_l" + line + "_degree") + (balanced ? 120 : -120) * (line - 1));
            re += size * Math.cos(angle);
            im += size * Math.sin(angle);
        }
        return new Phasor(Math.hypot(re, im), Math.toDegrees(Math.atan2(im, re)));
    }

    private IntStream rows(Table table) {
        return IntStream.range(0, table.rowCount()).filter(row -> isOfFirstFault(table, row));
    }

    private boolean isOfFirstFault(Table table, int row) {
        return text(table, row, "fault").equals(text(branches, 0, "fault"))
                && text(table, row, "at").equals(text(branches, 0, "at"));
    }

    private static boolean isCapacitive(Element element) {
        return !(element instanceof Injection)
                && Field.of(element.eClass()).stream()
                        .anyMatch(field -> field.name().startsWith("x")
                                && element.eGet(field.feature()) instanceof Double value
                                && value < 0);
    }

    private static String text(Table table, int row, String columnId) {
        int column = table.indexOf(columnId);
        return column < 0 || table.isNumber(column) ? "" : table.text(row, column);
    }

    private static double number(Table table, int row, String columnId) {
        int column = table.indexOf(columnId);
        return column < 0 || !table.isNumber(column) ? Double.NaN : table.number(row, column);
    }
}
