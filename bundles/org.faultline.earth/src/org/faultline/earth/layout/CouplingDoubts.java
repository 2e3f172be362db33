package org.faultline.earth.layout;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.faultline.study.Notes;

/** Finds the lines whose earth currents a coupling changes in a way that IEC 60909-3 has no model for. */
public final class CouplingDoubts {
    private final Map<Line, Notes> induced = new IdentityHashMap<>();

    public CouplingDoubts(Topology topology, EarthingLayout layout) {
        for (Coupling coupling : topology.couplings()) {
            Line first = coupling.getFirstLine();
            Line second = coupling.getSecondLine();
            if (Collections.disjoint(carriersOf(first, layout), carriersOf(second, layout))) {
                Notes doubt = EarthDoubt.INDUCTION.about(first, second);
                Stream.of(first, second)
                        .flatMap(line -> carriersOf(line, layout).stream())
                        .forEach(line -> induced.merge(line, doubt, Notes::with));
            }
        }
    }

    /** A reduction factor covers the circuits on its own towers, and a line with no return conductor needs none. */
    public Notes of(LineEnd end) {
        Corridor corridor = end.corridor();
        Notes notes = Assets.isEarthed(end.line()) ? EarthDoubt.EARTHED_CIRCUIT.about(end.line()) : Notes.NONE;
        boolean hasConductor = !induced.isEmpty() && (corridor.chain() != null || corridor.isCable());
        return hasConductor ? notes.with(induced.getOrDefault(corridor.line(), Notes.NONE)) : notes;
    }

    private static List<Line> carriersOf(Line line, EarthingLayout layout) {
        return layout.isOutside(line)
                ? layout.sections(line).stream()
                        .map(from -> from.corridor().line())
                        .toList()
                : List.of(line);
    }
}
