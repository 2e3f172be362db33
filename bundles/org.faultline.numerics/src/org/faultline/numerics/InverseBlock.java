package org.faultline.numerics;

import java.util.function.IntFunction;

/** The rows and columns of some nodes in a matrix's inverse. Using them costs far less than a solve if the nodes are few. */
public interface InverseBlock {
    /**
     * The solution for a right-hand side that is zero but at those nodes.
     *
     * @param anywhere gives it at any node. It is for one thread.
     */
    record Solution(Phasors atNodes, IntFunction<Complex> anywhere) {}

    /** Their entries in the column of any node. */
    Phasors column(int node);

    /** @param values one for each of those nodes */
    Solution solve(Phasors values);
}
