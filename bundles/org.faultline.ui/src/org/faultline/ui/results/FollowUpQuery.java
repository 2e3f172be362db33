package org.faultline.ui.results;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.ui.ResultContext;
import org.faultline.ui.document.SupersedingJob;

/** A further question to a finished calculation. The old answer is greyed until the new one has come. */
final class FollowUpQuery {
    private final SupersedingJob latest;
    private final Control area;
    private final ContentOrMessage deck;
    private List<?> asked = List.of();

    /**
     * @param area what is greyed meanwhile
     * @param deck where the answer is shown
     */
    FollowUpQuery(String title, Control area, ContentOrMessage deck) {
        this.area = area;
        this.deck = deck;
        latest = new SupersedingJob(title);
        area.addListener(SWT.Dispose, event -> latest.cancel());
    }

    static boolean takesLocations(ResultContext context) {
        return context.calculator().parameters().contains(Parameter.AT);
    }

    /** The work of calculating one table of the context's method, at a location if the method takes any. */
    static SupersedingJob.Work<Result> table(ResultContext context, String location, String tableId) {
        Calculator calculator = context.calculator();
        Request request = at(context, location).with(Request.TABLE, tableId);
        return cancelled -> calculator.run(request.cancelledWhen(cancelled));
    }

    static Request at(ResultContext context, String location) {
        return takesLocations(context) ? context.request().with(Parameter.AT.id(), location) : context.request();
    }

    /**
     * Starts the work, unless it is what was asked last.
     *
     * @param question everything that the answer depends on
     * @param refused gets the reason if there is no answer
     */
    <T> void ask(List<?> question, SupersedingJob.Work<T> work, Consumer<T> answered, Consumer<String> refused) {
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        StaleResultVeil.set(area, this, true);
        latest.start(
                work,
                answer -> {
                    answered.accept(answer);
                    StaleResultVeil.set(area, this, false);
                },
                findings -> {
                    refused.accept(findings.isEmpty() ? "Cancelled." : ResultWidgets.errors(findings));
                    StaleResultVeil.set(area, this, false);
                });
    }

    /** As {@link #ask}, for work that runs the context's method again. After a long run, the user must ask for it. */
    <T> void askAgain(
            ResultContext context,
            List<?> question,
            SupersedingJob.Work<T> work,
            Consumer<T> answered,
            Consumer<String> refused) {
        if (context instanceof ResultViewContext own && own.outcome().isLong() && !question.equals(asked)) {
            drop();
            refused.accept("");
            deck.say(
                    "This runs the study again, which may take long.",
                    "Calculate",
                    () -> ask(question, work, answered, refused));
        } else {
            ask(question, work, answered, refused);
        }
    }

    /** Drops the question, for when something else is shown. */
    void drop() {
        asked = List.of();
        latest.cancel();
        StaleResultVeil.set(area, this, false);
    }
}
