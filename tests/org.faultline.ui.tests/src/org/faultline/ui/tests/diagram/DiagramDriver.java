package org.faultline.ui.tests.diagram;

import static org.faultline.ui.tests.InWorkbench.settle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.ui.diagram.DiagramSheet;
import org.faultline.ui.document.Document;
import org.faultline.ui.tests.InWorkbench;

/**
 * Works a document's diagram as a user would, by widget events. Coordinates are the diagram's own, whatever the zoom. Each
 * gesture returns when the calculation that it started has finished.
 */
public final class DiagramDriver {
    private final Document document;
    private final DiagramSheet sheet;
    private final Control canvas;

    public DiagramDriver(Document document) {
        settle();
        this.document = document;
        sheet = DiagramSheet.of(document).orElseThrow();
        canvas = sheet.viewer().getControl();
    }

    public DiagramSheet sheet() {
        return sheet;
    }

    /** Clicks the palette's entry with this label, such as "Bus". */
    public DiagramDriver pick(String label) {
        PaletteViewer palette = sheet.viewer().getEditDomain().getPaletteViewer();
        Map<?, ?> registry = palette.getEditPartRegistry();
        var part = (GraphicalEditPart) registry.get(registry.keySet().stream()
                .filter(model ->
                        model instanceof ToolEntry entry && entry.getLabel().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the palette has no " + label)));
        palette.reveal(part);
        settle();
        Point centre = part.getFigure().getBounds().getCenter();
        part.getFigure().translateToAbsolute(centre);
        send(palette.getControl(), SWT.MouseMove, centre, 0, 0);
        send(palette.getControl(), SWT.MouseDown, centre, 1, 0);
        send(palette.getControl(), SWT.MouseUp, centre, 1, SWT.BUTTON1);
        settle();
        assertEquals(label, palette.getActiveTool().getLabel());
        return this;
    }

    public DiagramDriver click(double x, double y) {
        return click(new Xy(x, y), 0);
    }

    /** @param keys the modifiers held, such as {@link SWT#SHIFT} */
    public DiagramDriver click(Xy point, int keys) {
        press(point, keys);
        mouse(SWT.MouseUp, point, 1, keys | SWT.BUTTON1);
        settle();
        return this;
    }

    /** Clicks the middle of an asset's busbar, symbol or line. */
    public DiagramDriver click(String id) {
        return click(item(id).body().centre(), 0);
    }

    public DiagramDriver doubleClick(double x, double y) {
        var point = new Xy(x, y);
        click(point, 0);
        press(point, 0);
        mouse(SWT.MouseDoubleClick, point, 1, 0);
        mouse(SWT.MouseUp, point, 1, SWT.BUTTON1);
        settle();
        return this;
    }

    public DiagramDriver doubleClick(String id) {
        Xy middle = item(id).body().centre();
        return doubleClick(middle.x(), middle.y());
    }

    public DiagramDriver drag(double fromX, double fromY, double toX, double toY) {
        var to = new Xy(toX, toY);
        press(new Xy(fromX, fromY), 0);
        mouse(SWT.MouseMove, new Xy((fromX + toX) / 2, (fromY + toY) / 2), 0, SWT.BUTTON1);
        mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
        mouse(SWT.MouseUp, to, 1, SWT.BUTTON1);
        settle();
        return this;
    }

    /** @param keyCode such as {@link SWT#ESC} */
    public DiagramDriver key(int keyCode) {
        for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
            var event = new Event();
            event.keyCode = keyCode;
            canvas.notifyListeners(type, event);
        }
        settle();
        return this;
    }

    /** Chooses from the context menu of the selection. Give a submenu's label first. */
    public DiagramDriver choose(String... labels) {
        Menu menu = canvas.getMenu();
        for (String label : labels) {
            menu.notifyListeners(SWT.Show, new Event());
            MenuItem item = Stream.of(menu.getItems())
                    .filter(entry -> entry.getText().replace("&", "").equals(label))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the menu has no " + label));
            assertTrue(item.isEnabled(), label);
            menu = item.getMenu();
            if (menu == null) {
                item.notifyListeners(SWT.Selection, new Event());
            }
        }
        settle();
        return this;
    }

    /** Presses the button above the diagram whose tool tip starts so. */
    public DiagramDriver press(String tip) {
        start(tip);
        settle();
        return this;
    }

    /** As {@link #press(String)}, without waiting for what it starts. */
    DiagramDriver start(String tip) {
        ToolItem item = InWorkbench.controls(page(), ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(button -> Objects.toString(button.getToolTipText()).startsWith(tip))
                .findFirst()
                .orElseThrow();
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        return this;
    }

    /** Types into the field that is open over the diagram, and presses Enter. */
    public DiagramDriver enter(String text) {
        Text field = InWorkbench.controls(canvas, Text.class).findFirst().orElseThrow();
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
        return this;
    }

    /** What is drawn for an asset. */
    public SceneItem item(String id) {
        return sheet.scene()
                .item(document.asset(id).orElseThrow())
                .orElseThrow(() -> new AssertionError(id + " is not drawn"));
    }

    /** The lines of text at an asset: its label, its results, such as {@code I"k 34.62 kA}, and its currents. */
    public List<String> texts(String id) {
        return item(id).notes().stream()
                .flatMap(note -> note.primitives().stream())
                .filter(Primitive.Text.class::isInstance)
                .map(text -> ((Primitive.Text) text).text())
                .toList();
    }

    /** Whether a bus's result box has the look of being out of date. */
    public boolean looksStale(String id) {
        return item(id).note(Role.RESULT).orElseThrow().primitives().stream()
                .anyMatch(primitive -> primitive instanceof Primitive.Poly frame && frame.dashed());
    }

    /** The lines above and below the diagram. */
    public String messages() {
        return InWorkbench.controls(page(), CLabel.class)
                .filter(label -> label.getParent().getVisible())
                .map(CLabel::getText)
                .collect(Collectors.joining("\n"));
    }

    public Composite page() {
        return canvas.getParent().getParent();
    }

    private void press(Xy point, int keys) {
        if (!sheet.camera().visible().grown(-10).contains(point)) {
            sheet.camera().centreOn(point);
            settle();
        }
        mouse(SWT.MouseMove, point, 0, keys);
        mouse(SWT.MouseDown, point, 1, keys);
    }

    private void mouse(int type, Xy point, int button, int stateMask) {
        send(canvas, type, sheet.camera().toControl(point), button, stateMask);
    }

    private static void send(Control control, int type, Point at, int button, int stateMask) {
        var event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = button;
        event.stateMask = stateMask;
        control.notifyListeners(type, event);
    }
}
