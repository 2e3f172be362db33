package org.faultline.iec60909.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.LineColumns;
import org.faultline.iec60909.fault.Currents;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.Options;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Location;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each fault: the currents at its location. */
public final class BusTable {
    public static final TableType TYPE = new TableType("buses", "The currents at each fault location.");

    private BusTable() {}

    public static Table of(List<Currents> rows, Options options) {
        var table = Table.of(TYPE, title(options), rows)
                .text(Columns.ID, row -> location(row).id())
                .text(Columns.NAME, row -> location(row).name())
                .number(Columns.UN, row -> row.fault().site().unKv());
        LineColumns.distances(table, rows, BusTable::location);
        Columns.withFault(table, Currents::fault, options)
                .number(Columns.IKSS, row -> row.fault().initialKa());
        LineColumns.twoLinesAndEarth(table, row -> row.fault().currentsKa(), options.faults());
        table.number(Column.of("skss_mva", "S\"k", "MVA"), Currents::powerMva)
                .numberIf(options.wants(IecQuantity.IP), Columns.IP, Currents::peakKa)
                .numberIf(options.wants(IecQuantity.IB), Columns.IB, Currents::breakingKa)
                .numberIf(options.wants(IecQuantity.IK), Columns.IK, Currents::steadyKa)
                .numberIf(options.wants(IecQuantity.IDC), Column.of("idc_ka", "iDC", "kA"), Currents::dcKa)
                .numberIf(
                        options.wants(IecQuantity.IBASYN),
                        Column.detail("ibasyn_ka", "Ibasyn", "kA"),
                        Currents::asymmetricalKa)
                .numberIf(options.wants(IecQuantity.ITH), Column.of("ith_ka", "Ith", "kA"), Currents::thermalKa)
                .numberIf(
                        options.wants(IecQuantity.ITH),
                        Column.detail("joule_ka2s", "∫i²dt", "kA²s"),
                        Currents::jouleIntegral)
                .numberIf(options.wants(IecQuantity.IP), Column.detail("kappa", "κ", ""), Currents::kappa)
                .number(Column.detail("ikss_converters_ka", "I\"kPF", "kA"), row -> row.fault()
                        .convertersKa());
        addImpedance(table, "", "", Fault::positiveOhm);
        if (!options.faults().equals(List.of(FaultType.K3))) {
            addImpedance(table, "2", "(2)", Fault::negativeOhm);
        }
        if (options.involvesEarth()) {
            addImpedance(table, "0", "(0)", Fault::zeroOhm);
        }
        if (options.wants(IecQuantity.NEAR)) {
            table.text(Column.of("near_generator", "Generator", ""), Currents::distance)
                    .text(Column.detail("feeding", "Feeding", ""), Currents::feeding);
        }
        return table.notes(row -> row.fault().notes()).build();
    }

    private static void addImpedance(
            Table.Builder<Currents> table, String id, String label, Function<Fault, Complex> ohm) {
        table.number(Column.detail("rk" + id + "_ohm", "Rk" + label, "Ω"), row -> ohm.apply(row.fault())
                        .re())
                .number(Column.detail("xk" + id + "_ohm", "Xk" + label, "Ω"), row -> ohm.apply(row.fault())
                        .im());
    }

    private static String title(Options options) {
        String title = Columns.title("currents", options);
        if (options.wants(IecQuantity.IB) || options.wants(IecQuantity.IDC) || options.wants(IecQuantity.IBASYN)) {
            title += ", tmin " + Numbers.exact(options.tminS()) + " s";
        }
        if (options.wants(IecQuantity.ITH)) {
            title += ", Tk " + options.durationsS().stream().map(Numbers::exact).collect(Collectors.joining(" + "))
                    + " s";
        }
        return title;
    }

    private static Location location(Currents row) {
        return row.fault().site().location();
    }
}
