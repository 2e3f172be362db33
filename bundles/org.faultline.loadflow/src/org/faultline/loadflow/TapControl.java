package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Element;
import org.faultline.model.network.PowerTransformer;

/** The tap changers that keep one node within a band. They act as one, so that parallel transformers stay in step. */
final class TapControl {
    private static final double BAND_STEPS = 1.5;
    private static final int MOST_REVERSALS = 4;
    private static final double SLACK = 1e-9;

    /**
     * One tap changer.
     *
     * @param gainPercent by about how much the next higher position raises the controlled voltage
     */
    record Changer(
            Placement placement,
            int node,
            double targetPu,
            double bandPercent,
            double gainPercent,
            double neutral,
            double lowest,
            double highest) {
        static Changer of(Placement placement, PowerTransformer transformer, DataReader data) {
            String hint = "tap control needs it";
            int controlled = TransformerDevice.portOf(transformer, transformer.getControlledWinding());
            int tapped = TransformerDevice.portOf(transformer, transformer.getTapWinding());
            if (tapped < 0) {
                data.missing(transformer, "tapWinding", hint + ", as one of the transformer's windings");
            }
            double gain = data.required(transformer, "tapStepPercent", transformer.getTapStepPercent(), hint)
                    * Math.cos(Math.toRadians(DataReader.orZero(transformer.getTapStepDegree())));
            if (transformer.isIdealPhaseShifter() || Math.abs(gain) < SLACK) {
                data.findings().error(transformer, "controlledWinding", "is set, but the taps do not change the ratio");
            }
            return new Changer(
                    placement,
                    placement.node(Math.max(0, controlled)),
                    data.required(transformer, "targetPu", transformer.getTargetPu(), hint),
                    Double.isNaN(gain)
                            ? gain
                            : data.orDefault(
                                    transformer,
                                    "bandPercent",
                                    transformer.getBandPercent(),
                                    BAND_STEPS * Math.abs(gain),
                                    "1.5 steps, " + PowerInjection.OURS),
                    tapped == controlled ? gain : -gain,
                    data.required(transformer, "tapNeutral", transformer.getTapNeutral(), hint),
                    data.required(transformer, "tapMin", transformer.getTapMin(), hint),
                    data.required(transformer, "tapMax", transformer.getTapMax(), hint));
        }
    }

    final List<Changer> changers;
    final Changer leader;

    private final PassiveDevices circuits;
    private int lastDirection;
    private int reversals;
    private double lastMissPu;

    private TapControl(List<Changer> changers, PassiveDevices circuits, Findings findings) {
        this.changers = changers;
        this.circuits = circuits;
        leader = changers.get(0);
        for (Changer changer : changers) {
            Element transformer = changer.placement().element();
            String ofLeader = " of " + leader.placement().element().getId() + ", which controls the same node";
            if (Math.abs(changer.targetPu() - leader.targetPu()) > SLACK) {
                findings.warning(transformer, "targetPu", "gives way to the target and band" + ofLeader);
            } else if (Math.abs(changer.bandPercent() - leader.bandPercent()) > SLACK) {
                findings.info(transformer, "bandPercent", "gives way to the band" + ofLeader);
            }
        }
    }

    /** The controls of the live transformers, from the highest controlled voltage down. */
    static List<TapControl> all(Topology topology, PassiveDevices circuits, SlackIslands supply, DataReader data) {
        Map<Integer, List<Changer>> byNode = new LinkedHashMap<>();
        for (Placement placement : topology.placements()) {
            if (!(placement.element() instanceof PowerTransformer transformer) || !supply.isLive(placement.node(0))) {
                continue;
            }
            if (transformer.getControlledWinding() != Winding.UNKNOWN) {
                Changer changer = Changer.of(placement, transformer, data);
                byNode.computeIfAbsent(changer.node(), node -> new ArrayList<>())
                        .add(changer);
            } else if (transformer.getTargetPu() != null) {
                data.notGiven(transformer, "controlledWinding", "targetPu has no effect and the tap stays where it is");
            } else {
                data.unused(transformer, "bandPercent", transformer.getBandPercent(), "controlledWinding is not given");
            }
        }
        return byNode.values().stream()
                .map(changers -> new TapControl(changers, circuits, data.findings()))
                .sorted(Comparator.comparingDouble(control -> -topology.unKv(control.node())))
                .toList();
    }

    int node() {
        return leader.node();
    }

    /**
     * Takes one step if the voltage is outside the band, and returns whether it did. Only the changers that are furthest
     * behind move. A control that hunts comes to rest on the side nearer to the target.
     */
    boolean step(double pu, Findings findings) {
        int direction = direction(pu);
        List<Changer> free = free(direction);
        double missPu = Math.abs(pu - leader.targetPu());
        if (free.isEmpty() || reversals > MOST_REVERSALS || reversals == MOST_REVERSALS && missPu <= lastMissPu) {
            return false;
        }
        reversals += direction == -lastDirection ? 1 : 0;
        lastDirection = direction;
        lastMissPu = missPu;
        double least = free.stream()
                .mapToDouble(changer -> direction * boostPercent(changer))
                .min()
                .orElseThrow();
        for (Changer changer : free) {
            if (direction * boostPercent(changer) < least + Math.abs(changer.gainPercent()) / 2) {
                circuits.moveTap(changer.placement(), next(changer, direction), findings);
            }
        }
        return true;
    }

    /**
     * Why the voltage has come to rest outside the band, or nothing if it is inside.
     *
     * @param held whether a source holds the voltage of the node
     */
    String note(double pu, boolean held) {
        int direction = direction(pu);
        if (direction == 0) {
            return "";
        }
        String reason = held
                ? "a source holds that voltage"
                : free(direction).isEmpty() ? "the tap is at its end stop" : "the tap hunts, and was stopped";
        return "the controlled voltage of " + Numbers.rounded(pu, 4) + " p.u. is outside the band: " + reason;
    }

    /** 1 if the voltage must rise, -1 if it must fall, else 0. */
    private int direction(double pu) {
        double missPu = leader.targetPu() - pu;
        return Math.abs(missPu) <= leader.bandPercent() / 200 + SLACK ? 0 : (int) Math.signum(missPu);
    }

    /** The changers that can move the voltage this way. */
    private List<Changer> free(int direction) {
        return changers.stream()
                .filter(changer -> {
                    double next = next(changer, direction);
                    return next > position(changer)
                            ? next <= changer.highest() + SLACK
                            : next < position(changer) && next >= changer.lowest() - SLACK;
                })
                .toList();
    }

    private double next(Changer changer, int direction) {
        return position(changer) + direction * Math.signum(changer.gainPercent());
    }

    private double boostPercent(Changer changer) {
        return (position(changer) - changer.neutral()) * changer.gainPercent();
    }

    private double position(Changer changer) {
        Double position = circuits.tapPosition(changer.placement());
        return position == null ? changer.neutral() : position;
    }
}
