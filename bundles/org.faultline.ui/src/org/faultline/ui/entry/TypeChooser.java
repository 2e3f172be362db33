package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.entry.FieldRemarks.Remark;

/** A small window in which a type is searched for and chosen. It closes when the selection changes. */
final class TypeChooser {
    private static final int MOST = 200;
    private static final int WIDTH = 620;
    private static final int HEIGHT = 500;
    private static final int DETAIL_HEIGHT = 110;

    private final Shell shell;
    private final Table table;
    private final Text detail;
    private final List<Asset> assets;
    private final List<EquipmentType> types;
    private final List<String> failures = new ArrayList<>();
    private List<EquipmentType> matches = List.of();

    private TypeChooser(Control anchor, Document document, List<Asset> assets, Consumer<Remark> told) {
        this.assets = assets;
        types = EquipmentType.of(document.network(), assets.get(0).eClass(), failures::add);
        shell = new Shell(anchor.getShell(), SWT.DIALOG_TRIM | SWT.RESIZE);
        shell.setText("Type of " + DisplayNames.title(assets));
        GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(shell);
        var search = new Text(shell, SWT.SEARCH | SWT.ICON_SEARCH);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().applyTo(search);
        table = new Table(shell, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        table.setHeaderVisible(true);
        addColumn("Type", WIDTH * 2 / 3);
        addColumn("From", WIDTH / 4);
        detail = new Text(shell, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(1, DETAIL_HEIGHT).applyTo(detail);
        var apply = new Button(shell, SWT.PUSH);
        apply.setText("Use This Type");
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(apply);
        Listener choose = event -> marked().ifPresent(type -> {
            shell.dispose();
            told.accept(type.applyTo(
                    document, assets.stream().filter(document::contains).toList()));
        });
        apply.addListener(SWT.Selection, choose);
        search.addListener(SWT.DefaultSelection, choose);
        table.addListener(SWT.DefaultSelection, choose);
        table.addListener(SWT.Selection, event -> describe());
        search.addListener(SWT.Modify, event -> filter(search.getText()));
        search.addListener(SWT.KeyDown, this::step);
        Listener close = event -> shell.dispose();
        anchor.addListener(SWT.Dispose, close);
        shell.addListener(SWT.Dispose, event -> anchor.removeListener(SWT.Dispose, close));
        document.listen(shell, notice -> {
            if (notice instanceof DocumentNotice.Selected) {
                shell.dispose();
            }
        });
        filter("");
    }

    /** Opens it near a point of the display, unless the objects are of different kinds. */
    static void open(
            Control anchor, Point near, Document document, List<? extends EObject> objects, Consumer<Remark> told) {
        if (objects.stream().map(EObject::eClass).distinct().count() != 1) {
            told.accept(new Remark(Finding.Severity.ERROR, "Select elements of one kind to choose their type."));
            return;
        }
        Shell shell = new TypeChooser(
                        anchor,
                        document,
                        objects.stream().map(Asset.class::cast).toList(),
                        told)
                .shell;
        Rectangle window = anchor.getShell().getBounds();
        shell.setBounds(
                Math.max(window.x, Math.min(near.x, window.x + window.width - WIDTH - 8)),
                Math.max(window.y, Math.min(near.y, window.y + window.height - HEIGHT - 8)),
                WIDTH,
                HEIGHT);
        shell.open();
    }

    private void addColumn(String title, int width) {
        var column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        column.setWidth(width);
    }

    private void filter(String search) {
        List<String> words = DisplayNames.split(search);
        matches = types.stream()
                .filter(type -> DisplayNames.hasAll(type.name() + " " + type.source(), words))
                .limit(MOST)
                .toList();
        table.removeAll();
        matches.forEach(type -> new TableItem(table, SWT.NONE).setText(new String[] {type.name(), type.source()}));
        table.setSelection(0);
        describe();
    }

    private void step(Event event) {
        if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            table.setSelection(Math.max(
                    0,
                    Math.min(
                            matches.size() - 1, table.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1))));
            describe();
        }
    }

    private Optional<EquipmentType> marked() {
        return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(matches.get(table.getSelectionIndex()));
    }

    private void describe() {
        List<String> lines = new ArrayList<>(failures);
        if (matches.size() == MOST) {
            lines.add("Only the first " + MOST + " types are listed. Search to find the others.");
        }
        marked().ifPresentOrElse(
                        type -> {
                            lines.add(type.data());
                            List<String> emptied = type.emptied(assets);
                            if (!emptied.isEmpty()) {
                                lines.add("It clears: " + String.join("; ", emptied));
                            }
                        },
                        () -> lines.add(
                                types.isEmpty()
                                        ? "No catalog has a type of this kind, and no element of this network names one."
                                        : "No type matches."));
        detail.setText(String.join("\n\n", lines));
    }
}
