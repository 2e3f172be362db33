package com.example.limiter;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Field;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Network;

/** Finds the limiters of a network. The metamodel has no generated code, so their attributes go by name. */
final class Limiters {
    private Limiters() {}

    static List<Branch> inService(Network network) {
        return network.getElements().stream()
                .filter(element -> element.isInService()
                        && "urn:example:limiter"
                                .equals(element.eClass().getEPackage().getNsURI()))
                .map(Branch.class::cast)
                .toList();
    }

    /** Null if it is not given. */
    static Double triggerKa(EObject limiter) {
        return (Double) Field.named(limiter.eClass(), "triggerKa").get(limiter);
    }

    /** Its reactance in a fault over the normal one. */
    static double gain(EObject limiter) {
        return (Double) Field.named(limiter.eClass(), "gain").get(limiter);
    }

    /** Keeps a limiter at its normal reactance. */
    static void disarm(EObject limiter) {
        Field.named(limiter.eClass(), "gain").set(limiter, 1.0);
    }
}
