package org.faultline.planning.sweep;

import java.util.Optional;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;

/** The cases of a sweep that the swept method finds by an update of its base solution. Several threads may use it. */
record UpdatedCases(SwitchingUpdates updates, Network network) {
    /** Empty unless the sweep compares initial currents at buses, and the method offers updates for its base state. */
    static Optional<UpdatedCases> of(SweptMethod subject, Network network) {
        return subject.calculator()
                .as(SwitchingUpdates.Offer.class)
                .filter(offer -> subject.base().id().equals("buses")
                        && subject.quantity().id().equals("ikss_ka"))
                .flatMap(offer -> offer.updates(subject.request(network)))
                .map(updates -> new UpdatedCases(updates, network));
    }

    /** The currents in the order of the method's rows, or empty if the case must be recalculated. */
    Optional<double[]> currentsKa(SweepCase state) {
        return switch (state.kind()) {
            case OUTAGE -> updates.afterOutage(network.getElements().get(state.index()), 1.0 / state.units());
            case CLOSURE -> updates.afterClosure((Switch) network.getElements().get(state.index()));
            default -> Optional.empty();
        };
    }
}
