package org.faultline.iec60909.equipment;

import java.util.List;
import org.faultline.circuit.ClockLoops;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.FoldedNote;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;

/** What IEC 60909-0 takes for granted or passes over in the elements that it meets, and what follows for its results. */
final class IecAssumptions {
    private final boolean corrected;
    private final ClockLoops loops;
    private final FoldedNote tap =
            new FoldedNote("tapPosition", "is not used, since IEC 60909-0 takes the rated ratio");
    private final FoldedNote rise = new FoldedNote(
            "pgPercent", "is not given, so the terminal voltage is taken not to stay above the rated one");
    private final FoldedNote unitTap =
            new FoldedNote("ptPercent", "is not given and onLoadTapChanger is false, so K_SO is taken at the main tap");
    private final FoldedNote unitVoltage = new FoldedNote("uqMinPu", "is not given, so K_S takes the nominal voltage");
    private final FoldedNote leftOut = new FoldedNote("ikMinPu", "is not used, since inMinimumCase is false");

    IecAssumptions(Topology topology, boolean corrected) {
        this.corrected = corrected;
        loops = new ClockLoops(topology);
    }

    void meetTransformer(Placement placement, boolean isInUnit) {
        loops.add(placement);
        var transformer = (PowerTransformer) placement.element();
        Double position = transformer.getTapPosition();
        if (position != null && position != DataReader.orZero(transformer.getTapNeutral())) {
            tap.add(transformer);
        }
        if (corrected && isInUnit) {
            boolean onLoad = transformer.isOnLoadTapChanger();
            if (Field.named(transformer.eClass(), onLoad ? "uqMinPu" : "ptPercent")
                            .get(transformer)
                    == null) {
                (onLoad ? unitVoltage : unitTap).add(transformer);
            }
        }
    }

    void meetSource(Element source, boolean counts) {
        if (corrected && source instanceof SynchronousMachine machine && machine.getPgPercent() == null) {
            rise.add(machine);
        } else if (!counts && source instanceof ControlledUnit unit && unit.getIkMinPu() != null) {
            leftOut.add(unit);
        }
    }

    void report(Findings findings) {
        loops.warn(findings);
        List.of(tap, rise, unitTap, unitVoltage, leftOut).forEach(note -> note.report(Severity.INFO, findings));
    }
}
