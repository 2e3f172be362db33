package org.faultline.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.network.Asset;

/** Paints the cells that are in sight. SWT's table has no cell cursor, no fixed column and no subscripts. */
record GridPainter(EntrySheet sheet, GridGeometry geometry, CellCursor cursor, FieldRemarks remarks) {
    private static final Color PAPER = new Color(0xff, 0xff, 0xff);
    private static final Color HEADING = new Color(0xf1, 0xf3, 0xf5);
    private static final Color RULE = new Color(0xdc, 0xe0, 0xe4);
    private static final Color SELECTED = new Color(0xdf, 0xec, 0xf9);
    private static final Color DOUBTFUL = new Color(0xfd, 0xf1, 0xcf);
    private static final int BOX = 12;
    private static final int CORNER = 7;

    void paint(GC gc, Rectangle area, boolean focused) {
        gc.setBackground(PAPER);
        gc.fillRectangle(area);
        int end = Math.min(sheet.rows().size(), geometry.rowAt(area.height));
        // From the right, so that the first column covers what has scrolled under it.
        for (int column = sheet.columns().size() - 1; column >= 0; column--) {
            Rectangle cell = geometry.cell(geometry.topRow(), column);
            if (cell.x < area.width && cell.x + cell.width > 0) {
                paintHeading(
                        gc, sheet.columns().get(column), new Rectangle(cell.x, 0, cell.width, geometry.headHeight()));
                for (int row = geometry.topRow(); row <= end; row++) {
                    paintCell(gc, row, column, cell);
                    if (row == cursor.row() && column == cursor.column()) {
                        gc.setForeground(focused ? EntryStyle.ACCENT : EntryStyle.GREY);
                        gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
                        gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
                    }
                    cell.y += cell.height;
                }
            }
        }
    }

    /** Where a flag's box is in its cell. */
    static Rectangle box(Rectangle cell) {
        return new Rectangle(cell.x + (cell.width - BOX) / 2, cell.y + (cell.height - BOX) / 2 - 1, BOX, BOX);
    }

    /** The remarks on a cell. Those that belong to no column go to the id. */
    List<FieldRemarks.Remark> remarksAt(Asset asset, ValueSlot slot) {
        List<FieldRemarks.Remark> own = remarks.at(asset, slot);
        return slot.isId()
                ? Stream.concat(own.stream(), remarks.beside(asset, sheet.columns()).stream())
                        .toList()
                : own;
    }

    private void paintHeading(GC gc, ValueSlot slot, Rectangle cell) {
        ground(gc, cell, HEADING);
        gc.setForeground(EntryStyle.INK);
        int y = 3;
        for (String line : geometry.heading(slot)) {
            gc.drawString(fitted(gc, line, cell.width), cell.x + GridGeometry.PAD, y, true);
            y += geometry.lineHeight();
        }
        y = 4 + 2 * geometry.lineHeight();
        gc.setForeground(EntryStyle.QUIET);
        gc.setClipping(cell);
        Field field = slot.field();
        int x = SymbolTypesetter.draw(gc, field.symbol(), cell.x + GridGeometry.PAD, y);
        String unit = slot.unit().isEmpty() ? "" : (field.symbol().isEmpty() ? "[" : " [") + slot.unit() + "]";
        gc.drawString(unit + " " + sheet.sortMark(slot), x, y, true);
        gc.setClipping((Rectangle) null);
    }

    private void paintCell(GC gc, int row, int column, Rectangle cell) {
        ValueSlot slot = sheet.columns().get(column);
        if (row == sheet.rows().size()) {
            ground(gc, cell, column == 0 ? HEADING : PAPER);
            gc.setForeground(EntryStyle.GREY);
            write(gc, column == 0 ? "New row" : "", cell, false);
            return;
        }
        Asset asset = sheet.rows().get(row);
        Optional<Severity> worst = FieldRemarks.worst(remarksAt(asset, slot));
        Color plain = cursor.isSelected(asset) ? SELECTED : column == 0 ? HEADING : PAPER;
        ground(
                gc,
                cell,
                worst.map(severity -> severity == Severity.ERROR
                                ? EntryStyle.REFUSED
                                : severity == Severity.WARNING ? DOUBTFUL : plain)
                        .orElse(plain));
        if (worst.isPresent()) {
            gc.setBackground(EntryStyle.of(worst.get()));
            gc.fillPolygon(new int[] {cell.x, cell.y, cell.x + CORNER, cell.y, cell.x, cell.y + CORNER});
        }
        gc.setForeground(Assets.isInService(asset) ? EntryStyle.INK : EntryStyle.GREY);
        if (slot.isFlag()) {
            Rectangle box = box(cell);
            gc.drawRectangle(box);
            if (Boolean.TRUE.equals(slot.value(asset))) {
                gc.setLineWidth(2);
                gc.drawPolyline(new int[] {box.x + 3, box.y + 6, box.x + 5, box.y + 9, box.x + 10, box.y + 3});
                gc.setLineWidth(0);
            }
        } else {
            write(gc, GridGeometry.shown(slot, asset), cell, slot.field().isNumber());
        }
    }

    private static void ground(GC gc, Rectangle cell, Color colour) {
        gc.setBackground(RULE);
        gc.fillRectangle(cell);
        gc.setBackground(colour);
        gc.fillRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
    }

    private static void write(GC gc, String text, Rectangle cell, boolean right) {
        if (!text.isEmpty()) {
            String shown = fitted(gc, text, cell.width);
            int x = right
                    ? cell.x + cell.width - GridGeometry.PAD - gc.stringExtent(shown).x
                    : cell.x + GridGeometry.PAD;
            gc.drawString(shown, x, cell.y + 3, true);
        }
    }

    /** The text, cut short with an ellipsis if the cell is too narrow for it. */
    private static String fitted(GC gc, String text, int cellWidth) {
        int room = cellWidth - 2 * GridGeometry.PAD;
        String shown = text;
        int length = text.length();
        for (int width = gc.stringExtent(shown).x; width > room && length > 0; width = gc.stringExtent(shown).x) {
            length = Math.min(length - 1, length * room / width);
            shown = text.substring(0, length) + "…";
        }
        return shown;
    }
}
