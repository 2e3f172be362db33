package org.faultline.format.pandapower;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Motor;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/** Reads the tables {@code gen} and {@code motor}. */
final class PandapowerMachines {
    private final PandapowerNetworkBuilder grid;

    PandapowerMachines(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void generator(PandapowerRow row) {
        SynchronousMachine machine = NetworkFactory.eINSTANCE.createSynchronousMachine();
        grid.connect(row, machine);
        row.copy(machine, "sn_mva", "srMva");
        row.copy(machine, "vn_kv", "urKv");
        row.copy(machine, "cos_phi", "cosPhi");
        row.copy(machine, "xdss_pu", "xdssPu");
        row.copy(machine, "rdss_ohm", "rgOhm");
        row.copy(machine, "pg_percent", "pgPercent");
        machine.setR2Pu(perUnit(row, machine, "r2_ohm", "r2Pu"));
        machine.setX2Pu(perUnit(row, machine, "x2_ohm", "x2Pu"));
        machine.setR0Pu(perUnit(row, machine, "r0_ohm", "r0Pu"));
        machine.setX0Pu(perUnit(row, machine, "x0_ohm", "x0Pu"));
        machine.setEarthed(row.isFilled("x0_ohm"));
        machine.setUnitTransformer((Transformer) grid.find("trafo", row, "power_station_trafo", "unitTransformer"));
        machine.setPMw(row.scaled("p_mw", "scaling", "pMw"));
        row.copy(machine, "vm_pu", "vmPu");
        machine.setQMinMvar(row.limit("min_q_mvar", "qMinMvar"));
        machine.setQMaxMvar(row.limit("max_q_mvar", "qMaxMvar"));
        machine.setSlack(row.flag("slack", "slack", false));
        if (row.departs("reactive_capability_curve", 0)) {
            row.omit(UnreadData.CAPABILITY_CURVES);
        }
    }

    void motor(PandapowerRow row) {
        Motor motor = NetworkFactory.eINSTANCE.createMotor();
        grid.connect(row, motor);
        row.copy(motor, "pn_mech_mw", "prMw");
        row.copy(motor, "vn_kv", "urKv");
        row.copy(motor, "cos_phi_n", "cosPhi");
        row.copy(motor, "efficiency_n_percent", "efficiencyPercent");
        row.copy(motor, "lrc_pu", "lockedRotorRatio");
        row.copy(motor, "rx", "rx");
        motor.setPolePairs(row.count("pole_pairs", "polePairs"));
        readOperatingPoint(row, motor);
    }

    private static void readOperatingPoint(PandapowerRow row, Motor motor) {
        Double shaftMw = row.scaled("pn_mech_mw", "scaling", "prMw");
        Double loadingPercent = row.number("loading_percent", "pMw");
        Double efficiencyPercent = row.number("efficiency_percent", "pMw");
        Double cosPhi = row.number("cos_phi", "qMvar");
        if (shaftMw == null || loadingPercent == null || efficiencyPercent == null) {
            return;
        }
        if (efficiencyPercent <= 0) {
            row.warning("pMw", "is unknown, since column 'efficiency_percent' is not above 0");
            return;
        }
        double pMw = shaftMw * loadingPercent / efficiencyPercent;
        motor.setPMw(pMw);
        if (cosPhi != null && cosPhi > 0 && cosPhi <= 1) {
            motor.setQMvar(pMw * Math.sqrt(1 - cosPhi * cosPhi) / cosPhi);
        } else if (cosPhi != null) {
            row.warning("qMvar", "is unknown, since column 'cos_phi' is not a power factor");
        }
    }

    private static @Nullable Double perUnit(
            PandapowerRow row, SynchronousMachine machine, String column, String attribute) {
        Double ohm = row.number(column, attribute);
        if (ohm == null) {
            return null;
        }
        Double urKv = machine.getUrKv();
        Double srMva = machine.getSrMva();
        if (urKv == null || srMva == null || urKv <= 0 || srMva <= 0) {
            row.warning(attribute, "column '" + column + "' is left out, since it needs 'vn_kv' and 'sn_mva' above 0");
            return null;
        }
        return ohm * srMva / (urKv * urKv);
    }
}
