package org.faultline.format.psse;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.coupling.ImportedCouplings;
import org.faultline.circuit.coupling.ImportedCouplings.Circuit;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;

/** Reads the zero-sequence mutual impedances: I, J, ICKT1, K, L, ICKT2, RM, XM, BIJ1, BIJ2, BKL1, BKL2. */
final class MutualRecords {
    private final PsseNetworkBuilder grid;
    private final ImportedCouplings couplings;
    private final Map<String, @Nullable Element> elements = new HashMap<>();

    private MutualRecords(PsseNetworkBuilder grid) {
        this.grid = grid;
        couplings = new ImportedCouplings(grid.network);
        grid.network.getElements().forEach(element -> elements.put(element.getId(), element));
    }

    /** Call it when all branches are read. */
    static void read(PsseNetworkBuilder grid) {
        if (!grid.seq.mutuals().isEmpty()) {
            var records = new MutualRecords(grid);
            grid.seq.mutuals().forEach(records::add);
            records.couplings.finish();
        }
    }

    private void add(PsseRecord row) {
        String stem = "mutual" + branch(row, 0, false) + branch(row, 3, false);
        Complex pu = row.complex(6, "RM", "XM");
        Circuit first = circuit(row, 0, row.number(8, "BIJ1", 0), row.number(9, "BIJ2", 1));
        Circuit second = circuit(row, 3, row.number(10, "BKL1", 0), row.number(11, "BKL2", 1));
        if (pu.abs() == 0) {
            grid.tally.note("mutual impedances of 0 are left out", stem);
            return;
        }
        if (first == null || second == null) {
            grid.tally.warn(
                    "a mutual impedance is left out if a branch of it is not in the RAW file, or is no line; earth-fault currents near it may be too high or too low",
                    stem + " (" + row.place() + ")");
            return;
        }
        Coupling coupling = PsseNetworkBuilder.FACTORY.createCoupling();
        coupling.setId(stem);
        for (int number = 2; elements.putIfAbsent(coupling.getId(), coupling) != null; number++) {
            coupling.setId(stem + "-" + number);
        }
        Complex ohm = pu.times(
                first.line().getFromBus().getUnKv() * second.line().getFromBus().getUnKv() / grid.baseMva);
        if (descends(first) != descends(second) && ohm.im() > 0) {
            grid.tally.warn(
                    "the B factors of a mutual impedance say that the lines run against each other, but its buses and XM do not, and are followed"
                            + ImportedCouplings.EFFECT,
                    coupling.getId());
        }
        couplings.add(
                coupling,
                first,
                second,
                ohm.re(),
                ohm.im(),
                message -> grid.tally.warn("a mutual impedance " + message, coupling.getId()));
    }

    /** The record counts current and shares from the bus that it names first. Null if it names no line. */
    private @Nullable Circuit circuit(PsseRecord row, int index, double start, double end) {
        if (elements.get("line" + branch(row, index, false)) instanceof Line line) {
            return new Circuit(line, start, end, true);
        }
        return elements.get("line" + branch(row, index, true)) instanceof Line line
                ? new Circuit(line, 1 - start, 1 - end, false)
                : null;
    }

    /** Whether the B factors fall, as the record counts them. */
    private static boolean descends(Circuit circuit) {
        return circuit.oneShare() != circuit.otherShare()
                && circuit.oneShare() > circuit.otherShare() == circuit.forward();
    }

    /** The part of an id that names the branch in three fields, such as {@code -101-102-1}. */
    private static String branch(PsseRecord row, int index, boolean turned) {
        int one = row.busNumber(index, index == 0 ? "I" : "K");
        int other = row.busNumber(index + 1, index == 0 ? "J" : "L");
        return "-" + (turned ? other : one) + "-" + (turned ? one : other) + "-" + row.label(index + 2);
    }
}
