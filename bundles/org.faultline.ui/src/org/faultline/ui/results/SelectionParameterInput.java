package org.faultline.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.study.Parameter;

/** A check box for each choice of a selection. All of them are the default. */
final class SelectionParameterInput implements ParameterInput {
    private final Composite area;
    private final Map<String, Button> boxes = new LinkedHashMap<>();

    SelectionParameterInput(Composite parent, Parameter<?> parameter, Consumer<List<String>> entered) {
        area = new Composite(parent, SWT.NONE);
        boolean brief = parameter.choices().stream().allMatch(choice -> choice.length() <= 6);
        GridLayoutFactory.fillDefaults()
                .numColumns(brief ? 3 : 1)
                .margins(0, 2)
                .spacing(2, 0)
                .applyTo(area);
        for (String choice : parameter.choices()) {
            boxes.put(choice, ResultWidgets.button(area, SWT.CHECK, choice, () -> entered.accept(values())));
        }
    }

    @Override
    public Control control() {
        return area;
    }

    @Override
    public void show(List<String> values) {
        List<String> words = Stream.of(String.join(",", values).split(","))
                .map(String::strip)
                .toList();
        boxes.forEach((choice, box) -> box.setSelection(values.isEmpty()
                || words.stream().anyMatch(word -> word.equalsIgnoreCase(choice) || word.equalsIgnoreCase("all"))));
    }

    private List<String> values() {
        List<String> ticked = boxes.entrySet().stream()
                .filter(box -> box.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList();
        return ticked.size() == boxes.size() ? List.of() : List.of(String.join(",", ticked));
    }
}
