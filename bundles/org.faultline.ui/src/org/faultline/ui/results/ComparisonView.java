package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.faultline.diagram.results.Plot;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.ui.ResultContext;
import org.faultline.ui.results.LabelledCombo.Option;

/** Keeps runs, and sets any two of them and the current one side by side. */
public final class ComparisonView extends PanelView {
    private static final String CURRENT = "Current run";

    @Override
    Consumer<ResultContext> fill(Composite area) {
        return new Panel(area)::show;
    }

    /** The run and the column that the user chose for one side. An empty column is found anew each time. */
    private static final class Side {
        String run = CURRENT;
        String column = "";
    }

    /** What is remembered for each network. */
    private static final class Shelf {
        final Map<String, KeptRun> runs = new LinkedHashMap<>();
        final Side a = new Side();
        final Side b = new Side();
    }

    /** The controls, and what they show. */
    private static final class Panel {
        private final Text name;
        private final Button keep;
        private final Button forget;
        private final List<LabelledCombo<String>> runs = new ArrayList<>();
        private final List<LabelledCombo<String>> columns = new ArrayList<>();
        private final CLabel differences;
        private final ContentOrMessage deck;
        private final ResultTableWidget grid;
        private final FollowUpQuery inquiry;
        private @Nullable ResultContext latest;

        Panel(Composite area) {
            Composite sides = ResultWidgets.bar(area, 9);
            addSide(sides, "A", () -> shelf().a);
            addSide(sides, "B", () -> shelf().b);
            name = ResultWidgets.wide(new Text(sides, SWT.BORDER));
            name.setToolTipText("A name for the run to keep");
            name.addListener(SWT.DefaultSelection, event -> keep());
            keep = ResultWidgets.button(sides, SWT.PUSH, "Keep this run", this::keep);
            forget = ResultWidgets.button(sides, SWT.PUSH, "Forget A", () -> {
                shelf().runs.remove(shelf().a.run);
                shelf().a.run = shelf().runs.keySet().stream().reduce(CURRENT, (earlier, later) -> later);
                show(context());
            });
            differences = ResultWidgets.caption(ResultWidgets.bar(area, 1));
            deck = new ContentOrMessage(area);
            grid = new ResultTableWidget(deck.area());
            grid.onPick(() -> context()
                    .select(IntStream.of(grid.selected())
                            .mapToObj(row -> ResultRowKeys.text(grid.rows().table(), row, ResultRowKeys.ID))
                            .toList()));
            inquiry = new FollowUpQuery("Comparing runs", deck.area(), deck);
        }

        void show(ResultContext context) {
            latest = context;
            Shelf shelf = shelf();
            keep.setEnabled(context.isCurrent());
            name.setMessage(free(""));
            KeptRun a = run(shelf.a, runs.get(0));
            KeptRun b = run(shelf.b, runs.get(1));
            forget.setEnabled(shelf.runs.containsKey(a.name()));
            String columnA = column(a, columns.get(0), List.of(shelf.a.column), b);
            String columnB = column(b, columns.get(1), List.of(shelf.b.column, columnA), a);
            if (shelf.runs.isEmpty() && columnA.equals(columnB) || columnA.isEmpty() || columnB.isEmpty()) {
                inquiry.drop();
                ResultWidgets.say(differences, "");
                deck.say(
                        columnA.isEmpty() || columnB.isEmpty()
                                ? "There are no numbers to compare."
                                : "Keep this run, then change the network or the study to see what differs.");
                return;
            }
            List<String> changes = a.differences(b);
            String same = a.table() == b.table()
                    ? "A and B are the same run."
                    : "The setups are the same, so any difference comes from edits to the network.";
            ResultWidgets.say(differences, changes.isEmpty() ? same : "From A to B. " + String.join("; ", changes));
            inquiry.ask(
                    List.of(a.table(), b.table(), columnA, columnB),
                    cancelled -> new TableComparison(a.table(), b.table()).table(columnA, columnB),
                    table -> {
                        grid.show(table);
                        deck.show(grid.control());
                    },
                    deck::say);
        }

        private void addSide(Composite parent, String label, Supplier<Side> side) {
            ResultWidgets.label(parent, label);
            var run = new LabelledCombo<String>(parent, "Run " + label, chosen -> {
                side.get().run = chosen;
                show(context());
            });
            var column = new LabelledCombo<String>(parent, "Column " + label, chosen -> {
                // B follows A until it is given a column of its own.
                shelf().b.column = "";
                side.get().column = chosen;
                show(context());
            });
            Stream.of(run, column).forEach(chooser -> ResultWidgets.wide(chooser.control()));
            runs.add(run);
            columns.add(column);
        }

        private KeptRun run(Side side, LabelledCombo<String> chooser) {
            Map<String, KeptRun> kept = shelf().runs;
            KeptRun run = kept.getOrDefault(side.run, KeptRun.of(CURRENT, context()));
            side.run = run.name();
            chooser.show(
                    Stream.concat(Stream.of(CURRENT), kept.keySet().stream())
                            .map(each -> new Option<>(each, each))
                            .toList(),
                    side.run);
            return run;
        }

        /** The first wanted column that the run has; else the first result that the other run has too; else any. */
        private static String column(KeptRun run, LabelledCombo<String> chooser, List<String> wanted, KeptRun other) {
            Table table = run.table();
            List<Column> numbers = IntStream.range(0, table.columns().size())
                    .filter(table::isNumber)
                    .mapToObj(table.columns()::get)
                    .toList();
            List<String> ids = numbers.stream().map(Column::id).toList();
            String x = table.curves().map(Table.Curves::x).orElse("");
            String id = wanted.stream()
                    .filter(ids::contains)
                    .findFirst()
                    .or(() -> numbers.stream()
                            .min(Comparator.<Column, Boolean>comparing(column ->
                                            List.of("un_kv", "distance_km", x).contains(column.id()))
                                    .thenComparing(column -> other.table().indexOf(column.id()) < 0)
                                    .thenComparing(Column::isDetail))
                            .map(Column::id))
                    .orElse("");
            chooser.show(
                    numbers.stream()
                            .map(column -> new Option<>(column.id(), Plot.heading(column)))
                            .toList(),
                    id);
            return id;
        }

        private void keep() {
            if (context().isCurrent()) {
                String chosen = free(name.getText().strip());
                shelf().runs.put(chosen, KeptRun.of(chosen, context()));
                if (shelf().a.run.equals(CURRENT)) {
                    shelf().a.run = chosen;
                }
                name.setText("");
                show(context());
            }
        }

        /** The name, with a number if it is empty or taken, so that no kept run is ever replaced. */
        private String free(String wanted) {
            String stem = wanted.isEmpty() ? "Run" : wanted;
            String free = wanted.isEmpty() ? "Run 1" : wanted;
            for (int number = 2; free.equals(CURRENT) || shelf().runs.containsKey(free); number++) {
                free = stem + " " + number;
            }
            return free;
        }

        private Shelf shelf() {
            return context().memory(Shelf.class, Shelf::new);
        }

        private ResultContext context() {
            return Objects.requireNonNull(latest);
        }
    }
}
