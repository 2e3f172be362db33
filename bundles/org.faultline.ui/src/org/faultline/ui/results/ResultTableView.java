package org.faultline.ui.results;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Finding;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.ui.ResultContext;
import org.faultline.ui.ResultContext.Cell;
import org.faultline.ui.results.LabelledCombo.Option;

/** The result as a table, or another table of its method at the chosen location. */
public final class ResultTableView extends PanelView {
    @Override
    Consumer<ResultContext> fill(Composite area) {
        return new Panel(area)::show;
    }

    /** The controls, and what they show. */
    private static final class Panel {
        private final LabelledCombo<String> tables;
        private final CLabel title;
        private final ContentOrMessage deck;
        private final ResultTableWidget grid;
        private final CLabel footer;
        private final FollowUpQuery inquiry;
        private @Nullable ResultContext latest;
        /** The id of the table that the user asked for, or empty for the study's own. */
        private String wanted = "";

        private List<?> followed = List.of();
        private String remark = "";
        private boolean picking;

        Panel(Composite area) {
            Composite bar = ResultWidgets.bar(area, 4);
            tables = new LabelledCombo<>(bar, "The study's table, or another one at the chosen location", id -> {
                wanted = id.equals(context().result().table().id()) ? "" : id;
                show(context());
            });
            GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(tables.control());
            title = ResultWidgets.caption(bar);
            deck = new ContentOrMessage(area);
            grid = new ResultTableWidget(deck.area());
            footer = ResultWidgets.caption(ResultWidgets.bar(area, 1));
            footer.setForeground(ResultWidgets.QUIET);
            inquiry = new FollowUpQuery("Calculating a table", area, deck);
            ResultWidgets.filter(bar, text -> {
                grid.setFilter(text);
                describe();
            });
            ResultWidgets.button(bar, SWT.CHECK, "Details", grid::toggleDetails).setToolTipText("Show every column");
            grid.onPick(this::pick);
            grid.onOpen(row -> {
                pick();
                context().open("derivation");
            });
        }

        void show(ResultContext context) {
            latest = context;
            List<String> ids =
                    context.calculator().tables().stream().map(TableType::id).toList();
            String id = ids.contains(wanted) ? wanted : context.result().table().id();
            tables.show(
                    ids.stream()
                            .map(each -> new Option<>(each, ResultWidgets.capital(each)))
                            .toList(),
                    id,
                    id);
            Optional<Table> own = context.result().tables().stream()
                    .filter(table -> table.id().equals(id))
                    .findFirst();
            String location = FollowUpQuery.takesLocations(context) ? context.location() : "";
            if (own.isPresent()) {
                inquiry.drop();
                remark = "";
                display(own.get(), "");
            } else if (location.isEmpty() && FollowUpQuery.takesLocations(context)) {
                inquiry.drop();
                say(ResultWidgets.CHOOSE);
            } else {
                inquiry.askAgain(
                        context,
                        List.of(context.request(), location, id),
                        FollowUpQuery.table(context, location, id),
                        result -> {
                            Set<Finding> known = new HashSet<>(context.result().findings());
                            remark = result.findings().stream()
                                    .filter(finding -> !known.contains(finding))
                                    .limit(3)
                                    .map(finding -> " · " + finding.text())
                                    .collect(Collectors.joining());
                            display(result.table(), location.isEmpty() ? "" : "At " + location + ". ");
                        },
                        this::say);
                if (grid.control().getVisible()) {
                    follow();
                }
            }
        }

        private ResultContext context() {
            return Objects.requireNonNull(latest);
        }

        private void say(String message) {
            deck.say(message);
            ResultWidgets.say(title, "");
            ResultWidgets.say(footer, "");
        }

        private void display(Table table, String place) {
            grid.show(table);
            deck.show(grid.control());
            ResultWidgets.say(title, place + table.title());
            follow();
        }

        private void pick() {
            Table table = grid.rows().table();
            int[] rows = grid.selected();
            picking = true;
            try {
                if (rows.length == 1) {
                    context().choose(new Cell(table, rows[0], grid.column()));
                } else {
                    context()
                            .select(IntStream.of(rows)
                                    .mapToObj(row -> ResultRowKeys.text(table, row, ResultRowKeys.ID))
                                    .toList());
                }
            } finally {
                picking = false;
            }
            describe();
        }

        /** Goes to the rows of what was selected elsewhere. */
        private void follow() {
            Table table = grid.rows().table();
            ResultContext context = context();
            List<?> now = List.of(table.id(), context.selection(), context.location());
            if (!now.equals(followed) && !picking) {
                Set<String> ids = new HashSet<>(context.selection());
                IntPredicate selected = row -> {
                    String id = ResultRowKeys.text(table, row, ResultRowKeys.ID);
                    return ids.contains(id) || id.contains("@") && ids.contains(id.substring(0, id.lastIndexOf('@')));
                };
                grid.reveal(ids.size() == 1 ? best(table, selected) : selected);
            }
            followed = now;
            describe();
        }

        /** Of one asset's rows, that of the chosen value, else one at the chosen location, else the first. */
        private IntPredicate best(Table table, IntPredicate selected) {
            int chosen = context()
                    .cell()
                    .filter(cell -> cell.table() == table)
                    .map(Cell::row)
                    .orElse(-1);
            int best = IntStream.range(0, table.rowCount())
                    .filter(selected)
                    .boxed()
                    .min(Comparator.comparing(row -> row == chosen
                            ? 0
                            : ResultRowKeys.location(table, row)
                                            .equals(context().location())
                                    ? 1
                                    : 2))
                    .orElse(-1);
            return row -> row == best;
        }

        private void describe() {
            Table table = grid.rows().table();
            int[] rows = grid.selected();
            String note = rows.length == 1 ? ResultRowKeys.text(table, rows[0], ResultRowKeys.NOTE) : "";
            int column = table.indexOf(ResultRowKeys.NOTE);
            long notes = column < 0 || table.isNumber(column)
                    ? 0
                    : IntStream.range(0, table.rowCount())
                            .filter(row -> !table.text(row, column).isEmpty())
                            .count();
            String count = (grid.rows().count() < table.rowCount() ? grid.rows().count() + " of " : "")
                    + ResultWidgets.count(table.rowCount(), "row")
                    + (notes == 0 ? "" : ", " + notes + " with a note");
            if (!note.isEmpty()) {
                ResultWidgets.say(footer, ResultRowKeys.text(table, rows[0], ResultRowKeys.ID) + ": " + note);
            } else {
                ResultWidgets.say(
                        footer, count + (remark.isEmpty() ? " · Double-click a value for its derivation" : remark));
            }
        }
    }
}
