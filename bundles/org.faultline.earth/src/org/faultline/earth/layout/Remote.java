package org.faultline.earth.layout;

import org.faultline.model.network.Injection;
import org.faultline.numerics.Complex;

/** A feeder or an equivalent whose star points are in other stations, and the reduction factor of the lines to them. */
public record Remote(Injection source, Complex reduction) {}
