package org.faultline.ui.results;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.study.Parameter;
import org.faultline.ui.results.LabelledCombo.Option;

/** A drop-down list for a choice. */
final class ChoiceParameterInput implements ParameterInput {
    private final Parameter<?> parameter;
    private final LabelledCombo<List<String>> chooser;

    ChoiceParameterInput(Composite parent, Parameter<?> parameter, Consumer<List<String>> entered) {
        this.parameter = parameter;
        chooser = new LabelledCombo<>(parent, parameter.label(), entered);
    }

    @Override
    public Control control() {
        return chooser.control();
    }

    @Override
    public void show(List<String> values) {
        String text = String.join(", ", values);
        chooser.show(
                parameter.choices().stream().map(this::option).toList(),
                parameter.choices().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .map(choice -> option(choice).value())
                        .orElse(values),
                text);
    }

    private Option<List<String>> option(String choice) {
        return choice.equals(parameter.defaultText())
                ? new Option<>(List.of(), choice + " (default)")
                : new Option<>(List.of(choice), choice);
    }
}
