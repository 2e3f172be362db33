package org.faultline.iec60909.fault;

import java.util.Optional;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.model.Numbers;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** The peak currents into a fault in lines L2 and L3 and to earth: IEC 60909-0, 8.3, (64). NaN where they were not asked for. */
public record ConductorPeaks(double secondKa, double thirdKa, double earthKa, Notes notes) {
    static final ConductorPeaks NONE = new ConductorPeaks(Double.NaN, Double.NaN, Double.NaN, Notes.NONE);

    private static final Formula PEAK = new Formula("", "kA", "8.3, (64)", "{κ}·√2·{I\"kPFO kA} + √2·{I\"kPF kA}");

    /** The peak to earth is said to be low if the exact one is this many times as high. */
    private static final double LOW = 1.05;

    /** @param offset that of the same fault */
    static ConductorPeaks of(IecFault fault, double kappa, IecOffset offset, Trace trace) {
        Trace shown = fault.type() == FaultType.K2E ? trace : Trace.NONE;
        shown.section("Peak current in each conductor");
        double earthKa = peakKa(fault, OffsetCurrent.EARTH, kappa, offset.taken(), shown);
        double exactKa = fault.type() == FaultType.K2E && fault.options().maximum()
                ? peakKa(fault, OffsetCurrent.EARTH, kappa, offset.whole(), Trace.NONE)
                : earthKa;
        return new ConductorPeaks(
                peakKa(fault, 2, kappa, offset.taken(), shown),
                peakKa(fault, 3, kappa, offset.taken(), shown),
                earthKa,
                Notes.of(
                        exactKa > LOW * earthKa
                                ? "the peak to earth is " + Numbers.rounded(exactKa, 3) + " kA exactly, above that by κ"
                                : ""));
    }

    private static double peakKa(IecFault fault, int line, double kappa, Optional<OffsetCurrent> exact, Trace trace) {
        SequenceValues all = fault.currentsKa();
        double ka = (line == OffsetCurrent.EARTH ? all.sum() : all.line(line)).abs();
        if (ka < 1e-12 * fault.initialKa()) {
            return 0;
        }
        double addedKa = ka * fault.convertersKa() / fault.initialKa();
        String symbol = !trace.isOn() ? "" : line == OffsetCurrent.EARTH ? "i_pE" : "i_pL" + line;
        return exact.isPresent()
                ? trace.given(
                        symbol,
                        exact.get().crest(fault.drivenKa(), line).ka() + Math.sqrt(2) * addedKa,
                        "kA",
                        "exact, at its own worst point on wave")
                : trace.step(
                        PEAK.named(symbol),
                        Math.sqrt(2) * (kappa * (ka - addedKa) + addedKa),
                        kappa,
                        ka - addedKa,
                        addedKa);
    }
}
