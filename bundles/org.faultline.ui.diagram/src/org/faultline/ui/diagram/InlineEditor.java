package org.faultline.ui.diagram;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.faultline.diagram.Xy;

/** A text field over the diagram. Enter or leaving it accepts, and Esc cancels. */
final class InlineEditor {
    private static final int WIDTH = 160;

    private final DiagramSheet sheet;
    private final Text field;
    private final UnaryOperator<String> problem;
    private final Consumer<String> accepted;
    private boolean closing;

    /** @param problem says why a text cannot be taken, or gives an empty one */
    InlineEditor(DiagramSheet sheet, UnaryOperator<String> problem, Consumer<String> accepted) {
        this.sheet = sheet;
        this.problem = problem;
        this.accepted = accepted;
        field = new Text(sheet.canvas(), SWT.BORDER);
    }

    /** Opens it with its top left corner near a point of the diagram. */
    void open(String text, Xy at) {
        Point corner = sheet.camera().toControl(at);
        int height = field.computeSize(WIDTH, SWT.DEFAULT).y;
        var area = sheet.canvas().getClientArea();
        field.setBounds(
                Math.max(0, Math.min(corner.x, area.width - WIDTH)),
                Math.max(0, Math.min(corner.y, area.height - height)),
                WIDTH,
                height);
        field.setText(text);
        field.selectAll();
        field.setFocus();
        sheet.hint("Enter accepts, Esc cancels.");
        field.addListener(SWT.Modify, event -> isAcceptable());
        field.addListener(SWT.DefaultSelection, event -> {
            if (isAcceptable()) {
                close(true);
                sheet.canvas().setFocus();
            }
        });
        field.addListener(SWT.FocusOut, event -> close(true));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close(false);
                sheet.canvas().setFocus();
            }
        });
    }

    private boolean isAcceptable() {
        String why = problem.apply(field.getText().strip());
        if (why.isEmpty()) {
            sheet.hint("Enter accepts, Esc cancels.");
        } else {
            sheet.warn(why + ".");
        }
        return why.isEmpty();
    }

    /** A text that is refused leaves its reason below the diagram. */
    private void close(boolean accept) {
        if (closing) {
            return;
        }
        closing = true;
        String text = field.getText().strip();
        boolean refused = accept && !isAcceptable();
        field.setVisible(false);
        // GTK is still delivering the field's event.
        field.getDisplay().asyncExec(field::dispose);
        if (!refused) {
            sheet.hint("");
            if (accept) {
                accepted.accept(text);
            }
        }
    }
}
