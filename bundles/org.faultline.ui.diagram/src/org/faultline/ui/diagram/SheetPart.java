package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.SceneItem;
import org.faultline.model.network.Asset;

/** The part that holds all others. It paints the grid and the glow of the selection below them, and their notes above. */
@NonNullByDefault({})
final class SheetPart extends AbstractGraphicalEditPart {
    private static final int RULING = 5 * Diagrams.GRID;
    private static final int RULING_COLOUR = 0xF0F3F6;

    private final DiagramSheet sheet;

    SheetPart(DiagramSheet sheet) {
        this.sheet = sheet;
        setModel(sheet);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Marquee(sheet);
    }

    @Override
    public void refresh() {
        super.refresh();
        for (Object child : getChildren()) {
            ((EditPart) child).refresh();
        }
    }

    @Override
    protected List<Asset> getModelChildren() {
        return sheet.scene().items().stream().map(SceneItem::asset).toList();
    }

    @Override
    protected void createEditPolicies() {
        // The tools make their own commands, from the scene.
    }

    @Override
    protected IFigure createFigure() {
        return new FreeformLayer() {
            @Override
            protected void paintFigure(Graphics graphics) {
                if (sheet.camera().zoom() >= 0.4) {
                    rule(graphics, graphics.getClip(new Rectangle()).expand(2, 2));
                }
                Box seen = sheet.camera().visible();
                ScenePainter.halo(
                        graphics,
                        sheet.selected().stream()
                                .filter(item ->
                                        item.bounds().grown(Diagrams.GRID).overlaps(seen))
                                .flatMap(item -> item.figure().stream())
                                .toList(),
                        sheet.camera().zoom());
            }

            @Override
            protected void paintChildren(Graphics graphics) {
                super.paintChildren(graphics);
                Rectangle clip = graphics.getClip(new Rectangle());
                List<Primitive> notes = new ArrayList<>();
                for (Object child : getChildren()) {
                    if (child instanceof AssetPart.ItemFigure shown && shown.intersects(clip)) {
                        shown.item().notes().forEach(note -> notes.addAll(note.primitives()));
                    }
                }
                ScenePainter.paint(graphics, notes, sheet.camera().zoom());
            }
        };
    }

    private static void rule(Graphics graphics, Rectangle area) {
        graphics.setForegroundColor(ScenePainter.colour(RULING_COLOUR));
        for (int x = area.x / RULING * RULING; x < area.right(); x += RULING) {
            graphics.drawLine(x, area.y, x, area.bottom());
        }
        for (int y = area.y / RULING * RULING; y < area.bottom(); y += RULING) {
            graphics.drawLine(area.x, y, area.right(), y);
        }
    }
}
