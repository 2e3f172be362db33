package org.faultline.ui.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Setting;
import org.faultline.model.network.Study;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;
import org.faultline.study.internal.ExtensionFailure;

/**
 * What to calculate.
 *
 * @param scenario its name, or empty for the base state
 * @param settings values as on the command line, by parameter id. {@link Request#TABLE} names the table
 */
public record StudySetup(String method, String scenario, Map<String, List<String>> settings) {
    public static final StudySetup DEFAULT = new StudySetup(Calculator.DEFAULT_ID, "", Map.of());

    public StudySetup {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    public static StudySetup of(Study study) {
        return new StudySetup(
                Objects.requireNonNullElse(study.getMethod(), Calculator.DEFAULT_ID),
                Objects.requireNonNullElse(study.getScenario(), ""),
                new Request(NetworkFactory.eINSTANCE.createNetwork())
                        .with(study)
                        .settings());
    }

    /** This setup with one setting replaced. No values mean its default. */
    public StudySetup with(String parameter, List<String> values) {
        Map<String, List<String>> changed = new LinkedHashMap<>(settings);
        if (values.isEmpty()) {
            changed.remove(parameter);
        } else {
            changed.put(parameter, List.copyOf(values));
        }
        return new StudySetup(method, scenario, changed);
    }

    public StudySetup withScenario(String name) {
        return new StudySetup(method, name, settings);
    }

    /** Writes this setup into a saved study. Call it within {@link Document#edit}. */
    public void writeTo(Study study) {
        study.setMethod(method);
        study.setScenario(scenario.isEmpty() ? null : scenario);
        study.getSettings().clear();
        settings.forEach((parameter, values) -> values.forEach(value -> {
            Setting setting = NetworkFactory.eINSTANCE.createSetting();
            setting.setParameter(parameter);
            setting.setValue(value);
            study.getSettings().add(setting);
        }));
    }

    /** Whether a finding is an error in a setting's value. A method starts such a message with the id and the quoted value. */
    public static boolean isErrorIn(Parameter<?> parameter, Finding finding) {
        return finding.severity() == Finding.Severity.ERROR
                && finding.id().isEmpty()
                && finding.message().startsWith(parameter.id() + " '");
    }

    /** What is wrong with the free texts among the settings, which only the method can read. It calculates nothing. */
    List<Finding> errorsInTexts(Network snapshot) {
        try {
            Calculator calculator = Calculator.named(method);
            List<Parameter<?>> texts = calculator.parameters().stream()
                    .filter(parameter ->
                            parameter.kind() == Parameter.Kind.TEXT && settings.containsKey(parameter.id()))
                    .toList();
            var findings = new Findings();
            if (!texts.isEmpty()) {
                calculator.findProblems(request(snapshot, findings), findings);
            }
            return findings.list().stream()
                    .filter(finding -> texts.stream().anyMatch(text -> isErrorIn(text, finding)))
                    .toList();
        } catch (DataException | SettingException | ExtensionFailure e) {
            // These are not about a text, and the calculation reports them.
            return List.of();
        }
    }

    /** The request on a snapshot, or on a copy of it with the scenario applied. */
    Request request(Network snapshot, Findings findings) throws DataException {
        Network network = snapshot;
        if (!scenario.isEmpty()) {
            network = NetworkCopier.of(snapshot);

            new Changes(network, findings).applyScenario(scenario);
            findings.throwIfErrors();
        }
        var request = new Request(network);
        for (var setting : settings.entrySet()) {
            request = request.with(setting.getKey(), setting.getValue().toArray(String[]::new));
        }
        return request;
    }
}
