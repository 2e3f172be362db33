package org.faultline.duty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.currents.DeclaredCurrents;

/** The settings of this bundle's methods, and those that they pass on to the short-circuit methods. */
final class DutySettings {
    static final String ALL = "all";
    static final List<String> FAULTS = List.of("k3", "k2", "k2e", "k1");

    static final Parameter<String> FAULT = Parameter.choice(
            "fault",
            "Fault",
            List.of(ALL, "k3", "k2", "k2e", "k1"),
            "With all, the governing one is found for each check.");
    static final Parameter<OptionalDouble> BREAK_TIME = Parameter.optionalNumber(
            "break-time",
            "Break time",
            "ms",
            "[10,1000]",
            "When the contacts part, unless a switch has its own. If not given, the short-circuit method's default.");
    static final Parameter<Double> DURATION = Parameter.number(
            "tk", "Fault duration", "s", "[0.001,60]", 1, "For thermal checks, unless an asset has its own.");
    static final Parameter<Double> WARNING = Parameter.number(
            "warning", "Warning from", "%", "(0,100]", 95, "The loading from which an asset gets a warning.");
    static final Parameter<String> SWITCH_CURRENT = Parameter.choice(
            "switch-current",
            "Current of a switch",
            List.of("through", "busbar"),
            "What passes through it for a fault on its worse side, or the whole fault level of its busbar.");

    static final Parameter<String> FAR_ENDS = Parameter.choice(
            "far-ends",
            "Far ends of a circuit",
            List.of("also-open", "given"),
            "Whether a switch is also rated with the other ends of its circuit open, as when it closes onto a fault or trips last.");

    /** Settings that are duty's own, or that have no place in a maximum bolted fault at a bus. */
    private static final Set<String> NOT_PASSED_ON = Set.of(
            "at currents fault limits warning switch-current far-ends break-time tk case rf xf steps".split(" "));

    private DutySettings() {}

    /** The setting that offers every method that declares its currents. */
    static Parameter<String> currents() {
        return Parameter.choice(
                "currents",
                "Currents from",
                DeclaredCurrents.methods().stream().map(Calculator::id).toList(),
                "The short-circuit method that gives the currents.");
    }

    static DeclaredCurrents method(String id) {
        return DeclaredCurrents.of(Calculator.named(id)).orElseThrow();
    }

    static boolean isThrough(Request request) {
        return request.get(SWITCH_CURRENT).equals("through");
    }

    static boolean opensFarEnds(Request request) {
        return isThrough(request) && request.get(FAR_ENDS).equals("also-open");
    }

    /** Some settings, followed by those that are passed on. One that differs between methods is text, for them to check. */
    static List<Parameter<?>> withPassedOn(List<Parameter<?>> own, List<String> methodIds) {
        Map<String, Parameter<?>> byId = new LinkedHashMap<>();
        own.forEach(parameter -> byId.put(parameter.id(), parameter));
        for (String id : methodIds) {
            try {
                passedOn(method(id))
                        .forEach(parameter -> byId.merge(
                                parameter.id(),
                                parameter,
                                (a, b) -> a == b
                                        ? a
                                        : Parameter.texts(a.id(), a.label(), "See the chosen short-circuit method.")));
            } catch (IllegalStateException e) {
                // A broken method is reported when it is chosen, and stops no other.
            }
        }
        return List.copyOf(byId.values());
    }

    /** A request to a short-circuit method, with the settings that are meant for it. */
    static Request forward(Request request, DeclaredCurrents method) {
        Request inner = method.with(request.nested(request.network()), "case", "max");
        List<String> ids = passedOn(method).stream().map(Parameter::id).toList();
        return FaultSettings.passOn(request.settings(), ids::contains, inner);
    }

    static Table run(DeclaredCurrents method, Request inner, Findings findings) throws DataException {
        Result result = method.calculator().run(inner);
        findings.addAll(result.findings());
        return result.table();
    }

    /** Warns of each setting that only another short-circuit method has. */
    static void warnOfUnused(Request request, DeclaredCurrents method, Findings findings) {
        Set<String> used = forward(request, method).settings().keySet();
        FaultSettings.warnOfUnused(
                request,
                id -> !used.contains(id) && !NOT_PASSED_ON.contains(id) && !id.equals(Request.TABLE),
                "on the currents of " + method.title(),
                findings);
    }

    private static List<Parameter<?>> passedOn(DeclaredCurrents method) {
        Set<String> declared = method.settings();
        return method.calculator().parameters().stream()
                .filter(parameter -> !NOT_PASSED_ON.contains(parameter.id()) && !declared.contains(parameter.id()))
                .toList();
    }
}
