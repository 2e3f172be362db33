package org.faultline.circuit.device;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;

/** Legs that meet in an inner star point. It is eliminated algebraically, since a leg may be negative or zero. */
final class StarOfLegs {
    private record Leg(int port, double weight, Complex ohm) {}

    private final List<Leg> legs = new ArrayList<>(4);
    private final Frequency frequency;

    StarOfLegs(Frequency frequency) {
        this.frequency = frequency;
    }

    /** @param weight the ratio that refers the port's voltage to the side on which the impedances are given */
    void add(int port, double weight, Complex ohm) {
        legs.add(new Leg(port, weight, frequency.scaled(ohm)));
    }

    void addToEarth(Complex ohm) {
        add(Link.EARTH, 0, ohm);
    }

    /** Adds the equivalent mesh, for a number of equal stars in parallel. */
    void addMesh(Placement owner, int parallel, List<Link> links) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < legs.size(); i++) {
            sum = sum.plus(productWithout(i, i));
        }
        Complex scale = sum.inverse().times(parallel);
        for (int i = 0; i < legs.size(); i++) {
            for (int j = 0; j < legs.size(); j++) {
                Leg a = legs.get(i);
                Leg b = legs.get(j);
                if (a.port() != Link.EARTH && (b.port() == Link.EARTH || i < j)) {
                    links.add(new Link(
                            owner,
                            a.port(),
                            a.weight(),
                            b.port(),
                            b.weight(),
                            productWithout(i, j).times(scale)));
                }
            }
        }
    }

    private Complex productWithout(int first, int second) {
        Complex product = Complex.ONE;
        for (int i = 0; i < legs.size(); i++) {
            if (i != first && i != second) {
                product = product.times(legs.get(i).ohm());
            }
        }
        return product;
    }
}
