package org.faultline.g74;

import java.util.List;
import java.util.OptionalDouble;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.engine.table.FaultSettings;
import org.faultline.g74.fault.G74Options;
import org.faultline.g74.plant.G74Conventions;
import org.faultline.loadflow.LoadFlow;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** The settings of the G74 method. */
final class G74Settings {
    private static final Parameter<String> CASE = Parameter.choice(
            "case",
            "Case",
            List.of("max", "min"),
            "Maximum or minimum currents. The conventions of the minimum are Faultline's.");
    private static final Parameter<String> TAP_IMPEDANCE = Parameter.choice(
            "tap-impedance",
            "Transformer impedance",
            List.of("at-tap", "envelope"),
            "That at the load flow's tap, or the most onerous across the tap range. Both include the transformer's tolerance.");
    private static final Parameter<OptionalDouble> BREAK_TIME = Parameter.optionalNumber(
            "break-time",
            "Break time",
            "ms",
            "[10,1000]",
            "When the contacts part. If not given, 90 below 100 kV, 70 below 200 kV, and otherwise 50.");
    private static final Parameter<String> XR_MAKE = Parameter.choice(
            "xr-make",
            "X/R for make",
            List.of("c", "simplified", "simplified-1.15"),
            "Method c, or the ratio at system frequency, which errs low in a meshed network. simplified-1.15 adds that factor where many branches have X/R below 3.3. Break always takes method c.");
    private static final Parameter<String> GENERAL_LOAD = Parameter.choice(
            "general-load",
            "Infeed of general load",
            List.of("on", "off"),
            "Whether each load gets an equivalent motor, unless it is marked as static or as battery import.");
    private static final Parameter<String> SHUNTS = Parameter.choice(
            "shunts",
            "Loads and charging",
            List.of("on", "off"),
            "Whether loads, shunts, charging and magnetising branches stay as admittances during the fault.");
    private static final Parameter<Double> CONVERTER_K = Parameter.number(
            "converter-k",
            "Converter slope K",
            "",
            "[0,10]",
            2,
            "For converters that give none. The default is Faultline's, not G74's.");
    private static final Parameter<Double> CONVERTER_LIMIT = Parameter.number(
            "converter-limit",
            "Converter limit",
            "p.u.",
            "[0,10]",
            1.2,
            "For converters that give none. The default is Faultline's, not G74's.");

    private G74Settings() {}

    static List<Parameter<?>> all() {
        return List.of(
                Parameter.AT,
                FaultSettings.FAULT,
                CASE,
                BREAK_TIME,
                FaultSettings.RF,
                FaultSettings.XF,
                XR_MAKE,
                OffsetRules.SETTING,
                GENERAL_LOAD,
                SHUNTS,
                CONVERTER_K,
                CONVERTER_LIMIT,
                LoadFlow.TAP_CONTROL,
                LoadFlow.REACTIVE_LIMITS,
                SwitchSides.CURRENT,
                SwitchSides.FAR_ENDS,
                FaultSettings.STEPS,
                TAP_IMPEDANCE);
    }

    /** Those that bear on the subtransient networks. Loads always stay in them, since an open conductor needs their path. */
    static List<Parameter<?>> ofRules() {
        return List.of(
                CASE,
                GENERAL_LOAD,
                CONVERTER_K,
                CONVERTER_LIMIT,
                LoadFlow.TAP_CONTROL,
                LoadFlow.REACTIVE_LIMITS,
                TAP_IMPEDANCE);
    }

    static boolean isMaximum(Request request) {
        return request.get(CASE).equals("max");
    }

    static Request atMaximum(Request request) {
        return request.with(CASE.id(), "max");
    }

    static G74Options options(Request request, boolean allSequences) {
        return new G74Options(
                FaultSettings.faults(request),
                FaultSettings.faultOhm(request),
                request.get(BREAK_TIME),
                request.get(XR_MAKE).startsWith("simplified"),
                request.get(XR_MAKE).equals("simplified-1.15"),
                request.get(OffsetRules.SETTING).equals("exact"),
                request.get(SHUNTS).equals("on"),
                new G74Conventions(
                        request.get(GENERAL_LOAD).equals("on"),
                        request.get(CONVERTER_K),
                        request.get(CONVERTER_LIMIT),
                        isMaximum(request),
                        request.get(TAP_IMPEDANCE).equals("envelope")),
                allSequences);
    }
}
