package org.faultline.engine.network;

import java.util.stream.Collectors;
import org.faultline.circuit.coupling.CoupledGroup;
import org.faultline.circuit.coupling.StretchGroups;
import org.faultline.model.Findings;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Network;
import org.faultline.study.Rule;

/** Refuses couplings that no real conductors can have. */
public final class CouplingRule implements Rule {
    @Override
    public void check(Network network, Findings findings) {
        for (CoupledGroup group : StretchGroups.of(network)) {
            if (!group.storesEnergy()) {
                Coupling first = group.couplings().get(0);
                String lines = group.sections().stream()
                        .map(section -> section.owner().element().getId())
                        .distinct()
                        .collect(Collectors.joining(", "));
                String others =
                        group.couplings().stream().skip(1).map(Coupling::getId).collect(Collectors.joining(", "));
                findings.error(
                        first,
                        first.getX0OhmPerKm() == null ? "distanceM" : "x0OhmPerKm",
                        (others.isEmpty() ? "" : "with " + others + " ") + "couples the lines " + lines
                                + " more strongly than any conductors can be: their zero-sequence reactance matrix is not positive definite. For two lines, X(0)m² must be below the product of their X(0)");
            } else if (!group.isPassive()) {
                Coupling first = group.couplings().get(0);
                findings.warning(
                        first,
                        first.getR0OhmPerKm() == null ? "" : "r0OhmPerKm",
                        "gives its lines more mutual resistance than their own R(0) allows, which no conductors can have");
            }
        }
    }
}
