package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.diagram.Energisation;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Scene;
import org.faultline.diagram.layout.AutoLayout;
import org.faultline.model.Field;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;

/** Couplings have no shape, and earthed lines have marks. */
class CoupledLinesDrawingTest {
    private final Bench bench = new Bench();
    private final Bus near = bench.bus("A", 132);
    private final Bus far = bench.bus("B", 132);
    private final Line line = bench.add(Line.class, "P", near, far);

    @Test
    void aCouplingIsNeitherLaidOutNorDrawn() {
        Coupling coupling = bench.add(Coupling.class, "M");
        assertEquals(1, AutoLayout.whole(bench.network).getSymbols().size());
        bench.draw(coupling, 0, 0, 0);
        assertEquals(List.of(), Scene.of(bench.diagram).items());
    }

    @Test
    void anEarthedLineCarriesNoSupplyAndIsMarkedAtBothEnds() {
        bench.add(Feeder.class, "Q", near);
        bench.draw(near, 0, 0, 100);
        bench.draw(far, 0, 200, 100);
        bench.draw(line, 50, 100, 0);
        assertTrue(new Energisation(bench.network).isLive(far));
        long plain = dots();
        Field.named(line.eClass(), "earthed").set(line, true);
        assertFalse(new Energisation(bench.network).isLive(far));
        assertEquals(plain + 2, dots());
    }

    private long dots() {
        return Scene.of(bench.diagram).item(line).orElseThrow().figure().stream()
                .filter(Primitive.Circle.class::isInstance)
                .count();
    }
}
