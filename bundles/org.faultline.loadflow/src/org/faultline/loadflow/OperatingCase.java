package org.faultline.loadflow;

import java.util.function.Predicate;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.TransformerSpread;

/**
 * How a fault study has the network run before its faults.
 *
 * @param maximum whether it is for maximum currents. If not, lines take their end temperature when a fault starts
 * @param isOff tells the plant that exchanges no power and holds no voltage
 */
public record OperatingCase(boolean maximum, TransformerSpread spread, Predicate<Placement> isOff) {
    /** As the data have it. */
    public static final OperatingCase RATED = new OperatingCase(true, TransformerSpread.RATED, any -> false);
}
