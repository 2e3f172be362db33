package org.faultline.circuit.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.SettingException;

/** Sections of lines that couplings link, with their zero-sequence impedance matrix. Each current runs towards its line's to bus. */
public record CoupledGroup(List<Link> sections, Complex[][] ohm, List<Coupling> couplings) {
    /** An overlap below this share of a stretch is rounding error. */
    private static final double NOISE = 1e-13;

    /** A group is inverted as a dense matrix. Only stretches that do not match round a ring of lines make it grow. */
    private static final int MOST_SECTIONS = 400;

    /** A section with the shares of a stretch at which it starts and ends. */
    private record Piece(int section, double start, double end) {}

    private record Overlap(int first, int second, Complex ohm, Coupling coupling) {}

    /**
     * The groups among some zero-sequence links. A section has one current, so two of them are coupled by the length over
     * which they overlap.
     *
     * @param mutualOhm of a coupling's whole stretch, for currents that run side by side
     */
    public static List<CoupledGroup> among(List<Link> links, Topology topology, Function<Coupling, Complex> mutualOhm) {
        List<Link> sections = new ArrayList<>();
        Map<Element, Integer> firstSection = new IdentityHashMap<>();
        for (Link link : topology.couplings().isEmpty() ? List.<Link>of() : links) {
            if (!link.isShunt() && topology.isCoupled(link.owner().element())) {
                firstSection.putIfAbsent(link.owner().element(), sections.size());
                sections.add(link);
            }
        }
        List<Overlap> overlaps = new ArrayList<>();
        for (Coupling coupling : topology.couplings()) {
            if (firstSection.containsKey(coupling.getFirstLine())
                    && firstSection.containsKey(coupling.getSecondLine())) {
                CoupledStretch stretch = CoupledStretch.of(coupling).orElseThrow();
                Complex whole = mutualOhm.apply(coupling).times(stretch.isOpposed() ? -1 : 1);
                List<Piece> first = pieces(stretch.first(), firstSection.get(coupling.getFirstLine()), sections);
                List<Piece> second = pieces(stretch.second(), firstSection.get(coupling.getSecondLine()), sections);
                for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
                    Piece a = first.get(i);
                    Piece b = second.get(j);
                    double share = Math.min(a.end(), b.end()) - Math.max(a.start(), b.start());
                    if (share > NOISE) {
                        overlaps.add(new Overlap(a.section(), b.section(), whole.times(share), coupling));
                    }
                    i += a.end() <= b.end() ? 1 : 0;
                    j += b.end() <= a.end() ? 1 : 0;
                }
            }
        }
        var joined = new DisjointSets(sections.size());
        overlaps.forEach(overlap -> joined.join(overlap.first(), overlap.second()));
        return overlaps.stream()
                .collect(Collectors.groupingBy(
                        overlap -> joined.groupOf(overlap.first()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> of(own, sections))
                .toList();
    }

    /** Whether the matrix of its reactances is positive definite, as that of any real conductors is. */
    public boolean storesEnergy() {
        return isPositiveDefinite(Complex::im, -1e-9);
    }

    /** Whether no currents make its resistances give power. */
    public boolean isPassive() {
        return isPositiveDefinite(Complex::re, 1e-3);
    }

    /** By Cholesky's method, with a share of each own impedance added as a margin. */
    private boolean isPositiveDefinite(ToDoubleFunction<Complex> part, double margin) {
        double[][] x = Stream.of(ohm)
                .map(row -> Stream.of(row).mapToDouble(part).toArray())
                .toArray(double[][]::new);
        for (int step = 0; step < x.length; step++) {
            x[step][step] += margin * ohm[step][step].abs();
            if (x[step][step] <= 0) {
                return false;
            }
            for (int row = step + 1; row < x.length; row++) {
                for (int column = step + 1; column < x.length; column++) {
                    x[row][column] -= x[row][step] * x[step][column] / x[step][step];
                }
            }
        }
        return true;
    }

    private static CoupledGroup of(List<Overlap> overlaps, List<Link> all) {
        List<Integer> members = overlaps.stream()
                .flatMap(overlap -> Stream.of(overlap.first(), overlap.second()))
                .distinct()
                .toList();
        if (members.size() > MOST_SECTIONS) {
            throw new SettingException("steps: the stretches of the coupling "
                    + overlaps.get(0).coupling().getId()
                    + " and its neighbours do not match, which limits the places along its lines; take fewer");
        }
        Complex[][] ohm = new Complex[members.size()][members.size()];
        for (int row = 0; row < ohm.length; row++) {
            Arrays.fill(ohm[row], Complex.ZERO);
            ohm[row][row] = all.get(members.get(row)).siemens().inverse();
        }
        for (Overlap overlap : overlaps) {
            int a = members.indexOf(overlap.first());
            int b = members.indexOf(overlap.second());
            ohm[a][b] = ohm[a][b].plus(overlap.ohm());
            ohm[b][a] = ohm[a][b];
        }
        return new CoupledGroup(
                members.stream().map(all::get).toList(),
                ohm,
                overlaps.stream().map(Overlap::coupling).distinct().toList());
    }

    /** The sections of a line in the order of a stretch, cut to it. */
    private static List<Piece> pieces(CoupledStretch.Side side, int first, List<Link> sections) {
        double[] cuts = sections.get(first).owner().cuts();
        DoubleUnaryOperator along =
                position -> Math.max(0, Math.min(1, (position - side.start()) / (side.end() - side.start())));
        return IntStream.rangeClosed(0, cuts.length)
                .mapToObj(i -> {
                    double from = along.applyAsDouble(i == 0 ? 0 : cuts[i - 1]);
                    double to = along.applyAsDouble(i == cuts.length ? 1 : cuts[i]);
                    return new Piece(first + i, Math.min(from, to), Math.max(from, to));
                })
                .filter(piece -> piece.end() > piece.start())
                .sorted(Comparator.comparingDouble(Piece::start))
                .toList();
    }
}
