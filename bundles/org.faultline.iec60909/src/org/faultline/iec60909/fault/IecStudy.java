package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.iec60909.equipment.CaseConditions;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecEquipment;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.PowerStationUnit;
import org.faultline.iec60909.equipment.VoltageFactors;
import org.faultline.iec60909.result.MachineInfeeds;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The short circuits at some locations of one network. Making it finds what is missing; solving starts with the first fault. */
public final class IecStudy {

    /** Below this, starting threads costs more than it saves. */
    private static final int MANY_NODES = 2000;

    private final IecOptions options;
    private final IecEquipment equipment;
    private final List<Location> locations;
    private final IecCase context;
    private final SourceGroup.Choice groups;
    private final Lazy<EquipmentDoubts> doubts;
    private final Lazy<MachinePaths> paths;

    /**
     * Adds what is missing or assumed to the findings. The network need not be valid.
     *
     * @param corrected false to leave out the correction factors even for maximum currents
     */
    public IecStudy(
            Request request, IecOptions options, List<Location> locations, boolean corrected, Findings findings) {

        this.options = options;

        Network network = request.network();
        var topology = new Topology(network, locations);
        if (locations.size() >= MANY_NODES) {
            // The ordering needs the topology alone, so another core finds it while the equipment is read.
            ForkJoinTask.adapt(() -> {
                        topology.pattern();
                    })
                    .fork();
        }
        var factors = new VoltageFactors(network, options.lvTolerancePercent());
        factors.announce(topology, options.maximum(), findings);
        double frequencyHz = Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN);
        equipment = new IecEquipment(
                topology,
                new CaseConditions(options.maximum(), corrected && options.maximum(), factors, frequencyHz),
                findings);
        this.locations = locations;
        context = new IecCase(request, options, equipment, locations, findings);
        groups = SourceGroup.Choice.of(context);
        doubts = new Lazy<>(() -> new EquipmentDoubts(context, groups.all().sources()));
        paths = new Lazy<>(
                () -> new MachinePaths(context, groups.withoutMotors().sources()));
        readRemainingData();
    }

    public List<IecSite> sites() {
        return IntStream.range(0, locations.size()).mapToObj(this::site).toList();
    }

    /** One of the {@link #sites}, made anew, so that they need not all be kept. */
    public IecSite site(int index) {
        return site(FaultSite.of(locations.get(index), index, equipment.topology()));
    }

    IecSite site(FaultSite place) {
        PowerStationUnit unit = equipment.units().around(place.node());
        return new IecSite(
                place,
                unit == null
                        ? null
                        : new PowerStationUnit.Inside(
                                unit, options.atF1() && unit.generatorNodes().contains(place.node())));
    }

    public IecOptions options() {
        return options;
    }

    public ZeroSequence zero() {
        return context.zero();
    }

    public IecEquipment equipment() {
        return equipment;
    }

    /** In a large network, solves side by side what most faults will need. It changes no result. */
    public void solveAhead() {
        if (equipment.topology().nodeCount() < MANY_NODES || !context.hasManySites()) {
            return;
        }
        List<NetworkVariant> variants = new ArrayList<>(List.of(NetworkVariant.POSITIVE));
        boolean isByFrequency =
                options.kappa() != IecOptions.KappaMethod.A && options.kappa() != IecOptions.KappaMethod.B;
        if (isByFrequency && (options.wants(IecQuantity.IP) || options.wants(IecQuantity.ITH))) {
            variants.add(NetworkVariant.PEAK);
        }
        if (options.kappa() != IecOptions.KappaMethod.A && options.needsDc()) {
            variants.add(NetworkVariant.direct(equipment.conditions().frequencyHz() * options.tminS()));
        }
        OffsetRules offsets = context.offsets();
        if (context.checksOffset() && options.wants(IecQuantity.IP) && context.checksPeak()) {
            variants.add(NetworkVariant.ofOffset(OffsetRules.STEADY, true));
            offsets.crestFrequencies().forEach(frequency -> variants.add(NetworkVariant.ofOffset(frequency, true)));
        }
        if (context.checksOffset() && options.needsDc()) {
            offsets.frequenciesAt(options.tminS())
                    .forEach(frequency -> variants.add(NetworkVariant.ofOffset(frequency, false)));
        }
        sources(options.faults().get(0)).solve(variants);
    }

    /** The initial current of one short circuit, from which all else follows. */
    public IecFault fault(IecSite site, FaultType type, Trace trace) {
        context.checkCancelled();
        var fault = new IecFault(context, groups, groups.in(type), site, type, trace);
        if (fault.exists() && !fault.isFedByConvertersOnly()) {
            doubts.get().at(site, type, fault.initialKa()).doubts().forEach(fault::note);
        }
        return fault;
    }

    /** What the synchronous machines with paths of their own, and all else, give to a three-phase fault that exists. */
    public MachineInfeeds infeeds(IecSite site) {
        return paths.get().of(fault(site, FaultType.K3, Trace.NONE));
    }

    /** The sources that take part in a kind of fault. */
    SourceSet sources(FaultType type) {
        return groups.in(type).sources();
    }

    IecCase context() {
        return context;
    }

    private void readRemainingData() {
        DataReader data = context.data();
        boolean unbalanced = options.allSequences() || options.faults().stream().anyMatch(type -> !type.isBalanced());
        boolean decay = options.needsDecay() && options.decays();
        for (IecSource source : equipment.sources()) {
            if (unbalanced) {
                source.negativeOhm(data);
            }
            if (decay) {
                source.announceDecay(data);
            }
            if (source instanceof ConverterSource converter) {
                options.faults().forEach(type -> converter.currentKa(type, data));
            }
        }
        if (options.involvesEarth() || options.allSequences()) {
            context.zero();
        }
    }
}
