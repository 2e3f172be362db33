package org.faultline.model.check;

import static org.faultline.model.check.UnitSlips.size;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.base.Attachments;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Bus;
import org.faultline.model.network.FaultPowerLimits;
import org.faultline.model.network.HighestVoltage;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;

/** Judges the values of busbars, switches and series impedances by their voltage. */
record SwitchgearSlips(UnitSlips slips) {
    /** Of the peak to the r.m.s. current, as for a generator's breaker. */
    private static final double PEAK_RATIO = 2.8;

    void check(Bus bus) {
        double kv = VoltageClass.unKv(bus);
        double highestKa = VoltageClass.of(kv).faultKa;
        checkWithstand(kv, highestKa, bus.getPeakWithstandKa(), bus.getShortTimeWithstandKa());
        HighestVoltage highest = Attachments.find(bus, HighestVoltage.class);
        slips.beside("unKv", kv, "umKv", highest == null ? null : highest.getUmKv(), 0.5, kv <= 1 ? 10 : 3.5);
        FaultPowerLimits levels = Attachments.find(bus, FaultPowerLimits.class);
        if (levels != null) {
            double mvaPerKa = VoltageClass.ROOT_3 * kv;
            slips.at(kv, "limitK3Mva", levels.getLimitK3Mva(), 0.7 * mvaPerKa, highestKa * mvaPerKa);
            slips.at(kv, "limitK1Mva", levels.getLimitK1Mva(), 0.05 * mvaPerKa, highestKa * mvaPerKa);
        }
        slips.at(kv, "limitK3Ka", bus.getLimitK3Ka(), 0.7, highestKa);
        slips.at(kv, "limitK1Ka", bus.getLimitK1Ka(), 0.05, highestKa);
    }

    void check(Switch device) {
        double kv = VoltageClass.unKv(device.getFromBus());
        double highestKa = VoltageClass.of(kv).faultKa;
        checkWithstand(kv, highestKa, device.getPeakWithstandKa(), device.getShortTimeWithstandKa());
        boolean breaksFaults =
                device.getKind() != SwitchKind.LOAD_SWITCH && device.getKind() != SwitchKind.DISCONNECTOR;
        double lowestKa = breaksFaults ? 0.9 : 0;
        slips.at(kv, "breakKa", device.getBreakKa(), lowestKa, highestKa);
        slips.at(kv, "earthBreakKa", device.getEarthBreakKa(), lowestKa, highestKa);
        slips.at(kv, "makeKa", device.getMakeKa(), 2, PEAK_RATIO * highestKa);
        slips.at(kv, "earthMakeKa", device.getEarthMakeKa(), 2, PEAK_RATIO * highestKa);
        slips.at(
                kv,
                "irKa",
                device.getIrKa(),
                kv <= 1 || device.getKind() == SwitchKind.FUSE ? 0.0005 : 0.05,
                VoltageClass.of(kv).ratedKa);
        slips.at(kv, "rOhm", device.getROhm(), 0, kv / 2);
        slips.at(kv, "xOhm", device.getXOhm(), 0, kv / 2);
    }

    void check(SeriesImpedance series) {
        double kv = VoltageClass.unKv(series.getFromBus());
        double highestOhm = VoltageClass.highestSeriesOhm(kv);
        slips.at(kv, "rOhm", series.getROhm(), 0, highestOhm);
        slips.at(kv, "xOhm", series.getXOhm(), 0, highestOhm);
        slips.beside("rOhm", size(series.getROhm()), "r0Ohm", series.getR0Ohm(), 0.05, 80);
        slips.beside("xOhm", size(series.getXOhm()), "x0Ohm", series.getX0Ohm(), 0.05, 80);
    }

    private void checkWithstand(double kv, double highestKa, @Nullable Double peakKa, @Nullable Double shortTimeKa) {
        slips.at(kv, "peakWithstandKa", peakKa, kv <= 1 ? 1.5 : 2.5, PEAK_RATIO * highestKa);
        slips.at(kv, "shortTimeWithstandKa", shortTimeKa, kv <= 1 ? 0.6 : 1, highestKa);
    }
}
