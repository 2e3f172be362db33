package org.faultline.ui.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.faultline.diagram.results.Plot;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Verdict;
import org.faultline.ui.shell.ClipboardText;
import org.faultline.ui.shell.FocusCommand;
import org.faultline.ui.shell.MainWindow;

/** A virtual, sortable table widget for a result table. Its order, scroll position and selection outlast new content. */
final class ResultTableWidget {
    /** Emptying the widget is quicker than removing more rows than this one by one. */
    private static final int MANY = 200;

    private final org.eclipse.swt.widgets.Table widget;
    private ShownRows.Look look = new ShownRows.Look(false, "", "", false);
    private ShownRows rows =
            new ShownRows(Table.of(new TableType("", ""), "", List.of()).build(), look);
    private int[] columns = {};
    private String clickedColumn = "";
    private Optional<IntFunction<Image>> icons = Optional.empty();

    ResultTableWidget(Composite parent) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widget.addListener(SWT.MouseDown, event -> noteColumn(new Point(event.x, event.y)));
        FocusCommand.COPY.on(widget, () -> copy(widget.getSelectionCount() > 0));
        FocusCommand.SELECT_ALL.on(widget, widget::selectAll);
        var menu = new Menu(widget);
        for (boolean selected : List.of(true, false)) {
            var item = new MenuItem(menu, SWT.PUSH);
            item.setText(selected ? "&Copy Selected Rows" : "Copy &All Rows");
            item.addListener(SWT.Selection, event -> copy(selected));
        }
        menu.addListener(SWT.Show, event -> menu.getItem(0).setEnabled(widget.getSelectionCount() > 0));
        widget.setMenu(menu);
    }

    Control control() {
        return widget;
    }

    ShownRows rows() {
        return rows;
    }

    /** Gives each row an icon, by its position in the table. */
    void setIcons(IntFunction<Image> icon) {
        icons = Optional.of(icon);
    }

    /** Calls the action when the user selects rows, or clicks another cell of the selected one. */
    void onPick(Runnable action) {
        widget.addListener(SWT.Selection, event -> action.run());
        widget.addListener(SWT.MouseUp, event -> {
            if (event.button == 1
                    && event.count == 1
                    && widget.getSelectionCount() == 1
                    && widget.getItem(new Point(event.x, event.y)) != null) {
                action.run();
            }
        });
    }

    /** Calls the action with the row on a double click or Enter. */
    void onOpen(IntConsumer action) {
        widget.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TableItem item) {
                action.accept(rows.row(widget.indexOf(item)));
            }
        });
    }

    /** The position in the table of the column that was clicked last, or else the first. */
    int column() {
        return Math.max(0, rows.table().indexOf(clickedColumn));
    }

    /** The selected rows, by their positions in the table. */
    int[] selected() {
        return IntStream.of(widget.getSelectionIndices())
                .sorted()
                .map(rows::row)
                .toArray();
    }

    /** Selects rows of the table and scrolls to the first. */
    void reveal(IntPredicate wanted) {
        select(wanted);
        if (widget.getSelectionCount() > 0) {
            widget.showSelection();
        }
    }

    void setFilter(String filter) {
        rearrange(new ShownRows.Look(look.details(), filter, look.sortBy(), look.descending()));
    }

    void toggleDetails() {
        rearrange(new ShownRows.Look(!look.details(), look.filter(), look.sortBy(), look.descending()));
    }

    void show(Table table) {
        Table old = rows.table();
        if (table == old) {
            return;
        }
        int[] selected = selected();
        int top = widget.getTopIndex();
        List<String> keys = selected.length == 0 ? List.of() : ResultRowKeys.columns(old);
        Set<List<String>> wanted = IntStream.of(selected)
                .mapToObj(row -> ResultRowKeys.of(old, row, keys))
                .collect(Collectors.toSet());
        load(table);
        boolean same = table.id().equals(old.id());
        select(row -> same && !keys.isEmpty() && wanted.contains(ResultRowKeys.of(table, row, keys)));
        int wantedTop = same ? Math.min(top, rows.count() - 1) : 0;
        if (rows.count() > 0 && widget.getTopIndex() != wantedTop) {
            widget.setTopIndex(wantedTop);
        }
    }

    private void rearrange(ShownRows.Look changed) {
        var selected = new BitSet();
        IntStream.of(selected()).forEach(selected::set);
        look = changed;
        load(rows.table());
        select(selected::get);
    }

    private void select(IntPredicate wanted) {
        int[] positions = IntStream.range(0, rows.count())
                .filter(position -> wanted.test(rows.row(position)))
                .toArray();
        if (positions.length == rows.count()) {
            widget.selectAll();
        } else if (!Arrays.equals(positions, widget.getSelectionIndices())) {
            widget.deselectAll();
            widget.select(positions);
        }
    }

    private void load(Table table) {
        List<Column> before = headings();
        rows = new ShownRows(table, look);
        columns = rows.columns().toArray();
        boolean otherColumns = !headings().equals(before);
        if (otherColumns || widget.getItemCount() - rows.count() > MANY) {
            widget.removeAll();
        }
        if (otherColumns) {
            makeColumns();
        }
        widget.clearAll();
        widget.setItemCount(rows.count());
        ColumnWidths.fit(widget, rows, look.sortBy(), icons.isPresent(), otherColumns);
        int sorted = headings().stream().map(Column::id).toList().indexOf(look.sortBy());
        widget.setSortColumn(sorted < 0 ? null : widget.getColumn(sorted));
        widget.setSortDirection(sorted < 0 ? SWT.NONE : look.descending() ? SWT.DOWN : SWT.UP);
        widget.redraw();
    }

    private List<Column> headings() {
        return rows.columns().mapToObj(rows.table().columns()::get).toList();
    }

    /** Columns are used again, since adding or removing one is slow. */
    private void makeColumns() {
        while (widget.getColumnCount() > columns.length) {
            widget.getColumn(widget.getColumnCount() - 1).dispose();
        }
        while (widget.getColumnCount() < columns.length) {
            int index = widget.getColumnCount();
            new TableColumn(widget, SWT.NONE)
                    .addListener(
                            SWT.Selection, event -> sortBy(headings().get(index).id()));
        }
        for (int i = 0; i < columns.length; i++) {
            widget.getColumn(i)
                    .setText(
                            MainWindow.plain(Plot.heading(rows.table().columns().get(columns[i]))));
            widget.getColumn(i).setAlignment(rows.table().isNumber(columns[i]) ? SWT.RIGHT : SWT.LEFT);
        }
    }

    /** Rising, then falling, then in the table's own order. */
    private void sortBy(String id) {
        boolean again = id.equals(look.sortBy());
        boolean off = again && look.descending();
        rearrange(new ShownRows.Look(look.details(), look.filter(), off ? "" : id, again && !off));
        widget.setTopIndex(0);
    }

    private void fill(TableItem item, int position) {
        if (position < rows.count()) {
            int row = rows.row(position);
            item.setText(
                    rows.columns().mapToObj(column -> rows.text(row, column)).toArray(String[]::new));
            icons.ifPresent(icon -> item.setImage(icon.apply(row)));
            rows.table().loadings().ifPresent(loadings -> {
                Verdict verdict = Verdict.of(rows.table().text(row, loadings.verdict()));
                if (verdict.compareTo(Verdict.OK) > 0) {
                    item.setBackground(verdict == Verdict.EXCEEDED ? ResultWidgets.RED : ResultWidgets.AMBER);
                }
            });
        }
    }

    private void noteColumn(Point point) {
        TableItem item = widget.getItem(point);
        for (int i = 0; item != null && i < columns.length; i++) {
            if (item.getBounds(i).x <= point.x) {
                clickedColumn = rows.table().columns().get(columns[i]).id();
            }
        }
    }

    private void copy(boolean selectedOnly) {
        String text = rows.tabbed(
                selectedOnly
                        ? IntStream.of(selected())
                        : IntStream.range(0, rows.count()).map(rows::row));
        ClipboardText.put(text);
    }
}
