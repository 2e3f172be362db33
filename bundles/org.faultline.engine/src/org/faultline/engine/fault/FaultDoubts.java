package org.faultline.engine.fault;

import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;

/** Why the engine finds no solution, under any method's rules. */
public final class FaultDoubts {
    public static final Doubt REACTANCES_CANCEL = new Doubt.Kind(
                    "reactances-cancel", Direction.NOT_CALCULATED, "reactances cancel, so there is no solution")
            .about();
    public static final Doubt NO_CONVERGENCE = new Doubt.Kind(
                    "converters-diverge", Direction.NOT_CALCULATED, "the converters' currents do not converge")
            .about();

    private FaultDoubts() {}
}
