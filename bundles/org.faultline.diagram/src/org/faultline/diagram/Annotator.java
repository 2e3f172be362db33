package org.faultline.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faultline.diagram.Decorations.Arrow;
import org.faultline.diagram.Decorations.Current;
import org.faultline.diagram.Primitive.Anchor;
import org.faultline.diagram.Primitive.Poly;
import org.faultline.diagram.SceneItem.Note;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;

/** Places labels and decorations where they cover nothing. Labels come first, so that they stay put as results come and go. */
final class Annotator {
    private static final double WIRE_COST = 150;
    private static final double PADDING = 3;
    private static final double ARROW_WIDTH = 12;
    private static final double LEADER_FROM = 14;

    private final Decorations decorations;
    private final TextMeasure measure;
    private final Occupancy occupancy = new Occupancy();
    private final EventMarks events;

    Annotator(Decorations decorations, TextMeasure measure) {
        this.decorations = decorations;
        this.measure = measure;
        events = new EventMarks(decorations, occupancy);
    }

    void annotate(List<SceneItemBuilder> sketches) {
        for (SceneItemBuilder sketch : sketches) {
            boolean line = sketch.asset instanceof Line;
            if (!line) {
                occupancy.add(sketch.body, Occupancy.SOLID);
            }
            for (Wire wire : line ? sketch.wires.subList(0, 1) : sketch.wires) {
                wire.segments().forEach(segment -> occupancy.add(segment.grown(1.5), WIRE_COST));
            }
        }
        List<SceneItemBuilder> ordered = new ArrayList<>(sketches);
        ordered.sort(Comparator.comparingInt(sketch -> moved(sketch).isPresent()
                ? 0
                : sketch.asset instanceof Bus ? 1 : sketch.asset instanceof Line ? 3 : 2));
        var bayNodes = new BayNodes(sketches, decorations.results);
        ordered.forEach(sketch -> label(sketch, bayNodes.contains(sketch.asset)));
        ordered.forEach(this::stubs);
        ordered.forEach(events::draw);
        ordered.stream().filter(sketch -> !bayNodes.repeatsResult(sketch.asset)).forEach(this::result);
        ordered.forEach(this::marks);
        ordered.forEach(this::currents);
    }

    private static Optional<Xy> moved(SceneItemBuilder sketch) {
        AssetShape shape = sketch.shape;
        return shape == null || shape.getLabelDx() == null || shape.getLabelDy() == null
                ? Optional.empty()
                : Optional.of(sketch.anchor.plus(shape.getLabelDx(), shape.getLabelDy()));
    }

    private void label(SceneItemBuilder sketch, boolean isBayNode) {
        Lettering text = Lettering.label(sketch.asset, sketch.live, sketch.hidden, measure);
        Optional<Xy> corner = moved(sketch);
        if (isBayNode && corner.isEmpty()) {
            // Badges and the field for renaming go by the label's place.
            sketch.notes.add(new Note(Role.LABEL, Box.of(sketch.anchor, sketch.anchor), List.of()));
            return;
        }
        Box box;
        if (corner.isPresent()) {
            box = Box.sized(corner.get().x(), corner.get().y(), text.width(), text.height());
            occupancy.add(box, Occupancy.SOLID);
        } else {
            box = labelSpots(sketch, new NotePositions(text.width(), text.height()))
                    .take(occupancy, sketch.body);
        }
        sketch.notes.add(new Note(Role.LABEL, box, text.set(box, facing(box, sketch.body), false)));
    }

