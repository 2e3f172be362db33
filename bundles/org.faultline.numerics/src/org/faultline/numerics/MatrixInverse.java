package org.faultline.numerics;

import java.util.List;

/** The inverse of a factorised matrix, of which only some entries are kept. Several threads may read it. */
public interface MatrixInverse {
    /** Whether an entry is among those kept. Those of the matrix's own branches always are. */
    boolean has(int row, int column);

    Complex entry(int row, int column);

    /** Solves the system, or its transpose, in place. The values go by node. */
    void solve(Phasors values, boolean transposed);

    /** The rows and columns of some nodes. What it needs is kept for as long as the same array is given. */
    InverseBlock block(int[] nodes);

    /** Nodes at which the matrix is singular or nearly so. Results for anything connected to them mean nothing. */
    List<Integer> doubtfulNodes();
}
