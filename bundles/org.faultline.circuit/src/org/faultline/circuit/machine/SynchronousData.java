package org.faultline.circuit.machine;

import org.faultline.circuit.DataReader;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** What the plate of a synchronous machine says, in ohms for one machine and with no correction factor. */
public record SynchronousData(SynchronousMachine machine, double urKv, double srMva, double xdssPu, double statorOhm) {
    private static final Formula REACTANCE = new Formula("X\"d", "Ω", "6.6.1", "{x\"d}·{U_rG kV}²/{S_rG MVA}");
    private static final Formula RESISTANCE = new Formula("R_G", "Ω", "from T_a", "{X\"d Ω}/(2π·{f Hz}·{T_a s})");
    private static final Formula MEAN = new Formula("x(2)", "", "6.6.1", "({x\"d} + {x\"q})/2");

    public static SynchronousData of(SynchronousMachine machine, double frequencyHz, DataReader data) {
        double urKv = data.required(machine, "urKv", machine.getUrKv());
        double srMva = data.required(machine, "srMva", machine.getSrMva());
        double xdssPu = data.required(machine, "xdssPu", machine.getXdssPu());
        double x = data.trace().step(REACTANCE, xdssPu * urKv * urKv / srMva, xdssPu, urKv, srMva);
        Double taS = machine.getTaS();
        double statorOhm = machine.getRgOhm() == null && taS != null
                ? data.trace().step(RESISTANCE, x / (2 * Math.PI * frequencyHz * taS), x, frequencyHz, taS)
                : data.required(machine, "rgOhm", machine.getRgOhm(), "give it, or taS");
        return new SynchronousData(machine, urKv, srMva, xdssPu, statorOhm);
    }

    public double baseOhm() {
        return urKv * urKv / srMva;
    }

    /** IEC 60909-0, 6.6.1, (19). */
    public Complex negativeOhm(DataReader data) {
        Double xqssPu = machine.getXqssPu();
        double x2Pu = xdssPu;
        if (machine.getX2Pu() != null) {
            x2Pu = machine.getX2Pu();
        } else if (xqssPu != null) {
            x2Pu = data.trace().step(MEAN, (xdssPu + xqssPu) / 2, xdssPu, xqssPu);
        } else {
            data.notGiven(machine, "x2Pu", "x\"d is taken (IEC 60909-0, 6.6.1)");
        }
        if (machine.getR2Pu() == null) {
            data.notGiven(machine, "r2Pu", "the stator resistance is taken");
        }
        return new Complex(machine.getR2Pu() == null ? statorOhm : machine.getR2Pu() * baseOhm(), x2Pu * baseOhm());
    }
}
