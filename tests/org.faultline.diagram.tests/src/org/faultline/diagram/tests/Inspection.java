package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.faultline.diagram.Box;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Note;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.diagram.Symbols;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.Xy;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;

/** The rules of a tidy drawing, checked pair by pair on a scene with a result box at each bus. */
final class Inspection {
    private record Part(SceneItem item, String what, Box box) {
        @Override
        public String toString() {
            return what + " of " + item.asset().getId() + " at " + box;
        }
    }

    final Scene scene;
    private final List<Part> bodies = new ArrayList<>();
    private final List<Part> notes = new ArrayList<>();
    private final List<Part> segments = new ArrayList<>();

    Inspection(Diagram diagram, Network network) {
        var decorations = new Decorations();
        network.getBuses()
                .forEach(
                        bus -> decorations.result(bus.getId(), List.of("I\"k 34.62 kA", "ip 70.85 kA", "Ib 33.10 kA")));
        scene = Scene.of(diagram, network, decorations, TextMeasure.ESTIMATE);
        for (SceneItem item : scene.items()) {
            boolean line = item.asset() instanceof Line;
            if (!line) {
                bodies.add(new Part(item, "body", item.body()));
            }
            for (Note note : item.notes()) {
                notes.add(new Part(item, note.role().name(), note.box()));
            }
            for (Wire wire : line ? item.wires().subList(0, 1) : item.wires()) {
                wire.segments().forEach(segment -> segments.add(new Part(item, wire.terminal(), segment)));
            }
        }
    }

    Inspection routesAreOrthogonalAndLand() {
        for (SceneItem item : scene.items()) {
            for (int i = 0; i < item.wires().size(); i++) {
                Wire wire = item.wires().get(i);
                wire.segments()
                        .forEach(segment -> assertTrue(segment.width() == 0 || segment.height() == 0, wire::toString));
                Bus bus = Terminal.of(item.asset().eClass()).get(i).bus((Element) item.asset());
                Optional<SceneItem> busbar = scene.item(bus);
                assertEquals(busbar.isPresent(), wire.landed());
                busbar.ifPresent(bar -> assertTrue(
                        Box.of(bar.bar().get(0), bar.bar().get(1))
                                .contains(wire.points().get(0)),
                        wire::toString));
                if (!(item.asset() instanceof Line)) {
                    Symbols.Port port = Symbols.port((Element) item.asset(), i)
                            .placed(item.anchor(), ((ElementShape) item.shape()).getRotation());
                    assertEquals(port.at(), wire.points().get(wire.points().size() - 1));
                }
            }
        }
        return this;
    }

    Inspection isOnTheGrid() {
        Stream.concat(
                        segments.stream().flatMap(part -> part.box().corners().stream()),
                        scene.items().stream().flatMap(item -> item.bar().stream()))
                .forEach(point -> assertEquals(new Xy(Diagrams.snap(point.x()), Diagrams.snap(point.y())), point));
        return this;
    }

    Inspection nothingOverlaps() {
        List<Part> solids = Stream.concat(bodies.stream(), notes.stream()).toList();
        assertEquals(
                List.of(), clashes(solids, solids, (a, b) -> a != b && a.box().overlaps(b.box())));
        return this;
    }

    /** No lead runs along another, or through a symbol or busbar to which it does not belong. */
    Inspection leadsAreClear() {
        assertEquals(List.of(), clashes(segments, bodies, (a, b) -> a.box().overlaps(b.box()) && !belongs(a, b)));
        assertEquals(List.of(), clashes(segments, segments, (a, b) -> a != b && sharedLength(a.box(), b.box()) > 0));
        return this;
    }

    List<String> notesOnLeads() {
        return clashes(notes, segments, (a, b) -> a.box().overlaps(b.box()));
    }

    List<String> crossings() {
        return clashes(
                segments, segments, (a, b) -> a.box().width() == 0 && a.box().overlaps(b.box()));
    }

    private static boolean belongs(Part segment, Part body) {
        Asset other = body.item().asset();
        return segment.item() == body.item()
                || other instanceof Switch device
                        && device.getToElement() == segment.item().asset()
                || other instanceof Bus
                        && segment.item().wires().stream()
                                .map(wire -> wire.points().get(0))
                                .anyMatch(end -> body.box().contains(end)
                                        && segment.box().contains(end));
    }

    private static double sharedLength(Box a, Box b) {
        double x = Math.min(a.right(), b.right()) - Math.max(a.left(), b.left());
        double y = Math.min(a.bottom(), b.bottom()) - Math.max(a.top(), b.top());
        return x < 0 || y < 0 ? 0 : x + y;
    }

    private static List<String> clashes(List<Part> some, List<Part> others, BiPredicate<Part, Part> clash) {
        return some.stream()
                .flatMap(a -> others.stream().filter(b -> clash.test(a, b)).map(b -> a + " meets " + b))
                .toList();
    }
}
