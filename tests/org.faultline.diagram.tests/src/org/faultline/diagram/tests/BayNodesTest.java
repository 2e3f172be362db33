package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.TextMeasure;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.junit.jupiter.api.Test;

/** A busbar A, three switches in a row with the dots N1, N2 and N3 behind them, and a line to the dot B. */
class BayNodesTest {
    private final Bench bench = new Bench();
    private final Decorations decorations = new Decorations();

    BayNodesTest() {
        Bus last = bench.bus("A", 110);
        bench.draw(last, 0, 0, 100);
        for (int i = 1; i <= 3; i++) {
            Bus node = bench.bus("N" + i, 110);
            bench.draw(node, 50, 60 * i, 0);
            bench.draw(bench.add(Switch.class, "S" + i, last, node), 50, 60 * i - 30, 0);
            last = node;
        }
        Bus end = bench.bus("B", 110);
        bench.draw(end, 50, 300, 0);
        bench.draw(bench.add(Line.class, "L", last, end), 50, 240, 0);
        bench.network.getBuses().forEach(bus -> decorations.result(bus.getId(), List.of("10 kA")));
    }

    @Test
    void haveNoLabelUnlessItWasPlaced() {
        assertEquals(List.of("A", "B"), busesWith(SceneItem.Role.LABEL));
        bench.diagram.getBusbars().get(2).setLabelDx(10);
        bench.diagram.getBusbars().get(2).setLabelDy(0);
        assertEquals(List.of("A", "N2", "B"), busesWith(SceneItem.Role.LABEL));
    }

    @Test
    void showAResultOnceOnEachSideOfAnOpenSwitch() {
        assertEquals(List.of("A", "B"), busesWith(SceneItem.Role.RESULT));
        ((Switch) bench.network.getElements().get(1)).setClosed(false);
        assertEquals(List.of("A", "N2", "B"), busesWith(SceneItem.Role.RESULT));
    }

    @Test
    void showAResultThatDiffers() {
        decorations.result("N3", List.of("104 % EXCEEDED"));
        assertEquals(List.of("A", "N3", "B"), busesWith(SceneItem.Role.RESULT));
    }

    private List<String> busesWith(SceneItem.Role role) {
        return Scene.of(bench.diagram, decorations, TextMeasure.ESTIMATE).items().stream()
                .filter(item -> item.asset() instanceof Bus)
                .filter(item -> item.note(role)
                        .filter(note -> !note.primitives().isEmpty())
                        .isPresent())
                .map(item -> item.asset().getId())
                .toList();
    }
}
