package org.faultline.iec60909.fault;

import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The characteristic values of one short circuit. What was not asked for, or does not exist, is NaN. */
public final class CharacteristicCurrents {
    private static final Formula POWER = new Formula("S\"k", "MVA", "3.6", "√3·{U_n kV}·{I\"k kA}");

    private final IecFault fault;
    private double powerMva = Double.NaN;
    private double kappa = Double.NaN;
    private double peakKa = Double.NaN;
    private double breakingKa = Double.NaN;
    private double steadyKa = Double.NaN;
    private double dcKa = Double.NaN;
    private double asymmetricalKa = Double.NaN;
    private double jouleIntegral = Double.NaN;
    private double thermalKa = Double.NaN;
    private String distance = "";

    /** Calculates the quantities that the options ask for, and those that they rest on. */
    public CharacteristicCurrents(IecFault fault, Trace trace) {
        this.fault = fault;
        if (!fault.exists()) {
            return;
        }
        IecOptions options = fault.context().options();
        double hz = fault.context().equipment().conditions().frequencyHz();
        double unKv = fault.site().unKv();
        powerMva = trace.step(POWER, Math.sqrt(3) * unKv * fault.initialKa(), unKv, fault.initialKa());
        var asymmetry = new PeakAndDc(fault);
        boolean heat = options.wants(IecQuantity.ITH);
        boolean asymmetrical = options.wants(IecQuantity.IBASYN);
        if (options.wants(IecQuantity.IP) || heat) {
            trace.section("Peak short-circuit current");
            kappa = asymmetry.kappa(trace);
            peakKa = asymmetry.peakKa(kappa, trace);
        }
        if (options.wants(IecQuantity.IB) || asymmetrical) {
            trace.section("Symmetrical breaking current");
            breakingKa = BreakingCurrent.currentKa(fault, trace.given("t_min", options.tminS(), "s", "setting"), trace);
        }
        if (options.wants(IecQuantity.IDC) || asymmetrical) {
            trace.section("DC component at t_min");
            dcKa = asymmetry.dcAtPartingKa(options.tminS(), trace);
            asymmetricalKa = asymmetrical ? BreakingCurrent.asymmetricalKa(breakingKa, dcKa, trace) : Double.NaN;
        }
        if (options.wants(IecQuantity.IK) || heat) {
            trace.section("Steady-state short-circuit current");
            steadyKa = SteadyCurrent.currentKa(fault, trace);
        }
        if (heat) {
            trace.section("Joule integral and thermal equivalent current");
            jouleIntegral =
                    JouleIntegral.jouleIntegral(fault.initialKa(), steadyKa, kappa, hz, options.durationsS(), trace);
            thermalKa = JouleIntegral.equivalentKa(jouleIntegral, options.durationsS(), trace);
        }
        if (options.wants(IecQuantity.NEAR)) {
            distance = BreakingCurrent.isNear(fault) ? "near" : "far";
        }
    }

    public IecFault fault() {
        return fault;
    }

    public double powerMva() {
        return powerMva;
    }

    public double kappa() {
        return kappa;
    }

    public double peakKa() {
        return peakKa;
    }

    public double breakingKa() {
        return breakingKa;
    }

    public double steadyKa() {
        return steadyKa;
    }

    public double dcKa() {
        return dcKa;
    }

    public double asymmetricalKa() {
        return asymmetricalKa;
    }

    /** In (kA)²·s. */
    public double jouleIntegral() {
        return jouleIntegral;
    }

    public double thermalKa() {
        return thermalKa;
    }

    /** "near" or "far", to or from a generator (3.17); or empty. */
    public String distance() {
        return distance;
    }

    /** "single", "multiple single" or "multiple" (7.1.1); or empty. */
    public String feeding() {
        return fault.exists()
                ? fault.feeds()
                        .map(feeds -> fault.sources().isSingleFed(fault.site().node()) ? "single" : "multiple single")
                        .orElse("multiple")
                : "";
    }
}
