package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/** The state that a load flow has found, with what its tables say about it. It does not change once it is handed out, and several threads may read it. */
public final class LoadFlowSolution {
    /** What decides the power of a source, load or shunt. */
    enum Mode {
        SLACK,
        PV,
        PQ
    }

    /** What a source, load or shunt does. */
    record Output(Complex mva, Mode mode, String note) {}

    /** How a transformer's tap control has ended. */
    record Regulation(TapControl.Changer leader, String note) {}

    private static final Output IDLE = new Output(Complex.ZERO, Mode.PQ, "");

    private final Topology topology;
    private final SlackIslands supply;
    private final PassiveDevices circuits;
    private final List<Device> devices;
    private final NodeVoltages voltages;
    private final int iterations;
    private final Output[] outputs;
    private final Map<Integer, @Nullable Regulation> regulations = new HashMap<>();

    LoadFlowSolution(
            Topology topology,
            SlackIslands supply,
            PassiveDevices circuits,
            NewtonRaphson newton,
            List<PowerInjection> infeeds) {
        this.topology = topology;
        this.supply = supply;
        this.circuits = circuits;
        devices = circuits.devices();
        voltages = newton.voltages;
        iterations = newton.iterations();
        outputs = new Output[topology.placements().size()];
        Arrays.fill(outputs, IDLE);
        for (PowerInjection infeed : infeeds) {
            outputs[infeed.placement().index()] = new Output(infeed.mvaAt(pu(infeed.node())), Mode.PQ, "");
        }
        liveDevices()
                .filter(device -> device.placement().nodes().length == 1)
                .forEach(device -> outputs[device.placement().index()] =
                        new Output(Complex.ZERO.minus(flowsMva(device)[0]), Mode.PQ, ""));
    }

    /** Shares out what a voltage control feeds beyond its members' given power. */
    void settle(VoltageControl control, Complex mva, boolean limited, Findings findings) {
        List<Complex> shares = control.share(mva);
        for (int i = 0; i < shares.size(); i++) {
            PowerInjection member = control.members.get(i);
            String note = control.note(member, shares.get(i).im());
            Mode mode = control.slacks.contains(member) ? Mode.SLACK : control.holds() ? Mode.PV : Mode.PQ;
            outputs[member.placement().index()] =
                    new Output(member.constantMva().plus(shares.get(i)), mode, note);
            if (control.isPastSetPoint(pu(control.node))) {
                findings.warning(
                        member.element(),
                        "",
                        "hunts between its set point and its reactive limit, and is left at the limit");
            } else if (!control.holds()) {
                findings.info(member.element(), "", "is " + note);
            } else if (limited && !note.isEmpty()) {
                findings.warning(member.element(), "", "is " + note + ", since a slack node always holds its voltage");
            }
        }
    }

    /** @param held whether a source holds the controlled voltage */
    void settle(TapControl control, boolean held, Findings findings) {
        String note = control.note(pu(control.node()), held);
        for (TapControl.Changer changer : control.changers) {
            regulations.put(changer.placement().index(), new Regulation(control.leader, note));
            if (!note.isEmpty()) {
                findings.warning(changer.placement().element(), "", note);
            }
        }
    }

    public Topology topology() {
        return topology;
    }

    /** Whether a node is energised. */
    public boolean isLive(int node) {
        return node != Topology.NONE && voltages.pu[node] > 0;
    }

    /** Whether a node is dead only because its island's generating plant has no slack, so that its true state is unknown. */
    public boolean isStranded(int node) {
        return node != Topology.NONE && supply.isStranded(node);
    }

    /** The doubt about a voltage that is far from the nominal one. */
    public Notes notesAt(int node) {
        return LoadFlowDiagnosis.note(pu(node));
    }

    /** The line-to-line voltage with its true angle, phase shifts included. It is zero at a dead node. */
    public Complex voltageKv(int node) {
        return isLive(node)
                ? Complex.polar(voltages.pu[node] * topology.unKv(node), voltages.radians[node])
                : Complex.ZERO;
    }

    /** What all units of a source, load or shunt feed into their node. Consumption is negative. */
    public Complex powerMva(Placement injection) {
        return output(injection).mva();
    }

    /** The circuits of the passive elements, earthing transformers included, at the taps of this state. */
    public List<Device> devices() {
        return devices;
    }

    /** Those in the energised islands. */
    public Stream<Device> liveDevices() {
        return devices.stream().filter(device -> isLive(device.placement().node(0)));
    }

    /** Models a passive element anew, as in {@link #devices}, for a derivation. */
    public Device device(Placement placement, DataReader data) {
        return circuits.device(placement, data);
    }

    /** NaN at a dead node. */
    double pu(int node) {
        return isLive(node) ? voltages.pu[node] : Double.NaN;
    }

    /** Between −180° and 180°, or NaN at a dead node. */
    double degrees(int node) {
        return isLive(node) ? Math.toDegrees(SlackIslands.wrapped(voltages.radians[node])) : Double.NaN;
    }

    /** The current of a power at a node. */
    double ka(Complex mva, int node) {
        return mva.abs() / (Math.sqrt(3) * pu(node) * topology.unKv(node));
    }

    int iterations() {
        return iterations;
    }

    Output output(Placement injection) {
        return outputs[injection.index()];
    }

    @Nullable
    Double tapPosition(Placement transformer) {
        return circuits.tapPosition(transformer);
    }

    /** Null if the tap is not controlled. */
    @Nullable
    Regulation regulation(Placement transformer) {
        return regulations.get(transformer.index());
    }

    /** The power that flows into a device at each port. */
    Complex[] flowsMva(Device device) {
        Complex[] flows = new Complex[device.placement().nodes().length];
        Arrays.fill(flows, Complex.ZERO);
        List<Link> links = new ArrayList<>();
        device.addOperating(links);
        for (Link link : links) {
            Complex atA = turnedKv(device, link.portA()).times(link.weightA());
            Complex atB = link.isShunt()
                    ? Complex.ZERO
                    : turnedKv(device, link.portB()).times(link.weightB());
            Complex conjugate = atA.minus(atB).times(link.siemens()).conjugate();
            flows[link.portA()] = flows[link.portA()].plus(atA.times(conjugate));
            if (!link.isShunt()) {
                flows[link.portB()] = flows[link.portB()].minus(atB.times(conjugate));
            }
        }
        return flows;
    }

    private Complex turnedKv(Device device, int port) {
        return voltageKv(device.placement().node(port)).times(Complex.polar(1, device.lagRadians(port)));
    }
}
