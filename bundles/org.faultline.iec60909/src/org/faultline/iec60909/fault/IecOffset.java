package org.faultline.iec60909.fault;

import java.util.Optional;
import java.util.function.Function;
import org.faultline.circuit.Lazy;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.FaultOffset;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** The exact offset of one fault under the rules of IEC 60909-0, to replace or to check the values of clauses 8 and 10. */
public final class IecOffset {
    private final IecFault fault;
    private final Lazy<FaultOffset> exact;

    /** The fault must exist. */
    public IecOffset(IecFault fault) {
        this.fault = fault;
        exact = new Lazy<>(() -> new FaultOffset(
                fault.context().offsets(),
                fault::offsetNetworks,
                fault.site().node(),
                fault.type(),
                fault.options().faultOhm()));
    }

    /** The values of the current into the fault, from the standard's. */
    PeakAndOffset ofFault(double peakKa, double dcKa, Trace trace) {
        var own = new PeakAndOffset.Own(
                peakKa, dcKa, fault.options().tminS(), fault.checksPeak(), fault.isOutOfScope(), true);
        return isChecked(own)
                ? of(
                        offset -> OffsetCurrent.along(offset, CurrentPath.FAULT, sourceKv()),
                        fault.drivenKa(),
                        fault.convertersKa(),
                        own,
                        trace)
                : PeakAndOffset.unchecked(peakKa, dcKa);
    }

    /**
     * The same for a current at the fault's own node.
     *
     * @param drivenKa what the equivalent voltage source drives
     * @param addedKa what full converters add to its largest line
     */
    PeakAndOffset along(
            CurrentPath path,
            SequenceValues drivenKa,
            double addedKa,
            double peakKa,
            double dcKa,
            double timeS,
            Trace trace) {
        boolean isWhole = path.legs().isEmpty();
        return of(
                offset -> OffsetCurrent.along(offset, path, sourceKv()),
                drivenKa,
                addedKa,
                new PeakAndOffset.Own(peakKa, dcKa, timeS, fault.context().checksPeak(), fault.isOutOfScope(), isWhole),
                trace);
    }

    PeakAndOffset of(
            Function<FaultOffset, OffsetCurrent> current,
            SequenceValues drivenKa,
            double addedKa,
            PeakAndOffset.Own own,
            Trace trace) {
        if (!isChecked(own)) {
            return PeakAndOffset.unchecked(own.peakKa(), own.dcKa());
        }
        return fault.isFedByConvertersOnly()
                ? PeakAndOffset.exact(own.peakKa(), own.dcKa())
                : current.apply(exact.get()).against(own, drivenKa, addedKa, trace);
    }

    /** The current into the fault, if results take its exact offset and it has one. */
    public Optional<OffsetCurrent> taken() {
        return fault.options().exactOffset() ? whole() : Optional.empty();
    }

    /** The current into the fault, if it has an exact offset. */
    public Optional<OffsetCurrent> whole() {
        return !fault.isFedByConvertersOnly() && exact.get().exists()
                ? Optional.of(OffsetCurrent.along(exact.get(), CurrentPath.FAULT, sourceKv()))
                : Optional.empty();
    }

    private boolean isChecked(PeakAndOffset.Own own) {
        return fault.context().checksOffset()
                && (!Double.isNaN(own.dcKa()) || !Double.isNaN(own.peakKa()) && own.checksPeak());
    }

    SequenceValues sourceKv() {
        Complex kv = Complex.real(fault.sourceKv());
        return new SequenceValues(kv, kv, kv);
    }
}
