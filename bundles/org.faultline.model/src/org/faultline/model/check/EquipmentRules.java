package org.faultline.model.check;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.equipment.EquipmentPackage;
import org.faultline.model.equipment.ImpedancePlate;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.TractionTransformer;

/** Checks that the values of one element fit each other and its bus. */
final class EquipmentRules {
    private final Findings findings;
    private final Plausibility plausibility;
    private final TransformerRules transformers;
    private final TractionRules tractions;

    EquipmentRules(Findings findings) {
        this.findings = findings;
        plausibility = new Plausibility(findings);
        transformers = new TransformerRules(findings, plausibility);
        tractions = new TractionRules(findings, plausibility);
    }

    void check(Element element) {
        if (element instanceof Line line) {
            checkLine(line);
        } else if (element instanceof Load load) {
            checkShares(load, "pCurrentPercent", load.getPCurrentPercent(), load.getPImpedancePercent());
            checkShares(load, "qCurrentPercent", load.getQCurrentPercent(), load.getQImpedancePercent());
            checkInfeed(load);
        } else if (element instanceof Switch device) {
            checkMake(device, "makeKa", device.getMakeKa(), device.getBreakKa());
            checkMake(device, "earthMakeKa", device.getEarthMakeKa(), device.getEarthBreakKa());
        } else if (element instanceof TractionTransformer traction) {
            tractions.check(traction);
        } else if (element instanceof PowerTransformer transformer) {
            transformers.check(transformer);
        } else if (element instanceof Feeder feeder) {
            checkFeeder(feeder);
        } else if (element instanceof ImpedancePlate plate) {
            checkImpedance(element, "rOhm", plate.getROhm(), "xOhm", plate.getXOhm());
            checkImpedance(element, "r0Ohm", plate.getR0Ohm(), "x0Ohm", plate.getX0Ohm());
            if (element instanceof Equivalent && plate.getXOhm() != null && plate.getXOhm() < 0) {
                plausibility.doubt(element, "xOhm", "is negative, which makes the source a capacitor");
            }
        } else if (element instanceof Reactor reactor) {
            plausibility.ratedVoltage(reactor, "urKv", reactor.getUrKv(), reactor.getFromBus());
            plausibility.ratioRx(reactor, "rx", reactor.getRx(), 1);
        } else if (element instanceof EarthingTransformer earthing) {
            checkEarthing(earthing);
        } else if (element instanceof Shunt shunt) {
            plausibility.ratedVoltage(shunt, "urKv", shunt.getUrKv(), shunt.getBus());
        } else if (element instanceof Plant plant) {
            checkPlant(plant);
        }
    }

    private void checkEarthing(EarthingTransformer earthing) {
        boolean hasR = UnitSlips.size(earthing.getNeutralROhm()) > 0;
        boolean hasX = UnitSlips.size(earthing.getNeutralXOhm()) > 0;
        if (isZero(earthing.getR0Ohm()) && isZero(earthing.getX0Ohm()) && !hasR && !hasX) {
            Validation.refuse(findings, earthing, "x0Ohm", "and r0Ohm are both zero");
        }
        if (earthing.getEarthCurrentKa() != null && (hasR || hasX)) {
            plausibility.doubt(
                    earthing,
                    hasR ? "neutralROhm" : "neutralXOhm",
                    "is not used, since earthCurrentKa is the current with the neutral impedance; to add one, give r0Ohm and x0Ohm instead");
        }
    }

    private void checkLine(Line line) {
        if (Assets.isEarthed(line)) {
            plausibility.doubt(
                    line, "earthed", "is true, so the line counts as out of service although inService is true");
        }
        checkImpedance(line, "rOhmPerKm", line.getROhmPerKm(), "xOhmPerKm", line.getXOhmPerKm());
        checkImpedance(line, "r0OhmPerKm", line.getR0OhmPerKm(), "x0OhmPerKm", line.getX0OhmPerKm());
        if (line.getXOhmPerKm() != null && line.getXOhmPerKm() < 0) {
            plausibility.doubt(line, "xOhmPerKm", "is negative, which only a series capacitor or an equivalent can be");
        }
        if (line.getKind() == LineKind.OVERHEAD && line.getSheathMm2() != null) {
            plausibility.doubt(line, "sheathMm2", "is given, but an overhead line has no sheath");
        }
        Double radiusMm = line.getRadiusMm();
        if (radiusMm == null) {
            return;
        }
        Double bundleMm = line.getBundleCount() > 1 ? line.getBundleRadiusMm() : null;
        double widthM = 2e-3 * (radiusMm + (bundleMm == null ? 0 : bundleMm));
        for (var distance : List.of(
                EquipmentPackage.Literals.LINE_PLATE__DISTANCE12_M,
                EquipmentPackage.Literals.LINE_PLATE__DISTANCE23_M,
                EquipmentPackage.Literals.LINE_PLATE__DISTANCE31_M)) {
            if (line.eGet(distance) instanceof Double distanceM && distanceM < widthM) {
                Validation.refuse(
                        findings, line, distance.getName(), "is less than the width of a conductor or bundle");
            }
        }
    }

    private void checkImpedance(Element element, String rName, @Nullable Double r, String xName, @Nullable Double x) {
        if (r != null && x != null && Math.abs(r) + Math.abs(x) < 1e-15) {
            String hint = element instanceof Branch ? "; join the buses with a switch instead" : "";
            Validation.refuse(findings, element, xName, "and " + rName + " are both zero" + hint);
        }
        if (r != null && r < 0) {
            plausibility.doubt(element, rName, "is negative, which only an equivalent of a reduced network can be");
        }
    }

