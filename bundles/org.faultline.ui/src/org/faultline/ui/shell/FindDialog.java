package org.faultline.ui.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;

/** Finds a bus or an element by any part of its id or name. */
final class FindDialog extends Dialog {
    private static final int SHOWN = 200;

    private final Document document;
    private Optional<Asset> chosen = Optional.empty();

    private FindDialog(Document document) {
        super(MainWindow.shell());
        this.document = document;
    }

    static void find(Document document) {
        var dialog = new FindDialog(document);
        if (dialog.open() == OK) {
            dialog.chosen.ifPresent(asset -> document.reveal(asset, ""));
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Find");
        var area = (Composite) super.createDialogArea(parent);
        var search = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Id or name");
        GridDataFactory.fillDefaults().applyTo(search);
        var list = new TableViewer(area, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 280).applyTo(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(
                item -> NetworkParts.label((Asset) item) + "  –  " + Field.labelOf(((Asset) item).eClass())));
        list.addSelectionChangedListener(
                event -> chosen = Stream.of(list.getStructuredSelection().toArray())
                        .map(Asset.class::cast)
                        .findFirst());
        list.addDoubleClickListener(event -> okPressed());
        Runnable filter = () -> {
            List<Asset> matches = matches(search.getText().strip().toLowerCase(Locale.ROOT));
            list.setInput(matches);
            list.setSelection(new StructuredSelection(matches.stream().limit(1).toList()), true);
        };
        search.addListener(SWT.Modify, event -> filter.run());
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                list.getControl().setFocus();
            }
        });
        search.addListener(SWT.DefaultSelection, event -> okPressed());
        filter.run();
        return area;
    }

    /** An exact match comes first. */
    private List<Asset> matches(String text) {
        return Assets.all(document.network())
                .filter(asset ->
                        NetworkParts.label(asset).toLowerCase(Locale.ROOT).contains(text))
                .sorted(Comparator.comparing(
                        asset -> !text.equalsIgnoreCase(asset.getId()) && !text.equalsIgnoreCase(asset.getName())))
                .limit(SHOWN)
                .toList();
    }
}
