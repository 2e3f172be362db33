package org.faultline.model.check;

import static org.faultline.model.check.UnitSlips.ANY;
import static org.faultline.model.check.UnitSlips.size;
import static org.faultline.model.check.VoltageClass.ROOT_3;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/** Judges the values of sources, machines, loads and shunts by their voltages and ratings. */
record PlantSlips(UnitSlips slips) {
    /** Files write this or more for a reactive power with no limit. */
    private static final double NO_LIMIT_MVAR = 999;

    void check(Injection injection) {
        double kv = VoltageClass.unKv(injection.getBus());
        if (injection instanceof Load load) {
            double highestMva = ROOT_3 * kv * 10;
            slips.at(kv, "pMw", load.getPMw(), 0, highestMva);
            slips.at(kv, "qMvar", load.getQMvar(), 0, highestMva / 2);
            if (load.getPeakMva() != null) {
                slips.at(kv, "peakMva", load.getPeakMva(), 0, highestMva);
                slips.beside("pMw", size(load.getPMw()), "peakMva", load.getPeakMva(), 0.1, ANY);
            }
        } else if (injection instanceof Shunt shunt) {
            slips.at(kv, "pMw", shunt.getPMw(), 0, ROOT_3 * kv * 5);
            slips.at(kv, "qMvar", shunt.getQMvar(), 0, ROOT_3 * kv * 5);
        } else if (injection instanceof Feeder feeder) {
            checkFeeder(feeder, kv);
        } else if (injection instanceof Equivalent source) {
            checkEquivalent(source, kv);
        } else if (injection instanceof Plant plant) {
            checkPlant(plant, kv);
        }
    }

    private void checkFeeder(Feeder feeder, double kv) {
        double highestKa = VoltageClass.of(kv).faultKa;
        double mvaPerKa = ROOT_3 * kv;
        slips.at(kv, "ikssMaxKa", feeder.getIkssMaxKa(), 0.2, highestKa);
        slips.at(kv, "skssMaxMva", feeder.getSkssMaxMva(), 0.2 * mvaPerKa, highestKa * mvaPerKa);
        slips.at(kv, "ikssMinKa", feeder.getIkssMinKa(), 0.05, highestKa);
        slips.at(kv, "skssMinMva", feeder.getSkssMinMva(), 0.05 * mvaPerKa, highestKa * mvaPerKa);
        String level = feeder.getIkssMaxKa() == null ? "skssMaxMva" : "ikssMaxKa";
        double ka = feeder.getIkssMaxKa() == null ? size(feeder.getSkssMaxMva()) / mvaPerKa : feeder.getIkssMaxKa();
        slips.beside(level, ka, "ikssMinKa", feeder.getIkssMinKa(), 0.02, ANY);
        slips.beside(level, ka * mvaPerKa, "skssMinMva", feeder.getSkssMinMva(), 0.02, ANY);
        slips.beside(level, ka, "iktMaxKa", feeder.getIktMaxKa(), 0.1, ANY);
        slips.beside(level, ka * mvaPerKa, "sktMaxMva", feeder.getSktMaxMva(), 0.1, ANY);
        // Below this, the star points behind it may be earthed through any impedance.
        if (kv > 123 || kv <= 1) {
            slips.at(kv, "x0x1Max", feeder.getX0x1Max(), 0, 30);
            slips.at(kv, "x0x1Min", feeder.getX0x1Min(), 0, 30);
            slips.at(kv, "r0x0Max", feeder.getR0x0Max(), 0, kv <= 1 ? 20 : 3);
            slips.at(kv, "r0x0Min", feeder.getR0x0Min(), 0, kv <= 1 ? 20 : 3);
        }
    }

    private void checkEquivalent(Equivalent source, double kv) {
        double lowestOhm = kv / (ROOT_3 * VoltageClass.of(kv).faultKa);
        double ohm = Math.hypot(size(source.getROhm()), size(source.getXOhm()));
        boolean isResistive = size(source.getROhm()) > size(source.getXOhm());
        slips.at(
                kv,
                isResistive ? "rOhm" : "xOhm",
                isResistive ? source.getROhm() : source.getXOhm(),
                lowestOhm,
                kv / (ROOT_3 * 0.02));
        slips.beside("xOhm", size(source.getXOhm()), "rOhm", source.getROhm(), 0.002, 5);
        if (kv > 123) {
            slips.beside("xOhm", ohm, "r0Ohm", source.getR0Ohm(), 0, 30);
            slips.beside("xOhm", ohm, "x0Ohm", source.getX0Ohm(), 0, 30);
        }
        if (Math.hypot(size(source.getR0Ohm()), size(source.getX0Ohm())) < 0.15 * ohm) {
            slips.beside("xOhm", ohm, "x0Ohm", source.getX0Ohm(), 0.1, ANY);
        }
    }

