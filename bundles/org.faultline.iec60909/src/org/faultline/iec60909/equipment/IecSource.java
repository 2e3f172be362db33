package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SourceImpedances;
import org.faultline.model.network.Element;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** An element that feeds a short circuit. Its values are those of all its units together, at its own voltage. */
public abstract class IecSource implements SourceImpedances {

    private final Placement placement;

    IecSource(Placement placement) {
        this.placement = placement;
    }

    @Override
    public final Placement placement() {
        return placement;
    }

    public final Element element() {
        return placement.element();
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

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return ohm();
    }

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
    public void announceDecay(DataReader data) {
        // Most sources need nothing more.
    }

    /** I_b/I"k of this source when it carries this current. Several threads may call it. */
    public abstract double breakingShare(double ka, double tminS, Trace trace);

    /**
     * I_k/I"k of this source when it alone feeds a fault with this current. Unless it has a rule of its own, that is its
     * I_b/I"k, as in IEC 60909-0, 11.2.3 and 11.2.4.
     */
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        announceDecay(data);
        return breakingShare(ka, tminS, data.trace());
    }

    /** The same source as it is in the steady state, if it then has no impedance. */
    public IecSource inSteadyState() {
        return this;
    }

    /** Whether its current dies away, so that (90) leaves it out. */
    public boolean isAsynchronous() {
        return false;
    }

    /** Whether its current decays and yet lasts, as a synchronous machine's does. */
    public boolean isSynchronous() {
        return false;
    }

    /** Whether a fault in which it carries this current is near to a generator for its sake (3.17). */
    public boolean isNear(double ka) {
        return isSynchronous() && ka > decaysAboveKa();
    }

    /** How many equal units it stands for. */
    public final int count() {
        return element() instanceof Plant plant ? plant.getCount() : 1;
    }
}
