package org.faultline.engine.network;

import java.util.function.Supplier;
import org.faultline.circuit.Lazy;

/** The three sequence networks for one purpose. Each is solved when a fault first needs it. */
public interface SequenceNetworks {
    SolvedNetwork positive();

    SolvedNetwork negative();

    SolvedNetwork zero();

    static SequenceNetworks of(
            Supplier<SolvedNetwork> positive, Supplier<SolvedNetwork> negative, Supplier<SolvedNetwork> zero) {
        var first = new Lazy<SolvedNetwork>(positive);
        var second = new Lazy<SolvedNetwork>(negative);
        var third = new Lazy<SolvedNetwork>(zero);
        return new SequenceNetworks() {
            @Override
            public SolvedNetwork positive() {
                return first.get();
            }

            @Override
            public SolvedNetwork negative() {
                return second.get();
            }

            @Override
            public SolvedNetwork zero() {
                return third.get();
            }
        };
    }
}
