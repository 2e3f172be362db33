package org.faultline.iec60909.equipment;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.Placement;
import org.faultline.model.network.SynchronousMachine;

/**
 * A power station unit (6.7): one or more synchronous generators with their transformer.
 *
 * @param windings those that have generators
 * @param generatorNodes the nodes at a generator's voltage
 */
public record PowerStationUnit(
        Placement transformer, List<UnitWinding> windings, List<Placement> generators, Set<Integer> generatorNodes) {
    /**
     * A fault inside a unit (7.2.2 and 7.2.3).
     *
     * @param atF1 whether between generator and transformer, with no factor on the transformer; else at F2 or F3
     */
    public record Inside(PowerStationUnit unit, boolean atF1) {}

    PowerStationUnit(Placement transformer, List<UnitWinding> windings) {
        this(
                transformer,
                windings,
                windings.stream()
                        .flatMap(winding -> winding.generators().stream())
                        .toList(),
                windings.stream().flatMap(winding -> winding.nodes().stream()).collect(Collectors.toSet()));
    }

    public List<Placement> members() {
        return Stream.concat(Stream.of(transformer), generators.stream()).toList();
    }

    /** The winding of one of the {@link #generatorNodes}. */
    public UnitWinding windingAt(int node) {
        return windings.stream()
                .filter(winding -> winding.nodes().contains(node))
                .findFirst()
                .orElseThrow();
    }

    /** U_rG, which drives a fault at one of the {@link #generatorNodes} in place of U_n. Of unlike generators it is the highest. */
    public double generatorKv(int node) {
        return windingAt(node).generators().stream()
                .mapToDouble(generator -> ((SynchronousMachine) generator.element()).getUrKv())
                .max()
                .orElseThrow();
    }

    public String name() {
        return generators.get(0).element().getId();
    }
}
