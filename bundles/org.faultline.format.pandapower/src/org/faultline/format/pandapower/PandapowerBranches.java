package org.faultline.format.pandapower;

import org.faultline.format.pandapower.json.PandapowerConventions;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Switch;

/** Reads the tables {@code line} and {@code switch}. */
final class PandapowerBranches {
    private final PandapowerNetworkBuilder grid;

    PandapowerBranches(PandapowerNetworkBuilder grid) {
        this.grid = grid;
    }

    void line(PandapowerRow row) {
        Line line = NetworkFactory.eINSTANCE.createLine();
        grid.add(row, line);
        line.setFromBus(grid.bus(row, "from_bus", "fromBus"));
        line.setToBus(grid.bus(row, "to_bus", "toBus"));
        line.setTypeName(row.label("std_type", "typeName"));
        line.setParallel(row.parallel());
        line.setIrKa(row.limit("max_i_ka", "irKa"));
        line.setKind(
                switch (row.hint("type")) {
                    case "ol" -> LineKind.OVERHEAD;
                    case "cs" -> LineKind.CABLE;
                    default -> LineKind.UNKNOWN;
                });
        row.copy(line, "length_km", "lengthKm");
        row.copy(line, "r_ohm_per_km", "rOhmPerKm");
        row.copy(line, "x_ohm_per_km", "xOhmPerKm");
        row.copy(line, "c_nf_per_km", "cNfPerKm");
        row.copy(line, "g_us_per_km", "gUsPerKm");
        row.copy(line, "r0_ohm_per_km", "r0OhmPerKm");
        row.copy(line, "x0_ohm_per_km", "x0OhmPerKm");
        row.copy(line, "c0_nf_per_km", "c0NfPerKm");
        row.copy(line, "g0_us_per_km", "g0UsPerKm");
        row.copy(line, "endtemp_degree", "endTemperatureCelsius");
        if (row.departs("df", 1)) {
            row.omit(UnreadData.DERATING);
        }
        if (row.departs("temperature_degree_celsius", 20)) {
            row.omit(UnreadData.LINE_TEMPERATURE);
        }
    }

    void switchgear(PandapowerRow row) {
        Switch device = NetworkFactory.eINSTANCE.createSwitch();
        grid.add(row, device);
        device.setFromBus(grid.bus(row, "bus", "fromBus"));
        device.setClosed(row.state("closed", "closed"));
        device.setIrKa(row.limit("in_ka", "irKa"));
        device.setKind(
                switch (row.hint("type")) {
                    case "cb" -> SwitchKind.BREAKER;
                    case "ls", "lbs" -> SwitchKind.LOAD_SWITCH;
                    case "ds" -> SwitchKind.DISCONNECTOR;
                    default -> SwitchKind.UNKNOWN;
                });
        switch (row.word("et", "toElement")) {
            case "b" -> toBus(row, device);
            case "l" -> toElement(row, device, "line");
            case "t" -> toElement(row, device, "trafo");
            case "t3" -> toElement(row, device, "trafo3w");
            default -> row.refuse("et", "toElement", "b, l, t or t3");
        }
    }

    private void toBus(PandapowerRow row, Switch device) {
        device.setToBus(grid.bus(row, "element", "toBus"));
        Double zOhm = row.number("z_ohm", "rOhm");
        if (zOhm != null && zOhm != 0) {
            double xOhm = zOhm / Math.hypot(PandapowerConventions.SWITCH_RX, 1);
            device.setROhm(PandapowerConventions.SWITCH_RX * xOhm);
            device.setXOhm(xOhm);
        }
    }

    private void toElement(PandapowerRow row, Switch device, String table) {
        device.setToElement((Element) grid.find(table, row, "element", "toElement"));
        if (row.departs("z_ohm", 0)) {
            row.info("rOhm", "column 'z_ohm' counts only between two buses, as in pandapower, and is left out");
        }
    }
}
