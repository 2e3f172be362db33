package org.faultline.engine.fault;

import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;

/**
 * Sequence networks with the state in which a fault finds them, and the converters that respond to it.
 *
 * @param before the state at the start of the fault, once elements have taken their fault impedances
 */
public record LoadedNetwork(SequenceNetworks networks, NetworkState before, ConverterIteration converters) {}
