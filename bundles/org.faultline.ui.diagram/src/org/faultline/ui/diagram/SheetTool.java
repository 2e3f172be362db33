package org.faultline.ui.diagram;

import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Xy;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;

/** A tool that works in the coordinates of a sheet's diagram. */
@NonNullByDefault({})
abstract class SheetTool extends AbstractTool {
    final DiagramSheet sheet;

    SheetTool(DiagramSheet sheet) {
        this.sheet = sheet;
    }

    @Override
    public void deactivate() {
        sheet.feedback().clear();
        sheet.hint("");
        super.deactivate();
    }

    @Override
    protected String getCommandName() {
        return getClass().getSimpleName();
    }

    @Override
    protected boolean handleViewerExited() {
        sheet.feedback().clear();
        return true;
    }

    Xy pointer() {
        return sheet.camera().toDiagram(getLocation().x, getLocation().y);
    }

    /** Makes the edit, and goes back to selecting unless Shift is held. */
    void finish(DiagramEdit edit) {
        sheet.feedback().clear();
        setUnloadWhenFinished(!getCurrentInput().isShiftKeyDown());
        sheet.execute(edit);
        MainWindow.uncoverView(Perspective.PROPERTIES);
        handleFinished();
    }
}
