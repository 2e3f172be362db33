package org.faultline.earth.potential;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultType;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The settings of the method earth-potential. */
public final class Settings {
    public static final Parameter<String> FAULT = Parameter.choice(
            "fault", "Fault", List.of("auto", "k1", "k2e"), "auto takes the one with the larger earth current.");
    public static final Parameter<String> SOLUTION = Parameter.choice(
            "solution",
            "Solution",
            List.of("standard", "explicit"),
            "standard takes the closed forms. explicit solves tower by tower, for short lines, unequal footings and linked grids.");
    public static final Parameter<Double> SHEATH_EARTH = Parameter.number(
            "sheath-earth",
            "Sheath to soil",
            "Ω",
            "[0.001,1000000]",
            5,
            "R_EF, at a fault that has destroyed a cable's jacket.");
    public static final Parameter<Double> STEPS = Parameter.number(
            "steps",
            "Steps along a cable",
            "",
            "[1,10000]",
            40,
            "Into how many parts the curves divide a line that has no towers.");

    private Settings() {}

    static List<FaultType> faults(Request request) {
        String fault = request.get(FAULT);
        return Stream.of(FaultType.K1, FaultType.K2E)
                .filter(type -> fault.equals("auto") || fault.equals(type.id()))
                .toList();
    }

    public static boolean isExplicit(Request request) {
        return request.get(SOLUTION).equals("explicit");
    }
}
