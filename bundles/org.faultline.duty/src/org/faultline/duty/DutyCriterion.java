package org.faultline.duty;

import java.util.Locale;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** What is checked, with the current that is held against the rating. */
enum DutyCriterion {
    MAKE("Making current"),
    BREAK("Breaking current"),
    /** A fuse acts before the current has decayed. */
    FUSE("Breaking current of a fuse"),
    DC("Breaking current with its DC share"),
    PEAK("Peak withstand"),
    SHORT_TIME("Short-time withstand"),
    LIMIT_K3("Three-phase design limit"),
    LIMIT_K1("Line-to-earth design limit"),
    CONDUCTOR("Conductor withstand"),
    SHEATH("Sheath withstand"),
    BURSTING("Non-bursting limit");

    private static final Formula ASYMMETRICAL =
            new Formula("i_break", "kA", "SPEN policy, (25)", "√2·{I_b kA} + {i_DC kA}");
    private static final Formula TO_EARTH = new Formula(
            "I_T", "kA", "the thermal equivalent of the current to earth", "{I_th kA}·{I\"kE kA}/{I\"k kA}");

    private final String title;

    DutyCriterion(String title) {
        this.title = title;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title() {
        return title;
    }

    boolean concerns(String fault) {
        return switch (this) {
            case LIMIT_K3 -> fault.equals("k3");
            case LIMIT_K1 -> fault.equals("k1");
            case SHEATH -> fault.equals("k1") || fault.equals("k2e");
            default -> true;
        };
    }

    double dutyKa(FaultLevel level, Trace trace) {
        String source = "the short-circuit method";
        return switch (this) {
            case MAKE, PEAK -> trace.given("i_p", level.peakKa(), "kA", source);
            case BREAK, LIMIT_K3, LIMIT_K1 -> trace.given("I_b", level.breakKa(), "kA", source);
            case FUSE, BURSTING -> trace.given("I\"k", level.initialKa(), "kA", source);
            case DC -> trace.step(
                    ASYMMETRICAL, Math.sqrt(2) * level.breakKa() + level.dcKa(), level.breakKa(), level.dcKa());
            case SHORT_TIME, CONDUCTOR -> level.thermalKa().applyAsDouble(trace);
            case SHEATH -> {
                double ka = level.thermalKa().applyAsDouble(trace);
                yield ka == 0
                        ? 0
                        : trace.step(
                                TO_EARTH,
                                ka * level.earthKa() / level.initialKa(),
                                ka,
                                level.earthKa(),
                                level.initialKa());
            }
        };
    }

    /** The symmetrical current in which headroom is stated as a fault level. */
    double symmetricalKa(FaultLevel level) {
        return switch (this) {
            case BREAK, DC, LIMIT_K3, LIMIT_K1 -> level.breakKa();
            default -> level.initialKa();
        };
    }
}
