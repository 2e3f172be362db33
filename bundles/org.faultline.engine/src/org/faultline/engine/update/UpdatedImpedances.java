package org.faultline.engine.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * The impedances from a fault to itself and to some other nodes, in one sequence. Where the fault sees other
 * impedances of a few elements, as inside a power station unit, these are a second update, on the few nodes that they have.
 */
public final class UpdatedImpedances {
    /** An impedance that falls below this share of what it was has lost too many digits. */
    private static final double LEAST_SHARE = 1e-5;

    /** A link of the unit that comes or goes, by its ends' places among the rows. */
    private record Exchange(int rowA, double weightA, int rowB, double weightB, Complex ohm) {}

    /** The fault's node, the unit's nodes, and then the other nodes. The first two kinds are also the rows. */
    private final int[] nodes;

    private final Complex[][] baseOhm;
    private final List<Exchange> exchanges = new ArrayList<>(0);

    /**
     * @param own the network as this fault sees it
     * @param members the elements in which that differs from the base network
     * @param transfers for each of the other nodes, its column of the base network's impedances
     */
    public UpdatedImpedances(
            int faultNode,
            SolvedNetwork base,
            SolvedNetwork own,
            List<Placement> members,
            int[] others,
            List<Phasors> transfers) {
        List<Integer> rows = IntStream.concat(
                        IntStream.of(faultNode), members.stream().flatMapToInt(member -> IntStream.of(member.nodes())))
                .distinct()
                .boxed()
                .toList();
        nodes = IntStream.concat(rows.stream().mapToInt(Integer::intValue), IntStream.of(others))
                .toArray();
        baseOhm = new Complex[rows.size()][nodes.length];
        for (int row = 0; row < rows.size(); row++) {
            int node = nodes[row];
            Arrays.setAll(
                    baseOhm[row],
                    column -> column < rows.size()
                            ? base.impedance(node, nodes[column])
                            : transfers.get(column - rows.size()).get(node));
        }
        // The new links come first, so that nothing is left floating in between.
        addExchanges(own, members, rows, 1);
        addExchanges(base, members, rows, -1);
    }

    /**
     * The fault's own impedance, and then those to the other nodes. The first is NaN if it has lost too many digits, or has
     * become one of which the method warns.
     */
    public Complex[] ohms(ChangedImpedances state) {
        Complex[][] ohm = new Complex[baseOhm.length][nodes.length];
        for (int row = 0; row < ohm.length; row++) {
            for (int column = 0; column < nodes.length; column++) {
                ohm[row][column] = baseOhm[row][column].minus(state.fallOhm(nodes[row], nodes[column]));
            }
        }
        for (Exchange exchange : exchanges) {
            if (state.isEarthed(nodes[exchange.rowA()])) {
                apply(exchange, ohm);
            }
        }
        Complex[] wanted = Arrays.copyOfRange(ohm[0], ohm.length - 1, nodes.length);
        Complex before = baseOhm[0][0];
        boolean isSound = ohm[0][0].abs() > LEAST_SHARE * before.abs()
                && (SolvedNetwork.isResistiveAndInductive(ohm[0][0]) || !SolvedNetwork.isResistiveAndInductive(before));
        wanted[0] = isSound ? ohm[0][0] : Complex.NAN;
        return wanted;
    }

    /** The formula of Sherman and Morrison. */
    private static void apply(Exchange link, Complex[][] ohm) {
        Complex[] across = new Complex[ohm[0].length];
        Arrays.setAll(across, column -> ohm[link.rowA()][column]
                .times(link.weightA())
                .minus(ohm[link.rowB()][column].times(link.weightB())));
        Complex pivot = across[link.rowA()]
                .times(link.weightA())
                .minus(across[link.rowB()].times(link.weightB()))
                .plus(link.ohm());
        for (int row = 0; row < ohm.length; row++) {
            Complex share = across[row].over(pivot);
            for (int column = 0; column < across.length; column++) {
                ohm[row][column] = ohm[row][column].minus(share.times(across[column]));
            }
        }
    }

    private void addExchanges(SolvedNetwork network, List<Placement> members, List<Integer> rows, double sign) {
        for (Placement member : members) {
            for (Link link : network.circuit().linksOf(member)) {
                if (link.siemens().abs() > 0) {
                    exchanges.add(new Exchange(
                            rows.indexOf(link.nodeA()),
                            link.weightA(),
                            Math.max(0, rows.indexOf(link.nodeB())),
                            link.weightB(),
                            link.siemens().times(sign).inverse()));
                }
            }
        }
    }
}
