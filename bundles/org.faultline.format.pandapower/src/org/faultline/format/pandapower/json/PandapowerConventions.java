package org.faultline.format.pandapower.json;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;

/** What reading and writing must agree on. */
public final class PandapowerConventions {
    /** The column that holds an id other than the row's table and index. pandapower keeps it and takes no notice of it. */
    public static final String ID_COLUMN = "faultline_id";

    /** Stands for an infinite ratio of two impedances, with which pandapower could not calculate. */
    public static final double OPEN_RATIO = 1e12;

    /** The ratio R/X at which pandapower splits a switch's impedance. */
    public static final double SWITCH_RX = 2;

    /** The entry with the network's own load-flow options. */
    public static final String OPTIONS = "user_pf_options";

    /** The option that keeps generators within their reactive limits. */
    public static final String REACTIVE_LIMITS = "enforce_q_lims";

    private PandapowerConventions() {}

    /** Null if the text is no vector group; validation then says why. */
    public static @Nullable VectorGroup vectorGroup(String text, int windingCount) {
        try {
            return text.isEmpty() ? null : VectorGroup.parse(text, windingCount);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** A winding's connection in lower case, such as {@code yn}. */
    public static String letters(Coil coil) {
        String letter =
                switch (coil.connection()) {
                    case STAR -> "y";
                    case DELTA -> "d";
                    case ZIGZAG -> "z";
                };
        return coil.earthed() ? letter + "n" : letter;
    }
}
