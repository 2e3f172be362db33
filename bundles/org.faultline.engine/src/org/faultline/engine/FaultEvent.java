package org.faultline.engine;

import java.util.List;
import org.faultline.model.network.Bus;
import org.faultline.study.Impedance;
import org.faultline.study.Location;

/** One of the things that go wrong at once. */
public sealed interface FaultEvent {
    /**
     * Conductors that touch each other, or earth, or both. They may belong to different circuits and voltages.
     *
     * @param each between each conductor and their common point
     * @param toEarth between that point and earth; {@link Impedance#OPEN} if it is clear of earth
     */
    record Contact(List<Conductor> conductors, Impedance each, Impedance toEarth) implements FaultEvent {
        public Contact {
            conductors = List.copyOf(conductors);
            if (conductors.size() < (toEarth == Impedance.OPEN ? 2 : 1) || each == Impedance.OPEN) {
                throw new IllegalArgumentException("a contact needs two conductors, or one and earth");
            }
            if (!Double.isFinite(each.rOhm() + each.xOhm())
                    || toEarth != Impedance.OPEN && !Double.isFinite(toEarth.rOhm() + toEarth.xOhm())) {
                throw new IllegalArgumentException("the impedances of a contact must be finite");
            }
        }

        /**
         * An ordinary short circuit with no impedance.
         *
         * @param kind {@code k3}, {@code k2}, {@code k2e} or {@code k1}
         */
        public static Contact of(Location place, String kind) {
            List<Integer> lines =
                    switch (kind) {
                        case "k3" -> List.of(1, 2, 3);
                        case "k2", "k2e" -> List.of(2, 3);
                        case "k1" -> List.of(1);
                        default -> throw new IllegalArgumentException("'" + kind + "' is not one of k3, k2, k2e, k1");
                    };
            Impedance none = Impedance.ofOhm(0, 0);
            return new Contact(
                    lines.stream().map(line -> new Conductor(place, line)).toList(),
                    none,
                    kind.equals("k1") || kind.equals("k2e") ? none : Impedance.OPEN);
        }

        public boolean isEarthed() {
            return toEarth != Impedance.OPEN;
        }
    }

    /** A conductor that is open, within a line or at a terminal of any element. */
    record Break(Conductor conductor) implements FaultEvent {
        public Break {
            if (conductor.place().asset() instanceof Bus) {
                throw new IllegalArgumentException("a conductor can be open in an element, not in a bus");
            }
        }
    }

    /** The conductors that it concerns. */
    default List<Conductor> conductors() {
        return List.of(((Break) this).conductor());
    }
}
