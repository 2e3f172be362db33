package org.faultline.format.cgmes;

import static org.faultline.format.cgmes.CgmesNetworkBuilder.FACTORY;
import static org.faultline.format.cgmes.CgmesNetworkBuilder.known;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.equipment.Rotor;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;

/** Reads rotating machines and converters. The CIM counts the power that they draw. */
final class CgmesMachines {
    /** By how much a rating may differ from the one that other data imply, for rounding. */
    private static final double ROUNDING = 0.02;

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    private final boolean sequencesInOhms;
    private final Set<CimObject> slacks;

    CgmesMachines(CgmesNetworkBuilder grid) {
        this.grid = grid;
        log = grid.log();
        List<CimObject> all = grid.store().all("SynchronousMachine");
        sequencesInOhms = grid.store().isVersion3()
                && all.stream()
                                .mapToDouble(CgmesMachines::leadOfOhms)
                                .filter(Double::isFinite)
                                .sum()
                        > 0;
        slacks = slacks(all.stream().filter(CgmesMachines::isRunning).toList());
    }

    void readSynchronous(CimObject item) {
        SynchronousMachine machine = grid.inject(FACTORY.createSynchronousMachine(), item);
        machine.setRole(
                switch (item.text(item.has("operatingMode") ? "operatingMode" : "type")) {
                    case "motor", "motorOrCondenser" -> MachineRole.MOTOR;
                    case "condenser" -> MachineRole.COMPENSATOR;
                    default -> MachineRole.GENERATOR;
                });
        machine.setSrMva(known(item.nonZero("ratedS")));
        machine.setUrKv(known(item.nonZero("ratedU")));
        machine.setCosPhi(known(
                machine.getRole() == MachineRole.COMPENSATOR
                        ? item.number("ratedPowerFactor")
                        : item.nonZero("ratedPowerFactor")));
        machine.setRgOhm(known(item.number("r")));
        machine.setPgPercent(known(item.nonZero("voltageRegulationRange")));
        sequences(machine, item);
        decay(machine, item);
        boolean motor = machine.getRole() == MachineRole.MOTOR;
        power(machine, item, motor ? 1 : -1);
        if (hasLimits(item)) {
            machine.setQMinMvar(known(motor ? -item.number("maxQ") : item.number("minQ")));
            machine.setQMaxMvar(known(motor ? -item.number("minQ") : item.number("maxQ")));
        }
        machine.setSlack(slacks.contains(item));
        double setPoint = grid.setPointPu(item);
        machine.setVmPu(
                known(machine.isSlack() && Double.isNaN(setPoint) ? grid.solvedPu(machine.getBus()) : setPoint));
    }

    void readAsynchronous(CimObject item) {
        boolean generates = item.text("asynchronousMachineType").equals("generator");
        if (!item.flag("converterFedDrive", false)) {
            if (generates) {
                AsynchronousGenerator generator = rated(FACTORY.createAsynchronousGenerator(), item, -1);
                generator.setLockedRotorRatio(known(item.nonZero("iaIrRatio")));
                generator.setRx(known(item.nonZero("rxLockedRotorRatio")));
            } else {
                motor(item);
            }
        } else if (item.flag("reversible", generates) || generates) {
            rated(FACTORY.createDrive(), item, 1);
        } else {
            log.note(item, "is a drive that cannot feed back, so it becomes a load that feeds no fault");
            CgmesLoads.fixed(grid, item, CgmesNetworkBuilder.drawn(item, "p"), CgmesNetworkBuilder.drawn(item, "q"));
        }
    }

