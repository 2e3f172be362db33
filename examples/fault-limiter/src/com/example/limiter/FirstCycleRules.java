package com.example.limiter;

import org.faultline.engine.FaultNetwork;
import org.faultline.engine.NetworkRules;
import org.faultline.engine.Sequence;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Impedance;
import org.faultline.study.Location;

/**
 * The network of one period of the fault: machines with a multiple of their impedance, and one voltage before the fault.
 *
 * @param plain the network with no correction factors, on which the rules are laid
 */
record FirstCycleRules(FaultNetwork plain, double preFaultPu, double synchronousFactor, double inductionFactor)
        implements NetworkRules {
    @Override
    public Impedance impedance(Element element, Sequence sequence, Impedance usual) {
        // Only the positive sequence of a machine decays.
        double factor = element instanceof Feeder || sequence == Sequence.POSITIVE ? factor(element) : 1;
        return factor == 1 ? usual : Impedance.ofOhm(factor * usual.rOhm(), factor * usual.xOhm());
    }

    @Override
    public double preFaultKv(Location place, double usualKv) {
        return preFaultPu * place.bus().getUnKv() / Math.sqrt(3);
    }

    private double factor(Element element) {
        if (element instanceof Feeder feeder) {
            // Its impedance holds the voltage factor c. Without it, the feeder gives its stated current at 1 p.u.
            double unKv = feeder.getBus().getUnKv();
            double mva = feeder.getSkssMaxMva() != null
                    ? feeder.getSkssMaxMva()
                    : Math.sqrt(3) * unKv * feeder.getIkssMaxKa();
            Impedance ohm = plain.impedance(feeder, Sequence.POSITIVE);
            return unKv * unKv / mva / Math.hypot(ohm.rOhm(), ohm.xOhm());
        }
        if (element instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR) {
            return synchronousFactor;
        }
        return element instanceof Motor ? inductionFactor : 1;
    }
}
