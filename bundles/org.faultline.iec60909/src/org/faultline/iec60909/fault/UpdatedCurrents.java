package org.faultline.iec60909.fault;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.update.ChangedImpedances;
import org.faultline.engine.update.SwitchingUpdates;
import org.faultline.engine.update.UpdatedImpedances;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.PowerStationUnit;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Trace;

/** One kind of fault at every site, from the base state's nodal impedances and what a change takes from them. */
public final class UpdatedCurrents implements SwitchingUpdates.Currents {
    /** Beyond this many impedances from converters to nodes, keeping them costs more than it saves. */
    private static final long MOST_TRANSFERS = 2_000_000;

    private final FaultType type;
    private final Complex faultOhm;
    private final List<IecSite> sites;
    /** Without the motors: a place that only they feed counts as cut off. */
    private final List<IecSource> suppliers;

    private final List<ConverterSource> converters;
    private final double[] convertersKa;
    private final int[] converterNodes;
    private final List<SolvedNetwork> networks;
    private final double[] sourceKv;

    /** By site and sequence; null for a site that is out of service. */
    private final @Nullable UpdatedImpedances[][] impedances;

    private UpdatedCurrents(IecStudy study, List<IecSite> sites, FaultType type) {
        this.type = type;
        this.sites = sites;
        faultOhm = study.options().faultOhm();
        SourceSet sources = study.sources(type);
        suppliers = sources.all().stream()
                .filter(source -> SourceSet.strengthOf(source).compareTo(SourceSet.Strength.MOTORS) > 0)
                .toList();
        converters = sources.converters();
        convertersKa = converters.stream()
                .mapToDouble(converter -> converter.currentKa(type, DataReader.silent()))
                .toArray();
        converterNodes = converters.stream().mapToInt(IecSource::node).toArray();
        networks = outsideUnits(study, type);
        List<Phasors> transfers =
                IntStream.of(converterNodes).mapToObj(networks.get(0)::column).toList();
        sourceKv = sites.stream()
                .mapToDouble(site -> site.sourceKv(study.equipment().conditions(), Trace.NONE))
                .toArray();
        impedances = new UpdatedImpedances[sites.size()][networks.size()];
        for (int index = 0; index < sites.size(); index++) {
            IecSite site = sites.get(index);
            PowerStationUnit.Inside inside = site.inside();
            List<SolvedNetwork> own = type.involved(sources.networks(site));
            for (int sequence = 0; sequence < own.size() && site.node() != Topology.NONE; sequence++) {
                impedances[index][sequence] = new UpdatedImpedances(
                        site.node(),
                        networks.get(sequence),
                        own.get(sequence),
                        inside == null ? List.of() : inside.unit().members(),
                        sequence == 0 ? converterNodes : new int[0],
                        transfers);
            }
        }
    }

    /** For sites at buses. Empty if an island is singular or fed by converters alone, or the converters are too many or count for a minimum, where their voltage limits them. */
    public static Optional<SwitchingUpdates> of(IecStudy study) {
        Topology topology = study.equipment().topology();
        List<IecSite> sites = study.sites();
        for (FaultType type : study.options().faults()) {
            SourceSet sources = study.sources(type);
            if ((long) sources.converters().size() * topology.nodeCount() > MOST_TRANSFERS
                    || !study.options().maximum() && !sources.converters().isEmpty()
                    || sources.converters().stream()
                            .anyMatch(converter -> !sources.islands().isEarthed(converter.node()))
                    || outsideUnits(study, type).stream().anyMatch(network -> IntStream.range(0, topology.nodeCount())
                            .anyMatch(network::isSingular))) {
                return Optional.empty();
            }
        }
        return Optional.of(new SwitchingUpdates(
                topology,
                study.equipment().units().nodesAtStake(),
                study.options().faults().stream()
                        .map(type -> new UpdatedCurrents(study, sites, type))
                        .toList()));
    }

    @Override
    public List<SolvedNetwork> networks() {
        return networks;
    }

    /**
     * IEC 60909-0, 7.2 to 7.5. There is nothing if converters alone are left to feed an island, it has no
     * negative-sequence path, or an impedance cannot be trusted.
     */
    @Override
    public Optional<double[]> ka(List<ChangedImpedances> states, ToDoubleFunction<Placement> left) {
        ChangedImpedances positive = states.get(0);
        double[] currentsKa = IntStream.range(0, converters.size())
                .mapToDouble(index -> convertersKa[index]
                        * left.applyAsDouble(converters.get(index).placement()))
                .toArray();
        if (converters.stream()
                .anyMatch(converter ->
                        left.applyAsDouble(converter.placement()) > 0 && !positive.isEarthed(converter.node()))) {
            return Optional.empty();
        }
        var supplied = new BitSet();
        suppliers.stream()
                .filter(source -> left.applyAsDouble(source.placement()) > 0)
                .forEach(source -> supplied.set(positive.islandOf(source.node())));
        double[] ka = new double[sites.size()];
        for (int index = 0; index < ka.length; index++) {
            int node = sites.get(index).node();
            boolean exists = node != Topology.NONE
                    && supplied.get(positive.islandOf(node))
                    && (type != FaultType.K1 || states.get(2).isEarthed(node));
            if (exists && !type.isBalanced() && !states.get(1).isEarthed(node)) {
                return Optional.empty();
            }
            ka[index] = exists ? initialKa(index, states, currentsKa) : Double.NaN;
            if (exists && !Double.isFinite(ka[index])) {
                return Optional.empty();
            }
        }
        return Optional.of(ka);
    }

    private double initialKa(int index, List<ChangedImpedances> states, double[] currentsKa) {
        int node = sites.get(index).node();
        Complex[] positive = ohms(index, 0, states);
        double kv = sourceKv[index];
        for (int converter = 0; converter < currentsKa.length; converter++) {
            if (states.get(0).islandOf(converterNodes[converter])
                    == states.get(0).islandOf(node)) {
                kv += positive[converter + 1].abs() * currentsKa[converter];
            }
        }
        Complex z1 = positive[0].plus(faultOhm);
        if (type.isBalanced()) {
            return kv / z1.abs();
        }
        Complex z2 = ohms(index, 1, states)[0].plus(faultOhm);
        Complex z0 =
                type.involvesEarth() && states.get(2).isEarthed(node) ? ohms(index, 2, states)[0].plus(faultOhm) : null;
        return kv * type.currents(z1, z2, z0).largestLine();
    }

    private Complex[] ohms(int site, int sequence, List<ChangedImpedances> states) {
        return Objects.requireNonNull(impedances[site][sequence]).ohms(states.get(sequence));
    }

    private static List<SolvedNetwork> outsideUnits(IecStudy study, FaultType type) {
        return type.involved(
                study.sources(type).networks(new IecSite(study.site(0).place(), null)));
    }
}
