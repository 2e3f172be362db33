package org.faultline.iec60909.table;

import java.util.List;
import java.util.stream.Collectors;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.LineColumns;
import org.faultline.engine.table.PartColumns;
import org.faultline.iec60909.fault.CharacteristicCurrents;
import org.faultline.iec60909.fault.ConductorPeaks;
import org.faultline.iec60909.fault.IecOptions;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each fault: the currents at its location. */
public final class IecBusTable {
    public static final TableType TYPE = new TableType("buses", "The currents at each fault location.");

    private IecBusTable() {}

    public static Table of(List<CharacteristicCurrents> rows, IecOptions options) {
        var table = options.tables()
                .perFault(TYPE, title(options), rows, row -> row.fault().place(), row -> row.fault()
                        .type())
                .number(IecColumns.IKSS, row -> row.fault().initialKa());
        LineColumns.twoLinesAndEarth(table, row -> row.fault().currentsKa(), options.faults());
        table.number(Column.of("skss_mva", "S\"k", "MVA"), CharacteristicCurrents::powerMva)
                .numberIf(options.wants(IecQuantity.IP), IecColumns.IP, CharacteristicCurrents::peakKa)
                .numberIf(options.wants(IecQuantity.IB), IecColumns.IB, CharacteristicCurrents::breakingKa)
                .numberIf(options.wants(IecQuantity.IK), IecColumns.IK, CharacteristicCurrents::steadyKa)
                .numberIf(options.wants(IecQuantity.IDC), IecColumns.IDC, CharacteristicCurrents::dcKa)
                .numberIf(options.wants(IecQuantity.IBASYN), IecColumns.IBASYN, CharacteristicCurrents::asymmetricalKa)
                .numberIf(options.wants(IecQuantity.ITH), IecColumns.ITH, CharacteristicCurrents::thermalKa)
                .numberIf(
                        options.wants(IecQuantity.ITH),
                        Column.detail("joule_ka2s", "∫i²dt", "kA²s"),
                        CharacteristicCurrents::jouleIntegral)
                .numberIf(options.wants(IecQuantity.IP), Column.detail("kappa", "κ", ""), CharacteristicCurrents::kappa)
                .number(Column.detail("ikss_converters_ka", "I\"kPF", "kA"), row -> row.fault()
                        .convertersKa());
        options.tables().withImpedances(table, (row, sequence) -> row.fault().ohm(sequence));
        if (options.wants(IecQuantity.NEAR)) {
            table.text(Column.of("near_generator", "Generator", ""), CharacteristicCurrents::distance)
                    .text(Column.detail("feeding", "Feeding", ""), CharacteristicCurrents::feeding);
        }
        boolean byConductor = options.wants(IecQuantity.IP) && options.faults().contains(FaultType.K2E);
        new PartColumns<>(table, CharacteristicCurrents::conductors)
                .numberIf(byConductor, Column.detail("ip_l2_ka", "ip L2", "kA"), ConductorPeaks::secondKa)
                .numberIf(byConductor, Column.detail("ip_l3_ka", "ip L3", "kA"), ConductorPeaks::thirdKa)
                .numberIf(byConductor, Column.detail("ip_e_ka", "ip E", "kA"), ConductorPeaks::earthKa);
        return IecColumns.withExact(
                        table,
                        CharacteristicCurrents::offset,
                        options,
                        rows.stream().anyMatch(row -> row.fault().checksPeak()),
                        true)
                .notes(CharacteristicCurrents::notes)
                .build();
    }

    private static String title(IecOptions options) {
        String title = options.tables().title("currents");
        if (options.wants(IecQuantity.IB) || options.wants(IecQuantity.IDC) || options.wants(IecQuantity.IBASYN)) {
            title += ", tmin " + Numbers.exact(options.tminS()) + " s";
        }
        if (options.wants(IecQuantity.ITH)) {
            title += ", Tk " + options.durationsS().stream().map(Numbers::exact).collect(Collectors.joining(" + "))
                    + " s";
            if (!options.recloseShares().isEmpty()) {
                title += options.recloseShares().stream()
                        .map(share -> Numbers.rounded(100 * share, 6))
                        .collect(Collectors.joining(", ", ", reclosing onto ", " %"));
            }
        }
        return title;
    }
}
