package org.faultline.circuit.coupling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.model.network.Coupling;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DenseFactors;

/**
 * Zero-sequence links with their couplings: each group's impedance matrix is inverted into links and mutual links.
 *
 * @param uncoupled the links that they were made from
 */
public record CoupledLines(List<Link> links, List<MutualLink> mutuals, List<Link> uncoupled) {
    /**
     * @param links each line's sections in their order, as if none were coupled
     * @param mutualOhm of a coupling's whole stretch, at the frequency of the links
     */
    public static CoupledLines of(List<Link> links, Topology topology, Function<Coupling, Complex> mutualOhm) {
        Map<Link, Link> coupled = new IdentityHashMap<>();
        List<MutualLink> mutuals = new ArrayList<>();
        for (CoupledGroup group : CoupledGroup.among(links, topology, mutualOhm)) {
            Complex[][] siemens = DenseFactors.inverse(group.ohm());
            List<Link> own = new ArrayList<>();
            for (Link section : group.sections()) {
                own.add(Link.series(
                        section.owner(), section.portA(), section.portB(), siemens[own.size()][own.size()]));
                coupled.put(section, own.get(own.size() - 1));
            }
            for (int row = 0; row < own.size(); row++) {
                for (int column = 0; column < row; column++) {
                    mutuals.add(new MutualLink(own.get(row), own.get(column), siemens[row][column]));
                    mutuals.add(new MutualLink(own.get(column), own.get(row), siemens[row][column]));
                }
            }
        }
        return new CoupledLines(
                coupled.isEmpty()
                        ? links
                        : links.stream()
                                .map(link -> coupled.getOrDefault(link, link))
                                .toList(),
                mutuals,
                links);
    }
}
