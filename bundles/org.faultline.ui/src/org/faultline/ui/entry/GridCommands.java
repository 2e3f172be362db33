package org.faultline.ui.entry;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Menu;
import org.faultline.model.Assets;
import org.faultline.model.Finding;
import org.faultline.model.equipment.Plate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.ui.document.Document;
import org.faultline.ui.entry.Remarks.Remark;
import org.faultline.ui.shell.ClipboardText;
import org.faultline.ui.shell.Verb;

/** What the Edit menu and the context menu do in a grid. */
final class GridCommands {
    private final Document document;
    private final Grid grid;
    private final CellCursor cursor;
    private final PartActions actions;
    private final Consumer<Remark> told;

    GridCommands(Document document, Grid grid, Consumer<Remark> told) {
        this.document = document;
        this.grid = grid;
        this.told = told;
        cursor = grid.cursor();
        actions = new PartActions(document);
    }

    void install() {
        Canvas canvas = grid.control();
        Verb.COPY.on(canvas, this::copy);
        Verb.PASTE.on(canvas, this::paste);
        Verb.DELETE.on(canvas, this::delete);
        Verb.SELECT_ALL.on(canvas, grid::selectAll);
        Verb.RENAME.on(canvas, () -> grid.edit(""));
        Look.contextMenu(canvas, this::fillMenu);
    }

    void deleteRows() {
        grid.endEditing();
        List<Asset> rows = cursor.rows();
        long before = Assets.all(document.network()).count();
        actions.delete(rows);
        long others = before - Assets.all(document.network()).count() - rows.size();
        String deleted = "Deleted " + Words.count(rows.size(), grid.sheet().kind());
        told.accept(
                others == 0
                        ? new Remark(Finding.Severity.INFO, deleted + ".")
                        : new Remark(
                                Finding.Severity.WARNING,
                                deleted + " and " + others
                                        + (others == 1 ? " connected element." : " connected elements.")));
    }

    private void fillMenu(Menu menu) {
        List<Asset> rows = cursor.rows();
        boolean any = !rows.isEmpty();
        Look.item(menu, "&Copy Rows", true, this::copy);
        Look.item(menu, "Copy C&ell", any, () -> cursor.asset()
                .ifPresent(asset ->
                        ClipboardText.put(Tsv.line(Stream.of(cursor.slot().text(asset))))));
        Look.item(menu, "&Paste", true, this::paste);
        Look.item(menu, "C&lear", any && !cursor.slot().isId(), () -> grid.enter(""));
        Look.separator(menu);
        Look.item(
                menu,
                "Choose &Type…",
                any && rows.get(0) instanceof Plate,
                () -> TypeChooser.open(grid.control(), grid.cellCorner(), document, rows, told));
        if (any && rows.get(0) instanceof Line) {
            Look.item(menu, "Add C&oupling", rows.size() <= 2, () -> actions.addCoupling(rows));
        }
        actions.offerScenarios(menu, rows);
        Look.separator(menu);
        Look.item(menu, "&Add Row", true, grid::addRow);
        Look.item(menu, "D&uplicate Rows", any, () -> actions.duplicate(rows));
        Look.item(menu, "&Delete Rows", any, this::deleteRows);
    }

    /** An id cannot be cleared, so in its column the key deletes the rows. */
    private void delete() {
        if (cursor.slot().isId()) {
            deleteRows();
        } else {
            grid.enter("");
        }
    }

    private void copy() {
        List<Slot> columns = grid.sheet().columns();
        List<Asset> rows = cursor.rows();
        var text = new StringBuilder(Tsv.line(columns.stream().map(Slot::heading)));
        rows.forEach(asset -> text.append(Tsv.line(columns.stream().map(slot -> slot.text(asset)))));
        ClipboardText.put(text.toString());
        told.accept(new Remark(
                Finding.Severity.INFO,
                "Copied " + Words.count(rows.size(), grid.sheet().kind()) + " with the headings."));
    }

    private void paste() {
        String text = ClipboardText.get();
        if (text.isEmpty()) {
            told.accept(new Remark(Finding.Severity.WARNING, "The clipboard has no text."));
            return;
        }
        var paste = new Paste(document, grid.sheet(), cursor, text);
        if (!paste.problems().isEmpty()) {
            told.accept(new Remark(
                    Finding.Severity.ERROR,
                    "Nothing was pasted. Rows and columns are counted within the copied block.\n"
                            + String.join("\n", paste.problems())));
            return;
        }
        int before = grid.sheet().total();
        paste.apply();
        int added = grid.sheet().total() - before;
        document.select(paste.rows(), this);
        told.accept(new Remark(
                Finding.Severity.INFO,
                "Pasted " + Words.count(paste.rows().size(), grid.sheet().kind())
                        + (added == 0 ? "." : ", " + added + " of them new.")));
    }
}
