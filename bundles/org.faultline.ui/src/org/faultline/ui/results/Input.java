package org.faultline.ui.results;

import org.eclipse.swt.widgets.Control;
import java.util.List;

/** The controls for the values of one parameter. No values stand for its default. */
interface Input {
    Control control();

    /** Shows values without reporting them as entered. */
    void show(List<String> values);
}
