package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.elk.alg.common.networksimplex.NEdge;
import org.eclipse.elk.alg.common.networksimplex.NGraph;
import org.eclipse.elk.alg.common.networksimplex.NNode;
import org.eclipse.elk.alg.common.networksimplex.NetworkSimplex;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Symbols;
import org.faultline.diagram.layout.LayerCell.Kind;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;

/**
 * Finds the x coordinates. Leads that cross no other run straight, and busbars stretch to meet them; ELK's network simplex
 * then makes busbars, sideways steps and the whole as short as the room for labels allows.
 */
final class HorizontalSpacing {
    /** Room for a result box beside a busbar. */
    static final int RESULT_BOX = 100;

    private static final int OVERHANG = 20;
    /** Between the leads of a busbar, which is room for a current. */
    private static final int BAY = 70;

    private static final int SPARE_BAY = 30;
    private static final int HIDDEN_NOTE = 65;
    private static final int BUSBAR_WEIGHT = 4;
    private static final int STEP_WEIGHT = 2;
    private static final int WIDTH_WEIGHT = 3;
    private static final int CENTRING_PASSES = 8;

    /** One slot lies at least a distance right of another, and each unit beyond that costs the weight. */
    private record Rule(SharedAbscissa left, SharedAbscissa right, double distance, int weight) {}

    private final Incidence incidence;
    private final List<Rule> rules = new ArrayList<>();

    private HorizontalSpacing(Incidence incidence) {
        this.incidence = incidence;
    }

    static void apply(LayeredGraph layers) {
        var spacing = new HorizontalSpacing(layers.incidence);
        var left = new SharedAbscissa();
        var right = new SharedAbscissa();
        spacing.rules.add(new Rule(left, right, 0, WIDTH_WEIGHT));
        for (int i = 0; i < layers.cells.size(); i++) {
            List<LayerCell> layer = layers.cells.get(i);
            for (int j = 0; j < layer.size(); j++) {
                LayerCell cell = layer.get(j);
                if (cell.kind == Kind.BUSBAR) {
                    spacing.busbar(cell);
                } else {
                    spacing.symbol(cell);
                }
                if (j > 0) {
                    LayerCell previous = layer.get(j - 1);
                    spacing.rules.add(new Rule(previous.last, cell.first, rightRoom(previous) + leftRoom(cell), 0));
                }
            }
            if (!layer.isEmpty()) {
                spacing.rules.add(new Rule(left, layer.get(0).first, 0, 0));
                spacing.rules.add(new Rule(layer.get(layer.size() - 1).last, right, 0, 0));
            }
            spacing.straighten(layers.below(i));
        }
        spacing.solve();
    }

    private void busbar(LayerCell cell) {
        int bays = Math.max(cell.above.size(), cell.below.size());
        rules.add(new Rule(
                cell.first,
                cell.last,
                2 * OVERHANG + BAY * Math.max(0, bays - 1) + SPARE_BAY * cell.hidden,
                BUSBAR_WEIGHT));
        bays(cell, cell.above, strand -> strand.bottom);
        bays(cell, cell.below, strand -> strand.top);
    }

    private void bays(LayerCell cell, List<LeadStrand> strands, Function<LeadStrand, SharedAbscissa> end) {
        SharedAbscissa previous = cell.first;
        double distance = OVERHANG;
        for (LeadStrand strand : strands) {
            rules.add(new Rule(previous, end.apply(strand), distance, 0));
            previous = end.apply(strand);
            distance = Math.max(
                    BAY,
                    25
                            + incidence.bays(strand.element, strand.bus).stream()
                                    .mapToDouble(Diagrams::labelWidth)
                                    .max()
                                    .orElse(0));
        }
        rules.add(new Rule(
                previous,
                cell.last,
                strands.isEmpty() ? 0 : Math.max(OVERHANG, distance > BAY ? distance - 20 : switchRoom(strands)),
                0));
    }

    /** The busbar reaches past the label of its last bay switch, which the result box would otherwise meet. */
    private double switchRoom(List<LeadStrand> strands) {
        LeadStrand last = strands.get(strands.size() - 1);
        return incidence.bays(last.element, last.bus).stream()
                .mapToDouble(device -> Diagrams.labelWidth(device) + 10)
                .max()
                .orElse(0);
    }

    private void symbol(LayerCell cell) {
        if (cell.kind == Kind.HANGING && cell.above.size() > 1) {
            for (int i = 1; i < cell.above.size(); i++) {
                double distance = cell.asset instanceof Line || cell.asset instanceof Switch ? BAY : 120;
                rules.add(new Rule(cell.above.get(i - 1).bottom, cell.above.get(i).bottom, distance, STEP_WEIGHT));
            }
            cell.first.join(cell.above.get(0).bottom);
            cell.last.join(cell.above.get(cell.above.size() - 1).bottom);
            return;
        }
        cell.above.forEach(strand -> cell.first.join(strand.bottom));
        boolean tertiary = false;
        for (LeadStrand strand : cell.below) {
            tertiary = cell.kind == Kind.THROUGH && strand.terminal == 2;
            (tertiary ? cell.last : cell.first).join(strand.top);
        }
        if (tertiary) {
            rules.add(new Rule(cell.first, cell.last, 50, 1));
        } else {
            cell.first.join(cell.last);
        }
    }

