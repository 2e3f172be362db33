package org.faultline.iec60909.equipment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedDevice;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.circuit.device.EarthingDevice;
import org.faultline.circuit.device.LineDevice;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.circuit.device.TransformerSpread;
import org.faultline.circuit.device.WindingPair;
import org.faultline.iec60909.equipment.PowerStationUnit.Inside;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Correction;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** The elements of a network as clause 6 models them under the conditions of 7.1.2. */
public final class IecEquipment {
    private final Topology topology;
    private final CaseConditions conditions;
    private final PowerStationUnits units;
    private final List<BypassedCapacitor> bypassed = new ArrayList<>();
    private final MinimumDoubts minimumDoubts;
    private final List<Device> devices = new ArrayList<>();
    private final List<Device> contributed = new ArrayList<>();
    private final List<Device> capacitive = new ArrayList<>();
    private final List<IecSource> sources = new ArrayList<>();

    /** Adds what is missing for the positive-sequence network to the findings. The network need not be valid. */
    public IecEquipment(Topology topology, CaseConditions conditions, Findings findings) {
        this.topology = topology;
        this.conditions = conditions;
        units = new PowerStationUnits(topology, this::counts, conditions.corrected() ? findings : new Findings());
        minimumDoubts = new MinimumDoubts(topology);
        var assumptions = new IecAssumptions(topology, conditions.corrected());
        var data = new DataReader(findings, Trace.NONE);
        for (Placement placement : topology.placements()) {
            if (!placement.isInjection()) {
                Device device = device(placement, null, data);
                devices.add(device);
                if (device instanceof ContributedDevice) {
                    contributed.add(device);
                }
                if (device.isCapacitive()) {
                    capacitive.add(device);
                }
                if (device instanceof BypassedCapacitor capacitor) {
                    bypassed.add(capacitor);
                }
                if (device instanceof TransformerDevice) {
                    assumptions.meetTransformer(placement, units.of(placement) != null);
                }
            } else if (ContributedKind.has(placement.element(), Role.SOURCE)
                    ? counts(placement, data)
                    : counts(placement.element())) {
                sources.add(source(placement, null, data));
                assumptions.meetSource(placement.element(), true);
            } else {
                assumptions.meetSource(placement.element(), false);
            }
        }
        assumptions.report(findings);
    }

    public Topology topology() {
        return topology;
    }

    public CaseConditions conditions() {
        return conditions;
    }

    public PowerStationUnits units() {
        return units;
    }

    /** The doubts that the sources which feed a node cast on its currents. */
    public Notes doubtsAt(int node) {
        return minimumDoubts.at(node);
    }

    public List<Device> devices() {
        return Collections.unmodifiableList(devices);
    }

    /** The devices of other bundles. */
    public List<Device> contributedDevices() {
        return contributed;
    }

    /** Those with a negative reactance. */
    public List<Device> capacitive() {
        return Collections.unmodifiableList(capacitive);
    }

    public List<BypassedCapacitor> bypassed() {
        return Collections.unmodifiableList(bypassed);
    }

    public List<IecSource> sources() {
        return Collections.unmodifiableList(sources);
    }

    /** Models a passive element anew, for a fault inside a unit or for a derivation. */
    public Device device(Placement placement, @Nullable Inside inside, DataReader data) {
        Element element = placement.element();
        if (element instanceof Line) {
            return new LineDevice(placement, conditions.frequencyHz(), !conditions.maximum(), data);
        }
        if (element instanceof PowerTransformer transformer) {
            double tolerance = TransformerSpread.forCurrents(conditions.maximum(), false)
                    .toleranceFactor(transformer, data.trace());
            return new TransformerDevice(
                    placement, (pair, xT) -> tolerance * transformerFactor(placement, pair, xT, inside, data), data);
        }
        if (element instanceof EarthingTransformer) {
            return new EarthingDevice(placement, topology.unKv(placement.node(0)));
        }
        if (BypassedCapacitor.bypassKa(element) != null) {
            return new BypassedCapacitor(placement, topology.unKv(placement.node(0)), data);
        }
        return ContributedKind.of(element).isPresent()
                ? ContributedDevice.inFault(placement, topology, conditions.maximum(), "IEC 60909-0", data)
                : new SeriesDevice(placement, topology.unKv(placement.node(0)), data);
    }

