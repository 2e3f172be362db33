package org.faultline.ui.diagram;

import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Xy;
import org.faultline.ui.shell.Perspective;
import org.faultline.ui.shell.Windows;

/** A tool that works in the coordinates of a sheet's diagram. */
@NonNullByDefault({})
abstract class SheetTool extends AbstractTool {
    final Sheet sheet;

    SheetTool(Sheet sheet) {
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
    void finish(Edit edit) {
        sheet.feedback().clear();
        setUnloadWhenFinished(!getCurrentInput().isShiftKeyDown());
        sheet.execute(edit);
        Windows.uncoverView(Perspective.PROPERTIES);
        handleFinished();
    }
}
