package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Working in a table with the keys and the mouse. */
class TablesTest extends OnTables {
    @Test
    void editsByTypingAndMovesOn() {
        assertEquals("Lines (4)", Widgets.named("kinds", Combo.class).getText());
        goTo("L2", "lengthKm");
        type("0,5");
        assertEquals(List.of("L3"), selectedIds());
        type("-1");
        assertEquals("The value is -1 but must be above 0", message());
        Widgets.press(editor(), SWT.ESC, 0);
        Widgets.press(grid(), '7', 0);
        editor().notifyListeners(SWT.FocusOut, new Event());
        assertEquals(List.of(0.01, 0.5, 7.0, 0.05), lengths());
        Widgets.press(grid(), '8', 0);
        select("T1");
        assertEquals(List.of(0.01, 0.5, 8.0, 0.05), lengths());
        assertEquals("Transformers (2)", Widgets.named("kinds", Combo.class).getText());
    }

    @Test
    void givesAValueToAllSelectedRows() {
        goTo("L2", "lengthKm");
        Widgets.press(grid(), SWT.ARROW_DOWN, SWT.SHIFT);
        assertEquals(List.of("L2", "L3"), selectedIds());
        type("3");
        assertEquals(List.of(0.01, 3.0, 3.0, 0.05), lengths());
        document.undo();
        assertEquals(List.of(0.01, 0.004, 0.02, 0.05), lengths());
        goTo("L4", "inService");
        Widgets.press(grid(), ' ', 0);
        assertFalse(line("L4").isInService());
    }

    @Test
    void sortsAndFilters() {
        document.edit("Rename", () -> line("L1").setId("L10"));
        clickIdHeading();
        assertEquals(List.of("L2", "L3", "L4", "L10"), rows());
        clickIdHeading();
        assertEquals(List.of("L10", "L4", "L3", "L2"), rows());
        Widgets.named("filter", Text.class).setText("cable f2 0,271");
        assertEquals("1 of 4 lines", message());
        assertEquals(List.of("L3"), rows());
        goTo("L4", "");
        assertEquals("", Widgets.named("filter", Text.class).getText());
    }

    @Test
    void addsAndDeletesRows() {
        goTo("L4", "id");
        Widgets.press(grid(), SWT.ARROW_DOWN, 0);
        type("Spur");
        assertNull(line("Spur").getLengthKm());
        goTo("Spur", "fromBus");
        type("F3");
        assertEquals("F3", line("Spur").getFromBus().getId());
        goTo("F3", "");
        Widgets.named("Delete Rows", Button.class).notifyListeners(SWT.Selection, new Event());
        assertEquals("Deleted 1 bus and 2 connected elements.", message());
        assertEquals("Buses (5)", Widgets.named("kinds", Combo.class).getText());
    }

    private static Text editor() {
        return controls(grid(), Text.class).filter(Text::isVisible).findFirst().orElseThrow();
    }

    private static void type(String text) {
        Widgets.press(grid(), text.charAt(0), 0);
        editor().insert(text.substring(1));
        editor().notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    private static void clickIdHeading() {
        var event = new Event();
        event.button = 1;
        event.x = 10;
        event.y = 10;
        grid().notifyListeners(SWT.MouseDown, event);
    }

    private List<String> rows() {
        Widgets.press(grid(), SWT.HOME, SWT.MOD1);
        Widgets.press(grid(), SWT.END, SWT.MOD1 | SWT.SHIFT);
        return selectedIds();
    }
}
