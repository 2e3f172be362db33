package org.faultline.circuit;

import org.faultline.study.Doubt;

/** Why no current can flow, in any method. Any other empty value was not found. */
public final class NoCurrent {
    public static final Doubt OUT_OF_SERVICE = of("out-of-service", "out of service");
    public static final Doubt NOT_SUPPLIED = of("not-supplied", "not supplied: no feeder or generator is connected");
    public static final Doubt NO_EARTHED_NEUTRAL =
            of("no-earthed-neutral", "no earthed neutral, so there is no line-to-earth short circuit");

    private NoCurrent() {}

    private static Doubt of(String code, String wording) {
        return new Doubt.Kind(code, Doubt.Direction.NO_CURRENT, wording).about();
    }
}
