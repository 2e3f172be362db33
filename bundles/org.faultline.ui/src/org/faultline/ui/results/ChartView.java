package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.faultline.diagram.results.Plot;
import org.faultline.model.network.Line;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.ui.ResultContext;
import org.faultline.ui.document.SupersedingJob;
import org.faultline.ui.results.LabelledCombo.Option;

/** Draws the result's own curves, the profile of the selected line, or the method's curves at the chosen location. */
public final class ChartView extends PanelView {
    @Override
    Consumer<ResultContext> fill(Composite area) {
        return new Panel(area)::show;
    }

    /** Where curves come from: a table of the result itself, or one that is calculated for a location. */
    private record Source(String tableId, boolean isOwn, String location) {
        boolean isLike(Source other) {
            return tableId.equals(other.tableId) && isOwn == other.isOwn;
        }
    }

    /** A table's curves by group, ready to draw. */
    private record Curves(String title, Map<String, Plot> plots) {
        static Curves of(Table table) {
            return new Curves(table.title(), Plot.all(table));
        }
    }

    /** The controls, and what they show. */
    private static final class Panel {
        private final Composite bar;
        private final LabelledCombo<Source> sources;
        private final LabelledCombo<String> groups;
        private final CLabel title;
        private final ContentOrMessage deck;
        private final PlotCanvas canvas;
        private final FollowUpQuery inquiry;
        private @Nullable ResultContext latest;
        private Optional<Source> preferred = Optional.empty();
        private Curves curves = new Curves("", Map.of());
        private String group = "";

        Panel(Composite area) {
            bar = ResultWidgets.bar(area, 4);
            sources = new LabelledCombo<>(bar, "What to draw", source -> {
                preferred = Optional.of(source);
                show(Objects.requireNonNull(latest));
            });
            GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(sources.control());
            groups = new LabelledCombo<>(bar, "Which fault to draw", name -> {
                group = name;
                draw();
            });
            GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(groups.control());
            ResultWidgets.include(groups.control(), false);
            title = ResultWidgets.caption(bar);
            deck = new ContentOrMessage(area);
            canvas = ResultWidgets.unthemed(new PlotCanvas(deck.area()));
            ResultWidgets.button(bar, SWT.PUSH, "Reset zoom", canvas::reset)
                    .setToolTipText("Turn the wheel or drag across the chart to zoom in. The arrow keys move along.");
            inquiry = new FollowUpQuery("Calculating curves", area, deck);
        }

        void show(ResultContext context) {
            ResultContext before = latest;
            latest = context;
            if (before != null
                    && !before.selection().equals(context.selection())
                    && line(context).isPresent()) {
                preferred = Optional.empty();
            }
            List<Option<Source>> options = options(context);
            List<Source> all = options.stream().map(Option::value).toList();
            sources.control().setEnabled(!all.isEmpty());
            if (all.isEmpty()) {
                inquiry.drop();
                sources.show(options, new Source("", false, ""));
                boolean some = context.calculator().tables().stream().anyMatch(TableType::hasCurves);
                say((some ? ResultWidgets.CHOOSE : "This result has no curves.")
                        + (hasProfiles(context) ? "\nSelect a line for its profile." : ""));
                return;
            }
            Source source = all.stream()
                    .filter(each -> preferred.filter(each::isLike).isPresent())
                    .findFirst()
                    .orElse(all.get(0));
            sources.show(options, source);
            Result own = context.result();
            SupersedingJob.Work<Result> work = source.isOwn()
                    ? cancelled -> own
                    : FollowUpQuery.table(context, source.location(), source.tableId());
            List<?> question = List.of(context.request(), source);
            SupersedingJob.Work<Curves> plotting = cancelled -> Curves.of(work.run(cancelled).tables().stream()
                    .filter(table -> table.id().equals(source.tableId()))
                    .findFirst()
                    .orElseThrow());
            if (source.isOwn()) {
                inquiry.ask(question, plotting, this::take, this::say);
            } else {
                inquiry.askAgain(context, question, plotting, this::take, this::say);
            }
        }

        private void take(Curves answer) {
            curves = answer;
            draw();
        }

        private void draw() {
            List<String> names = List.copyOf(curves.plots().keySet());
            if (names.isEmpty()) {
                say("There is nothing to draw here. The place may have no fault current, or the line no length.");
                return;
            }
            String name = names.contains(group) ? group : names.get(0);
            groups.show(names.stream().map(each -> new Option<>(each, each)).toList(), name);
            offerGroups(names.size() > 1);
            canvas.show(Objects.requireNonNull(curves.plots().get(name)));
            ResultWidgets.say(title, (names.size() > 1 || name.isEmpty() ? "" : name + ". ") + curves.title());
            deck.show(canvas);
        }

        private void say(String message) {
            offerGroups(false);
            ResultWidgets.say(title, "");
            deck.say(message);
        }

        private void offerGroups(boolean offered) {
            if (ResultWidgets.include(groups.control(), offered)) {
                bar.layout();
            }
        }

        private static List<Option<Source>> options(ResultContext context) {
            List<Option<Source>> options = new ArrayList<>();
            for (Table table : context.result().tables()) {
                if (table.curves().isPresent()) {
                    options.add(new Option<>(new Source(table.id(), true, ""), "This study: " + table.id()));
                }
            }
            boolean located = FollowUpQuery.takesLocations(context);
            List<TableType> types = context.calculator().tables();
            line(context)
                    .filter(id -> hasProfiles(context))
                    .ifPresent(id ->
                            options.add(new Option<>(new Source(types.get(0).id(), false, id), "Profile of " + id)));
            String location = located ? context.location() : "";
            for (TableType type : types) {
                if (type.hasCurves() && !(located && location.isEmpty())) {
                    options.add(new Option<>(
                            new Source(type.id(), false, location),
                            ResultWidgets.capital(type.id()) + (located ? " at " + location : "")));
                }
            }
            return options;
        }

        /** A method that gives results along a line has a setting for the number of steps. */
        private static boolean hasProfiles(ResultContext context) {
            return FollowUpQuery.takesLocations(context)
                    && context.calculator().parameters().stream()
                            .anyMatch(parameter -> parameter.id().equals("steps"));
        }

        private static Optional<String> line(ResultContext context) {
            List<String> ids = context.selection();
            return ids.size() == 1
                            && context.request().network().getElements().stream()
                                    .anyMatch(element -> element instanceof Line
                                            && ids.get(0).equals(element.getId()))
                    ? Optional.of(ids.get(0))
                    : Optional.empty();
        }
    }
}
