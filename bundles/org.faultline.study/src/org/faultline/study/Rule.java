package org.faultline.study;

import org.faultline.model.Findings;
import org.faultline.model.network.Network;

/**
 * A check of a network's data, contributed to the extension point {@code org.faultline.study.rules}. It runs after the
 * built-in checks whenever a network is validated, on any thread, and each time in a new instance.
 */
public interface Rule {
    /**
     * Adds what is wrong or doubtful. An error stops every calculation and conversion. The network may be invalid, with any
     * value missing, and must not be changed.
     */
    void check(Network network, Findings findings);
}