    void readConverter(CimObject item) {
        ConverterUnit unit = rated(FACTORY.createConverterUnit(), item, -1);
        unit.setIskPu(known(item.nonZero("maxIFault")));
        if (unit.getIskPu() == null) {
            log.warning(item, "has no maxIFault; set its iskPu, isk2Pu and isk1Pu for IEC 60909-0");
        } else {
            unit.setIsk2Pu(unit.getIskPu());
            unit.setIsk1Pu(unit.getIskPu());
            unit.setLimitPu(unit.getIskPu());
            log.note(item, "its maxIFault is taken as the positive-sequence current in every kind of fault");
        }
        unit.setVmPu(known(grid.setPointPu(item)));
        if (hasLimits(item)) {
            unit.setQMinMvar(known(item.number("minQ")));
            unit.setQMaxMvar(known(item.number("maxQ")));
        }
    }

    private boolean hasLimits(CimObject item) {
        boolean zeros = item.number("minQ") == 0 && item.number("maxQ") == 0;
        if (zeros) {
            log.note(item, "its minQ and maxQ are both 0, which is taken as no limits");
        }
        return !zeros;
    }

    /** The machines of the first reference priority. If there is neither that nor a feeder, the one that generates most. */
    private Set<CimObject> slacks(List<CimObject> running) {
        double first = running.stream()
                .mapToDouble(item -> item.number("referencePriority"))
                .filter(priority -> priority > 0)
                .min()
                .orElse(Double.NaN);
        if (first > 0 || grid.store().all("ExternalNetworkInjection").stream().anyMatch(CgmesMachines::isRunning)) {
            return running.stream()
                    .filter(item -> item.number("referencePriority") == first)
                    .collect(Collectors.toSet());
        }
        Optional<CimObject> largest = running.stream().min(Comparator.comparingDouble(item -> item.number("p", 0)));
        largest.ifPresent(item ->
                log.note(item, "generates most and is taken as the slack, since no machine has a referencePriority"));
        return largest.map(Set::of).orElse(Set.of());
    }

    private static boolean isRunning(CimObject item) {
        return CgmesNetworkBuilder.isInService(item)
                && item.terminals().stream().anyMatch(CgmesNetworkBuilder::isConnected);
    }

    private void motor(CimObject item) {
        Motor motor = grid.inject(FACTORY.createMotor(), item);
        double mw = item.nonZero("ratedMechanicalPower");
        double implied = mw / (item.nonZero("ratedPowerFactor") * item.nonZero("efficiency") / 100);
        double stated = item.nonZero("ratedS");
        motor.setPrMw(known(mw));
        motor.setUrKv(known(item.nonZero("ratedU")));
        if (Double.isNaN(implied) && stated > 0) {
            motor.setIrKa(known(stated / (Math.sqrt(3) * item.nonZero("ratedU"))));
        } else {
            motor.setCosPhi(known(item.nonZero("ratedPowerFactor")));
            motor.setEfficiencyPercent(known(item.nonZero("efficiency")));
        }
        if (Math.abs(implied / stated - 1) > ROUNDING) {
            log.warning(
                    item,
                    "its ratedS does not fit its mechanical power, power factor and efficiency; these three are taken");
        }
        motor.setLockedRotorRatio(known(item.nonZero("iaIrRatio")));
        motor.setRx(known(item.nonZero("rxLockedRotorRatio")));
        double pairs = item.nonZero("polePairNumber");
        motor.setPolePairs(Double.isNaN(pairs) ? null : Integer.valueOf((int) pairs));
        power(motor, item, 1);
    }

    private void sequences(SynchronousMachine machine, CimObject item) {
        double perUnit = sequencesInOhms ? 1 / baseOhm(item) : 1;
        if (sequencesInOhms) {
            log.note(
                    item,
                    "its r2, x2, r0 and x0 are taken as ohms, since they then fit satDirectSubtransX better than as per unit");
        }
        double xdss = item.nonZero("satDirectSubtransX");
        double x2 = perUnit * item.nonZero("x2");
        if (x2 > 2 * xdss || x2 < xdss / 2) {
            log.warning(item, "its x2 is far from its satDirectSubtransX; are both in per unit?");
        }
        machine.setXdssPu(known(xdss));
        machine.setX2Pu(known(x2));
        machine.setR2Pu(known(perUnit * item.nonZero("r2")));
        machine.setX0Pu(known(perUnit * item.nonZero("x0")));
        machine.setR0Pu(machine.getX0Pu() == null ? null : known(perUnit * item.number("r0")));
        machine.setEarthed(item.flag("earthing", false));
        if (machine.isEarthed()) {
            machine.setNeutralROhm(known(item.nonZero("earthingStarPointR")));
            machine.setNeutralXOhm(known(item.nonZero("earthingStarPointX")));
        } else if (!item.has("earthing") && machine.getXdssPu() != null) {
            log.warning(item, "does not say whether its star point is earthed; it is taken as not earthed");
        }
    }

