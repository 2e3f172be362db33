package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.faultline.diagram.layout.LayerCell.Kind;

/** Orders the cells of each layer for few crossings, with ELK's layered algorithm. */
final class LayerOrdering {
    private static final int SMALL = 400;

    static {
        // ELK finds its options through a service loader, which does not see other bundles.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayerOrdering() {}

    static void apply(LayeredGraph layers) {
        Map<LayerCell, Double> across = sweep(layers);
        for (List<LayerCell> layer : layers.cells) {
            List<LayerCell> given = List.copyOf(layer);
            layer.sort(Comparator.comparingDouble(cell -> across.getOrDefault(cell, 0.0)));
            number(layer);
            settleTwins(layer, given);
        }
        for (List<LayerCell> layer : layers.cells) {
            for (LayerCell cell : layer) {
                cell.above.sort(Comparator.<LeadStrand>comparingInt(strand -> strand.upper.order)
                        .thenComparingInt(strand -> strand.terminal));
                if (cell.kind == Kind.BUSBAR) {
                    cell.below.sort(Comparator.<LeadStrand>comparingInt(strand -> strand.lower.order)
                            .thenComparingInt(strand -> strand.terminal));
                }
            }
        }
    }

    /** Every strand spans one layer, so ELK's shortest-edge layering finds the same layers again. */
    private static Map<LayerCell, Double> sweep(LayeredGraph layers) {
        ElkNode graph = ElkGraphUtil.createGraph();
        Map<LayerCell, ElkNode> nodes = new LinkedHashMap<>();
        layers.cells.forEach(layer -> layer.stream()
                .filter(cell -> !isLeaf(cell))
                .forEach(cell -> nodes.put(cell, ElkGraphUtil.createNode(graph))));
        Map<LeadStrand, ElkConnectableShape> tops = new LinkedHashMap<>();
        Map<LeadStrand, ElkConnectableShape> bottoms = new HashMap<>();
        nodes.forEach((cell, node) -> {
            node.setDimensions(10, 10);
            // A tertiary winding is always on the right.
            boolean fixed = cell.kind == Kind.THROUGH && cell.below.size() > 1;
            if (fixed) {
                node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
            }
            cell.above.forEach(strand -> bottoms.put(strand, fixed ? port(node, PortSide.NORTH, 5, 0) : node));
            cell.below.forEach(
                    strand -> tops.put(strand, fixed ? port(node, PortSide.SOUTH, 3 * strand.terminal, 10) : node));
        });
        tops.forEach((strand, top) -> {
            if (bottoms.containsKey(strand)) {
                ElkGraphUtil.createSimpleEdge(top, bottoms.get(strand));
            }
        });
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.RANDOM_SEED, 1);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
        graph.setProperty(LayeredOptions.THOROUGHNESS, nodes.size() < SMALL ? 60 : 10);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        Map<LayerCell, Double> across = new HashMap<>();
        nodes.forEach((cell, node) -> across.put(cell, node.getX()));
        layers.cells.forEach(layer -> placeLeaves(layer, across));
        return across;
    }

    /** A leaf goes just right of the branches of its own bus, or failing those of the nearest bus to the left. */
    private static void placeLeaves(List<LayerCell> layer, Map<LayerCell, Double> across) {
        Map<LayerCell, Double> places = new HashMap<>();
        for (LayerCell leaf : layer) {
            if (isLeaf(leaf)) {
                boolean hangs = leaf.kind == Kind.HANGING;
                double own = across.getOrDefault(hangs ? leaf.above.get(0).upper : leaf.below.get(0).lower, 0.0);
                double place = -1;
                for (LayerCell other : layer) {
                    List<LeadStrand> strands = hangs ? other.above : other.below;
                    if (!isLeaf(other)
                            && !strands.isEmpty()
                            && strands.stream()
                                    .allMatch(strand ->
                                            across.getOrDefault(hangs ? strand.upper : strand.lower, 0.0) <= own)) {
                        place = Math.max(place, across.getOrDefault(other, 0.0));
                    }
                }
                places.put(leaf, place + 0.5 * (1 - 1 / (own + 2)));
            }
        }
        across.putAll(places);
    }

    private static boolean isLeaf(LayerCell cell) {
        return cell.kind != Kind.BUSBAR && cell.above.size() + cell.below.size() == 1;
    }

    private static ElkPort port(ElkNode node, PortSide side, double x, double y) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, y);
        return port;
    }

    /** Elements between the same cells can change places freely, so they keep the order of the file. */
    private static void settleTwins(List<LayerCell> layer, List<LayerCell> given) {
        Map<List<LayerCell>, List<LayerCell>> twins = new HashMap<>();
        for (LayerCell cell : given) {
            List<LayerCell> ends = Stream.concat(
                            cell.above.stream().map(strand -> strand.upper),
                            cell.below.stream().map(strand -> strand.lower))
                    .toList();
            twins.computeIfAbsent(ends, key -> new ArrayList<>()).add(cell);
        }
        for (List<LayerCell> group : twins.values()) {
            int[] places = group.stream().mapToInt(cell -> cell.order).sorted().toArray();
            for (int i = 0; i < places.length; i++) {
                layer.set(places[i], group.get(i));
            }
        }
        number(layer);
    }

    private static void number(List<LayerCell> layer) {
        for (int i = 0; i < layer.size(); i++) {
            layer.get(i).order = i;
        }
    }
}
