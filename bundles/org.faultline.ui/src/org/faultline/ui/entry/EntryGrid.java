package org.faultline.ui.entry;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.MainWindow;

/** A sheet on a canvas, worked with the mouse and the keys of a spreadsheet. */
final class EntryGrid {
    private final Document document;
    private final EntrySheet sheet;
    private final Consumer<Remark> told;
    private final Canvas canvas;
    private final CellCursor cursor;
    private final GridGeometry geometry;
    private final GridPainter painter;
    private final CellEditing editing;
    private int resized = -1;
    private boolean dragging;

    /** @param told takes what the line under the table should say */
    EntryGrid(Composite parent, Document document, EntrySheet sheet, FieldRemarks remarks, Consumer<Remark> told) {
        this.document = document;
        this.sheet = sheet;
        this.told = told;
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        canvas.setData("name", "grid");
        cursor = new CellCursor(sheet);
        geometry = new GridGeometry(canvas, sheet);
        painter = new GridPainter(sheet, geometry, cursor, remarks);
        editing = new CellEditing(canvas, document, told);
        canvas.addListener(
                SWT.Paint, event -> painter.paint(event.gc, canvas.getClientArea(), canvas.isFocusControl()));
        canvas.addListener(SWT.Resize, event -> geometry.updateBars());
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> repaint());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> repaint());
        canvas.addListener(SWT.MouseDown, this::mouseDown);
        canvas.addListener(SWT.MouseMove, this::mouseMove);
        canvas.addListener(SWT.MouseUp, this::mouseUp);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1
                    && cellBounds().contains(event.x, event.y)
                    && !cursor.slot().isFlag()) {
                edit("");
            }
        });
        canvas.addListener(SWT.MouseHover, event -> canvas.setToolTipText(MainWindow.plain(tipAt(event.x, event.y))));
        canvas.addListener(SWT.KeyDown, this::pressed);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = (event.stateMask & SWT.MOD1) != 0
                        && (event.keyCode == SWT.TAB
                                || event.keyCode == SWT.PAGE_UP
                                || event.keyCode == SWT.PAGE_DOWN));
    }

    Canvas control() {
        return canvas;
    }

    EntrySheet sheet() {
        return sheet;
    }

    CellCursor cursor() {
        return cursor;
    }

    /** The corner below the current cell, on the display. */
    Point cellCorner() {
        Rectangle cell = cellBounds();
        return canvas.toDisplay(cell.x, cell.y + cell.height);
    }

    /** Shows the sheet after its rows or columns have changed. */
    void refresh() {
        cursor.follow();
        geometry.updateBars();
        repaint();
    }

    /** Shows the sheet from its top, after it was sorted or filtered. */
    void rearranged() {
        canvas.getVerticalBar().setSelection(0);
        cursor.toRow(0, false);
        cursor.select(document.selection());
        refresh();
    }

    /** Takes over the document's selection, and moves to the attribute's column if there is one. */
    void showSelection(String attribute) {
        editing.end();
        cursor.select(document.selection());
        sheet.columns().stream()
                .filter(slot -> slot.field().name().equals(attribute))
                .findFirst()
                .ifPresent(slot -> cursor.toColumn(sheet.columns().indexOf(slot)));
        if (!cursor.selection().isEmpty()) {
            geometry.reveal(cursor.row(), cursor.column());
        }
        canvas.redraw();
    }

    void endEditing() {
        editing.end();
    }

    void selectAll() {
        cursor.select(sheet.rows());
        moved();
    }

    void addRow() {
        editing.end();
        document.edit(
                "Add " + Field.labelOf(sheet.kind()), () -> NetworkParts.create(document.network(), sheet.kind()));
        cursor.toRow(sheet.rows().size() - 1, false);
        moved();
    }

    /** Opens the editor of the current cell, with this text if there is any. In the blank row it adds a row first. */
    void edit(String typed) {
        if (cursor.asset().isEmpty()) {
            addRow();
        }
        geometry.reveal(cursor.row(), cursor.column());
        canvas.redraw();
        editing.begin(cursor.targets(), cursor.slot(), cellBounds(), typed, key -> {
            // Rows that are edited together stay selected for the next column.
            if (key != SWT.CR || cursor.targets().size() == 1) {
                navigate(key == SWT.CR ? SWT.ARROW_DOWN : key, false, false);
            }
        });
    }

    /** Gives the current column of the selected rows this text. */
    void enter(String text) {
        String problem = EntryRules.enter(document, cursor.targets(), cursor.slot(), text);
        if (!problem.isEmpty()) {
            told.accept(new Remark(Finding.Severity.ERROR, problem));
        }
    }

    private Rectangle cellBounds() {
        return geometry.cell(cursor.row(), cursor.column());
    }

    private void repaint() {
        editing.keepAt(cellBounds());
        canvas.redraw();
    }

    private void moved() {
        geometry.reveal(cursor.row(), cursor.column());
        canvas.redraw();
        ValueSlot slot = cursor.slot();
        told.accept(cursor.asset().stream()
                .flatMap(asset -> painter.remarksAt(asset, slot).stream())
                .min(Comparator.comparing(Remark::severity))
                .map(remark -> new Remark(remark.severity(), slot.label() + ": " + remark.text()))
                .orElse(new Remark(Finding.Severity.INFO, slot.help())));
        if (!dragging) {
            document.select(cursor.selection(), this);
        }
    }

    private void toggle() {
        cursor.asset()
                .ifPresent(asset -> enter(
                        ValueSlot.textOf(!Boolean.TRUE.equals(cursor.slot().value(asset)))));
    }

    private void mouseDown(Event event) {
        boolean dropped = !editing.end();
        canvas.forceFocus();
        if (dropped) {
            return;
        }
        int column = geometry.columnAt(event.x);
        int row = geometry.rowAt(event.y);
        if (event.y < geometry.headHeight()) {
            resized = event.button == 1 ? geometry.edgeAt(event.x, event.y) : -1;
            if (event.button == 1 && resized < 0 && column >= 0) {
                sheet.sortBy(sheet.columns().get(column));
                rearranged();
            }
        } else if (column >= 0 && row <= sheet.rows().size() && event.count < 2) {
            boolean onBox = event.button == 1
                    && sheet.columns().get(column).isFlag()
                    && GridPainter.box(geometry.cell(row, column)).contains(event.x, event.y);
            boolean plain = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0;
            cursor.toColumn(column);
            if ((event.button != 1 || onBox && plain)
                    && row < sheet.rows().size()
                    && cursor.isSelected(sheet.rows().get(row))) {
                cursor.place(row);
            } else if ((event.stateMask & SWT.MOD1) != 0) {
                cursor.toggle(row);
            } else {
                cursor.toRow(row, !plain);
            }
            moved();
            dragging = event.button == 1 && plain && !onBox;
            if (onBox && plain) {
                toggle();
            }
        }
    }

    private void mouseMove(Event event) {
        dragging &= (event.stateMask & SWT.BUTTON1) != 0;
        if (resized >= 0) {
            geometry.setWidth(resized, event.x - geometry.left(resized));
            canvas.redraw();
        } else if (dragging && geometry.rowAt(event.y) != cursor.row()) {
            cursor.toRow(geometry.rowAt(event.y), true);
            moved();
        } else {
            canvas.setCursor(
                    geometry.edgeAt(event.x, event.y) < 0
                            ? null
                            : canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
            canvas.setToolTipText(null);
        }
    }

    private void mouseUp(Event event) {
        if (dragging && event.button == 1) {
            document.select(cursor.selection(), this);
        }
        resized = -1;
        dragging = false;
    }

    private String tipAt(int x, int y) {
        int column = geometry.columnAt(x);
        int row = geometry.rowAt(y);
        if (column < 0 || y < geometry.headHeight() || row >= sheet.rows().size()) {
            return column >= 0 && y < geometry.headHeight()
                    ? sheet.columns().get(column).help()
                    : "";
        }
        ValueSlot slot = sheet.columns().get(column);
        Asset asset = sheet.rows().get(row);
        return Stream.concat(
                        Stream.of(slot.text(asset)),
                        painter.remarksAt(asset, slot).stream().map(Remark::text))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private void pressed(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        // Control with Alt is how Windows reports AltGr, which types a character.
        boolean command = (event.stateMask & SWT.MOD1) != 0 != ((event.stateMask & SWT.ALT) != 0);
        if (event.keyCode == SWT.TAB) {
            navigate(shift ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT, false, false);
        } else if (cursor.slot().isFlag() && (event.character == ' ' || event.character == SWT.CR)) {
            toggle();
        } else if (event.character == SWT.CR) {
            edit("");
        } else if (!command && !Character.isISOControl(event.character)) {
            edit(String.valueOf(event.character).strip());
        } else {
            navigate(event.keyCode, shift, command);
        }
    }

    private void navigate(int key, boolean extend, boolean far) {
        int lastRow = sheet.rows().size() - 1;
        int lastColumn = sheet.columns().size() - 1;
        switch (key) {
            case SWT.ARROW_UP -> cursor.toRow(far ? 0 : cursor.row() - 1, extend);
            case SWT.ARROW_DOWN -> cursor.toRow(far ? lastRow : cursor.row() + 1, extend);
            case SWT.PAGE_UP -> cursor.toRow(cursor.row() - geometry.pageRows(), extend);
            case SWT.PAGE_DOWN -> cursor.toRow(cursor.row() + geometry.pageRows(), extend);
            case SWT.ARROW_LEFT -> cursor.toColumn(far ? 0 : cursor.column() - 1);
            case SWT.ARROW_RIGHT -> cursor.toColumn(far ? lastColumn : cursor.column() + 1);
            case SWT.HOME, SWT.END -> {
                if (far) {
                    cursor.toRow(key == SWT.HOME ? 0 : lastRow, extend);
                } else {
                    cursor.toColumn(key == SWT.HOME ? 0 : lastColumn);
                }
            }
            default -> {
                return;
            }
        }
        moved();
    }
}
