package org.faultline.diagram;

import org.eclipse.jdt.annotation.Nullable;

/** The colours of a diagram, as 0xRRGGBB. Those of the voltages follow Okabe and Ito and Tol, darkened for paper. */
public final class Colours {
    /** Text, and equipment whose voltage is not known. */
    public static final int INK = 0x202020;
    /** What is out of service or has no supply. */
    public static final int DEAD = 0xA8A8A8;

    public static final int PAPER = 0xFFFFFF;
    static final int FAINT = 0x606060;
    static final int ERROR = 0xD01818;
    static final int WARNING = 0xF5B800;
    static final int RESULT = 0xFFFBE0;
    static final int STALE = 0x8C8C8C;

    private static final double[] ABOVE_KV = {300, 170, 90, 45, 25, 14, 8, 1, 0};
    private static final int[] LEVELS = {
        0xD55E00, 0x882255, 0x0072B2, 0x6B7A14, 0xC4609A, 0x008C69, 0x332288, 0xB57C00, 0x6B3410
    };

    private Colours() {}

    /** The colour of a nominal voltage, which is the same in every network. */
    public static int ofVoltage(@Nullable Double unKv) {
        if (unKv != null) {
            for (int i = 0; i < LEVELS.length; i++) {
                if (unKv > ABOVE_KV[i]) {
                    return LEVELS[i];
                }
            }
        }
        return INK;
    }
}
