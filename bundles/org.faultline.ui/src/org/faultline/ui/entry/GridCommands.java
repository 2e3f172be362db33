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
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.ClipboardText;
import org.faultline.ui.shell.FocusCommand;

/** What the Edit menu and the context menu do in a grid. */
final class GridCommands {
    private final Document document;
    private final EntryGrid grid;
    private final CellCursor cursor;
    private final PartActions actions;
    private final Consumer<Remark> told;

    GridCommands(Document document, EntryGrid grid, Consumer<Remark> told) {
        this.document = document;
        this.grid = grid;
        this.told = told;
        cursor = grid.cursor();
        actions = new PartActions(document);
    }

    void install() {
        Canvas canvas = grid.control();
        FocusCommand.COPY.on(canvas, this::copy);
        FocusCommand.PASTE.on(canvas, this::paste);
        FocusCommand.DELETE.on(canvas, this::delete);
        FocusCommand.SELECT_ALL.on(canvas, grid::selectAll);
        FocusCommand.RENAME.on(canvas, () -> grid.edit(""));
        EntryStyle.contextMenu(canvas, this::fillMenu);
    }

    void deleteRows() {
        grid.endEditing();
        List<Asset> rows = cursor.rows();
        long before = Assets.all(document.network()).count();
        actions.delete(rows);
        long others = before - Assets.all(document.network()).count() - rows.size();
        String deleted =
                "Deleted " + DisplayNames.count(rows.size(), grid.sheet().kind());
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
        EntryStyle.item(menu, "&Copy Rows", true, this::copy);
        EntryStyle.item(menu, "Copy C&ell", any, () -> cursor.asset()
                .ifPresent(asset ->
                        ClipboardText.put(Tsv.line(Stream.of(cursor.slot().text(asset))))));
        EntryStyle.item(menu, "&Paste", true, this::paste);
        EntryStyle.item(menu, "C&lear", any && !cursor.slot().isId(), () -> grid.enter(""));
        EntryStyle.separator(menu);
        EntryStyle.item(
                menu,
                "Choose &Type…",
                any && rows.get(0) instanceof Plate,
                () -> TypeChooser.open(grid.control(), grid.cellCorner(), document, rows, told));
        if (any && rows.get(0) instanceof Line) {
            EntryStyle.item(menu, "Add C&oupling", rows.size() <= 2, () -> actions.addCoupling(rows));
        }
        actions.offerScenarios(menu, rows);
        EntryStyle.separator(menu);
        EntryStyle.item(menu, "&Add Row", true, grid::addRow);
        EntryStyle.item(menu, "D&uplicate Rows", any, () -> actions.duplicate(rows));
        EntryStyle.item(menu, "&Delete Rows", any, this::deleteRows);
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
        List<ValueSlot> columns = grid.sheet().columns();
        List<Asset> rows = cursor.rows();
        var text = new StringBuilder(Tsv.line(columns.stream().map(ValueSlot::heading)));
        rows.forEach(asset -> text.append(Tsv.line(columns.stream().map(slot -> slot.text(asset)))));
        ClipboardText.put(text.toString());
        told.accept(new Remark(
                Finding.Severity.INFO,
                "Copied " + DisplayNames.count(rows.size(), grid.sheet().kind()) + " with the headings."));
    }

    private void paste() {
        String text = ClipboardText.get();
        if (text.isEmpty()) {
            told.accept(new Remark(Finding.Severity.WARNING, "The clipboard has no text."));
            return;
        }
        var paste = new PastedBlock(document, grid.sheet(), cursor, text);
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
                "Pasted " + DisplayNames.count(paste.rows().size(), grid.sheet().kind())
                        + (added == 0 ? "." : ", " + added + " of them new.")));
    }
}
