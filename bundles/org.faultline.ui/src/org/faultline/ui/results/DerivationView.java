package org.faultline.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Assets;
import org.faultline.model.Numbers;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Column;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.ui.ResultContext;
import org.faultline.ui.ResultContext.Cell;

/** The calculation at the chosen location, written out, with the step that gives the chosen value marked. */
public final class DerivationView extends PanelView {
    @Override
    Consumer<ResultContext> fill(Composite area) {
        return new Panel(area)::show;
    }

    /** The controls, and what they show. */
    private static final class Panel {
        private final CLabel caption;
        private final ContentOrMessage deck;
        private final TranscriptText text;
        private final FollowUpQuery inquiry;
        private Optional<Cell> cell = Optional.empty();
        /** The question that the text answers. */
        private List<?> answered = List.of();

        private Map<String, List<String>> subject = Map.of();
        private List<String> marked = List.of();

        Panel(Composite area) {
            caption = ResultWidgets.caption(ResultWidgets.bar(area, 1));
            deck = new ContentOrMessage(area);
            text = new TranscriptText(deck.area());
            inquiry = new FollowUpQuery("Writing the derivation", area, deck);
        }

        void show(ResultContext context) {
            cell = context.cell();
            if (context.location().isEmpty() && FollowUpQuery.takesLocations(context)) {
                inquiry.drop();
                say(ResultWidgets.CHOOSE);
                return;
            }
            Request request = request(context);
            Calculator calculator = context.calculator();
            List<?> question = List.of(context.request(), request.settings());
            inquiry.askAgain(
                    context,
                    question,
                    cancelled -> new DerivationTranscript(
                            calculator.explain(request.cancelledWhen(cancelled)).derivations(),
                            names(request.network())),
                    transcript -> {
                        boolean same = request.settings().equals(subject);
                        marked = same ? marked : List.of();
                        answered = question;
                        subject = request.settings();
                        deck.show(text.control());
                        text.show(transcript, same);
                        mark();
                    },
                    reason -> say("There is no derivation: " + reason));
            if (question.equals(answered)) {
                mark();
            }
        }

        private void say(String message) {
            answered = List.of();
            ResultWidgets.say(caption, "");
            deck.say(message);
        }

        /** The request at the location, narrowed to the chosen row where that names a choice or a further place. */
        private Request request(ResultContext context) {
            Request request = FollowUpQuery.at(context, context.location());
            for (Parameter<?> parameter : context.calculator().parameters()) {
                // A verdict rests on all the faults, not just on the one that governs its row.
                String value = cell.filter(chosen -> chosen.table().loadings().isEmpty())
                        .map(chosen -> ResultRowKeys.text(chosen.table(), chosen.row(), parameter.id()))
                        .orElse("");
                if (parameter.kind() == Parameter.Kind.CHOICE
                        && parameter.choices().contains(value)
                        && !value.equals(request.get(parameter))) {
                    request = request.with(parameter.id(), value);
                } else if (parameter.kind() == Parameter.Kind.LOCATION
                        && parameter != Parameter.AT
                        && !value.isEmpty()) {
                    request = request.with(parameter.id(), value);
                }
            }
            return request;
        }

        private void mark() {
            cell.filter(chosen -> chosen.table().isNumber(chosen.column())).ifPresentOrElse(this::mark, () -> {
                text.highlight(Optional.empty(), false);
                ResultWidgets.say(caption, "Double-click a value in the table to find its step.");
            });
        }

        private void mark(Cell chosen) {
            Table table = chosen.table();
            Column column = table.columns().get(chosen.column());
            double value = table.number(chosen.row(), chosen.column());
            // A partial current has the symbol of the whole, so there its number must agree.
            Optional<DerivationTranscript.Place> place = text.transcript()
                    .find(value, column.label())
                    .filter(found -> !Double.isNaN(value)
                            && (ResultRowKeys.isByLocation(table) || DerivationTranscript.gives(found.step(), value)));
            String id = ResultRowKeys.text(table, chosen.row(), ResultRowKeys.ID);
            List<String> now = List.of(table.id(), id, column.id());
            text.highlight(place, !now.equals(marked));
            marked = now;
            String what = (id.isEmpty() ? "" : id + ": ") + column.label();
            if (Double.isNaN(value)) {
                ResultWidgets.say(
                        caption,
                        what + " has no value. "
                                + ResultWidgets.capital(ResultRowKeys.text(table, chosen.row(), ResultRowKeys.NOTE)));
            } else {
                String remark = place.map(found -> DerivationTranscript.gives(found.step(), value)
                                ? ""
                                : ". The marked step has its symbol, but not its number.")
                        .orElse(". No single step gives it.");
                ResultWidgets.say(
                        caption, (what + " = " + Numbers.rounded(value, 6) + " " + column.unit()).strip() + remark);
            }
        }

        private static Set<String> names(Network network) {
            return Assets.all(network)
                    .flatMap(asset -> Stream.of(asset.getId(), asset.getName()))
                    .filter(name -> name != null && name.contains("_"))
                    .collect(Collectors.toSet());
        }
    }
}
