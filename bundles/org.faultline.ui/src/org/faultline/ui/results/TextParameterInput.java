package org.faultline.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.study.Parameter;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.shell.MainWindow;

/** A field for a number, or a list of numbers or locations with one on each line. */
final class TextParameterInput implements ParameterInput {
    private static final int MOST_LINES = 6;
    private static final int PADDING = 10;
    /** A decimal comma, but not 1,000, which may as well mean a thousand. */
    private static final Pattern COMMA =
            Pattern.compile("(?![+-]?[1-9]\\d{0,2},\\d{3}$)[+-]?\\d*,\\d*([eE][+-]?\\d+)?");

    private final Parameter<?> parameter;
    private final Control control;
    private final Text text;
    private boolean showing;

    TextParameterInput(
            Composite parent,
            Parameter<?> parameter,
            Document document,
            Consumer<List<String>> entered,
            Runnable reflow) {
        this.parameter = parameter;
        if (parameter.isRepeatable()) {
            Composite area = ResultWidgets.stack(parent);
            control = area;
            text = ResultWidgets.wide(new Text(area, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
            makeList(area, document, reflow);
        } else {
            text = new Text(parent, SWT.BORDER);
            text.setMessage(parameter.defaultText().isEmpty() ? "not given" : parameter.defaultText() + " (default)");
            control = text;
        }
        text.setToolTipText(MainWindow.plain(parameter.label()));
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                entered.accept(values());
            }
        });
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void show(List<String> values) {
        showing = true;
        text.setText(String.join(parameter.isRepeatable() ? "\n" : " ", values));
        showing = false;
    }

    private void makeList(Composite area, Document document, Runnable reflow) {
        var below = ResultWidgets.wide(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(0, 1).applyTo(below);
        boolean places = parameter.kind() == Parameter.Kind.LOCATION;
        CLabel count = ResultWidgets.caption(below);
        count.setForeground(ResultWidgets.QUIET);
        Runnable resize = () -> {
            int size = values().size();
            ResultWidgets.say(
                    count, size > 0 ? size + " listed" : parameter == Parameter.AT ? "every bus" : "none (default)");
            int height = Math.max(1, Math.min(MOST_LINES, text.getLineCount())) * text.getLineHeight() + PADDING;
            var data = (GridData) text.getLayoutData();
            if (data.heightHint != height) {
                data.heightHint = height;
                reflow.run();
            }
        };
        ((GridData) text.getLayoutData()).heightHint = text.getLineHeight() + PADDING;
        resize.run();
        text.addListener(SWT.Modify, event -> resize.run());
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        if (places) {
            Link use = ResultWidgets.link(
                    below,
                    "Use selection",
                    () -> text.setText(String.join("\n", selected(document).toList())));
            use.setToolTipText("List the selected buses and lines");
            use.setEnabled(selected(document).findAny().isPresent());
            document.listen(use, notice -> {
                if (notice instanceof DocumentNotice.Selected) {
                    use.setEnabled(selected(document).findAny().isPresent());
                }
            });
        }
    }

    private static Stream<String> selected(Document document) {
        return document.selection().stream()
                .filter(object -> object instanceof Bus || object instanceof Line)
                .flatMap(object -> Stream.ofNullable(((Asset) object).getId()));
    }

    private List<String> values() {
        boolean numbers = parameter.kind() == Parameter.Kind.NUMBER;
        return text.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> numbers && COMMA.matcher(line).matches() ? line.replace(',', '.') : line)
                .toList();
    }
}
