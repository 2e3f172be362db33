package org.faultline.g74.fault;

import org.faultline.circuit.Lazy;

/** The three sequence networks for one purpose. Each is solved when a fault first needs it. */
record Sequences(Lazy<Grid> positive, Lazy<Grid> negative, Lazy<Grid> zero) {}
