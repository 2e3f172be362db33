package org.faultline.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.shell.MainWindow;

/** One parameter in the form: its label, its input, and what is wrong with the value. */
final class SettingField {
    /** A wrong value is often on its way to a right one, as 0 is to 0.5. It stops the study only if it stays. */
    private static final int PATIENCE_MS = 700;

    private final Document document;
    private final Parameter<?> parameter;
    private final Runnable reflow;
    private final Label label;
    private final ParameterInput input;
    private final Label message;
    private final Runnable apply = this::apply;
    private @Nullable List<String> applied;
    private List<String> entered = List.of();

    /** @param helper is given the help when the field gets the focus */
    SettingField(
            Composite parent, Document document, Parameter<?> parameter, Runnable reflow, Consumer<String> helper) {
        this.document = document;
        this.parameter = parameter;
        this.reflow = reflow;
        label = ResultWidgets.label(parent, ResultWidgets.withUnit(parameter.label(), parameter.unit()));
        input = switch (parameter.kind()) {
            case CHOICE -> new ChoiceParameterInput(parent, parameter, this::entered);
            case SELECTION -> new SelectionParameterInput(parent, parameter, this::entered);
            case NUMBER, LOCATION, TEXT -> new TextParameterInput(parent, parameter, document, this::entered, reflow);
        };
        ResultWidgets.wide(input.control());
        if (input.control() instanceof Composite && !(input.control() instanceof Combo)) {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .indent(0, 4)
                    .applyTo(label);
        }
        message = new Label(parent, SWT.WRAP);
        message.setForeground(ResultWidgets.ERROR);
        GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(message);
        ResultWidgets.include(message, false);
        label.setToolTipText(MainWindow.plain(parameter.help()));
        String help = parameter.label() + ". " + parameter.help()
                + (parameter.isRepeatable() ? " Write one on each line." : "");
        label.addListener(SWT.MouseDown, event -> helper.accept(help));
        onFocus(input.control(), () -> helper.accept(help));
        label.addListener(SWT.Dispose, event -> event.display.timerExec(-1, apply));
    }

    Parameter<?> parameter() {
        return parameter;
    }

    /** Shows the setup's values, unless they came from here. */
    void show(List<String> values) {
        if (!values.equals(applied)) {
            label.getDisplay().timerExec(-1, apply);
            applied = values;
            entered = values;
            input.show(values);
            check();
        } else if (!message.getText().isEmpty()) {
            check();
        }
    }

    private void entered(List<String> values) {
        entered = values;
        boolean right = check();
        label.getDisplay().timerExec(right ? -1 : PATIENCE_MS, apply);
        if (right) {
            apply();
        }
    }

    private void apply() {
        applied = entered;
        document.studies().setSetup(document.studies().setup().with(parameter.id(), entered));
    }

    /** Shows what is wrong with the value. False if the parameter itself refuses it, whatever the method has said. */
    boolean check() {
        String complaint = complaint();
        String text = MainWindow.plain(complaint.isEmpty() ? refusal() : complaint);
        if (!text.equals(message.getText())) {
            message.setText(text);
            label.setForeground(text.isEmpty() ? null : ResultWidgets.ERROR);
            ResultWidgets.include(message, !text.isEmpty());
            reflow.run();
        }
        return complaint.isEmpty();
    }

    /** What the method has found wrong with a text. */
    private String refusal() {
        return ResultWidgets.errors(document.studies().problems().stream()
                        .filter(finding -> StudySetup.isErrorIn(parameter, finding))
                        .toList())
                .replaceAll("(?m)^" + Pattern.quote(parameter.id() + " "), "");
    }

    private String complaint() {
        if (parameter.kind() == Parameter.Kind.SELECTION && entered.equals(List.of(""))) {
            return "Choose at least one";
        }
        var findings = new Findings();
        if (parameter.kind() == Parameter.Kind.LOCATION && !entered.isEmpty()) {
            Location.resolve(document.network(), entered, 1, findings);
        }
        return findings.hasErrors()
                ? ResultWidgets.capital(ResultWidgets.errors(findings.list()))
                : InstalledMethods.complaint(parameter, entered);
    }

    private static void onFocus(Control control, Runnable action) {
        control.addListener(SWT.FocusIn, event -> action.run());
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> onFocus(child, action));
        }
    }
}