    /** Models a source anew, for a fault inside a unit or for a derivation. */
    public IecSource source(Placement placement, @Nullable Inside inside, DataReader data) {
        Element element = placement.element();
        double unKv = topology.unKv(placement.node(0));
        if (element instanceof Feeder || element instanceof Equivalent) {
            return new NetworkSource(placement, unKv, conditions, data);
        }
        if (element instanceof SynchronousMachine machine) {
            double factor = machineFactor(placement, machine, inside, data);
            boolean ownUnit = inside != null && inside.unit() == units.of(placement);
            return new SynchronousSource(
                    placement,
                    factor,
                    ownUnit ? Complex.ZERO : unitOhm(placement, data),
                    () -> terminalKv(placement, machine),
                    conditions,
                    data);
        }
        if (element instanceof Motor || element instanceof Drive || element instanceof AsynchronousGenerator) {
            return new InductionSource(placement, unitPath(placement, data), data);
        }
        if (element instanceof DoublyFedUnit) {
            return new DoublyFedSource(placement, conditions.maximum(), unitPath(placement, data), topology, data);
        }
        if (element instanceof ConverterUnit) {
            return new ConverterUnitSource(placement, conditions.maximum(), topology, data);
        }
        return contributed(placement, data);
    }

    /** A unit's transformer as a fault inside the unit sees it. */
    public List<Device> transformer(Inside inside, DataReader data) {
        return List.of(device(inside.unit().transformer(), inside, data));
    }

    /** The same for its generators. */
    public List<IecSource> generators(Inside inside, DataReader data) {
        return inside.unit().generators().stream()
                .map(generator -> source(generator, inside, data))
                .toList();
    }

    /** Writes how an element's impedances come about, in the sequences that a fault involves. */
    public void explain(
            Placement placement, @Nullable Inside inside, boolean inNegative, boolean inZero, DataReader data) {
        if (!placement.isInjection()) {
            Device device = device(placement, inside, data);
            if (placement.element() instanceof Transformer && device.parallel() > 1) {
                data.trace().remark(device.parallel() + " of these are in parallel.");
            }
            if (inZero) {
                device.addZero(Frequency.RATED, data, new ArrayList<>());
            }
            return;
        }
        IecSource source = source(placement, inside, data);
        if (inNegative) {
            source.negativeOhm(data);
        }
        if (inZero) {
            source.zeroOhm(data);
        }
    }

    /** Whether a source takes part in the case. IEC 60909-0, 7.1.2, items 4 to 6. */
    private boolean counts(Element element) {
        if (conditions.maximum()) {
            return true;
        }
        if (element instanceof SynchronousMachine machine) {
            return machine.getRole() != MachineRole.MOTOR;
        }
        return element instanceof ControlledUnit unit ? unit.isInMinimumCase() : !(element instanceof Plant);
    }

    /** The same for another bundle's source. */
    private boolean counts(Placement placement, DataReader data) {
        if (conditions.maximum()) {
            return true;
        }
        var source = new ContributedSource(placement, topology, false, data);
        return source.isCurrentSource() ? source.minimumKa(DataReader.silent()).isPresent() : !source.diesAway();
    }

    private IecSource contributed(Placement placement, DataReader data) {
        var source = new ContributedSource(placement, topology, conditions.maximum(), data);
        if (source.isCurrentSource()) {
            return new ContributedConverter(source, conditions.maximum(), data);
        }
        if (source.diesAway() || source.decays(data)) {
            var machine = new ContributedMachine(source, data);
            if (!conditions.maximum() && source.leavesNothing(machine.ohm())) {
                minimumDoubts.add(MinimumDoubts.MAY_BE_MOTOR, placement);
                source.say(
                        Severity.WARNING,
                        "leaves no steady-state current, but has a transient impedance and so counts for minimum currents; if it is a motor, they are too high",
                        data);
            }
            return machine;
        }
        if (source.weakens(data)) {
            if (!conditions.maximum()) {
                minimumDoubts.add(MinimumDoubts.NO_DECAY, placement);
            }
            source.say(
                    conditions.maximum() ? Severity.INFO : Severity.WARNING,
                    "has a transient impedance but gives no decay, so I_b and I_k are too high",
                    data);
        }
        return new NetworkSource(source, data);
    }

    /** A generator's share of its unit transformer, at the generator's voltage. */
    private Complex unitOhm(Placement generator, DataReader data) {
        UnitWinding winding = units.windingOf(generator);
        if (winding == null) {
            return Complex.ZERO;
        }
        var device =
                (TransformerDevice) device(winding.transformer(), null, new DataReader(data.findings(), Trace.NONE));
        return device.ohmToHv(winding.port(), winding.hvLoading())
                .times(UnitWinding.ratingMva(winding.plant()) / UnitWinding.ratingMva(List.of(generator)));
    }

