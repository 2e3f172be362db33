package org.faultline.ui.diagram;

import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Xy;

/** Adds a bus: a click gives a busbar of the usual length around it, and a drag one of any length and direction. */
@NonNullByDefault({})
final class BusTool extends SheetTool {
    private static final int HALF_LENGTH = 60;
    private static final String HINT = "Click to place a busbar, or drag to give it a length. Esc cancels.";

    private final EClass kind;
    private Xy start;

    BusTool(DiagramSheet sheet, EClass kind) {
        super(sheet);
        this.kind = kind;
        setDefaultCursor(Cursors.CROSS);
    }

    @Override
    public void activate() {
        super.activate();
        start = null;
        sheet.hint(HINT);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            start = pointer();
            sheet.hint(HINT);
        } else {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        sheet.feedback().preview(edit());
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (start != null) {
            finish(edit());
        }
        return true;
    }

    private DiagramEdit edit() {
        Xy to = pointer();
        Xy from = start == null ? to : start;
        return from.distance(to) < 2 * Diagrams.GRID
                ? new PlacementEdits(sheet, kind).bus(from.plus(-HALF_LENGTH, 0), from.plus(HALF_LENGTH, 0))
                : new PlacementEdits(sheet, kind).bus(from, to);
    }
}
