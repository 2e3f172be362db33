package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.FoldedNote;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedDevice;
import org.faultline.circuit.device.EarthingDevice;
import org.faultline.circuit.device.LineDevice;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.PowerTransformer;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;

/** The passive elements of a topology, at taps that can be moved. */
final class PassiveDevices {
    private final Topology topology;
    private final OperatingCase operation;
    private final List<Device> devices = new ArrayList<>();
    private final int[] deviceAt;
    private final Map<Integer, @Nullable Double> movedTaps = new HashMap<>();

    PassiveDevices(Topology topology, OperatingCase operation, DataReader data) {
        this.operation = operation;
        this.topology = topology;
        deviceAt = new int[topology.placements().size()];
        var charging =
                new FoldedNote("cNfPerKm", "is not given, so the line has no charging, which may be 1 Mvar or more");
        for (Placement placement : topology.placements()) {
            if (!placement.isInjection()) {
                deviceAt[placement.index()] = devices.size();
                devices.add(device(placement, data));
            }
            if (placement.element() instanceof PowerTransformer transformer) {
                checkTapRange(transformer, data.findings());
            } else if (placement.element() instanceof Line line
                    && line.getCNfPerKm() == null
                    && LineDevice.usualMvar(line, topology.unKv(placement.node(0)), topology.frequencyHz()) >= 1) {
                charging.add(line);
            }
        }
        charging.report(Severity.INFO, data.findings());
    }

    List<Device> devices() {
        return List.copyOf(devices);
    }

    /** The circuit of a passive element. */
    Device of(Placement placement) {
        return devices.get(deviceAt[placement.index()]);
    }

    /** Models a passive element at its present tap. */
    Device device(Placement placement, DataReader data) {
        Element element = placement.element();
        if (element instanceof Line) {
            return new LineDevice(placement, topology.frequencyHz(), !operation.maximum(), data);
        }
        if (element instanceof PowerTransformer) {
            return TransformerDevice.inOperation(placement, tapPosition(placement), operation.spread(), data);
        }
        if (ContributedKind.of(element).isPresent()) {
            return ContributedDevice.inOperation(placement, topology, operation.maximum(), data);
        }
        double unKv = topology.unKv(placement.node(0));
        return element instanceof EarthingTransformer
                ? new EarthingDevice(placement, unKv)
                : new SeriesDevice(placement, unKv, data);
    }

    /** Null if none is given and the tap has not moved. */
    @Nullable
    Double tapPosition(Placement transformer) {
        Double moved = movedTaps.get(transformer.index());
        return moved != null ? moved : ((PowerTransformer) transformer.element()).getTapPosition();
    }

    void moveTap(Placement transformer, double position, Findings findings) {
        movedTaps.put(transformer.index(), position);
        devices.set(deviceAt[transformer.index()], device(transformer, new DataReader(findings, Trace.NONE)));
    }

    private static void checkTapRange(PowerTransformer transformer, Findings findings) {
        Double position = transformer.getTapPosition();
        Double lowest = transformer.getTapMin();
        Double highest = transformer.getTapMax();
        if (position != null && (lowest != null && position < lowest || highest != null && position > highest)) {
            findings.warning(transformer, "tapPosition", "lies outside tapMin to tapMax, and is taken as it is");
        }
    }
}