    private void decay(SynchronousMachine machine, CimObject item) {
        CimObject dynamics = item.referrer("SynchronousMachineTimeConstantReactance", "SynchronousMachine");
        double xdt = item.nonZero("satDirectTransX");
        double xdsat = item.nonZero("satDirectSyncX");
        if (xdt >= xdsat) {
            log.warning(
                    item,
                    "its satDirectTransX is not below its satDirectSyncX, which no machine has; it is taken as not known");
            xdt = Double.NaN;
        }
        machine.setXdtPu(known(Double.isNaN(xdt) ? dynamics.nonZero("xDirectTrans") : xdt));
        machine.setXdsatPu(known(xdsat));
        machine.setXdPu(known(dynamics.nonZero("xDirectSync")));
        // A short-circuit time constant is the open-circuit one times the ratio of the reactances between which it
        // acts.
        machine.setTdssS(known(
                dynamics.nonZero("tppdo") * dynamics.nonZero("xDirectSubtrans") / dynamics.nonZero("xDirectTrans")));
        machine.setTdtS(
                known(dynamics.nonZero("tpdo") * dynamics.nonZero("xDirectTrans") / dynamics.nonZero("xDirectSync")));
        String rotor = item.text("shortCircuitRotorType");
        if (rotor.matches("(salientPole|turboSeries)[12]")) {
            machine.setRotor(rotor.startsWith("turbo") ? Rotor.CYLINDRICAL : Rotor.SALIENT_POLE);
            machine.setExcitationSeries(rotor.endsWith("1") ? 1 : 2);
        }
        if (item.number("ikk") > 0) {
            machine.setExcitation(Excitation.COMPOUND);
            machine.setIkpPu(
                    known(item.number("ikk") / 1000 * Math.sqrt(3) * item.nonZero("ratedU") / item.nonZero("ratedS")));
        }
        if (item.number("mu") > 0) {
            log.note(item, "its mu is left out, since IEC 60909-0 gives the factor for each fault");
        }
    }

    private <T extends Plant & UnitPlate> T rated(T unit, CimObject item, int sign) {
        grid.inject(unit, item);
        unit.setSrMva(known(item.nonZero("ratedS")));
        unit.setUrKv(known(item.nonZero("ratedU")));
        power(unit, item, sign);
        return unit;
    }

    private static void power(Plant plant, CimObject item, int sign) {
        plant.setPMw(known(sign * CgmesNetworkBuilder.drawn(item, "p")));
        plant.setQMvar(known(sign * CgmesNetworkBuilder.drawn(item, "q")));
    }

    /**
     * By how much x2 lies nearer to x"d as ohms, which the schema of 3.0 has, than as per unit, which files keep to. Without
     * x2, twice x0 stands for it.
     */
    private static double leadOfOhms(CimObject item) {
        double x2 = item.nonZero("x2");
        double ratio = (Double.isNaN(x2) ? 2 * item.nonZero("x0") : x2) / item.nonZero("satDirectSubtransX");
        return Math.abs(Math.log(ratio)) - Math.abs(Math.log(ratio / baseOhm(item)));
    }

    private static double baseOhm(CimObject item) {
        return Math.pow(item.nonZero("ratedU"), 2) / item.nonZero("ratedS");
    }
}
