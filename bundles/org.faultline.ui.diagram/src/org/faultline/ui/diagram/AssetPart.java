package org.faultline.ui.diagram;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Asset;

/** The part of one bus or element. It shows whatever the sheet's scene has for it. */
@NonNullByDefault({})
final class AssetPart extends AbstractGraphicalEditPart {
    private final DiagramSheet sheet;
    private final Asset asset;
    private final SelectionGrips grips;
    private SceneItem item;

    AssetPart(DiagramSheet sheet, Asset asset) {
        this.sheet = sheet;
        this.asset = asset;
        grips = new SelectionGrips(sheet, this);
        item = sheet.scene().item(asset).orElseThrow();
        setModel(asset);
    }

    SceneItem item() {
        return item;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        SceneItem pressed = item;
        return new PartDragTracker(
                sheet,
                this,
                (from, to) -> {
                    var moves = new MoveEdits(sheet);
                    Xy delta = to.step(from, -1);
                    boolean onLabel = pressed.note(Role.LABEL)
                            .filter(note -> note.box().contains(from))
                            .isPresent();
                    return onLabel && sheet.selected().size() == 1
                            ? moves.moveLabel(pressed, delta)
                            : moves.move(sheet.selected(), delta);
                },
                () -> new SelectionActions(sheet).open(asset));
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        getFigure().repaint();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, grips);
    }

    @Override
    protected IFigure createFigure() {
        var shown = new ItemFigure();
        shown.setBounds(ScenePainter.around(item.bounds()));
        return shown;
    }

    @Override
    protected void refreshVisuals() {
        SceneItem fresh = sheet.scene().item(asset).orElseThrow();
        boolean changed = !fresh.equals(item);
        item = fresh;
        if (changed) {
            getFigure().setBounds(ScenePainter.around(item.bounds()));
            getFigure().repaint();
        }
        grips.renew();
    }

    /** The busbar or the symbol. Its bounds take in its notes, so that they are repainted with it. */
    final class ItemFigure extends Figure {
        SceneItem item() {
            return item;
        }

        @Override
        protected void paintFigure(Graphics graphics) {

            ScenePainter.paint(graphics, item.figure(), sheet.camera().zoom());
        }
    }
}
