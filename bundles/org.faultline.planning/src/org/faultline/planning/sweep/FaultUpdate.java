package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Switching;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.fault.Networks;
import org.faultline.iec60909.fault.Site;
import org.faultline.iec60909.fault.Solver;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** One kind of fault at every site, from the base state's nodal impedances and what a change takes from them. */
final class FaultUpdate {
    /** Beyond this many impedances from converters to nodes, keeping them costs more than it saves. */
    private static final long MOST_TRANSFERS = 2_000_000;

    private final FaultType type;
    private final Complex faultOhm;
    private final List<Site> sites;
    private final List<Source> suppliers;
    private final List<ConverterSource> converters;
    private final double[] convertersKa;
    private final int[] converterNodes;
    private final List<SequenceNetwork> networks = new ArrayList<>();
    private final double[] sourceKv;

    /** By site and sequence; null for a site that is out of service. */
    private final @Nullable SiteImpedance[][] impedances;

    FaultUpdate(Solver solver, FaultType type) {
        this.type = type;
        faultOhm = solver.options().faultOhm();
        sites = solver.sites();
        Networks base = new Networks(solver, type, sites.get(0)).outsideUnits();
        suppliers = base.sources().stream().filter(Networks::supplies).toList();
        converters = convertersOf(base);
        var data = new Data(new Findings(), Trace.NONE);
        convertersKa = converters.stream()
                .mapToDouble(converter -> converter.currentKa(type, data))
                .toArray();
        converterNodes = converters.stream().mapToInt(Source::node).toArray();
        networks.addAll(sequences(base));
        List<Complex[]> transfers =
                IntStream.of(converterNodes).mapToObj(base.positive()::column).toList();
        sourceKv = sites.stream()
                .mapToDouble(site -> site.sourceKv(solver.equipment().conditions(), Trace.NONE))
                .toArray();
        impedances = new SiteImpedance[sites.size()][networks.size()];
        for (int index = 0; index < sites.size(); index++) {
            Site site = sites.get(index);
            List<SequenceNetwork> own = sequences(new Networks(solver, type, site));
            for (int sequence = 0; sequence < own.size() && site.node() != Topology.NONE; sequence++) {
                impedances[index][sequence] = new SiteImpedance(
                        site,
                        networks.get(sequence),
                        own.get(sequence),
                        sequence == 0 ? converterNodes : new int[0],
                        transfers);
            }
        }
    }

    /** Whether no island is singular or fed by converters alone, and the converters are not too many. */
    static boolean suits(Solver solver) {
        int nodes = solver.equipment().topology().nodeCount();
        for (FaultType type : solver.options().faults()) {
            Networks base = new Networks(solver, type, solver.sites().get(0)).outsideUnits();
            List<ConverterSource> converters = convertersOf(base);
            if ((long) converters.size() * nodes > MOST_TRANSFERS
                    || converters.stream()
                            .anyMatch(converter -> !base.positive().islands().isEarthed(converter.node()))
                    || sequences(base).stream()
                            .anyMatch(network -> IntStream.range(0, nodes).anyMatch(network::isSingular))) {
                return false;
            }
        }
        return true;
    }

    List<SequenceNetwork> networks() {
        return networks;
    }

    /**
     * Writes each site's I"k, or NaN, to {@code ka[site·stride + offset]}. IEC 60909-0, 7.2 to 7.5.
     *
     * @param left the share of a source that is still there
     * @return false if converters alone are left to feed an island, or an impedance cannot be trusted
     */
    boolean fill(
            Map<SequenceNetwork, Switching.State> changed,
            ToDoubleFunction<Source> left,
            double[] ka,
            int offset,
            int stride) {
        List<Switching.State> states = networks.stream().map(changed::get).toList();
        Switching.State positive = states.get(0);
        double[] currentsKa = IntStream.range(0, converters.size())
                .mapToDouble(index -> convertersKa[index] * left.applyAsDouble(converters.get(index)))
                .toArray();
        if (converters.stream()
                .anyMatch(converter -> left.applyAsDouble(converter) > 0 && !positive.isEarthed(converter.node()))) {
            return false;
        }
        var supplied = new BitSet();
        suppliers.stream()
                .filter(source -> left.applyAsDouble(source) > 0)
                .forEach(source -> supplied.set(positive.islandOf(source.node())));
        for (int index = 0; index < sites.size(); index++) {
            int node = sites.get(index).node();
            boolean exists = node != Topology.NONE
                    && supplied.get(positive.islandOf(node))
                    && (type != FaultType.K1 || states.get(2).isEarthed(node));
            ka[index * stride + offset] = exists ? initialKa(index, states, currentsKa) : Double.NaN;
            if (exists && !Double.isFinite(ka[index * stride + offset])) {
                return false;
            }
        }
        return true;
    }

    private double initialKa(int index, List<Switching.State> states, double[] currentsKa) {
        int node = sites.get(index).node();
        Complex[] positive = impedance(index, 0).ohms(states.get(0));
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
        Complex z2 = impedance(index, 1).ohms(states.get(1))[0].plus(faultOhm);
        Complex z0 = type.involvesEarth() && states.get(2).isEarthed(node)
                ? impedance(index, 2).ohms(states.get(2))[0].plus(faultOhm)
                : null;
        return kv * type.currents(z1, z2, z0).largestLine();
    }

    private SiteImpedance impedance(int site, int sequence) {
        return Objects.requireNonNull(impedances[site][sequence]);
    }

    private static List<ConverterSource> convertersOf(Networks networks) {
        return networks.sources().stream()
                .filter(ConverterSource.class::isInstance)
                .map(ConverterSource.class::cast)
                .toList();
    }

    /** The positive, negative and zero sequence, as far as the fault involves them. */
    private static List<SequenceNetwork> sequences(Networks networks) {
        FaultType type = networks.type();
        return type.isBalanced()
                ? List.of(networks.positive())
                : type.involvesEarth()
                        ? List.of(networks.positive(), networks.negative(), networks.zero())
                        : List.of(networks.positive(), networks.negative());
    }
}