    private void checkPlant(Plant plant, double kv) {
        double highestMva = VoltageClass.highestMva(kv);
        double lowestMva = kv <= 1 ? 0.0002 : kv <= 52 ? 0.05 : 0.5;
        String rating = "srMva";
        double mva = Double.NaN;
        if (plant instanceof SynchronousMachine machine) {
            mva = size(machine.getSrMva());
            slips.at(kv, rating, machine.getSrMva(), Math.max(lowestMva, 0.002), highestMva);
            double reactanceOhm = size(machine.getXdssPu()) * size(machine.getUrKv()) * size(machine.getUrKv()) / mva;
            slips.beside("srMva and xdssPu", reactanceOhm, "rgOhm", machine.getRgOhm(), 0.0001, kv <= 1 ? 1 : 0.5);
            checkLimits(mva, machine.getQMinMvar(), machine.getQMaxMvar());
        } else if (plant instanceof Motor motor) {
            rating = motor.getPrMw() == null ? "irKa" : "prMw";
            mva = motor.getPrMw() == null ? ROOT_3 * kv * size(motor.getIrKa()) : motor.getPrMw();
            double highestMw = motor.isGroup() || kv > 52 ? highestMva : (kv <= 1 ? 4 : 8) * kv;
            slips.at(kv, "prMw", motor.getPrMw(), lowestMva / 2, highestMw);
            slips.at(kv, "irKa", motor.getIrKa(), lowestMva / 2 / (ROOT_3 * kv), highestMw / kv);
            slips.beside(
                    "prMw",
                    size(motor.getPrMw()) / (ROOT_3 * kv),
                    "irKa",
                    motor.getIrKa(),
                    0.5,
                    motor.isGroup() ? ANY : 5);
        } else if (plant instanceof UnitPlate unit) {
            mva = size(unit.getSrMva());
            slips.at(kv, rating, unit.getSrMva(), lowestMva / 2, highestMva);
            if (plant instanceof DoublyFedUnit doublyFed) {
                slips.beside(rating, mva / (ROOT_3 * kv), "peakCurrentKa", doublyFed.getPeakCurrentKa(), 1, 30);
            } else if (plant instanceof ConverterUnit converter) {
                checkLimits(mva, converter.getQMinMvar(), converter.getQMaxMvar());
            }
        }
        if (plant instanceof Generator generator && generator.getUnitTransformer() != null) {
            Transformer own = generator.getUnitTransformer();
            slips.beside(
                    "unitTransformer's srMva",
                    size(own.getSrMva()) * own.getParallel() / plant.getCount(),
                    rating,
                    mva,
                    0,
                    10);
        }
        slips.at(kv, "pMw", plant.getPMw(), 0, highestMva);
        slips.at(kv, "qMvar", plant.getQMvar(), 0, highestMva);
        slips.beside(rating, mva, "pMw", plant.getPMw(), 0, 3);
        slips.beside(rating, mva, "qMvar", plant.getQMvar(), 0, 3);
        if (plant instanceof EarthedPlate star) {
            VoltageClass.checkNeutral(
                    slips, kv, "neutralROhm", star.getNeutralROhm(), "neutralXOhm", star.getNeutralXOhm());
        }
    }

    /** Limits are often set wide on purpose. */
    private void checkLimits(double mva, @Nullable Double lowestMvar, @Nullable Double highestMvar) {
        slips.beside("srMva", mva, "qMinMvar", isNoLimit(lowestMvar) ? null : lowestMvar, 0, 60);
        slips.beside("srMva", mva, "qMaxMvar", isNoLimit(highestMvar) ? null : highestMvar, 0, 60);
    }

    private static boolean isNoLimit(@Nullable Double mvar) {
        return size(mvar) == NO_LIMIT_MVAR || size(mvar) > 10 * NO_LIMIT_MVAR;
    }
}
