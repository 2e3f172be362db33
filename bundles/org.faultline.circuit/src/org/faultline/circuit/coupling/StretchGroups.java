package org.faultline.circuit.coupling;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.LineDevice;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Location;

/** Finds couplings that no real conductors can have. Each stretch is judged by itself, since a fault may cut the lines anywhere. */
public final class StretchGroups {
    private StretchGroups() {}

    /** The groups of a network in its switching state, with its lines cut wherever a stretch ends. */
    public static List<CoupledGroup> of(Network network) {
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
            return List.of();
        }
        var topology = new Topology(network, ends);
        List<Link> links = new ArrayList<>();
        topology.placements().stream()
                .filter(line -> topology.isCoupled(line.element()))
                .forEach(line -> new LineDevice(line, topology.frequencyHz(), false, DataReader.silent())
                        .addZero(Frequency.RATED, DataReader.silent(), links));
        return CoupledGroup.among(links, topology, coupling -> CouplingImpedance.ohm(coupling, DataReader.silent()));
    }

    /** Those of some couplings of a network that would be in impossible groups, if they were alone and all their lines in service. */
    static List<Coupling> impossibleAmong(List<Coupling> couplings, Network network) {
        var copier = new EcoreUtil.Copier(true, false);
        Network alone = NetworkFactory.eINSTANCE.createNetwork();
        alone.setFrequencyHz(network.getFrequencyHz());
        Map<Element, Coupling> originals = new IdentityHashMap<>();
        for (Coupling coupling : couplings) {
            for (Line line : List.of(coupling.getFirstLine(), coupling.getSecondLine())) {
                if (!copier.containsKey(line)) {
                    var copy = (Line) copier.copy(line);
                    copy.setInService(true);
                    alone.getElements().add(copy);
                }
            }
            var copy = (Coupling) copier.copy(coupling);
            originals.put(copy, coupling);
            alone.getElements().add(copy);
        }
        copier.copyReferences();
        return impossibleIn(alone).stream().map(originals::get).toList();
    }

    /** The couplings of the groups that are impossible in a network's switching state. */
    static List<Coupling> impossibleIn(Network network) {
        return of(network).stream()
                .filter(group -> !group.storesEnergy())
                .flatMap(group -> group.couplings().stream())
                .distinct()
                .toList();
    }
}
