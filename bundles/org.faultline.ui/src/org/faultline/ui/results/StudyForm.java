package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.network.Scenario;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.results.LabelledCombo.Option;
import org.faultline.ui.shell.MainWindow;

/** The saved study, the method, the scenario, and a field for each parameter that the method declares. */
final class StudyForm {
    private static final int HELP_LINES = 3;

    private final Document document;
    private final List<Calculator> calculators = Calculator.all();
    private final ScrolledComposite scroller;
    private final Composite body;
    private final SavedStudies saved;
    private final LabelledCombo<String> method;
    private final Label methodName;
    private final LabelledCombo<String> scenario;
    private final Link strays;
    private final Composite settings;
    private final Text help;
    private final List<SettingField> fields = new ArrayList<>();
    private @Nullable StudySetup shown;

    StudyForm(Composite parent, Document document) {
        this.document = document;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(scroller);
        body = ResultWidgets.stack(scroller);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow());

        Composite head = ResultWidgets.bar(body, 2);
        saved = new SavedStudies(head, document, this::reflow);
        ResultWidgets.label(head, "Method");
        method = new LabelledCombo<>(head, "Method", id -> calculator(id)
                .ifPresent(chosen -> change(setup -> InstalledMethods.forMethod(setup, chosen))));
        ResultWidgets.wide(method.control());
        ResultWidgets.label(head, "");
        methodName = ResultWidgets.wide(new Label(head, SWT.WRAP));
        methodName.setForeground(ResultWidgets.QUIET);
        ResultWidgets.label(head, "Scenario");
        scenario = new LabelledCombo<>(head, "Scenario", name -> change(setup -> setup.withScenario(name)));
        ResultWidgets.wide(scenario.control());
        strays = ResultWidgets.link(
                head, "", () -> calculator(document.studies().setup().method())
                        .ifPresent(known -> change(setup -> InstalledMethods.forMethod(setup, known))));
        strays.setForeground(ResultWidgets.ERROR);
        GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(strays);
        ResultWidgets.rule(body);
        settings = ResultWidgets.bar(body, 2);

        ResultWidgets.rule(parent);
        help = new Text(ResultWidgets.bar(parent, 1), SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        help.setBackground(parent.getBackground());
        help.setForeground(ResultWidgets.QUIET);
        help.setText("Click a setting for its help. An empty field takes its default.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, HELP_LINES * help.getLineHeight())
                .applyTo(help);
    }

    /** @param edited whether the network has changed, and with it perhaps its scenarios, studies and buses */
    void refresh(boolean edited) {
        StudySetup setup = document.studies().setup();
        StudySetup before = shown;
        if (setup == before && !edited) {
            fields.stream()
                    .filter(field -> field.parameter().kind() == Parameter.Kind.TEXT)
                    .forEach(SettingField::check);
            return;
        }
        shown = setup;
        saved.refresh();
        List<Option<String>> scenarios = new ArrayList<>(List.of(new Option<>("", "Base state")));
        document.network().getScenarios().stream()
                .map(Scenario::getName)
                .filter(Objects::nonNull)
                .forEach(name -> scenarios.add(new Option<>(name, name)));
        scenario.show(scenarios, setup.scenario(), setup.scenario() + " (missing)");
        boolean moved = before == null || !before.method().equals(setup.method());
        if (moved) {
            makeFields(setup.method());
        }
        Set<String> unknown = new LinkedHashSet<>(setup.settings().keySet());
        for (SettingField field : fields) {
            field.show(InstalledMethods.values(setup.settings(), field.parameter()));
            unknown.remove(field.parameter().id());
        }
        boolean stray = !fields.isEmpty() && !unknown.isEmpty();
        if (stray) {
            strays.setText("This method has no setting "
                    + MainWindow.plain(String.join(", ", unknown)).replace('<', '‹') + ". <a>Remove</a>");
        }
        if (ResultWidgets.include(strays, stray) || moved) {
            reflow();
        }
    }

    private void makeFields(String methodId) {
        Optional<Calculator> calculator = calculator(methodId);
        method.show(
                calculators.stream()
                        .map(each -> new Option<>(each.id(), each.id()))
                        .toList(),
                calculator.map(Calculator::id).orElse(methodId),
                methodId + " (not installed)");
        methodName.setText(
                MainWindow.plain(calculator.map(Calculator::name).orElse("Choose a method that is installed.")));
        fields.clear();
        Stream.of(settings.getChildren()).forEach(Control::dispose);
        try {
            for (Parameter<?> parameter :
                    calculator.map(InstalledMethods::parameters).orElse(List.of())) {
                fields.add(new SettingField(settings, document, parameter, this::reflow, help::setText));
            }
        } catch (ExtensionFailure e) {
            methodName.setText(MainWindow.plain(ResultWidgets.capital(e.getMessage())));
        }
    }

    private Optional<Calculator> calculator(String id) {
        return calculators.stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst();
    }

    private void change(UnaryOperator<StudySetup> change) {
        document.studies().setSetup(change.apply(document.studies().setup()));
    }

    private void reflow() {
        body.layout(true, true);
        scroller.setMinHeight(body.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    }
}
