package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CoupledGroup;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.circuit.device.LineDevice;
import org.faultline.model.Findings;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.study.Location;
import org.faultline.study.Rule;

/** Refuses couplings that no real conductors can have. Each stretch is judged by itself, since a fault may cut the lines anywhere. */
public final class CouplingRule implements Rule {
    @Override
    public void check(Network network, Findings findings) {
        List<Location> ends = new ArrayList<>();
        for (Element element : network.getElements()) {
            if (element instanceof Coupling coupling) {
                CoupledStretch.of(coupling).stream()
                        .flatMap(stretch -> Stream.of(stretch.first(), stretch.second()))
                        .forEach(side -> ends.addAll(List.of(
                                new Location(side.line(), side.start()), new Location(side.line(), side.end()))));
            }
        }
        if (ends.isEmpty()) {
            return;
        }
        var topology = new Topology(network, ends);
        List<Link> links = new ArrayList<>();
        topology.placements().stream()
                .filter(line -> topology.isCoupled(line.element()))
                .forEach(line -> new LineDevice(line, topology.frequencyHz(), false, Data.silent())
                        .addZero(1, Data.silent(), links));
        for (CoupledGroup group :
                CoupledGroup.among(links, topology, coupling -> CouplingImpedance.ohm(coupling, Data.silent()))) {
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
