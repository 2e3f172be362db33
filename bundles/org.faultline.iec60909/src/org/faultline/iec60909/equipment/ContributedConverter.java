package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;
import org.faultline.study.CurrentLaw;
import org.faultline.study.Trace;

/** Another bundle's current source. It feeds the same current into every kind of fault. */
final class ContributedConverter extends ConverterSource {
    private final ContributedSource source;
    private final ContributedDecay decay;
    private final boolean maximum;
    private final double sourceKa;

    ContributedConverter(ContributedSource source, boolean maximum, DataReader data) {
        super(source.placement());
        this.source = source;
        this.maximum = maximum;
        decay = new ContributedDecay(source);
        CurrentLaw law = source.current(data);
        sourceKa = maximum
                ? ContributedSource.largestKa(law)
                : source.minimumKa(data).orElse(0);
        currentKa(FaultType.K3, data);
    }

    @Override
    public double currentKa(FaultType type, DataReader data) {
        return data.trace().isOn()
                ? data.trace()
                        .given(
                                "I_skPF",
                                sourceKa,
                                "kA",
                                (maximum ? "its largest current from 0 to 1 p.u., " : "its minimum current, ")
                                        + source.origin())
                : sourceKa;
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return source.impedances().negativeOhm(data);
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return source.impedances().zeroOhm(data);
    }

    @Override
    public void announceDecay(DataReader data) {
        if (maximum) {
            decay.announce(data);
        }
    }

    /** IEC 60909-0, 9.1.4, (72). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        return maximum ? decay.share(sourceKa, tminS, trace) : 1;
    }

    /** IEC 60909-0, 11.2.4. */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        return breakingShare(ka, Double.POSITIVE_INFINITY, data.trace());
    }
}