    private static NotePositions labelSpots(SceneItemBuilder sketch, NotePositions spots) {
        Box body = sketch.body;
        if (sketch.asset instanceof Bus) {
            return body.height() > body.width()
                    ? spots.above(body, 0.5).below(body, 0.5)
                    : spots.left(body)
                            .above(body, 0)
                            .below(body, 0)
                            .above(body, 1)
                            .right(body);
        }
        if (sketch.asset instanceof Line) {
            List<Box> segments = new ArrayList<>(sketch.wires.get(0).segments());
            segments.sort(Comparator.comparingDouble(segment -> -segment.width() - segment.height()));
            for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
                for (Box segment : segments) {
                    if (segment == segments.get(0) || segment.width() + segment.height() > 40) {
                        spots.beside(
                                new Xy(
                                        segment.left() + share * segment.width(),
                                        segment.top() + share * segment.height()),
                                segment.width() == 0);
                    }
                }
            }
            return spots;
        }
        AssetShape shape = sketch.shape;
        if (shape instanceof ElementShape symbol && sketch.wires.size() == 1) {
            switch (Math.floorMod(symbol.getRotation(), 4)) {
                case 0 -> spots.below(body, 0.5);
                case 1 -> spots.left(body);
                case 2 -> spots.above(body, 0.5);
                default -> spots.right(body);
            }
        }
        return spots.right(body).left(body).above(body, 0.5).below(body, 0.5);
    }

    private static Anchor facing(Box box, Box owner) {
        if (box.right() <= owner.left()) {
            return Anchor.END;
        }
        return Math.abs(box.centre().x() - owner.centre().x()) < 1 ? Anchor.MIDDLE : Anchor.START;
    }

    private void stubs(SceneItemBuilder sketch) {
        for (int i = 0; i < sketch.wires.size(); i++) {
            Wire wire = sketch.wires.get(i);
            Bus bus = wire.landed()
                    ? null
                    : Terminal.of(sketch.asset.eClass()).get(i).bus((Element) sketch.asset);
            if (bus != null) {
                Lettering text = new Lettering(measure).add("to " + Diagrams.nameOf(bus), 9, false, Colours.FAINT);
                Box end = Box.of(wire.points().get(0), wire.points().get(0)).grown(2);
                Box box = new NotePositions(text.width(), text.height())
                        .below(end, 0.5)
                        .above(end, 0.5)
                        .right(end)
                        .left(end)
                        .take(occupancy, end);
                sketch.notes.add(new Note(Role.STUB, box, text.set(box, facing(box, end), false)));
            }
        }
    }

    private void result(SceneItemBuilder sketch) {
        List<String> lines = decorations.results.get(sketch.asset.getId());
        if (lines == null || lines.isEmpty()) {
            return;
        }
        boolean stale = decorations.stale;
        var text = new Lettering(measure);
        lines.forEach(line -> text.add(line, 10, false, stale ? Colours.STALE : Colours.INK));
        Box body = sketch.body;
        var spots = new NotePositions(text.width() + 2 * PADDING, text.height() + 2 * PADDING);
        if (body.height() > body.width()) {
            spots.below(body, 0.5);
        } else {
            spots.right(body)
                    .above(body, 1)
                    .below(body, 1)
                    .above(body, 0)
                    .below(body, 0)
                    .left(body);
        }
        Box box = spots.take(occupancy, body);
        List<Primitive> out = new ArrayList<>();
        Xy near = body.nearest(box.centre());
        if (near.distance(box.nearest(near)) > LEADER_FROM) {
            out.add(new Poly(List.of(near, box.nearest(near)), false, Colours.STALE, 0.5, false, Primitive.NONE));
        }
        out.add(new Poly(
                box.corners(),
                true,
                stale ? Colours.STALE : Colours.FAINT,
                0.75,
                stale,
                stale ? Colours.PAPER : Colours.RESULT));
        out.addAll(text.set(box.grown(-PADDING), Anchor.START, stale));
        sketch.notes.add(new Note(Role.RESULT, box, List.copyOf(out)));
    }

    private void marks(SceneItemBuilder sketch) {
        Box body = sketch.body;
        if (decorations.faults.contains(sketch.asset.getId())) {
            Box box = new NotePositions(14, 24)
                    .above(body, 1)
                    .above(body, 0)
                    .above(body, 0.5)
                    .above(body, 0.75)
                    .above(body, 0.25)
                    .take(occupancy, body);
            sketch.notes.add(EventMarks.lightning(box));
        }
        Severity severity = decorations.badges.get(sketch.asset.getId());
        if (severity != null) {
            Box label = sketch.notes.get(0).box();
            Box box = new NotePositions(14, 14)
                    .right(label)
                    .left(label)
                    .above(label, 0.5)
                    .take(occupancy, label);
            List<Primitive> out = new ArrayList<>();
            var pen = new Pen(out, box.centre(), 0, Colours.ERROR);
            if (severity == Severity.ERROR) {
                pen.dot(0, 0, 6.5).in(Colours.PAPER).line(-2.5, -2.5, 2.5, 2.5).line(-2.5, 2.5, 2.5, -2.5);
            } else {
                pen.in(Colours.WARNING)
                        .solid(0, -6.5, 6.5, 6, -6.5, 6)
                        .in(Colours.INK)
                        .line(0, -2, 0, 1.5)
                        .dot(0, 4, 0.9);
            }
            sketch.notes.add(new Note(Role.BADGE, box, List.copyOf(out)));
        }
    }

    private void currents(SceneItemBuilder sketch) {
        Map<String, Current> currents = decorations.currents.getOrDefault(sketch.asset.getId(), Map.of());
        for (Wire wire : sketch.wires) {
            Current current = currents.get(wire.terminal());
            if (current != null) {
                sketch.notes.add(current(current, new MeasuredRoute(wire.points()), events.reach(sketch, wire)));
            }
        }
    }

    /** @param reach how much of the trail's length belongs to this terminal */
    private Note current(Current current, MeasuredRoute trail, double reach) {
        int colour = decorations.stale ? Colours.STALE : Colours.ERROR;
        Lettering text = new Lettering(measure).add(current.text(), 9, false, colour);
        double arrow = current.arrow() == Arrow.NONE ? 0 : ARROW_WIDTH;
        var spots = new NotePositions(text.width() + arrow, text.height());
        List<Symbols.Port> places = new ArrayList<>(List.of(trail.at(Math.min(14, reach))));
        for (double distance = 24; distance < Math.min(120, reach); distance += 10) {
            places.add(trail.at(distance));
        }
        places.forEach(place -> spots.beside(place.at(), place.outward().x() == 0));
        Box start = Box.of(places.get(0).at(), places.get(0).at());
        Box box = spots.take(occupancy, start);
        Symbols.Port place = Collections.min(
                places, Comparator.comparingDouble(port -> port.at().distance(box.nearest(port.at()))));
        boolean left = box.right() <= place.at().x();
        Box words = Box.sized(box.left() + (left ? 0 : arrow), box.top(), text.width(), text.height());
        List<Primitive> out = new ArrayList<>(text.set(words, left ? Anchor.END : Anchor.START, decorations.stale));
        if (arrow > 0) {
            var centre =
                    new Xy(left ? box.right() - 5 : box.left() + 5, box.centre().y());
            int quarters = Draughtsman.quarters(place.outward()) + (current.arrow() == Arrow.TO_BUS ? 2 : 0);
            new Pen(out, centre, quarters, colour).thin().line(0, -4.5, 0, 0).solid(-2.5, 0, 2.5, 0, 0, 4.5);
        }
        return new Note(Role.CURRENT, box, List.copyOf(out));
    }
}