    private void checkShares(Load load, String name, @Nullable Double current, @Nullable Double impedance) {
        if (current != null && impedance != null && current + impedance > 100 + 1e-9) {
            Validation.refuse(findings, load, name, "and the share of constant impedance are above 100 % together");
        }
    }

    private void checkInfeed(Load load) {
        if (load.getInfeedXr() != null && load.getInfeedXr() > 0 && load.getInfeedXr() < 1) {
            plausibility.doubt(load, "infeedXr", "is below 1, which looks like R/X");
        }
    }

    private void checkMake(Switch device, String name, @Nullable Double makeKa, @Nullable Double breakKa) {
        if (makeKa != null && breakKa != null && makeKa < Math.sqrt(2) * breakKa) {
            plausibility.doubt(device, name, "is below the peak of the breaking current; is it an r.m.s. value?");
        }
    }

    private void checkFeeder(Feeder feeder) {
        Bus bus = feeder.getBus();
        if (bus == null || bus.getUnKv() == null) {
            return;
        }
        double unKv = bus.getUnKv();
        double likelyRx = unKv > 1 ? 1 : 3;
        plausibility.ratioRx(feeder, "rxMax", feeder.getRxMax(), likelyRx);
        plausibility.ratioRx(feeder, "rxMin", feeder.getRxMin(), likelyRx);
        double maxKa = currentKa(feeder.getIkssMaxKa(), feeder.getSkssMaxMva(), unKv);
        if (maxKa > 0 && currentKa(feeder.getIkssMinKa(), feeder.getSkssMinMva(), unKv) > maxKa * (1 + 1e-9)) {
            plausibility.doubt(
                    feeder, feeder.getIkssMinKa() == null ? "skssMinMva" : "ikssMinKa", "is above the maximum");
        }
        if (maxKa > 0 && currentKa(feeder.getIktMaxKa(), feeder.getSktMaxMva(), unKv) > maxKa * (1 + 1e-9)) {
            String name = feeder.getIktMaxKa() == null ? "sktMaxMva" : "iktMaxKa";
            Validation.refuse(findings, feeder, name, "is above the subtransient level");
        }
    }

    private void checkPlant(Plant plant) {
        Bus bus = plant.getBus();
        if (plant instanceof UnitPlate unit) {
            plausibility.ratedVoltage(plant, "urKv", unit.getUrKv(), bus);
        }
        if (plant instanceof SynchronousMachine machine) {
            plausibility.ratedVoltage(plant, "urKv", machine.getUrKv(), bus);
            checkOrder(machine, "xdtPu", machine.getXdtPu(), "xdssPu", machine.getXdssPu());
            checkOrder(machine, "xdPu", machine.getXdPu(), "xdtPu", machine.getXdtPu());
            checkOrder(machine, "xdsatPu", machine.getXdsatPu(), "xdssPu", machine.getXdssPu());
        } else if (plant instanceof Motor motor) {
            plausibility.ratedVoltage(plant, "urKv", motor.getUrKv(), bus);
            plausibility.ratioRx(plant, "rx", motor.getRx(), 1);
        } else if (plant instanceof AsynchronousGenerator generator) {
            plausibility.ratioRx(plant, "rx", generator.getRx(), 1);
        } else if (plant instanceof DoublyFedUnit unit) {
            plausibility.ratioRx(plant, "rx", unit.getRx(), 1);
        }
        checkControl(plant);
        if (plant instanceof ConverterUnit unit
                && unit.getIkMaxPu() != null
                && unit.getIskPu() != null
                && unit.getIkMaxPu() > unit.getIskPu()) {
            plausibility.doubt(unit, "ikMaxPu", "is above iskPu; multiple-fed faults take iskPu throughout");
        }
        if (plant instanceof ControlledUnit unit) {
            checkOrder(unit, "ikMaxPu", unit.getIkMaxPu(), "ikMinPu", unit.getIkMinPu());
            if (isZero(unit.getX2Pu()) && (unit.getR2Pu() == null || isZero(unit.getR2Pu()))) {
                Validation.refuse(findings, unit, "x2Pu", "and r2Pu are both zero");
            }
        }
        if (plant instanceof EarthedPlate star
                && !star.isEarthed()
                && (star.getNeutralROhm() != null || star.getNeutralXOhm() != null)) {
            plausibility.doubt(plant, "earthed", "is false, so the neutral impedance is not used");
        }
    }

    private void checkControl(Plant plant) {
        if (plant instanceof ConverterUnit unit) {
            checkOrder(unit, "qMaxMvar", unit.getQMaxMvar(), "qMinMvar", unit.getQMinMvar());
        } else if (plant instanceof SynchronousMachine machine
                && isAbove(machine.getQMinMvar(), machine.getQMaxMvar())) {
            plausibility.doubt(machine, "qMaxMvar", "is below qMinMvar");
        }
        if (plant instanceof SupportPlate support && isAbove(support.getTransientLimitPu(), support.getLimitPu())) {
            plausibility.doubt(plant, "transientLimitPu", "is above limitPu, so the current would grow with time");
        }
    }

    private void checkOrder(
            Element element, String name, @Nullable Double value, String lowName, @Nullable Double low) {
        if (isAbove(low, value)) {
            Validation.refuse(findings, element, name, "is below " + lowName);
        }
    }

    private static double currentKa(@Nullable Double ka, @Nullable Double mva, double unKv) {
        return ka != null ? ka : mva != null ? mva / (Math.sqrt(3) * unKv) : Double.NaN;
    }

    private static boolean isAbove(@Nullable Double value, @Nullable Double limit) {
        return value != null && limit != null && value > limit;
    }

    private static boolean isZero(@Nullable Double value) {
        return value != null && value == 0;
    }
}
