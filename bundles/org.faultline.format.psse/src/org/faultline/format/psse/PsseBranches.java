package org.faultline.format.psse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;

/** Reads branches that are not transformers, and switching devices. */
final class PsseBranches {
    private static final String THRESHOLD = "THRSHZ=";

    private PsseBranches() {}

    static void readThreshold(PsseRecord row, PsseNetworkBuilder grid) {
        String settings = IntStream.range(0, row.size())
                .mapToObj(row::text)
                .collect(Collectors.joining(" "))
                .replaceAll(" ?= ?", "=");
        for (String setting : settings.toUpperCase(Locale.ROOT).split(" ")) {
            if (setting.startsWith(THRESHOLD)) {
                try {
                    grid.thresholdPu = Math.max(0, Numbers.parse(setting.substring(THRESHOLD.length())));
                } catch (IllegalArgumentException e) {
                    row.error("THRSHZ: " + e.getMessage());
                }
            }
        }
        grid.tally.note("system-wide settings other than THRSHZ are left out", row.text(0));
    }

    static void readBranch(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node from = grid.node(row, 0, "I");
        PsseNetworkBuilder.Node to = grid.node(row, 1, "J");
        String id = grid.id("line", row, row.label(2), from, to);
        boolean named = grid.revision >= 34;
        int shunts = named ? 19 : 9;
        boolean on = row.status(shunts + 4);
        var pu = new Complex(row.number(3, "R", 0), row.required(4, "X"));
        double chargingPu = row.number(5, "B", 0);
        PsseRecord zero = grid.seq.take(SeqFile.key("line", row, 2));
        Complex zeroPu = zero == null ? Complex.ZERO : zero.complex(3, "RLINZ", "XLINZ");
        boolean joins = pu.re() == 0 && Math.abs(pu.im()) <= grid.thresholdPu;
        Element element;
        if (from.kv() != to.kv()) {
            element = betweenLevels(grid, id, on, from, to, pu, joins && zeroPu.abs() == 0 ? pu : zeroPu);
        } else if (joins) {
            element = addSwitch(grid, id, on, from, to);
            grid.tally.note(
                    "a branch within the zero-impedance threshold is a switch, with no impedance in any sequence", id);
        } else {
            Line line = grid.add(PsseNetworkBuilder.FACTORY.createLine(), id, on, from.bus(), to.bus());
            setLength(line, row.number(shunts + 6, "LEN", 0), grid);
            setImpedances(line, pu, chargingPu, zero, grid);
            double ratingMva = row.number(named ? 7 : 6, "the first rating", 0);
            line.setIrKa(ratingMva > 0 ? Double.valueOf(ratingMva / (Math.sqrt(3) * from.kv())) : null);
            element = line;
        }
        PsseNetworkBuilder.name(element, named ? row.text(6) : "");
        var half = new Complex(0, element instanceof Line ? 0 : chargingPu / 2);
        grid.addPart(
                id + "-from",
                on,
                from.bus(),
                row.complex(shunts, "GI", "BI").plus(half).times(grid.baseMva));
        grid.addPart(
                id + "-to",
                on,
                to.bus(),
                row.complex(shunts + 2, "GJ", "BJ").plus(half).times(grid.baseMva));
        if (grid.seq.isPresent() && zeroPu.abs() == 0 && !joins && on) {
            grid.findings.warning(element, "", "has no zero-sequence impedance in the SEQ file; earth faults need it");
        }
        if (zero != null
                && (zero.complex(6, "GI", "BI").abs()
                                        + zero.complex(8, "GJ", "BJ").abs()
                                != 0
                        || !(element instanceof Line) && zero.number(5, "BCHZ", 0) != 0)) {
            grid.tally.warn(
                    "zero-sequence shunts at the ends of branches are left out, which changes earth-fault currents near them",
                    id);
        }
        if (zero != null && zero.integer(11, "SCTYP", 0) != 0) {
            grid.tally.warn(
                    "the protection of series capacitors is left out, so they stay in the circuit at any current", id);
        }
    }

