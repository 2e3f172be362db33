package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Components;
import org.faultline.circuit.LineColumns;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.fault.BranchPeaks;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Flows;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.TerminalCurrents;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each terminal of each branch and switch: the partial currents from its bus into it. */
public final class BranchTable {
    public static final TableType TYPE =
            new TableType("branches", "The partial currents at every terminal of every branch and switch.");

    private static final Components UNKNOWN = new Components(Complex.NAN, Complex.NAN, Complex.NAN);

    private record Row(
            Fault fault,
            Element element,
            String terminal,
            @Nullable Bus bus,
            Components ka,
            double peakKa,
            double ownPeakKa,
            String note) {}

    private BranchTable() {}

    public static Table of(Partials partials, Options options) {
        List<Row> rows = new ArrayList<>();
        for (Fault fault : partials.existing()) {
            Flows flows = partials.flows(fault, true);
            var all = new TerminalCurrents(flows);
            Flows drivenFlows = fault.convertersKa() == 0 ? flows : partials.flows(fault, false);
            TerminalCurrents driven = drivenFlows == flows ? all : new TerminalCurrents(drivenFlows);
            BranchPeaks peaks = options.wants(IecQuantity.IP) ? new BranchPeaks(drivenFlows) : null;
            for (Element element : fault.topology().network().getElements()) {
                List<Terminal> terminals = Terminal.of(element.eClass());
                int count = terminals.size() == 1 ? 0 : element instanceof Switch ? 1 : terminals.size();
                for (int port = 0; port < count; port++) {
                    Components ka = all.at(element, port).orElse(UNKNOWN).cleaned(fault.initialKa());
                    double drivenKa = driven.at(element, port).orElse(UNKNOWN).largestLine();
                    double peakKa = peakKa(peaks == null ? Double.NaN : peaks.ofFault(), ka.largestLine(), drivenKa);
                    double ownPeakKa =
                            peakKa(peaks == null ? Double.NaN : peaks.kappa(element, port), ka.largestLine(), drivenKa);
                    Bus bus = terminals.get(port).bus(element);
                    String note = Double.isNaN(ka.largestLine())
                            ? "in a loop of closed switches, so its share is not defined"
                            : state(element, bus, fault.topology());
                    rows.add(new Row(fault, element, terminals.get(port).name(), bus, ka, peakKa, ownPeakKa, note));
                }
            }
        }
        var table = Columns.perFault(TYPE, "partial currents", rows, Row::fault, options)
                .text(Columns.ID, row -> row.element().getId())
                .text(Columns.NAME, row -> row.element().getName())
                .text(Column.of("terminal", "Terminal", ""), Row::terminal)
                .text(Columns.BUS, row -> idOf(row.bus()));
        return LineColumns.currents(table, Row::ka, options.faults())
                .numberIf(options.wants(IecQuantity.IP), Columns.IP, Row::peakKa)
                .numberIf(options.wants(IecQuantity.IP), Column.of("ip_own_ka", "ip, own κ", "kA"), Row::ownPeakKa)
                .text(Columns.NOTE, Row::note)
                .build();
    }

    /** IEC 60909-0, 8.1.2, (61), for a branch: what the full converters add has no DC component. */
    private static double peakKa(double kappa, double ka, double withoutConvertersKa) {
        double driven = Math.min(ka, withoutConvertersKa);
        return Math.sqrt(2) * (kappa * driven + ka - driven);
    }

    private static String state(Element element, @Nullable Bus bus, Topology topology) {
        if (!element.isInService() || bus == null || !bus.isInService()) {
            return "out of service";
        }
        return element instanceof Switch device && !device.isClosed() || topology.isOpen(element, bus) ? "open" : "";
    }

    private static String idOf(@Nullable Bus bus) {
        return bus == null ? "" : bus.getId();
    }
}
