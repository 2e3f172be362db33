package org.faultline.ui.diagram;

import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Xy;

/** Pans and cancels whichever tool is active, and leaves the history of commands to the document. */
@NonNullByDefault({})
final class DiagramEditDomain extends EditDomain {
    private final DiagramSheet sheet;
    private boolean space;
    private Point grabbed;

    DiagramEditDomain(DiagramSheet sheet) {
        this.sheet = sheet;
        setCommandStack(new CommandStack() {
            @Override
            public void execute(Command command) {
                command.execute();
            }
        });
    }

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 2 || event.button == 1 && space) {
            grabbed = new Point(event.x, event.y);
            viewer.setCursor(Cursors.HAND);
        } else {
            sheet.hint("");
            super.mouseDown(event, viewer);
        }
    }

    @Override
    public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
        if (grabbed == null) {
            super.mouseDrag(event, viewer);
        } else {
            sheet.camera().pan(grabbed.x - event.x, grabbed.y - event.y);
            grabbed = new Point(event.x, event.y);
        }
    }

    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        if (grabbed == null) {
            super.mouseUp(event, viewer);
        } else {
            grabbed = null;
            viewer.setCursor(null);
        }
    }

    @Override
    public void keyDown(KeyEvent event, EditPartViewer viewer) {
        int step = (event.stateMask & SWT.SHIFT) == 0 ? Diagrams.GRID : 5 * Diagrams.GRID;
        switch (event.keyCode) {
            case SWT.SPACE -> space = true;
            case SWT.ESC -> loadDefaultTool();
            case SWT.ARROW_LEFT -> nudge(-step, 0);
            case SWT.ARROW_RIGHT -> nudge(step, 0);
            case SWT.ARROW_UP -> nudge(0, -step);
            case SWT.ARROW_DOWN -> nudge(0, step);
            default -> super.keyDown(event, viewer);
        }
    }

    @Override
    public void keyUp(KeyEvent event, EditPartViewer viewer) {
        space &= event.keyCode != SWT.SPACE;
        super.keyUp(event, viewer);
    }

    @Override
    public void focusLost(FocusEvent event, EditPartViewer viewer) {
        space = false;
        super.focusLost(event, viewer);
    }

    private void nudge(int dx, int dy) {
        if (sheet.selected().isEmpty()) {
            sheet.camera().pan(4 * dx, 4 * dy);
        } else {
            sheet.execute(new MoveEdits(sheet).move(sheet.selected(), new Xy(dx, dy)));
        }
    }
}
