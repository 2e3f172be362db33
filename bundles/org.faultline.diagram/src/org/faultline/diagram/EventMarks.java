package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.faultline.diagram.Decorations.LineEvent;
import org.faultline.diagram.SceneItem.Note;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.model.network.Line;

/** Draws short circuits and breaks at their places on wires. */
record EventMarks(Decorations decorations, Occupancy occupancy) {
    /** Each end of a line keeps this much free for its bay switch and its current. */
    private static final double END_ROOM = 45;

    private static final double HALF_GAP = 4;
    private static final double BESIDE_GAP = 12;

    static Note lightning(Box box) {
        List<Primitive> out = new ArrayList<>();
        new Pen(out, box.centre(), 0, Colours.ERROR).solid(1, -11, 6, -11, 1, -2, 6, -2, -5, 11, -1, 1, -6, 1);
        return new Note(Role.FAULT, box, List.copyOf(out));
    }

    void draw(SceneItemBuilder sketch) {
        for (Wire wire : sketch.wires) {
            if (decorations.openTerminals.contains(List.of(sketch.asset.getId(), wire.terminal()))) {
                var trail = new MeasuredRoute(wire.points());
                gap(sketch, trail.at(Math.max(trail.length() / 2, trail.length() - BESIDE_GAP)));
            }
        }
        Set<LineEvent> events = eventsOn(sketch);
        for (LineEvent event : events) {
            var trail = new MeasuredRoute(sketch.wires.get(0).points());
            double distance = distance(trail, event.share());
            if (event.isOpen()) {
                gap(sketch, trail.at(distance));
            } else {
                boolean isAtGap = events.contains(new LineEvent(event.share(), true, false));
                fault(sketch, trail.at(distance + (isAtGap ? event.isBeyondGap() ? BESIDE_GAP : -BESIDE_GAP : 0)));
            }
        }
    }

    /** How far from its bus a terminal's current may stand. Beyond an event, its arrow would point away from that. */
    double reach(SceneItemBuilder sketch, Wire wire) {
        var trail = new MeasuredRoute(wire.points());
        boolean isFirst = wire == sketch.wires.get(0);
        return eventsOn(sketch).stream()
                .mapToDouble(event -> distance(trail, isFirst ? event.share() : 1 - event.share()) - BESIDE_GAP)
                .reduce(trail.length() * (sketch.asset instanceof Line ? 0.5 : 1), Math::min);
    }

    private Set<LineEvent> eventsOn(SceneItemBuilder sketch) {
        return sketch.asset instanceof Line
                ? decorations.lineEvents.getOrDefault(sketch.asset.getId(), Set.of())
                : Set.of();
    }

    private static double distance(MeasuredRoute trail, double share) {
        double room = Math.min(END_ROOM, trail.length() / 3);
        return room + share * (trail.length() - 2 * room);
    }

    private void gap(SceneItemBuilder sketch, Symbols.Port place) {
        List<Primitive> out = new ArrayList<>();
        new Pen(out, place.at(), Draughtsman.quarters(place.outward()), Colours.PAPER)
                .solid(-2, -HALF_GAP, 2, -HALF_GAP, 2, HALF_GAP, -2, HALF_GAP)
                .in(Colours.ERROR)
                // Slanted, so that it is not taken for a capacitor.
                .line(-5, 3 - HALF_GAP, 5, -3 - HALF_GAP)
                .line(-5, 3 + HALF_GAP, 5, -3 + HALF_GAP);
        Box box = Box.of(place.at(), place.at()).grown(7);
        occupancy.add(box, Occupancy.SOLID);
        sketch.notes.add(new Note(Role.GAP, box, List.copyOf(out)));
    }

    /** A dot on the wire, and the lightning beside it. */
    private void fault(SceneItemBuilder sketch, Symbols.Port place) {
        Box point = Box.of(place.at(), place.at());
        Note lightning = lightning(new NotePositions(14, 24)
                .beside(place.at(), place.outward().x() == 0)
                .take(occupancy, point));
        List<Primitive> out = new ArrayList<>(lightning.primitives());
        new Pen(out, place.at(), 0, Colours.ERROR).dot(0, 0, 3);
        sketch.notes.add(new Note(Role.FAULT, lightning.box().union(point.grown(3)), List.copyOf(out)));
    }
}
