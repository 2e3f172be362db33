package org.faultline.ui.entry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Assets;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.model.network.NetworkPackage;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.document.NetworkParts;

/** The tables of one document: the choice of kind, the filter, and the grid of the chosen kind. */
final class TablesPanel {
    private record Key(EClass kind, boolean onCommonBase) {}

    private final Document document;
    private final FieldRemarks remarks;
    private final List<EClass> kinds = NetworkParts.kinds();
    private final Map<Key, EntryGrid> grids = new HashMap<>();
    private final Combo chooser;
    private final Text filter;
    private final Button hideEmpty;
    private final Composite stack;
    private final StackLayout top = new StackLayout();
    private final MessageArea messages;
    private EClass kind = NetworkPackage.Literals.BUS;
    private boolean onCommonBase;

    TablesPanel(Composite page, Document document) {
        this.document = document;
        remarks = new FieldRemarks(document);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 0)
                .extendedMargins(0, 0, 0, 2)
                .applyTo(page);
        var bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        chooser = new Combo(bar, SWT.READ_ONLY);
        chooser.setData("name", "kinds");
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(chooser);
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setData("name", "filter");
        filter.setMessage("Filter");
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
        hideEmpty = button(bar, SWT.CHECK, "Hide empty columns", () -> choose(kind));
        button(bar, SWT.PUSH, "Add Row", () -> {
            grid().addRow();
            grid().control().setFocus();
        });
        button(bar, SWT.PUSH, "Delete Rows", () -> new GridCommands(document, grid(), this::say).deleteRows());
        stack = new Composite(page, SWT.NONE);
        stack.setLayout(top);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
        messages = new MessageArea(page);
        chooser.addListener(SWT.Selection, event -> choose(kinds.get(chooser.getSelectionIndex())));
        filter.addListener(SWT.Modify, event -> applyFilter());
        filter.addListener(SWT.DefaultSelection, event -> grid().control().setFocus());
        page.layout(true, true);
    }

    /** Catches up with all that happened while the page was hidden. */
    void resume() {
        remarks.update();
        count();
        choose(kind);
        showSelection("");
    }

    void pause() {
        grid().endEditing();
    }

    boolean focus() {
        return grid().control().setFocus();
    }

    void noticed(DocumentNotice notice) {
        if (notice instanceof DocumentNotice.Edited edited && edited.electrical()) {
            messages.closeBox();
            if (edited.structural()) {
                count();
                grid().sheet().follow();
            }
            grid().sheet().uncover(edited.objects());
            remarks.update();
            grid().refresh();
        } else if (notice instanceof DocumentNotice.Selected selected && selected.origin() != grid()) {
            showSelection("");
        } else if (notice instanceof DocumentNotice.Rebased) {
            choose(kind);
        } else if (notice instanceof DocumentNotice.Revealed revealed) {
            showSelection(revealed.attribute());
        } else if (notice instanceof DocumentNotice.Calculated && remarks.areStale()) {
            remarks.update();
            grid().control().redraw();
        }
    }

    private static Button button(Composite bar, int style, String label, Runnable action) {
        var button = new Button(bar, style);
        button.setText(label);
        button.setData("name", label);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void say(FieldRemarks.Remark remark) {
        messages.show(remark);
    }

    private EntryGrid grid() {
        return grids.computeIfAbsent(new Key(kind, onCommonBase), key -> {
            var grid = new EntryGrid(
                    stack, document, new EntrySheet(document.network(), kind, onCommonBase), remarks, this::say);
            new GridCommands(document, grid, this::say).install();
            return grid;
        });
    }

    private void count() {
        Map<EClass, Long> counts =
                Assets.all(document.network()).collect(Collectors.groupingBy(Asset::eClass, Collectors.counting()));
        String[] labels = kinds.stream()
                .map(each -> DisplayNames.plural(each) + " (" + counts.getOrDefault(each, 0L) + ")")
                .toArray(String[]::new);
        if (!Arrays.equals(labels, chooser.getItems())) {
            chooser.setItems(labels);
            chooser.select(kinds.indexOf(kind));
        }
    }

    private void choose(EClass chosen) {
        if (chosen != kind || onCommonBase != document.isOnCommonBase()) {
            pause();
            if (!filter.getText().isEmpty()) {
                filter.setText("");
            }
            kind = chosen;
            onCommonBase = document.isOnCommonBase();
            chooser.select(kinds.indexOf(kind));
            say(new FieldRemarks.Remark(Finding.Severity.INFO, ""));
        }
        EntryGrid grid = grid();
        grid.sheet().follow();
        grid.sheet().hideEmptyColumns(hideEmpty.getSelection());
        top.topControl = grid.control();
        stack.layout();
        grid.refresh();
        grid.showSelection("");
    }

    private void applyFilter() {
        EntryGrid grid = grid();
        grid.endEditing();
        grid.sheet().filter(filter.getText());
        grid.rearranged();
        say(new FieldRemarks.Remark(
                Finding.Severity.INFO,
                filter.getText().isBlank()
                        ? ""
                        : grid.sheet().rows().size() + " of "
                                + DisplayNames.count(grid.sheet().total(), kind)));
    }

    /** Turns to the kind of the selection, and drops a filter that hides all of it. */
    private void showSelection(String attribute) {
        List<EClass> selected = document.selection().stream()
                .map(EObject::eClass)
                .distinct()
                .filter(kinds::contains)
                .toList();
        if (!selected.isEmpty() && !selected.contains(kind)) {
            choose(selected.get(0));
        }
        grid().showSelection(attribute);
        if (!selected.isEmpty()
                && grid().cursor().selection().isEmpty()
                && !filter.getText().isEmpty()) {
            filter.setText("");
            grid().showSelection(attribute);
        }
    }
}
