package org.faultline.script.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.model.network.Network;
import org.faultline.model.network.Study;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;

/** A method and a request, from named arguments that stand for the options of {@code calc}. */
final class Setup {
    static final String METHOD = "method";
    private static final String STUDY = "study";
    private static final String SCENARIO = "scenario";
    private static final String SET = "set";
    private static final Pattern ASSIGNMENT = Pattern.compile("(.+?)\\.([^.=]+)=(.*)", Pattern.DOTALL);

    private final Map<String, List<String>> given = new LinkedHashMap<>();
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Calculator calculator;
    private Request request;

    /**
     * @param network a copy, which is put into the state asked for
     * @param applied the scenarios that it has had already
     */
    Setup(Network network, List<String> applied, Map<?, ?> settings, Findings findings) throws DataException {
        settings.forEach((name, value) -> given.put(String.valueOf(name), words(String.valueOf(name), value)));
        Optional<Study> study = take(STUDY).map(name -> study(network, name));
        String savedMethod = study.map(Study::getMethod).orElse(Calculator.DEFAULT_ID);
        calculator = method(take(METHOD).orElse(savedMethod));
        request = new Request(network);
        study.ifPresent(saved -> {
            facts.put("Study", saved.getName());
            takeSettings(saved, savedMethod.equalsIgnoreCase(calculator.id()), findings);
        });
        change(network, applied, take(SCENARIO).or(() -> study.map(Study::getScenario)), findings);
        takeGiven();
        if (findings.hasErrors()) {
            calculator.findProblems(request, findings);
            findings.throwIfErrors();
        }
    }

    Calculator calculator() {
        return calculator;
    }

    Request request() {
        return request;
    }

    /** The study, scenarios and changes, by their labels in a report. */
    Map<String, String> facts() {
        return facts;
    }

    /** An empty list is refused, since {@code at: []} would otherwise mean every bus. */
    private static List<String> words(String name, @Nullable Object value) {
        List<String> words;
        try {
            words = Words.all(value);
        } catch (FaultlineException e) {
            throw new SettingException(name + ": " + e.getMessage());
        }
        if (words.isEmpty() && !name.equals(SET)) {
            throw new SettingException(name + ": the list is empty; leave the setting out to get its default");
        }
        return words;
    }

    private Optional<String> take(String name) {
        List<String> words = given.remove(name);
        return words == null
                ? Optional.empty()
                : Optional.of(Parameter.text(name, "", "", "").parse(words));
    }

    private static Calculator method(String id) {
        try {
            return Calculator.named(id);
        } catch (SettingException e) {
            List<String> ids = Calculator.all().stream().map(Calculator::id).toList();
            throw new SettingException(e.getMessage() + Spelling.suggestion(id, ids));
        }
    }

    private static Study study(Network network, String name) {
        List<String> names = network.getStudies().stream()
                .map(saved -> String.valueOf(saved.getName()))
                .toList();
        if (!names.contains(name)) {
            throw new FaultlineException("there is no study '" + name + "'" + Words.hint(name, names));
        }
        return network.getStudies().get(names.indexOf(name));
    }

    private void takeSettings(Study saved, boolean isOwnMethod, Findings findings) {
        request.with(saved).settings().forEach((id, values) -> {
            if (isOwnMethod || ids().contains(id)) {
                request = request.with(id, values.toArray(String[]::new));
            } else {
                findings.add(
                        Finding.Severity.WARNING,
                        "study '" + saved.getName() + "': " + id + " is not used, since the method " + calculator.id()
                                + " has no such setting");
            }
        });
    }

    private void change(Network network, List<String> applied, Optional<String> scenario, Findings findings) {
        List<String> assignments = Objects.requireNonNullElse(given.remove(SET), List.of());
        facts.put("Scenario", Stream.concat(applied.stream(), scenario.stream()).collect(Collectors.joining(", ")));
        facts.put("Changed", String.join(", ", assignments));
        var changes = new Changes(network, findings);
        scenario.ifPresent(changes::applyScenario);
        for (String assignment : assignments) {
            Matcher parts = ASSIGNMENT.matcher(assignment);
            if (!parts.matches()) {
                throw new SettingException(SET + ": '" + assignment + "' is not of the form ID.attribute=value");
            }
            changes.set(parts.group(1), parts.group(2), parts.group(3));
        }
    }

    private void takeGiven() {
        Set<String> taken = new HashSet<>();
        given.forEach((name, words) -> {
            String id = idOf(name);
            if (!taken.add(id)) {
                throw new SettingException(id + ": is given more than once");
            }
            boolean isSelection = calculator.parameters().stream()
                    .anyMatch(parameter -> parameter.id().equals(id) && parameter.kind() == Parameter.Kind.SELECTION);
            request = isSelection
                    ? request.with(id, String.join(",", words))
                    : request.with(id, words.toArray(String[]::new));
        });
    }

    private String idOf(String name) {
        List<String> ids = ids();
        for (String id : ids) {
            if (Spelling.key(id).equals(Spelling.key(name))) {
                return id;
            }
        }
        ids.addAll(List.of(METHOD, STUDY, SCENARIO, SET));
        throw new SettingException(
                name + ": the method " + calculator.id() + " has no such setting" + Words.hint(name, ids));
    }

    private List<String> ids() {
        return Values.listOf(
                Stream.concat(calculator.parameters().stream().map(Parameter::id), Stream.of(Request.TABLE)));
    }
}
