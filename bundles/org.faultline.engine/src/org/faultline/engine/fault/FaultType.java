package org.faultline.engine.fault;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;

/** The four short circuits, as connections of the sequence networks. */
public enum FaultType {
    K3("three-phase"),
    /** Between L2 and L3. */
    K2("line-to-line"),
    /** From L2 and L3 to earth. */
    K2E("line-to-line with earth"),
    /** From L1 to earth. */
    K1("line-to-earth");

    private final String id = name().toLowerCase(Locale.ROOT);
    private final String description;

    FaultType(String description) {
        this.description = description;
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }

    public boolean isBalanced() {
        return this == K3;
    }

    public boolean involvesEarth() {
        return this == K2E || this == K1;
    }

    /** The positive, negative and zero sequence, as far as the fault involves them. */
    public List<SolvedNetwork> involved(SequenceNetworks networks) {
        return isBalanced()
                ? List.of(networks.positive())
                : involvesEarth()
                        ? List.of(networks.positive(), networks.negative(), networks.zero())
                        : List.of(networks.positive(), networks.negative());
    }

    /**
     * The currents into the fault for a driving voltage of 1. Their line values are those of IEC 60909-0, 7.2 to 7.5: (33),
     * (45), (48) to (50) and (54). Impedances that the fault does not involve are ignored.
     *
     * @param z0 null if there is no path to earth
     */
    public SequenceValues currents(Complex z1, Complex z2, @Nullable Complex z0) {
        if (this == K3) {
            return new SequenceValues(z1.inverse(), Complex.ZERO, Complex.ZERO);
        }
        if (this == K1) {
            Complex each = z0 == null ? Complex.ZERO : z1.plus(z2).plus(z0).inverse();
            return new SequenceValues(each, each, each);
        }
        if (this == K2 || z0 == null) {
            Complex positive = z1.plus(z2).inverse();
            return new SequenceValues(positive, positive.negate(), Complex.ZERO);
        }
        Complex scale = z1.times(z2).plus(z1.times(z0)).plus(z2.times(z0)).inverse();
        return new SequenceValues(
                z2.plus(z0).times(scale),
                z0.times(scale).negate(),
                z2.times(scale).negate());
    }
}
