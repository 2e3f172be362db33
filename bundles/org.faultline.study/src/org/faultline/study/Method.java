package org.faultline.study;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;

/**
 * A calculation, contributed to the extension point {@code org.faultline.study.methods}. It must not change the network,
 * and must allow several runs at once. Users reach it through {@link Calculator}.
 */
public interface Method {
    /** Its settings, in the order of the help and the study form. */
    List<Parameter<?>> parameters();

    /** The tables that it can give. The first is the one given unless another is asked for. */
    List<TableType> tables();

    /**
     * Calculates the tables of the request. The network has passed validation.
     *
     * @throws DataException with everything that is missing
     */
    Result run(Request request) throws DataException;

    /** Shows how the results at the request's locations come about. The network has passed validation. */
    default Explanation explain(Request request) throws DataException {
        throw new DataException("this method gives no derivation");
    }

    /**
     * Adds what {@link #run} would find missing, without calculating. It is called on networks that failed validation,
     * so that the user gets one complete list.
     */
    default void findMissing(Request request, Findings findings) {
        // A method that needs no data of its own has nothing to add.
    }

    /** Adds what any run of this method would find missing or doubtful. The network may be invalid. */
    default void review(Network network, Findings findings) {
        // A method that needs no data of its own has nothing to add.
    }
}
