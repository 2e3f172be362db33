package org.faultline.ui.results;

import java.util.List;
import org.eclipse.swt.widgets.Control;

/** The controls for the values of one parameter. No values stand for its default. */
interface ParameterInput {
    Control control();

    /** Shows values without reporting them as entered. */
    void show(List<String> values);
}
