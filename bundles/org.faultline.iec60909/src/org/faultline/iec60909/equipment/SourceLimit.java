package org.faultline.iec60909.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.faultline.circuit.DataReader;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.MachineDecay;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Quantity;

/**
 * A source for which the standard's rule is not on the safe side, so that the faults that it feeds are in doubt.
 *
 * @param needsEarth whether only faults with earth are
 * @param nodes the only ones at which they are; empty if wherever it gives a material part of the current
 */
public record SourceLimit(IecSource source, Doubt doubt, boolean needsEarth, Set<Integer> nodes) {
    private static final Doubt.Kind TERMINALS = new Doubt.Kind(
            "unit-data-at-terminals",
            Direction.MAY_BE_LOW_OR_HIGH,
            "the data of {elements} hold at the HV side of its unit transformer; IEC 60909-0, 6.8.1, leaves a fault at its terminals to the maker");
    private static final Doubt.Kind TAP = new Doubt.Kind(
            "off-load-tap-left-out",
            Direction.MAY_BE_LOW,
            "the unit transformer {elements} is on an off-load tap that raises the unit's current by about {detail} %; give its ptPercent");
    private static final Doubt.Kind UNDEREXCITED_UNIT = new Doubt.Kind(
            "underexcited-unit",
            Direction.MAY_BE_LOW,
            "{elements} pumps or is underexcited, so K_S may give too low a current in a fault with earth (IEC 60909-0, 6.7.1)");
    private static final Doubt.Kind UNDEREXCITED = new Doubt.Kind(
            "underexcited-minimum",
            Direction.MAY_BE_HIGH,
            "{elements} is underexcited, so its minimum current may be lower (IEC 60909-0, 6.6.1)");
    private static final Doubt.Kind LAMBDA = new Doubt.Kind(
            "lambda-curve-high",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.STEADY),
            "the xdsatPu of {elements} is above what the curve of λ_min stands for, so the minimum Ik may be lower; give its lambdaMin");

    private static final Doubt.Kind TERMINAL_FED = new Doubt.Kind(
            "exciter-may-collapse",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.STEADY),
            "the exciter of {elements} is fed from its terminals, so its current may die away in a fault beyond them too, which λ_min does not show");

    /** A machine that takes up more than this share of its rating as reactive power counts as underexcited. */
    private static final double UNDEREXCITED_PU = 0.1;
    /** λ_min is read from a chart, so it is no better than this anyway. */
    private static final double CHART = 1.1;

    /** The network must be valid. */
    public static List<SourceLimit> of(IecEquipment equipment) {
        List<SourceLimit> limits = new ArrayList<>();
        for (IecSource source : equipment.sources()) {
            UnitWinding winding = equipment.units().windingOf(source.placement());
            if (source.element() instanceof SynchronousMachine machine) {
                if (!equipment.conditions().maximum()) {
                    addOfMinimum(source, machine, limits);
                } else if (winding != null && equipment.conditions().corrected()) {
                    addOfUnit(
                            source,
                            machine,
                            (PowerTransformer) winding.transformer().element(),
                            limits);
                }
            } else if (winding != null && source.element() instanceof ControlledUnit unit) {
                limits.add(new SourceLimit(source, TERMINALS.about(unit.getId()), false, winding.nodes()));
            }
        }
        return limits;
    }

    private static void addOfMinimum(IecSource source, SynchronousMachine machine, List<SourceLimit> limits) {
        if (isUnderexcited(machine)) {
            limits.add(new SourceLimit(source, UNDEREXCITED.about(machine.getId()), false, Set.of()));
        }
        MachineDecay makers = Attachments.find(machine, MachineDecay.class);
        if (source.isCompound() || makers != null && makers.getLambdaMin() != null) {
            return;
        }
        if (machine.getExcitation() == Excitation.STATIC_TERMINAL_FED) {
            limits.add(new SourceLimit(source, TERMINAL_FED.about(machine.getId()), false, Set.of()));
        } else if (DataReader.orZero(machine.getXdsatPu()) > CHART * LambdaCurves.minimumPu(machine)) {
            limits.add(new SourceLimit(source, LAMBDA.about(machine.getId()), false, Set.of()));
        }
    }

    private static void addOfUnit(
            IecSource source, SynchronousMachine machine, PowerTransformer transformer, List<SourceLimit> limits) {
        if (transformer.isOnLoadTapChanger()) {
            if (machine.getRole() == MachineRole.MOTOR || isUnderexcited(machine)) {
                limits.add(new SourceLimit(source, UNDEREXCITED_UNIT.about(machine.getId()), true, Set.of()));
            }
            return;
        }
        double steps = DataReader.orNaN(transformer.getTapPosition()) - DataReader.orNaN(transformer.getTapNeutral());
        double lowerPercent = steps
                * DataReader.orZero(transformer.getTapStepPercent())
                * (transformer.getTapWinding() == Winding.HV ? -1 : 1);
        if (lowerPercent > 0 && CorrectionFactors.ptPercent(transformer) == null) {
            limits.add(new SourceLimit(
                    source,
                    TAP.about(List.of(transformer.getId()), Numbers.rounded(lowerPercent, 2)),
                    false,
                    Set.of()));
        }
    }

    private static boolean isUnderexcited(SynchronousMachine machine) {
        return DataReader.orZero(machine.getQMvar()) < -UNDEREXCITED_PU * machine.getSrMva();
    }
}
