package org.faultline.engine.set;

import java.util.List;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;

/** A method that lends its rules to the engine, for sets of faults and for other bundles. */
public interface FaultRules {
    /**
     * What the rules must be ready for.
     *
     * @param kinds the ordinary faults whose sources and source currents are needed
     * @param allSequences whether the negative and zero sequence are needed, the latter also where it has no path to earth
     */
    record Scope(List<Location> places, List<FaultType> kinds, boolean allSequences, boolean corrected) {}

    /** A network whose data have been read. */
    @FunctionalInterface
    interface Prepared {
        /** @throws DataException if the findings have an error, or no pre-fault state is found */
        RuledNetwork solve() throws DataException;
    }

    /** The method's settings that bear on its rules. */
    List<Parameter<?>> ruleSettings();

    /** Adds what is missing or assumed to the findings. The network need not be valid; the request has only the rules' settings. */
    Prepared prepare(Request request, Scope scope, Findings findings);

    /** The same for a request that has other settings too. */
    static Prepared of(String methodId, Request request, Scope scope, Findings findings) {
        FaultRules rules = named(methodId);
        Request own = request.nested(request.network());
        for (Parameter<?> setting : rules.ruleSettings()) {
            List<String> values = request.settings().get(setting.id());
            own = values == null ? own : own.with(setting.id(), values.toArray(String[]::new));
            own.get(setting);
        }
        return rules.prepare(own, scope, findings);
    }

    /** @throws SettingException if no such method is installed, or it lends no rules */
    static FaultRules named(String methodId) {
        return Calculator.named(methodId)
                .as(FaultRules.class)
                .orElseThrow(
                        () -> new SettingException("the method " + methodId + " has no network rules to build on"));
    }
}
