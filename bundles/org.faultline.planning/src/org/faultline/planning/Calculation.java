package org.faultline.planning;

import org.faultline.model.DataException;

/** Something that is calculated on a network or a request, and may find data missing. */
@FunctionalInterface
public interface Calculation<A, T> {
    T on(A subject) throws DataException;
}
