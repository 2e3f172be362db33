package org.faultline.loadflow;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/**
 * What a source, load or shunt feeds into its node, for all its units. Consumption is negative.
 *
 * @param constantMva the part that does not vary with the voltage
 * @param linearMva the part that varies with the voltage, at 1 p.u.
 * @param squareMva the part that varies with its square, at 1 p.u.
 * @param vmPu the voltage that it holds, or NaN if it holds none
 * @param qMinMvar minus infinity if there is no limit
 */
record PowerInjection(
        Placement placement,
        Complex constantMva,
        Complex linearMva,
        Complex squareMva,
        double vmPu,
        double qMinMvar,
        double qMaxMvar) {
    static final String OURS = "our default";

    /** @param balances whether it is a slack of its island */
    static PowerInjection of(Placement placement, Topology topology, boolean balances, DataReader data) {
        Element element = placement.element();
        double unKv = topology.unKv(placement.node(0));
        if (ContributedKind.has(element, Role.SOURCE)) {
            var source = new ContributedSource(placement, topology, true, data);
            if (!source.mayBeSlack(data)) {
                Complex stated = source.powerMva(data);
                if (stated == null) {
                    source.say(Severity.INFO, "states no power, so it exchanges none in the load flow", data);
                }
                return unlimited(
                        placement, stated == null ? Complex.ZERO : stated, Complex.ZERO, Complex.ZERO, Double.NaN);
            }
        }
        if (element instanceof Plant plant) {
            return ofPlant(placement, plant, balances, data);
        }
        if (element instanceof Load load) {
            return ofLoad(placement, load, data);
        }
        if (element instanceof Shunt shunt) {
            double ratio =
                    unKv / data.orDefault(shunt, "urKv", shunt.getUrKv(), unKv, "the nominal voltage of its bus");
            Complex mva = power(shunt, shunt.getPMw(), shunt.getQMvar(), data).times(-ratio * ratio);
            return unlimited(placement, Complex.ZERO, Complex.ZERO, mva, Double.NaN);
        }
        Complex mva = Complex.ZERO;
        double vmPu = Double.NaN;
        if (element instanceof TractionTransformer traction) {
            mva = power(traction, traction.getPMw(), traction.getQMvar(), data).negate();
        } else if (element instanceof Feeder feeder) {
            vmPu = data.orDefault(feeder, "vmPu", feeder.getVmPu(), 1, OURS);
        } else if (balances) {
            vmPu = 1;
            data.findings()
                    .info(element, "", "holds its bus at 1 p.u., since its island has no feeder or slack machine");
        } else {
            data.findings().info(element, "", "exchanges no power in the load flow, since another source is the slack");
        }
        return unlimited(placement, mva, Complex.ZERO, Complex.ZERO, vmPu);
    }

    Element element() {
        return placement.element();
    }

    int node() {
        return placement.node(0);
    }

    boolean holdsVoltage() {
        return !Double.isNaN(vmPu);
    }

    /** The power at a voltage, but for what a voltage control adds. */
    Complex mvaAt(double pu) {
        return constantMva.plus(linearMva.times(pu)).plus(squareMva.times(pu * pu));
    }

    private static PowerInjection unlimited(
            Placement placement, Complex constant, Complex linear, Complex square, double vmPu) {
        return new PowerInjection(
                placement, constant, linear, square, vmPu, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private static PowerInjection ofLoad(Placement placement, Load load, DataReader data) {
        Complex mva = power(load, load.getPMw(), load.getQMvar(), data).negate();
        double pSquare = DataReader.orZero(load.getPImpedancePercent());
        double pLinear = DataReader.orZero(load.getPCurrentPercent());
        double qSquare = DataReader.orZero(load.getQImpedancePercent());
        double qLinear = DataReader.orZero(load.getQCurrentPercent());
        var linear = new Complex(mva.re() * pLinear / 100, mva.im() * qLinear / 100);
        var square = new Complex(mva.re() * pSquare / 100, mva.im() * qSquare / 100);
        return unlimited(placement, mva.minus(linear).minus(square), linear, square, Double.NaN);
    }

    private static PowerInjection ofPlant(Placement placement, Plant plant, boolean balances, DataReader data) {
        boolean consumes = plant instanceof Motor || plant instanceof Drive;
        Double vmPu = null;
        Double lowest = null;
        Double highest = null;
        if (plant instanceof SynchronousMachine machine) {
            consumes = machine.getRole() == MachineRole.MOTOR;
            vmPu = machine.getVmPu();
            if (balances) {
                vmPu = data.orDefault(machine, "vmPu", vmPu, 1, OURS);
            }
            lowest = machine.getQMinMvar();
            highest = machine.getQMaxMvar();
        } else if (plant instanceof ConverterUnit converter) {
            vmPu = converter.getVmPu();
            lowest = converter.getQMinMvar();
            highest = converter.getQMaxMvar();
        }
        double units = consumes ? -plant.getCount() : plant.getCount();
        if (vmPu == null) {
            data.unused(plant, "qMinMvar", lowest, "without vmPu it holds no voltage");
            data.unused(plant, "qMaxMvar", highest, "without vmPu it holds no voltage");
            Complex mva = power(plant, plant.getPMw(), plant.getQMvar(), data).times(units);
            return unlimited(placement, mva, Complex.ZERO, Complex.ZERO, Double.NaN);
        }
        data.unused(plant, "qMvar", plant.getQMvar(), "it holds a voltage");
        data.unused(plant, "pMw", balances ? plant.getPMw() : null, "it balances its island");
        double from = lowest == null ? Double.NEGATIVE_INFINITY : lowest;
        double to = highest == null ? Double.POSITIVE_INFINITY : highest;
        if (from > to) {
            data.findings().error(plant, "qMinMvar", "is above the highest reactive power");
        }
        double mw = balances ? 0 : units * data.orDefault(plant, "pMw", plant.getPMw(), 0, OURS);
        return new PowerInjection(
                placement,
                new Complex(mw, 0),
                Complex.ZERO,
                Complex.ZERO,
                vmPu,
                Math.min(units * from, units * to),
                Math.max(units * from, units * to));
    }

    private static Complex power(Element element, @Nullable Double pMw, @Nullable Double qMvar, DataReader data) {
        return new Complex(
                data.orDefault(element, "pMw", pMw, 0, OURS), data.orDefault(element, "qMvar", qMvar, 0, OURS));
    }
}
