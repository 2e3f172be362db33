package org.faultline.iec60909;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.engine.table.FaultSettings;
import org.faultline.iec60909.fault.IecOptions;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.iec60909.fault.IecOptions.KappaMethod;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.model.Findings;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;

/** The settings of the IEC 60909-0 methods. */
public final class IecSettings {
    static final Parameter<String> CASE =
            Parameter.choice("case", "Case", List.of("max", "min"), "Maximum or minimum currents (7.1.2).");
    public static final Parameter<OptionalDouble> LV_TOLERANCE = Parameter.optionalNumber(
            "lv-tolerance",
            "Low-voltage tolerance",
            "%",
            "6 or 10",
            "6 or 10; chooses c in Table 1. If not given, the network's own, else 10.");
    public static final Parameter<String> KAPPA = Parameter.choice(
            "kappa",
            "Method for κ",
            List.of("auto", "a", "b", "c", "c012"),
            "A method of 8.1.2. auto adds the partial peaks where 8.1.1 applies, and takes c elsewhere. Unbalanced faults take the factor of k3; with c012 they take method c in all their sequences.");
    static final Parameter<String> IB_METHOD = Parameter.choice(
            "ib-method",
            "Method for Ib",
            List.of("detailed", "simple", "reactance"),
            "detailed is (74) where it applies, else (77). simple is (76). reactance gives the tables of IEC TR 60909-4.");
    static final Parameter<Double> TMIN = Parameter.number(
            "tmin", "Minimum time delay", "s", "[0,10]", 0.1, "When the contacts part, for Ib and iDC.");
    public static final Parameter<Double> TK =
            Parameter.number("tk", "Fault duration", "s", "[0.001,60]", 1, "Duration of the short circuit, for Ith.");
    static final Parameter<List<Double>> RECLOSE = Parameter.numbers(
            "reclose",
            "Duration after a reclosure",
            "s",
            "[0.001,60]",
            "Adds a further short circuit of this duration to Ith, by (110).");
    static final Parameter<List<Double>> RECLOSE_CURRENT = Parameter.numbers(
            "reclose-current",
            "Current after a reclosure",
            "%",
            "(0,1000]",
            "The initial current after each reclosure in turn, in per cent of the first. If not given, 100.");
    public static final Parameter<Set<String>> QUANTITIES = Parameter.selection(
            "quantities",
            "Quantities",
            Stream.of(IecQuantity.values()).map(IecQuantity::id).toList(),
            "What is not asked for is not calculated.");
    static final Parameter<String> UNIT_FAULT = Parameter.choice(
            "unit-fault",
            "Fault at a unit's generator",
            List.of("f2", "f1"),
            "Its place in Figure 11: f2 is the auxiliary tee-off, by (38); f1 lies between generator and transformer, by (35) and (37). A switch between those two always takes f1.");

    private IecSettings() {}

    /** Reads the data for a request's faults, and solves nothing yet. */
    static IecRun run(Request request, Findings findings) {
        return new IecRun(request, options(request), true, findings);
    }

    /** The options of a request. A parameter that its method does not declare is at its default. */
    static IecOptions options(Request request) {

        Set<IecQuantity> quantities = EnumSet.noneOf(IecQuantity.class);
        request.get(QUANTITIES).forEach(id -> quantities.add(IecQuantity.valueOf(upper(id))));
        return options(request, FaultSettings.faults(request), quantities, false);
    }

    static IecOptions options(
            Request request, List<FaultType> faults, Set<IecQuantity> quantities, boolean allSequences) {
        return new IecOptions(
                faults,
                request.get(CASE).equals("max"),
                request.get(LV_TOLERANCE),
                KappaMethod.valueOf(upper(request.get(KAPPA))),
                BreakingMethod.valueOf(upper(request.get(IB_METHOD))),
                request.get(TMIN),
                Stream.concat(Stream.of(request.get(TK)), request.get(RECLOSE).stream())
                        .toList(),
                recloseShares(request),
                FaultSettings.faultOhm(request),
                quantities,
                request.get(UNIT_FAULT).equals("f1"),
                request.get(OffsetRules.SETTING).equals("exact"),
                allSequences);
    }

    /** The options of another method that needs the maximum currents of some bolted faults. */
    static IecOptions forMaximum(Request request, List<FaultType> faults, Set<IecQuantity> quantities) {
        return options(new Request(request.network()).with(KAPPA.id(), request.get(KAPPA)), faults, quantities, false);
    }

    private static List<Double> recloseShares(Request request) {
        List<Double> percents = request.get(RECLOSE_CURRENT);
        if (percents.size() > request.get(RECLOSE).size()) {
            throw new SettingException(
                    "reclose-current is given more often than reclose, and each current needs its duration");
        }
        return percents.stream().map(percent -> percent / 100).toList();
    }

    private static String upper(String id) {
        return id.toUpperCase(Locale.ROOT);
    }
}