    private static double leftRoom(LayerCell cell) {
        double label = Diagrams.labelWidth(cell.asset);
        if (cell.kind == Kind.BUSBAR) {
            return 15 + Math.max(label, cell.hidden > 0 ? HIDDEN_NOTE : 0);
        }
        if (cell.kind == Kind.PASSING || cell.asset instanceof Line) {
            return cell.hasStub() ? 30 : 10;
        }
        if (cell.terminals() > 2) {
            return cell.hasStub() || cell.kind != Kind.THROUGH ? 110 : 45 + label;
        }
        return Math.max(
                        cell.terminals() == 1 ? label / 2 : 0,
                        -Symbols.body((Element) cell.asset, cell.rotation()).left())
                + 10;
    }

    private static double rightRoom(LayerCell cell) {
        double label = Diagrams.labelWidth(cell.asset);
        if (cell.kind == Kind.BUSBAR) {
            return RESULT_BOX;
        }
        if (cell.kind == Kind.PASSING || cell.isTie()) {
            return 10;
        }
        if (cell.terminals() > 2) {
            return cell.hasStub() || cell.kind != Kind.THROUGH ? 110 : 10;
        }
        double body = Symbols.body((Element) cell.asset, cell.rotation()).right();
        return cell.terminals() == 1 ? Math.max(label / 2, body) + 5 : body + label + 10;
    }

    /** Joins the ends of the heaviest set of strands that do not cross each other, and pulls those of the rest together. */
    private void straighten(List<LeadStrand> strands) {
        long[] place = strands.stream()
                .mapToLong(strand -> ((long) strand.lower.order << 32) + strand.lower.above.indexOf(strand))
                .toArray();
        int[] weight = new int[place.length];
        int[] previous = new int[place.length];
        int best = -1;
        for (int i = 0; i < place.length; i++) {
            previous[i] = -1;
            for (int j = 0; j < i; j++) {
                if (place[j] < place[i] && weight[j] > weight[i]) {
                    weight[i] = weight[j];
                    previous[i] = j;
                }
            }
            LeadStrand strand = strands.get(i);
            weight[i] += strand.element instanceof Injection
                    ? 8
                    : strand.upper.kind == Kind.PASSING && strand.lower.kind == Kind.PASSING ? 3 : 2;
            best = best < 0 || weight[i] > weight[best] ? i : best;
        }
        for (int i = place.length - 1; i >= 0; i--) {
            LeadStrand strand = strands.get(i);
            if (i == best) {
                strand.top.join(strand.bottom);
                best = previous[i];
            } else {
                var pull = new SharedAbscissa();
                rules.add(new Rule(pull, strand.top, 0, STEP_WEIGHT));
                rules.add(new Rule(pull, strand.bottom, 0, STEP_WEIGHT));
            }
        }
    }

    private void solve() {
        var graph = new NGraph();
        Map<SharedAbscissa, NNode> nodes = new LinkedHashMap<>();
        Map<List<NNode>, NEdge> edges = new HashMap<>();
        for (Rule rule : rules) {
            NNode left =
                    nodes.computeIfAbsent(rule.left().root(), slot -> NNode.of().create(graph));
            NNode right = nodes.computeIfAbsent(
                    rule.right().root(), slot -> NNode.of().create(graph));
            NEdge edge = edges.computeIfAbsent(List.of(left, right), ends -> NEdge.of()
                    .delta(0)
                    .weight(0)
                    .source(left)
                    .target(right)
                    .create());
            edge.delta = Math.max(edge.delta, (int) Math.ceil(rule.distance() / Diagrams.GRID));
            edge.weight += rule.weight();
        }
        NetworkSimplex.forGraph(graph)
                .withIterationLimit(10 * nodes.size())
                .withBalancing(false)
                .execute(new NullElkProgressMonitor());
        for (int pass = 0; pass < CENTRING_PASSES; pass++) {
            nodes.values().forEach(HorizontalSpacing::centre);
        }
        nodes.forEach((slot, node) -> slot.set(node.layer * Diagrams.GRID));
    }

    /** Moves a lead that can slide at no cost to the middle of its room. */
    private static void centre(NNode node) {
        List<NEdge> in = node.getIncomingEdges();
        List<NEdge> out = node.getOutgoingEdges();
        if (!in.isEmpty()
                && !out.isEmpty()
                && Stream.concat(in.stream(), out.stream()).allMatch(edge -> edge.weight == 0)) {
            int least = in.stream()
                    .mapToInt(edge -> edge.getSource().layer + edge.delta)
                    .max()
                    .orElseThrow();
            int most = out.stream()
                    .mapToInt(edge -> edge.getTarget().layer - edge.delta)
                    .min()
                    .orElseThrow();
            node.layer = Math.floorDiv(least + most, 2);
        }
    }
}
