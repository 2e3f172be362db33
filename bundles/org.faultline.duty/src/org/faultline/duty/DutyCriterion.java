package org.faultline.duty;

import java.util.List;
import java.util.Locale;
import org.faultline.study.Formula;
import org.faultline.study.Quantity;
import org.faultline.study.Trace;
import org.faultline.study.currents.DeclaredCurrents;

/** What is checked, with the current that is held against the rating. */
enum DutyCriterion {
    MAKE("Making current", Quantity.PEAK),
    BREAK("Breaking current", Quantity.BREAKING),
    /** A low-voltage breaker is rated for the prospective current, and parts its contacts before that has decayed. */
    BREAK_AT_ONCE("Breaking current", Quantity.INITIAL),
    /** A fuse acts before the current has decayed. */
    FUSE("Breaking current of a fuse", Quantity.INITIAL),
    DC("Breaking current with its DC share", Quantity.BREAKING, Quantity.DC),
    PEAK("Peak withstand", Quantity.PEAK),
    SHORT_TIME("Short-time withstand", Quantity.THERMAL),
    LIMIT_K3("Three-phase design limit", Quantity.BREAKING),
    LIMIT_K1("Line-to-earth design limit", Quantity.BREAKING),
    LIMIT_LV("Design limit of the traction supply", Quantity.BREAKING),
    CONDUCTOR("Conductor withstand", Quantity.THERMAL),
    SHEATH("Sheath withstand", Quantity.THERMAL, Quantity.INITIAL),
    BURSTING("Non-bursting limit", Quantity.INITIAL);

    private static final Formula ASYMMETRICAL =
            new Formula("i_break", "kA", "SPEN policy, (25)", "√2·{I_b kA} + {i_DC kA}");
    private static final Formula TO_EARTH = new Formula(
            "I_T", "kA", "the thermal equivalent of the current to earth", "{I_th kA}·{I\"kE kA}/{I\"k kA}");

    private final String title;
    private final List<Quantity> quantities;

    DutyCriterion(String title, Quantity... quantities) {
        this.quantities = List.of(quantities);
        this.title = title;
    }

    String id() {
        return (this == BREAK_AT_ONCE ? BREAK : this)
                .name()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    boolean isLimit() {
        return this == LIMIT_K3 || this == LIMIT_K1 || this == LIMIT_LV;
    }

    String title() {
        return title;
    }

    /** The currents that the duty rests on. The heat of a curve rests on its start, its decay and its offset too. */
    List<Quantity> quantities(DeclaredCurrents method) {
        return quantities.contains(Quantity.THERMAL) && !method.gives(Quantity.THERMAL) && method.has("transient")
                ? List.of(Quantity.THERMAL, Quantity.INITIAL, Quantity.BREAKING, Quantity.DC)
                : quantities;
    }

    boolean concerns(String fault) {
        return switch (this) {
            case LIMIT_K3 -> fault.equals("k3");
            case LIMIT_K1 -> fault.equals("k1");
            case SHEATH -> fault.equals("k1") || fault.equals("k2e") || fault.equals(DoubleEarthFaults.FAULT);
            default -> !fault.equals(DoubleEarthFaults.FAULT);
        };
    }

    double dutyKa(FaultLevel level, Trace trace) {
        String source = "the short-circuit method";
        return switch (this) {
            case MAKE, PEAK -> trace.given("i_p", level.peakKa(), "kA", source);
            case BREAK, LIMIT_K3, LIMIT_K1, LIMIT_LV -> trace.given("I_b", level.breakKa(), "kA", source);
            case BREAK_AT_ONCE, FUSE, BURSTING -> trace.given("I\"k", level.initialKa(), "kA", source);
            case DC -> trace.step(
                    ASYMMETRICAL, Math.sqrt(2) * level.breakKa() + level.dcKa(), level.breakKa(), level.dcKa());
            case SHORT_TIME, CONDUCTOR -> level.thermalKa().applyAsDouble(trace);
            case SHEATH -> {
                double ka = level.thermalKa().applyAsDouble(trace);
                double toEarthKa = ka * level.earthKa() / level.initialKa();
                yield ka == 0 ? 0 : trace.step(TO_EARTH, toEarthKa, ka, level.earthKa(), level.initialKa());
            }
        };
    }

    /** The symmetrical current in which headroom is stated as a fault level. */
    double symmetricalKa(FaultLevel level) {
        return switch (this) {
            case BREAK, DC, LIMIT_K3, LIMIT_K1, LIMIT_LV -> level.breakKa();
            default -> level.initialKa();
        };
    }
}
