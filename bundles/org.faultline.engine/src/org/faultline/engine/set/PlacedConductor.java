package org.faultline.engine.set;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.Conductor;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.network.NetworkState;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;

/**
 * A conductor in the sequence networks.
 *
 * @param owner the element at whose port it lies, or null at a bus
 * @param isPastPort whether its current passes that port, and so any break there
 */
public record PlacedConductor(
        Conductor conductor, FaultSite site, @Nullable Placement owner, int port, boolean isPastPort) {
    static PlacedConductor of(Conductor conductor, Topology topology) {
        Location place = conductor.place();
        Placement owner = place.asset() instanceof Element element ? topology.placementOf(element) : null;
        int cut = owner == null ? -1 : Arrays.binarySearch(owner.cuts(), place.position());
        if (owner != null
                && cut < 0
                && (place.position() % 1 != 0 || place.position() < 0 || place.position() >= owner.terminalCount())) {
            throw new IllegalArgumentException(place.id() + " is not among the places that the network was made for");
        }
        return new PlacedConductor(
                conductor,
                FaultSite.of(place, 0, topology),
                owner,
                cut >= 0 ? 2 + cut : (int) place.position(),
                owner != null && (cut < 0 || conductor.isBeyondBreak()));
    }

    public int node() {
        return site.node();
    }

    public int line() {
        return conductor.line();
    }

    /** As a user writes it, such as {@code P@0.3:L1}. */
    public String label() {
        return placeId() + ":L" + line();
    }

    public String placeId() {
        Location place = site.location();
        return place.isOnLine() || place.asset() instanceof Bus
                ? place.id()
                : place.id() + "@"
                        + Terminal.of(place.asset().eClass())
                                .get((int) place.position())
                                .name();
    }

    boolean isAtPortOf(PlacedConductor other) {
        return owner != null && owner == other.owner && port == other.port;
    }

    /** The current into its element's port, in its own line. */
    public Complex portKa(NetworkState state) {
        return state.ka(Objects.requireNonNull(owner), port).line(line());
    }
}
