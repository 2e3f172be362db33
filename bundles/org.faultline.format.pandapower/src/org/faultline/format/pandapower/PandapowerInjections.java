package org.faultline.format.pandapower;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Shunt;

/** Reads feeders, wards, loads, storage and shunts. */
final class PandapowerInjections {
    private final PandapowerNetworkBuilder grid;

    PandapowerInjections(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void feeder(PandapowerRow row) {
        Feeder feeder = NetworkFactory.eINSTANCE.createFeeder();
        grid.connect(row, feeder);
        row.copy(feeder, "s_sc_max_mva", "skssMaxMva");
        row.copy(feeder, "rx_max", "rxMax");
        row.copy(feeder, "x0x_max", "x0x1Max");
        row.copy(feeder, "r0x0_max", "r0x0Max");
        row.copy(feeder, "s_sc_min_mva", "skssMinMva");
        row.copy(feeder, "rx_min", "rxMin");
        row.copy(feeder, "x0x_min", "x0x1Min");
        row.copy(feeder, "r0x0_min", "r0x0Min");
        if (Objects.equals(feeder.getX0x1Max(), PandapowerConventions.OPEN_RATIO)
                && Objects.equals(feeder.getX0x1Min(), PandapowerConventions.OPEN_RATIO)) {
            feeder.setEarthed(false);
            feeder.setX0x1Max(null);
            feeder.setX0x1Min(null);
            feeder.setR0x0Max(null);
            feeder.setR0x0Min(null);
        }
        row.copy(feeder, "vm_pu", "vmPu");
        row.copy(feeder, "va_degree", "vaDegree");
    }

    void ward(PandapowerRow row) {
        Double pzMw = row.number("pz_mw", "rOhm");
        Double qzMvar = row.number("qz_mvar", "xOhm");
        if (pzMw == null || qzMvar == null || pzMw != 0 || qzMvar != 0) {
            Equivalent source = NetworkFactory.eINSTANCE.createEquivalent();
            grid.connect(row, source);
            source.setEarthed(false);
            Double unKv = PandapowerNetworkBuilder.voltageKv(source.getBus());
            if (unKv != null && pzMw != null && qzMvar != null) {
                double factor = unKv * unKv / (pzMw * pzMw + qzMvar * qzMvar);
                source.setROhm(factor * pzMw);
                source.setXOhm(0 - factor * qzMvar);
            }
            row.info("", "is read as an unearthed source with Z = Un^2 / (pz_mw + j qz_mvar), as in pandapower");
            Shunt shunt = NetworkFactory.eINSTANCE.createShunt();
            grid.connectPart(row, "shunt", shunt);
            shunt.setPMw(pzMw);
            shunt.setQMvar(qzMvar);
        }
        Load load = NetworkFactory.eINSTANCE.createLoad();
        grid.connectPart(row, "load", load);
        row.copy(load, "ps_mw", "pMw");
        row.copy(load, "qs_mvar", "qMvar");
    }

    void extendedWard(PandapowerRow row) {
        ward(row);
        row.omit(UnreadData.WARD_VOLTAGE_SOURCE);
    }

    void load(PandapowerRow row) {
        Load load = demand(row);
        // In older files, one column holds the share for both P and Q.
        boolean apart = row.hasColumn("const_z_p_percent");
        load.setPImpedancePercent(share(row, apart ? "const_z_p_percent" : "const_z_percent", "pImpedancePercent"));
        load.setPCurrentPercent(share(row, apart ? "const_i_p_percent" : "const_i_percent", "pCurrentPercent"));
        load.setQImpedancePercent(share(row, apart ? "const_z_q_percent" : "const_z_percent", "qImpedancePercent"));
        load.setQCurrentPercent(share(row, apart ? "const_i_q_percent" : "const_i_percent", "qCurrentPercent"));
    }

    void storage(PandapowerRow row) {
        demand(row).setDemand(Demand.BATTERY_IMPORT);
        row.warning(
                "", "is read as a load, so its fault current is not counted; give it as an sgen with k to count it");
    }

    void shunt(PandapowerRow row) {
        Shunt shunt = NetworkFactory.eINSTANCE.createShunt();
        grid.connect(row, shunt);
        row.copy(shunt, "vn_kv", "urKv");
        shunt.setPMw(row.scaled("p_mw", "step", "pMw"));
        shunt.setQMvar(row.scaled("q_mvar", "step", "qMvar"));
        if (row.departs("step_dependency_table", 0)) {
            row.omit(UnreadData.CHARACTERISTICS);
        }
    }

    private Load demand(PandapowerRow row) {
        Load load = NetworkFactory.eINSTANCE.createLoad();
        grid.connect(row, load);
        load.setPMw(row.scaled("p_mw", "scaling", "pMw"));
        load.setQMvar(row.scaled("q_mvar", "scaling", "qMvar"));
        return load;
    }

    private static @Nullable Double share(PandapowerRow row, String column, String attribute) {
        Double percent = row.number(column, attribute);
        return percent == null || percent == 0 ? null : percent;
    }
}
