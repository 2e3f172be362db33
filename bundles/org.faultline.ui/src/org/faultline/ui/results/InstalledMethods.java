package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;
import org.faultline.study.TableType;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.ui.document.StudySetup;

/** How a setup stands to the methods that are installed. */
public final class InstalledMethods {
    private InstalledMethods() {}

    /** The setup for another method, with the settings that it has too and allows. */
    public static StudySetup forMethod(StudySetup setup, Calculator calculator) {
        List<Parameter<?>> parameters;
        try {
            parameters = parameters(calculator);
        } catch (ExtensionFailure e) {
            // The calculation reports it, and the settings stay for the next method.
            return new StudySetup(calculator.id(), setup.scenario(), setup.settings());
        }
        Map<String, List<String>> kept = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            List<String> values = values(setup.settings(), parameter);
            if (!values.isEmpty() && complaint(parameter, values).isEmpty()) {
                kept.put(parameter.id(), values);
            }
        }
        return new StudySetup(calculator.id(), setup.scenario(), kept);
    }

    /** A method's parameters, followed by the choice of its table. */
    static List<Parameter<?>> parameters(Calculator calculator) {
        List<Parameter<?>> all = new ArrayList<>(calculator.parameters());
        all.add(Parameter.choice(
                Request.TABLE,
                "Table",
                calculator.tables().stream().map(TableType::id).toList(),
                calculator.tables().stream()
                        .map(table -> table.id() + ": " + table.description())
                        .collect(Collectors.joining(" "))));
        return all;
    }

    static List<String> values(Map<String, List<String>> settings, Parameter<?> parameter) {
        return settings.getOrDefault(parameter.id(), List.of());
    }

    /** Why a parameter does not allow these values, or empty if it does. */
    static String complaint(Parameter<?> parameter, List<String> values) {
        try {
            if (parameter.id().equals(Request.TABLE)) {
                values.forEach(value -> parameter.parse(List.of(value)));
            } else {
                parameter.parse(values);
            }
            return "";
        } catch (SettingException e) {
            String reason = e.getMessage().replaceFirst(Pattern.quote(parameter.id() + ": "), "");
            return reason.startsWith("is ") ? parameter.label() + " " + reason : ResultWidgets.capital(reason);
        }
    }
}
