package org.faultline.duty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The settings of this bundle's methods, and those that they pass on to the short-circuit methods. */
final class DutySettings {
    static final String ALL = "all";
    static final List<String> FAULTS = List.of("k3", "k2", "k2e", "k1");

    static final Parameter<String> CURRENTS = Parameter.choice(
            "currents",
            "Currents from",
            Stream.of(Engine.values()).map(Engine::id).toList(),
            "The short-circuit method that gives the currents.");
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

    /** Settings that are made here, or that have no place in a maximum bolted fault at a bus. */
    private static final Set<String> NOT_PASSED_ON = Set.of(
            "at",
            "fault",
            "break-time",
            "tmin",
            "tk",
            "switch-current",
            "case",
            "rf",
            "xf",
            "reclose",
            "quantities",
            "steps");

    private DutySettings() {}

    /** Some settings, followed by those that are passed on to either short-circuit method. */
    static List<Parameter<?>> withPassedOn(List<Parameter<?>> own) {
        Map<String, Parameter<?>> byId = new LinkedHashMap<>();
        own.forEach(parameter -> byId.put(parameter.id(), parameter));
        for (Engine engine : Engine.values()) {
            passedOn(engine).forEach(parameter -> byId.putIfAbsent(parameter.id(), parameter));
        }
        return List.copyOf(byId.values());
    }

    /** A request to a short-circuit method, with the settings that are meant for it. */
    static Request forward(Request request, Engine engine) {
        Request inner = request.nested(request.network());
        for (Parameter<?> parameter : passedOn(engine)) {
            List<String> values = request.settings().get(parameter.id());
            inner = values == null ? inner : inner.with(parameter.id(), values.toArray(String[]::new));
        }
        return inner;
    }

    /** Warns of each setting that only the other short-circuit method has. */
    static void warnOfUnused(Request request, Engine engine, Findings findings) {
        Set<String> used = forward(request, engine).settings().keySet();
        for (Parameter<?> parameter : withPassedOn(List.of())) {
            if (request.settings().containsKey(parameter.id()) && !used.contains(parameter.id())) {
                findings.add(
                        Severity.WARNING,
                        "the setting " + parameter.id() + " has no effect on the currents of " + engine.title());
            }
        }
    }

    private static List<Parameter<?>> passedOn(Engine engine) {
        return Calculator.all().stream()
                .filter(calculator -> calculator.id().equals(engine.id()))
                .<Parameter<?>>flatMap(calculator -> calculator.parameters().stream())
                .filter(parameter -> !NOT_PASSED_ON.contains(parameter.id()))
                .toList();
    }
}
