package org.faultline.ui.diagram;

import java.util.function.BiFunction;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Xy;

/** Selects a part, and turns dragging it or one of its handles into an edit, which it shows beforehand. */
@NonNullByDefault({})
final class PartDragTracker extends SelectEditPartTracker {
    private final DiagramSheet sheet;
    private final BiFunction<Xy, Xy, DiagramEdit> dragged;
    private final Runnable opened;
    private Xy start;
    private int revision;

    /**
     * @param dragged gives the edit for a drag between two points of the diagram
     * @param opened what a double click does
     */
    PartDragTracker(DiagramSheet sheet, EditPart part, BiFunction<Xy, Xy, DiagramEdit> dragged, Runnable opened) {
        super(part);
        this.sheet = sheet;
        this.dragged = dragged;
        this.opened = opened;
    }

    @Override
    public void deactivate() {
        sheet.feedback().clear();
        super.deactivate();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = pointer();
        revision = sheet.revision();
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isDragging()) {
            sheet.feedback().preview(dragged.apply(start, pointer()));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (!isDragging()) {
            return super.handleButtonUp(button);
        }
        setState(STATE_TERMINAL);
        sheet.feedback().clear();
        sheet.execute(dragged.apply(start, pointer()));
        return true;
    }

    @Override
    protected void performOpen() {
        setState(STATE_TERMINAL);
        opened.run();
    }

    /** An edit by key in the middle of a drag, such as an undo, ends it. */
    private boolean isDragging() {
        return isInState(STATE_DRAG_IN_PROGRESS) && revision == sheet.revision();
    }

    private Xy pointer() {
        return sheet.camera().toDiagram(getLocation().x, getLocation().y);
    }
}
