package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.network.Asset;

/**
 * Everything that is painted for one asset. Items of two scenes are equal if they look the same.
 *
 * @param shape null for a bay switch, which sits on its element's lead
 * @param anchor the point from which a moved label's offset counts: the shape's position, or the middle of a line
 * @param body the busbar or the symbol; for a line, just its anchor
 * @param bar a busbar's start and end, which are the same for a junction; empty for an element
 * @param wires one for each terminal of an element; none for a bus or a bay switch
 * @param figure the busbar, or the symbol with its leads
 * @param notes labels and decorations, to be painted above the figures of all items
 */
public record SceneItem(
        Asset asset,
        @Nullable AssetShape shape,
        Xy anchor,
        Box body,
        List<Xy> bar,
        List<Wire> wires,
        List<Primitive> figure,
        List<Note> notes) {
    /**
     * The orthogonal route of one terminal, from its busbar to the symbol. A line's two wires are its whole route, each
     * from its own end.
     *
     * @param terminal as {@link org.faultline.model.Terminal#name} gives it
     * @param landed false if the bus is not in the diagram or there is none; the route then starts at a loose end
     */
    public record Wire(String terminal, boolean landed, List<Xy> points) {
        /** The segments, each as a box with no width or no height. */
        public List<Box> segments() {
            List<Box> segments = new ArrayList<>();
            for (int i = 1; i < points.size(); i++) {
                segments.add(Box.of(points.get(i - 1), points.get(i)));
            }
            return segments;
        }
    }

    /** A label or a decoration. Only a leader line may reach outside its box. */
    public record Note(Role role, Box box, List<Primitive> primitives) {}

    /** What a note is for. */
    public enum Role {
        /** The asset's name, which the user may move. Every item has one. */
        LABEL,
        /** The name of a bus that is not in the diagram. */
        STUB,
        RESULT,
        CURRENT,
        FAULT,
        /** An open conductor. */
        GAP,
        BADGE
    }

    /** The first note in a role. */
    public Optional<Note> note(Role role) {
        return notes.stream().filter(note -> note.role() == role).findFirst();
    }

    /** All that is painted, notes included. */
    public Box bounds() {
        Box box = body;
        for (Primitive primitive : figure) {
            box = box.union(primitive.bounds());
        }
        for (Note note : notes) {
            for (Primitive primitive : note.primitives()) {
                box = box.union(primitive.bounds());
            }
        }
        return box;
    }

    /** Whether a point is on a note, or within a tolerance of the body or a wire. */
    public boolean hits(Xy point, double tolerance) {
        return body.grown(tolerance).contains(point)
                || notes.stream().anyMatch(note -> note.box().contains(point))
                || wires.stream().flatMap(wire -> wire.segments().stream()).anyMatch(segment -> segment.grown(tolerance)
                        .contains(point));
    }
}
