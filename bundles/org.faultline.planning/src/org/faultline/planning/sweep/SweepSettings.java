package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.model.network.Network;
import org.faultline.planning.NamedValues;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.currents.DeclaredCurrents;

/** The settings of a sweep, and those that it passes on. */
final class SweepSettings {
    static final Parameter<String> OVER = Parameter.choice(
            "over",
            "Cases",
            List.of("outages", "closures", "scenarios", "all"),
            "Each single outage, the closing of each open switch, each scenario, or all of these. The base state always counts.");
    static final Parameter<List<String>> ONLY =
            Parameter.texts("only", "Only", "Keeps to this scenario, element or switch. All count if none is named.");
    static final Parameter<String> QUANTITY = Parameter.text(
            "quantity",
            "Quantity",
            "",
            "The column to compare, such as ip_ka, or a kind of current, such as peak. If not given, the method's first result.");
    static final Parameter<List<String>> WITH =
            Parameter.texts("with", "Further settings", "A setting of the swept method, as NAME=VALUE.");
    static final Parameter<String> SOLUTION = Parameter.choice(
            "solution",
            "Solution",
            List.of("update", "recalculate"),
            "update finds initial currents from the base solution, if the method can. recalculate runs the method for each case, as for any other quantity.");

    private static final Parameter<String> CASE =
            Parameter.choice("case", "Case", List.of("max", "min"), "Maximum or minimum currents.");
    /** Those of a short-circuit method that need no {@link #WITH}. */
    private static final Set<String> COMMON = Set.of(Parameter.AT.id(), FaultSettings.FAULT.id(), CASE.id());

    private SweepSettings() {}

    static List<Parameter<?>> all() {
        return List.of(OVER, ONLY, of(), QUANTITY, Parameter.AT, FaultSettings.FAULT, CASE, WITH, SOLUTION);
    }

    static Calculator method(Request request) {
        return Calculator.named(request.get(of()));
    }

    /** The id of the column to compare, or empty for the first result of a method that declares no currents. */
    static String column(Request request) {
        String wanted = request.get(QUANTITY);
        String word = wanted.isEmpty() ? Quantity.INITIAL.word() : wanted;
        boolean isOfBuses = !NamedValues.of(request, WITH).containsKey(Request.TABLE);
        return DeclaredCurrents.of(method(request)).stream()
                .flatMap(declared -> Stream.of(Quantity.values())
                        .filter(each -> each.word().equalsIgnoreCase(word))
                        .map(declared::column))
                .filter(id -> !id.isEmpty() && (isOfBuses || !wanted.isEmpty()))
                .findFirst()
                .orElse(wanted);
    }

    /** A method that declares its currents is asked for its buses, and told to leave out what is not compared. */
    static Map<String, List<String>> passedOn(Request request) {
        Map<String, List<String>> settings = new LinkedHashMap<>(request.settings());
        settings.keySet().retainAll(COMMON);
        DeclaredCurrents.of(method(request)).ifPresent(declared -> {
            String id = column(request).isEmpty() ? declared.column(Quantity.INITIAL) : column(request);
            Request buses = new Request(request.network()).with(Request.TABLE, "buses");
            settings.putAll(declared.withOnly(buses, List.of(id.toLowerCase(Locale.ROOT)))
                    .settings());
        });
        settings.putAll(NamedValues.of(request, WITH));
        return settings;
    }

    /** The cases besides the base state. Adds an error for a name that none of them has. */
    static List<SweepCase> cases(Request request, Findings findings) {
        Network network = request.network();
        String over = request.get(OVER);
        Predicate<String> isWanted = kind -> over.equals("all") || over.equals(kind);
        List<SweepCase> cases = new ArrayList<>();
        cases.addAll(isWanted.test("outages") ? SweepCase.outages(network) : List.of());
        cases.addAll(isWanted.test("closures") ? SweepCase.closures(network) : List.of());
        if (isWanted.test("scenarios")) {
            network.getScenarios().forEach(scenario -> cases.add(SweepCase.scenario(scenario.getName())));
        }
        List<String> only = request.get(ONLY);
        List<String> known =
                cases.stream().map(SweepCase::subject).filter(Objects::nonNull).toList();
        only.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> findings.add(
                        Finding.Severity.ERROR,
                        "'" + name + "' is not among the cases of a sweep over " + over
                                + Spelling.suggestion(name, known)));
        cases.removeIf(each -> !only.isEmpty() && !only.contains(each.subject()));
        if (known.isEmpty()) {
            findings.add(
                    Finding.Severity.WARNING,
                    "the network has no cases for a sweep over " + over + ", so only the base state is calculated");
        }
        return cases;
    }

    private static Parameter<String> of() {
        List<String> ids = Calculator.all().stream()
                .map(Calculator::id)
                .filter(id -> !id.equals("sweep"))
                .toList();
        return Parameter.choice("of", "Swept method", ids, "The method that is run for each case.");
    }
}
