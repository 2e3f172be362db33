package org.faultline.iec60909.fault;

import java.util.List;
import java.util.function.Predicate;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.model.Numbers;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The characteristic values of one short circuit. What was not asked for, or does not exist, is NaN.
 *
 * @param jouleIntegral in (kA)²·s
 * @param distance "near" or "far", to or from a generator (3.17); or empty
 */
public record CharacteristicCurrents(
        IecFault fault,
        double powerMva,
        double kappa,
        double peakKa,
        double breakingKa,
        double steadyKa,
        double dcKa,
        double asymmetricalKa,
        double jouleIntegral,
        double thermalKa,
        String distance,
        PeakAndOffset offset,
        ConductorPeaks conductors) {
    private static final Formula POWER = new Formula("S\"k", "MVA", "3.6", "√3·{U_n kV}·{I\"k kA}");

    /** Of the AC crest. */
    private static final double MATERIAL_STEP = 0.05;

    /** Calculates the quantities that the options ask for, and those that they rest on. */
    public static CharacteristicCurrents of(IecFault fault, Trace trace) {
        IecOptions options = fault.options();
        Predicate<IecQuantity> wants = quantity -> fault.exists() && options.wants(quantity);
        double unKv = fault.site().unKv();
        double mva = fault.exists()
                ? trace.step(POWER, Math.sqrt(3) * unKv * fault.initialKa(), unKv, fault.initialKa())
                : Double.NaN;
        var asymmetry = new PeakAndDc(fault);
        boolean heat = wants.test(IecQuantity.ITH);
        boolean asymmetrical = wants.test(IecQuantity.IBASYN);
        // A section with no step is left out of the derivation.
        trace.section("Peak short-circuit current");
        boolean peak = wants.test(IecQuantity.IP) || heat;
        double kappa = peak ? asymmetry.kappa(trace) : Double.NaN;
        double standardKappa = kappa;
        double peakKa = peak ? asymmetry.peakKa(kappa, trace) : Double.NaN;
        trace.section("Symmetrical breaking current");
        double breakingKa = wants.test(IecQuantity.IB) || asymmetrical
                ? BreakingCurrent.currentKa(fault, trace.given("t_min", options.tminS(), "s", "setting"), trace)
                : Double.NaN;
        trace.section("DC component at t_min");
        double dcKa = wants.test(IecQuantity.IDC) || asymmetrical
                ? asymmetry.dcAtPartingKa(options.tminS(), trace)
                : Double.NaN;
        var exact = new IecOffset(fault);
        PeakAndOffset offset = fault.exists()
                ? exact.ofFault(wants.test(IecQuantity.IP) ? peakKa : Double.NaN, dcKa, trace)
                : PeakAndOffset.unchecked(peakKa, dcKa);
        if (wants.test(IecQuantity.IP) && offset.peakKa() != peakKa) {
            peakKa = offset.peakKa();
            kappa = (peakKa / Math.sqrt(2) - fault.convertersKa()) / fault.withoutConvertersKa();
        }
        dcKa = offset.dcKa();
        ConductorPeaks conductors =
                wants.test(IecQuantity.IP) && options.faults().contains(FaultType.K2E)
                        ? ConductorPeaks.of(fault, fault.isOutOfScope() ? kappa : standardKappa, exact, trace)
                        : ConductorPeaks.NONE;
        trace.section("Asymmetrical breaking current");
        double asymmetricalKa = asymmetrical ? BreakingCurrent.asymmetricalKa(breakingKa, dcKa, trace) : Double.NaN;
        trace.section("Steady-state short-circuit current");
        double steadyKa = wants.test(IecQuantity.IK) || heat
                ? SteadyCurrent.currentKa(fault, options.tminS(), trace)
                : Double.NaN;
        trace.section("Joule integral and thermal equivalent current");

        double joule = heat
                ? new FaultHeat(fault, standardKappa).jouleIntegral(steadyKa, options.durationsS(), trace)
                : Double.NaN;
        double thermalKa = heat ? JouleIntegral.equivalentKa(joule, options.durationsS(), trace) : Double.NaN;
        String distance = !wants.test(IecQuantity.NEAR) ? "" : BreakingCurrent.isNear(fault) ? "near" : "far";
        return new CharacteristicCurrents(
                fault,
                mva,
                kappa,
                peakKa,
                breakingKa,
                steadyKa,
                dcKa,
                asymmetricalKa,
                joule,
                thermalKa,
                distance,
                offset,
                conductors);
    }

    public Notes notes() {
        return fault.notes()
                .with(offset.notes())
                .with(conductors.notes())
                .with(BreakingCurrent.zeros(breakingKa, dcKa))
                .with(ofParallelPath());
    }

    /** Any impedance in parallel with a feed calls for method c), however little it carries. That can lift i_DC by a step. */
    private Notes ofParallelPath() {
        boolean isHigh = dcKa - offset.exactDcKa() > MATERIAL_STEP * Math.sqrt(2) * fault.initialKa();
        return isHigh
                        && fault.type().isBalanced()
                        && fault.options().kappa() == IecOptions.KappaMethod.AUTO
                        && fault.feeds().orElse(List.of()).size() > 1
                ? Notes.of(IecDoubts.DC_BY_METHOD_C.about(List.of(), Numbers.rounded(offset.exactDcKa(), 3)))
                : Notes.NONE;
    }

    /** "single", "multiple single" or "multiple" (7.1.1); or empty. */
    public String feeding() {
        return fault.exists() ? fault.sources().feedingOf(fault.site().node()) : "";
    }
}
