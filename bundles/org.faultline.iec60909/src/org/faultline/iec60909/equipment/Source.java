package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.Element;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** An element that feeds a short circuit. Its values are those of all its units together, at its own voltage. */
public abstract class Source {
    private static final Formula ZERO =
            new Formula("Z(0)", "Ω", "6.6.1, (20), and 6.10", "({K}·({R(0) Ω} + j{X(0) Ω}) + {3·Z_N Ω})/{n}");

    private final Placement placement;

    Source(Placement placement) {
        this.placement = placement;
    }

    public final Placement placement() {
        return placement;
    }

    public final Element element() {
        return placement.element();
    }

    public final int node() {
        return placement.node(0);
    }

    /** The corrected positive-sequence impedance. A full converter has none. */
    public abstract Complex ohm();

    /** The impedance for the peak current, with a synchronous machine's fictitious resistance. */
    public Complex peakOhm() {
        return ohm();
    }

    /** The impedance for the steady-state current of a compound-excited generator. */
    public Complex sustainedOhm() {
        return ohm();
    }

    /** Whether its steady-state current follows from {@link #sustainedOhm}. */
    public boolean isCompound() {
        return false;
    }

    /** The negative-sequence impedance, or null if there is no path. */
    public @Nullable Complex negativeOhm(Data data) {
        return ohm();
    }

    /** The zero-sequence impedance with three times the neutral's, or null if there is no path. */
    public abstract @Nullable Complex zeroOhm(Data data);

    /** The rated current, or NaN for a network. */
    public double ratedKa() {
        return Double.NaN;
    }

    /** The current up to which nothing decays. */
    public double decaysAboveKa() {
        return Double.POSITIVE_INFINITY;
    }

    /** The impedance across which (77) takes the voltage drop: the unit's up to the fault, or the machine's reactance alone. */
    public Complex dropOhm(boolean reactanceOnly, int faultNode) {
        return reactanceOnly ? new Complex(0, ohm().im()) : ohm();
    }

    /** Says what is taken for data that the breaking current needs and does not find. */
    public void announceDecay(Data data) {
        // Most sources need nothing more.
    }

    /** I_b/I"k of this source when it carries this current. Several threads may call it. */
    public abstract double breakingShare(double ka, double tminS, Trace trace);

    /** I_k/I"k of this source when it alone feeds a fault with this current. */
    public abstract double steadyShare(double ka, double tminS, boolean atTerminals, Data data);

    /** How many equal units it stands for. */
    public final int count() {
        return element() instanceof Plant plant ? plant.getCount() : 1;
    }

    /** IEC 60909-0, 6.6.1, (20), for any machine with an {@link EarthedPlate}. Impedances are those of one machine. */
    final @Nullable Complex earthedMachineOhm(double factor, double baseOhm, double statorOhm, Data data) {
        var plate = (EarthedPlate) element();
        if (!plate.isEarthed()) {
            return null;
        }
        double x = baseOhm
                * data.required(element(), "x0Pu", plate.getX0Pu(), "earth faults need it, since it is earthed");
        double r = plate.getR0Pu() == null ? statorOhm : baseOhm * plate.getR0Pu();
        if (plate.getR0Pu() == null) {
            data.notGiven(element(), "r0Pu", "the positive-sequence resistance is taken");
        }
        Complex neutral = Device.neutral(plate.getNeutralROhm(), plate.getNeutralXOhm());
        Complex ohm = new Complex(r, x).times(factor).plus(neutral).times(1.0 / count());
        return data.trace().step(ZERO, ohm, factor, r, x, neutral, count());
    }
}
