package org.faultline.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.SequenceValues;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/**
 * The currents at one terminal of an element, in a table of branches or of sources.
 *
 * @param further what a method's own columns show
 */
public record ElementRow<T>(Element element, int port, SequenceValues ka, T further, Notes notes) {
    public static final TableType BRANCHES =
            new TableType("branches", "The partial currents from each bus into every terminal of every branch.");
    public static final TableType SOURCES =
            new TableType("sources", "What each source, load and earthing transformer feeds into its bus.");

    private static final Doubt IN_LOOP = new Doubt.Kind(
                    "switch-in-loop",
                    Doubt.Direction.NOT_CALCULATED,
                    "in a loop of closed switches, so its share is not defined")
            .about();

    /** Makes a method's own values for a terminal. */
    @FunctionalInterface
    public interface Further<T> {
        T of(Element element, int port, SequenceValues ka);
    }

    /** A row for each terminal of each branch, and one for each switch. */
    public static <T> List<ElementRow<T>> ofBranches(
            Topology topology, TerminalCurrents currents, double scaleKa, Further<T> further) {
        List<ElementRow<T>> rows = new ArrayList<>();
        for (Element element : topology.network().getElements()) {
            List<Terminal> terminals = Terminal.of(element.eClass());
            int count = terminals.size() == 1 ? 0 : element instanceof Switch ? 1 : terminals.size();
            for (int port = 0; port < count; port++) {
                Optional<SequenceValues> found = currents.at(element, port);
                SequenceValues ka = found.orElse(SequenceValues.UNKNOWN).cleaned(scaleKa);
                rows.add(new ElementRow<>(
                        element,
                        port,
                        ka,
                        further.of(element, port, ka),
                        found.isEmpty()
                                ? Notes.of(IN_LOOP)
                                : Notes.of(state(element, terminals.get(port).bus(element), topology))));
            }
        }
        return rows;
    }

    /** Starts the table {@link #BRANCHES} or {@link #SOURCES}, up to the currents in each conductor. */
    public static <T> Table.Builder<FaultTables.Row<ElementRow<T>>> table(
            TableType type, FaultTables tables, List<FaultTables.Row<ElementRow<T>>> rows) {
        var table = tables.listing(type, type == SOURCES ? "currents of the sources" : "partial currents", rows);
        var columns = PartColumns.named(table, row -> row.value().element).then(FaultTables.Row<ElementRow<T>>::value);
        if (type == SOURCES) {
            columns.text(Column.of("kind", "Kind", ""), row -> Field.labelOf(row.element.eClass()));
        } else {
            columns.text(
                    Column.of("terminal", "Terminal", ""), row -> row.terminal().name());
        }
        columns.text(Column.of("bus", "Bus", ""), ElementRow::busId);
        return LineColumns.currents(table, row -> row.value().ka, tables.faults());
    }

    private Terminal terminal() {
        return Terminal.of(element.eClass()).get(port);
    }

    private String busId() {
        Bus bus = terminal().bus(element);
        return bus == null ? "" : bus.getId();
    }

    private static String state(Element element, @Nullable Bus bus, Topology topology) {
        if (Topology.isEarthedLine(element)) {
            return "earthed at both ends";
        }
        if (!element.isInService() || bus == null || !bus.isInService()) {
            return "out of service";
        }
        return element instanceof Switch device && !device.isClosed() || topology.isOpen(element, bus) ? "open" : "";
    }
}
