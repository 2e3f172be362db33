package org.faultline.ui.results;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.ResultContext;
import org.faultline.ui.ResultView;

/** A result view whose work is done by an object that is made with its controls, and so can keep them in final fields. */
abstract class PanelView implements ResultView {
    private Consumer<ResultContext> panel = context -> {};

    /** Fills the area, and gives what shows a result in it. */
    abstract Consumer<ResultContext> fill(Composite area);

    @Override
    public final Control create(Composite parent) {
        Composite area = ResultWidgets.stack(parent);
        panel = fill(area);
        return area;
    }

    @Override
    public final void show(ResultContext context) {
        panel.accept(context);
    }
}
