package org.faultline.format.cgmes;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.coupling.ImportedCouplings;
import org.faultline.circuit.coupling.ImportedCouplings.Circuit;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;

/**
 * Reads {@code MutualCoupling}. Its ohms are for the whole stretch, with each current counted away from the terminal that it
 * names. Its distances count from each line's terminal 1.
 */
final class MutualCouplings {
    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    private final ImportedCouplings couplings;

    private MutualCouplings(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
        couplings = new ImportedCouplings(grid.network());
    }

    /** Call it when all equipment is read. Earths come before the groups are judged, since an earthed line counts in them. */
    static void read(CgmesNetworkBuilder grid) {
        var reader = new MutualCouplings(grid);
        grid.store().all("MutualCoupling").forEach(reader::add);
        ConductorEarths.read(grid);
        reader.couplings.finish();
    }

    private void add(CimObject item) {
        var ohm = new CimImpedance(item.number("r0", 0), item.number("x0"));
        Circuit first = circuit(item, "First_Terminal", "distance1");
        Circuit second = circuit(item, "Second_Terminal", "distance2");
        if (first == null || second == null) {
            log.warning(
                    item,
                    "is left out, since a terminal of it is missing or is not that of a line"
                            + ImportedCouplings.EFFECT);
            return;
        }
        if (Double.isNaN(ohm.x()) || ohm.isZero()) {
            log.warning(item, "has no impedance and is left out" + ImportedCouplings.EFFECT);
            return;
        }
        if (!CimImpedance.orZero(item, "g0ch", "b0ch").isZero()) {
            log.warning(
                    item,
                    "its mutual admittance, g0ch and b0ch, is left out, which changes capacitive earth-fault currents");
        }
        if (descends(first) != descends(second) && !ImportedCouplings.areOpposed(first, second, ohm.x())) {
            log.warning(
                    item,
                    "its distances say that the lines run against each other, but its terminals and x0 do not, and are followed"
                            + ImportedCouplings.EFFECT);
        }
        if (dependsOnOrigin(first) || dependsOnOrigin(second)) {
            log.warning(
                    item,
                    "names a line's terminal 2, but its distances are counted from terminal 1; if the file means otherwise, faults along that line are wrong");
        }
        Coupling coupling = CgmesNetworkBuilder.identify(CgmesNetworkBuilder.FACTORY.createCoupling(), item);
        couplings.add(coupling, first, second, ohm.r(), ohm.x(), message -> log.warning(item, message));
    }

    /** Null if the terminal is not that of a line. Exporters that do not know the stretch write two distances of 0. */
    private @Nullable Circuit circuit(CimObject item, String terminalKey, String distanceKey) {
        CimObject terminal = item.get(terminalKey);
        CimObject segment = terminal.get("ConductingEquipment");
        if (!(grid.element(segment) instanceof Line line) || !(line.getLengthKm() > 0)) {
            return null;
        }
        boolean forward = segment.terminals().get(0) == terminal;
        double km = segment.nonZero("length");
        double startKm = item.number(distanceKey + 1, 0);
        double endKm = item.number(distanceKey + 2, startKm == 0 ? 0 : km);
        return startKm == 0 && endKm == 0
                ? new Circuit(line, 0, 1, forward)
                : new Circuit(line, startKm / km, endKm / km, forward);
    }

    private static boolean descends(Circuit circuit) {
        return circuit.oneShare() > circuit.otherShare();
    }

    /** The schema also calls the named terminal the origin of the distances, which matters for a stretch off the middle. */
    private static boolean dependsOnOrigin(Circuit circuit) {
        return !circuit.forward() && Math.abs(circuit.oneShare() + circuit.otherShare() - 1) > 0.01;
    }
}
