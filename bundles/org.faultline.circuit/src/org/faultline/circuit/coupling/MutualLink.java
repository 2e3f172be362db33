package org.faultline.circuit.coupling;

import org.faultline.circuit.Link;
import org.faultline.numerics.Complex;

/** The current through one section of a line for each volt across another. Each has a twin the other way round. */
public record MutualLink(Link own, Link other, Complex siemens) {}