    static void readSwitch(PsseRecord row, PsseNetworkBuilder grid) {
        PsseNetworkBuilder.Node from = grid.node(row, 0, "I");
        PsseNetworkBuilder.Node to = grid.node(row, 1, "J");
        String id = grid.id("switch", row, row.label(2), from, to);
        var pu = new Complex(0, row.number(3, "X", 0));
        boolean closed = row.code(16, "STAT", 1, 0, 2) != 0;
        if (from.kv() != to.kv()) {
            PsseNetworkBuilder.name(betweenLevels(grid, id, closed, from, to, pu, pu), row.text(20));
            return;
        }
        Switch device = addSwitch(grid, id, closed, from, to);
        PsseNetworkBuilder.name(device, row.text(20));
        device.setKind(
                switch (row.code(19, "STYPE", 1, 1, 3)) {
                    case 2 -> SwitchKind.BREAKER;
                    case 3 -> SwitchKind.DISCONNECTOR;
                    default -> SwitchKind.UNKNOWN;
                });
        if (Math.abs(pu.im()) > grid.thresholdPu) {
            device.setXOhm(pu.im() * grid.baseOhm(from.kv()));
        }
    }

    private static Switch addSwitch(
            PsseNetworkBuilder grid,
            String id,
            boolean closed,
            PsseNetworkBuilder.Node from,
            PsseNetworkBuilder.Node to) {
        Switch device = grid.add(PsseNetworkBuilder.FACTORY.createSwitch(), id, true, from.bus(), to.bus());
        device.setClosed(closed);
        return device;
    }

    private static void setLength(Line line, double length, PsseNetworkBuilder grid) {
        line.setLengthKm(length > 0 ? length : 1);
        grid.tally.note(
                length > 0
                        ? "LEN has no unit and is taken in km, which changes no impedance"
                        : "a line with no length is 1 km long, with its whole impedance",
                line.getId());
        grid.tally.note(
                "resistances are taken as those at 20 °C, and minimum currents need an endTemperatureCelsius",
                line.getId());
    }

    private static void setImpedances(
            Line line, Complex pu, double chargingPu, @Nullable PsseRecord zero, PsseNetworkBuilder grid) {
        double baseOhm = grid.baseOhm(line.getFromBus().getUnKv());
        double ohmPerKm = baseOhm / line.getLengthKm();
        double nfPerKm = 1e9 / (baseOhm * 2 * Math.PI * grid.network.getFrequencyHz() * line.getLengthKm());
        line.setROhmPerKm(pu.re() * ohmPerKm);
        line.setXOhmPerKm(pu.im() * ohmPerKm);
        line.setCNfPerKm(chargingPu * nfPerKm);
        if (zero != null && zero.complex(3, "RLINZ", "XLINZ").abs() != 0) {
            line.setR0OhmPerKm(zero.number(3, "RLINZ", 0) * ohmPerKm);
            line.setX0OhmPerKm(zero.number(4, "XLINZ", 0) * ohmPerKm);
            double zeroChargingPu = zero.number(5, "BCHZ", 0);
            line.setC0NfPerKm(Math.max(0, zeroChargingPu) * nfPerKm);
            if (zeroChargingPu < 0) {
                grid.findings.warning(
                        line,
                        "c0NfPerKm",
                        "BCHZ is negative and is left out, which changes earth-fault currents near it");
            }
        }
    }

    private static Element betweenLevels(
            PsseNetworkBuilder grid,
            String id,
            boolean on,
            PsseNetworkBuilder.Node from,
            PsseNetworkBuilder.Node to,
            Complex pu,
            Complex zeroPu) {
        var windings = new PsseTransformerBuilder(
                grid,
                id,
                on,
                List.of(PsseWinding.fixed(from.bus(), from.kv()), PsseWinding.fixed(to.bus(), to.kv())),
                List.of(new PsseTransformerBuilder.Pair(pu, List.of())));
        windings.connect("yn", "yn");
        if (zeroPu.abs() != 0 || pu.abs() == 0) {
            windings.setZero(0, zeroPu);
        }
        grid.tally.note("a branch between unequal base voltages is a transformer of that ratio, without K_T", id);
        return windings.transformer;
    }
}