    private UnitPath unitPath(Placement generator, DataReader data) {
        UnitWinding winding = units.windingOf(generator);
        return winding == null ? UnitPath.NONE : new UnitPath(unitOhm(generator, data), units.nodesBehind(winding));
    }

    private double machineFactor(
            Placement placement, SynchronousMachine machine, @Nullable Inside inside, DataReader data) {
        if (!conditions.corrected()) {
            return data.trace().given("K", 1.0, "", "7.1.2, item 3");
        }
        UnitWinding winding = units.windingOf(placement);
        double unKv = topology.unKv(placement.node(0));
        var generator = CorrectionFactors.Machine.of(machine, data);
        if (winding == null) {
            return CorrectionFactors.generator(generator, unKv, conditions.cMax(unKv), data.trace());
        }
        return inside != null && inside.unit() == units.of(placement)
                ? CorrectionFactors.generatorInsideUnit(generator, conditions.cMax(unKv), data.trace())
                : unitFactor(winding, generator, data);
    }

    /** c·U_n over K_G, or c·U_rG over K_G,S in a unit. */
    private double terminalKv(Placement placement, SynchronousMachine machine) {
        double unKv = topology.unKv(placement.node(0));
        double c = conditions.c(unKv, Trace.NONE);
        if (!conditions.corrected()) {
            return c * (units.of(placement) == null ? unKv : DataReader.orNaN(machine.getUrKv()));
        }
        var generator = CorrectionFactors.Machine.of(machine, DataReader.silent());
        return c * generator.urKv() / CorrectionFactors.generatorInsideUnit(generator, c, Trace.NONE);
    }

    private double unitFactor(UnitWinding winding, CorrectionFactors.Machine generator, DataReader data) {
        double unKv = topology.unKv(winding.transformer().node(0));
        return winding.factor(generator, unKv, conditions.cMax(unKv), data);
    }

    /** The factor from a winding with plant to the HV side. */
    private double windingFactor(UnitWinding winding, @Nullable Inside inside, DataReader data) {
        if (winding.generators().isEmpty()) {
            return data.trace().given("K", 1.0, "", "6.8.1, the transformer of a wind or converter unit");
        }
        if (inside == null || inside.unit() != units.of(winding.transformer())) {
            return winding.mean(generator -> unitFactor(winding, generator, data), data);
        }
        double cMax = conditions.cMax(topology.unKv(winding.transformer().node(winding.port())));
        return inside.atF1()
                ? data.trace().given("K", 1.0, "", "7.2.2, (37), and 7.2.3, (42)")
                : winding.mean(
                        generator -> CorrectionFactors.transformerInsideUnit(
                                generator, winding.reactancePu(data), cMax, data.trace()),
                        data);
    }

    private double transformerFactor(
            Placement placement, WindingPair pair, double xT, @Nullable Inside inside, DataReader data) {
        Trace trace = data.trace();
        if (!conditions.corrected()) {
            return trace.given("K", 1.0, "", "7.1.2, item 3");
        }
        PowerTransformer transformer = pair.transformer();
        double cMax = conditions.cMax(
                Math.min(topology.unKv(placement.node(pair.upper())), topology.unKv(placement.node(pair.lower()))));
        CorrectionFactors.announceUnused(transformer, units.of(placement) != null, data);
        List<UnitWinding> windings = units.windingsOf(placement, pair);
        if (windings.size() == 1) {
            return windingFactor(windings.get(0), inside, data);
        }
        if (!windings.isEmpty()) {
            var quiet = new DataReader(data.findings(), Trace.NONE);
            double mean =
                    (windingFactor(windings.get(0), inside, quiet) + windingFactor(windings.get(1), inside, quiet)) / 2;
            return trace.given("K_TBC", mean, "", "the mean of the factors of the two windings with plant");
        }
        if (transformer.getCorrection() == Correction.NONE) {
            return trace.given("K", 1.0, "", "its correction is set to none");
        }
        return transformer.getCorrection() == Correction.OPERATING && transformer instanceof Transformer two
                ? CorrectionFactors.transformer(two, cMax, xT, data)
                : CorrectionFactors.transformer(pair.letters(), cMax, xT, trace);
    }
}
