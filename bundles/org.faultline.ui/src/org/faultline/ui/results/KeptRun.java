package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultline.model.Numbers;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Table;
import org.faultline.ui.ResultContext;

/** A result's first table with the setup that gave it. It does not hold the network, which may be large. */
public record KeptRun(
        String name, Calculator calculator, String scenario, Map<String, List<String>> settings, Table table) {
    private static final int LONGEST = 80;

    static KeptRun of(String name, ResultContext context) {
        return new KeptRun(
                name,
                context.calculator(),
                context.scenario(),
                context.request().settings(),
                context.result().table());
    }

    /** What differs between this setup and another, with defaults written out, such as {@code Case: max → min}. */
    public List<String> differences(KeptRun other) {
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, String> here = described(labels);
        Map<String, String> there = other.described(labels);
        List<String> differences = new ArrayList<>();
        labels.forEach((id, label) -> {
            String a = here.getOrDefault(id, "not used");
            String b = there.getOrDefault(id, "not used");
            boolean matters = here.containsKey(id) && there.containsKey(id)
                    || settings.containsKey(id)
                    || other.settings.containsKey(id);
            if (matters && !a.equals(b)) {
                differences.add(label + ": " + brief(a) + " → " + brief(b));
            }
        });
        return differences;
    }

    private static String brief(String value) {
        return value.length() > LONGEST ? value.substring(0, LONGEST) + "…" : value;
    }

    /** Every setting in words, by id. Their labels are added to the given map. */
    private Map<String, String> described(Map<String, String> labels) {
        Map<String, String> values = new HashMap<>();
        labels.put("method", "Method");
        values.put("method", calculator.id());
        labels.put("scenario", "Scenario");
        values.put("scenario", scenario.isEmpty() ? "base state" : scenario);
        for (Parameter<?> parameter : InstalledMethods.parameters(calculator)) {
            labels.putIfAbsent(parameter.id(), parameter.label());
            List<String> given = InstalledMethods.values(settings, parameter);
            String text = given.isEmpty()
                    ? parameter.defaultText()
                    : given.stream()
                            .map(value -> parameter.kind() == Parameter.Kind.NUMBER
                                    ? Numbers.exact(Numbers.parse(value))
                                    : value)
                            .collect(Collectors.joining(", "));
            String none = parameter == Parameter.AT ? "every bus" : "not given";
            values.put(parameter.id(), text.isEmpty() ? none : (text + " " + parameter.unit()).strip());
        }
        return values;
    }
}
