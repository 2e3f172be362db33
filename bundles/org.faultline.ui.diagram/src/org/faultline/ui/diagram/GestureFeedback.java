package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Box;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Asset;

/** Shows what a gesture would do, above the diagram. */
@NonNullByDefault({})
final class GestureFeedback extends Figure {
    private final DiagramSheet sheet;
    private List<Primitive> primitives = List.of();

    GestureFeedback(DiagramSheet sheet) {
        this.sheet = sheet;
    }

    /** Makes an edit on a copy, and shows whatever comes out differently. */
    void preview(DiagramEdit edit) {
        WorkingCopies twins = WorkingCopies.draft(sheet, edit.concerned());
        edit.change().accept(twins);
        Map<Asset, SceneItem> before = new IdentityHashMap<>();
        for (SceneItem item : sheet.scene().items()) {
            if (twins.hasCopyOf(item.asset())) {
                before.put(twins.of(item.asset()), item);
            }
        }
        List<Primitive> changed = new ArrayList<>();
        for (SceneItem item : Scene.of(twins.of(sheet.diagram()), new Decorations(), ScenePainter::width)
                .items()) {
            SceneItem old = before.get(item.asset());
            if (old == null || !old.body().equals(item.body()) || !old.wires().equals(item.wires())) {
                changed.addAll(item.figure());
            } else if (!labelOffset(old).equals(labelOffset(item))) {
                item.note(Role.LABEL).ifPresent(label -> changed.addAll(label.primitives()));
            }
        }
        show(changed);
    }

    /** Shows a dashed outline, or a dashed path with a dot at each point. */
    void trace(List<Xy> points, boolean closed) {
        List<Primitive> traced = new ArrayList<>();
        traced.add(new Primitive.Poly(
                points, closed, ScenePainter.ACCENT, 1 / sheet.camera().zoom(), true, Primitive.NONE));
        if (!closed) {
            points.forEach(point -> traced.add(new Primitive.Circle(point, 4, Primitive.NONE, 0, ScenePainter.ACCENT)));
        }
        show(traced);
    }

    void clear() {
        show(List.of());
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        ScenePainter.ghost(graphics, primitives, sheet.camera().zoom());
    }

    private void show(List<Primitive> shown) {
        if (!shown.equals(primitives)) {
            primitives = shown;
            setBounds(shown.stream()
                    .map(Primitive::bounds)
                    .reduce(Box::union)
                    .map(ScenePainter::around)
                    .orElseGet(Rectangle::new));
            repaint();
        }
    }

    private static Optional<List<Integer>> labelOffset(SceneItem item) {
        return ShapeEdits.of(item).map(shape -> Arrays.asList(shape.getLabelDx(), shape.getLabelDy()));
    }
}
