package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Handle;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;
import org.eclipse.gef.handles.AbstractHandle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.Bend;

/** The handles of the last part selected: a busbar's ends, or an element's landings and bends. */
@NonNullByDefault({})
final class SelectionGrips extends SelectionHandlesEditPolicy {
    private static final int SIZE = 9;
    private static final int SHORTEST_TO_BEND = 30;

    private final DiagramSheet sheet;
    private final AssetPart part;

    SelectionGrips(DiagramSheet sheet, AssetPart part) {
        this.sheet = sheet;
        this.part = part;
    }

    /** Makes the handles anew, after a change of the scene. */
    void renew() {
        if (part.getSelected() == EditPart.SELECTED_PRIMARY) {
            addSelectionHandles();
        }
    }

    @Override
    protected List<Handle> createSelectionHandles() {
        List<Handle> grips = new ArrayList<>();
        if (part.getSelected() != EditPart.SELECTED_PRIMARY) {
            return grips;
        }
        SceneItem item = part.item();
        Runnable open = () -> new SelectionActions(sheet).open(item.asset());
        for (int i = 0; i < item.bar().size(); i++) {
            Xy fixed = item.bar().get(1 - i);
            // A junction's handles stand aside, so that the dot itself can be dragged.
            Xy at = fixed.equals(item.bar().get(i))
                    ? fixed.step(BusbarLanding.along(item), 24 * i - 12)
                    : item.bar().get(i);
            grips.add(new Grip(at, true, to -> new MoveEdits(sheet).resize(item, fixed, to), open));
        }
        for (int i = 0; i < item.wires().size(); i++) {
            var route = new LeadRoute(sheet, item, i);
            if (route.takesBends()) {
                for (Box segment : item.wires().get(i).segments()) {
                    Xy middle = segment.centre();
                    if (segment.width() + segment.height() >= SHORTEST_TO_BEND && !isOnSwitch(middle)) {
                        grips.add(new Grip(middle, false, to -> route.addBend(middle, to), open));
                    }
                }
                for (Bend bend : route.bends()) {
                    grips.add(new Grip(
                            new Xy(bend.getX(), bend.getY()),
                            true,
                            to -> route.moveBend(bend, to),
                            () -> sheet.execute(route.removeBend(bend))));
                }
            }
            grips.add(new Grip(item.wires().get(i).points().get(0), true, route::land, open));
        }
        return grips;
    }

    private boolean isOnSwitch(Xy point) {
        return sheet.itemAt(point).filter(item -> item.shape() == null).isPresent();
    }

    /** A square for a point that exists, or a small ring where a bend can be pulled out. */
    private final class Grip extends AbstractHandle {
        private final boolean solid;
        private final Function<Xy, DiagramEdit> dropped;
        private final Runnable opened;

        Grip(Xy at, boolean solid, Function<Xy, DiagramEdit> dropped, Runnable opened) {
            super(
                    part,
                    figure -> {
                        double zoom = sheet.camera().zoom();
                        figure.setBounds(new Rectangle(
                                (int) Math.round(at.x() * zoom) - SIZE / 2,
                                (int) Math.round(at.y() * zoom) - SIZE / 2,
                                SIZE,
                                SIZE));
                    },
                    Cursors.CROSS);
            this.solid = solid;
            this.dropped = dropped;
            this.opened = opened;
        }

        @Override
        protected DragTracker createDragTracker() {
            return new PartDragTracker(sheet, part, (from, to) -> dropped.apply(to), opened);
        }

        @Override
        protected void paintFigure(Graphics graphics) {
            Rectangle box = getBounds().getTranslated(1, 1).resize(-3, -3);
            graphics.setForegroundColor(ScenePainter.colour(solid ? Colours.PAPER : ScenePainter.ACCENT));
            graphics.setBackgroundColor(ScenePainter.colour(solid ? ScenePainter.ACCENT : Colours.PAPER));
            if (solid) {
                graphics.fillRectangle(getBounds());
                graphics.drawRectangle(getBounds().getResized(-1, -1));
            } else {
                graphics.setAntialias(SWT.ON);
                graphics.fillOval(box);
                graphics.drawOval(box);
            }
        }
    }
}
