package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.faultline.model.network.Line;
import org.faultline.ui.shell.NetworkEditor;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that start on the first row of the example's table of lines. */
abstract class OnTables extends OnExample {
    @BeforeEach
    void showLines() {
        assertThrows(AssertionError.class, () -> Widgets.named("kinds", Combo.class));
        select("L1");
        NetworkEditor.active().orElseThrow().showPage("Tables");
        settle();
    }

    static Canvas grid() {
        return Widgets.named("grid", Canvas.class);
    }

    static String message() {
        return Widgets.named("message", Label.class).getText();
    }

    void goTo(String id, String attribute) {
        document.reveal(document.asset(id).orElseThrow(), attribute);
        settle();
    }

    static void paste(String text) {
        var clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        Widgets.choose(grid(), "Paste");
    }

    List<Double> lengths() {
        return document.network().getElements().stream()
                .filter(Line.class::isInstance)
                .map(line -> ((Line) line).getLengthKm())
                .toList();
    }
}
