package org.faultline.model.check;

import static org.faultline.model.check.UnitSlips.ANY;
import static org.faultline.model.check.UnitSlips.size;

import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;

/** Judges the values of lines and their couplings by the voltage and by each other. */
record LineSlips(UnitSlips slips) {
    void check(Line line) {
        double kv = VoltageClass.unKv(line.getFromBus());
        if (isLumped(line, kv)) {
            double ohm = VoltageClass.highestSeriesOhm(kv);
            slips.at(kv, "rOhmPerKm", line.getROhmPerKm(), 0, ohm);
            slips.at(kv, "xOhmPerKm", line.getXOhmPerKm(), 0, ohm);
            slips.at(kv, "r0OhmPerKm", line.getR0OhmPerKm(), 0, 4 * ohm);
            slips.at(kv, "x0OhmPerKm", line.getX0OhmPerKm(), 0, 4 * ohm);
            slips.at(kv, "cNfPerKm", line.getCNfPerKm(), 0, 50_000);
            slips.at(kv, "c0NfPerKm", line.getC0NfPerKm(), 0, 50_000);
            return;
        }
        boolean isCable = line.getKind() == LineKind.CABLE;
        slips.at(
                kv,
                "lengthKm",
                line.getLengthKm(),
                0.0003,
                isCable ? Math.min(250, 3 + 3 * kv) : Math.min(1500, 3 + 6 * kv));
        checkImpedances(line, kv);
        double highestNf = line.getKind() == LineKind.OVERHEAD && kv > 1 ? 400 : 3000;
        slips.at(kv, "cNfPerKm", line.getCNfPerKm(), isCable ? 8 : 3, highestNf);
        slips.at(kv, "c0NfPerKm", line.getC0NfPerKm(), isCable ? 8 : 1.5, highestNf);
        slips.at(kv, "gUsPerKm", line.getGUsPerKm(), 0, 30);
        slips.at(kv, "g0UsPerKm", line.getG0UsPerKm(), 0, 30);
        slips.at(kv, "oneSecondKa", line.getOneSecondKa(), kv <= 1 ? 0 : 0.5, ANY);
        Double ratedKa = line.getIrKa();
        // Files write these for a line with no limit.
        if (ratedKa != null && ratedKa != 1000 && ratedKa < 9999) {
            slips.at(kv, "irKa", ratedKa, kv <= 1 ? 0.005 : 0.02, 12);
        }
        Double mm2 = line.getCrossSectionMm2();
        if (mm2 != null) {
            slips.at(kv, "crossSectionMm2", mm2, kv <= 1 ? 0.5 : 6, 5000);
            double allMm2 = mm2 * line.getBundleCount();
            // From two copper conductors to one of steel, in Ω·mm²/km.
            slips.beside("crossSectionMm2", 1 / allMm2, "rOhmPerKm", line.getROhmPerKm(), 4, 250);
            slips.beside("crossSectionMm2", allMm2, "oneSecondKa", line.getOneSecondKa(), 0.02, 0.5);
        }
    }

    void check(Coupling coupling) {
        Line line = coupling.getFirstLine();
        double kv = line == null ? Double.NaN : VoltageClass.unKv(line.getFromBus());
        if (line != null && !isLumped(line, kv)) {
            slips.at(kv, "r0OhmPerKm", coupling.getR0OhmPerKm(), 0.005, 3);
            slips.at(kv, "x0OhmPerKm", coupling.getX0OhmPerKm(), 0.02, 3);
        }
    }

    private void checkImpedances(Line line, double kv) {
        boolean low = kv <= 1;
        slips.at(kv, "rOhmPerKm", line.getROhmPerKm(), 0.004, low ? 40 : kv <= 52 ? 6 : 1.5);
        slips.at(kv, "xOhmPerKm", line.getXOhmPerKm(), low ? 0.004 : 0.02, 2);
        slips.at(kv, "r0OhmPerKm", line.getR0OhmPerKm(), low ? 0.01 : 0.02, low ? 160 : 15);
        slips.at(kv, "x0OhmPerKm", line.getX0OhmPerKm(), low ? 0.01 : 0.03, 6);
        if (low && line.getCrossSectionMm2() == null) {
            slips.beside("xOhmPerKm", size(line.getXOhmPerKm()), "rOhmPerKm", line.getROhmPerKm(), 0.08, 200);
        }
        slips.beside("rOhmPerKm", size(line.getROhmPerKm()), "r0OhmPerKm", line.getR0OhmPerKm(), 0.1, low ? 50 : ANY);
    }

    /** A line of unknown length is given as 1 km long, with its whole impedance. One that says what it is made of has a real length. */
    private static boolean isLumped(Line line, double kv) {
        return size(line.getLengthKm()) == 1
                && kv > 1
                && line.getKind() != LineKind.CABLE
                && line.getCrossSectionMm2() == null;
    }
}
