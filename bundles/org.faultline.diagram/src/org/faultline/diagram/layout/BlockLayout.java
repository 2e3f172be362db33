package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Symbols;
import org.faultline.diagram.Xy;
import org.faultline.diagram.layout.LayerCell.Kind;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;

/** Lays out connected buses with their elements: gives the layers their heights, and turns cells into shapes. */
final class BlockLayout {
    private static final int TRACK = 10;
    private static final int STUB = 70;

    private final LayeredGraph layers;
    private final Diagram diagram = DiagramFactory.eINSTANCE.createDiagram();
    private final int[] top;
    private final int[] bottom;
    private final int[] firstTrack;

    private BlockLayout(LayeredGraph layers) {
        this.layers = layers;
        top = new int[layers.cells.size()];
        bottom = new int[top.length];
        firstTrack = new int[top.length];
    }

    /** @param drawn whether a bus is in the diagram already */
    static Diagram plot(List<Bus> buses, Set<Element> elements, Incidence incidence, Predicate<Bus> drawn) {
        var layers = new LayeredGraph(buses, elements, incidence, drawn);
        LayerOrdering.apply(layers);
        HorizontalSpacing.apply(layers);
        var plotter = new BlockLayout(layers);
        plotter.stack();
        layers.cells.forEach(layer -> layer.forEach(plotter::shape));
        return plotter.diagram;
    }

    private void stack() {
        int y = 0;
        for (int i = 0; i < top.length; i++) {
            boolean busbars = i % 2 == 1;
            List<LeadStrand> strands = layers.below(i);
            int tracks = LeadTracks.assign(strands);
            int clearance = strands.stream()
                    .filter(strand -> (busbars ? strand.upper : strand.lower).kind == Kind.BUSBAR)
                    .mapToInt(strand -> layers.incidence.clearance(strand.element, strand.bus))
                    .max()
                    .orElse(30);
            top[i] = y;
            bottom[i] = y
                    + layers.cells.get(i).stream()
                            .mapToInt(BlockLayout::height)
                            .max()
                            .orElse(0);
            firstTrack[i] = bottom[i] + (busbars ? clearance : TRACK);
            y = bottom[i] + clearance + tracks * TRACK;
        }
    }

    /** With the label below or above it, where it has one terminal. */
    private static int height(LayerCell cell) {
        if (cell.kind == Kind.BUSBAR || cell.kind == Kind.PASSING) {
            return 0;
        }
        if (cell.asset instanceof Line) {
            return cell.hasStub() ? STUB + 20 : cell.isTie() ? 40 : 20;
        }
        int body = 2 * reach(cell);
        if (cell.kind == Kind.THROUGH) {
            return body + (cell.hasStub() ? STUB : 0);
        }
        return body + (cell.hasStub() || cell.terminals() > 2 ? STUB : 20);
    }

    private static int reach(LayerCell cell) {
        int terminal = (cell.kind == Kind.STANDING ? cell.below : cell.above).get(0).terminal;
        return (int) Symbols.port((Element) cell.asset, terminal).at().distance(new Xy(0, 0));
    }

    private void shape(LayerCell cell) {
        if (cell.kind == Kind.BUSBAR) {
            BusShape shape = DiagramFactory.eINSTANCE.createBusShape();
            shape.setBus((Bus) cell.asset);
            shape.setX(cell.first.x());
            shape.setY(top[cell.layer]);
            shape.setLength(cell.last.x() - cell.first.x());
            diagram.getBusbars().add(shape);
        } else if (cell.kind != Kind.PASSING) {
            ElementShape shape = StoredShapes.symbol((Element) cell.asset, position(cell), cell.rotation());
            List<LeadStrand> strands = new ArrayList<>(cell.above);
            strands.addAll(cell.below);
            strands.sort(Comparator.comparingInt(strand -> strand.terminal));
            strands.forEach(strand -> lead(shape, cell, strand));
            if (cell.asset instanceof Line && strands.size() == 2) {
                StoredShapes.joinBends(shape);
            }
            diagram.getSymbols().add(shape);
        }
    }

    private Xy position(LayerCell cell) {
        int layer = cell.layer;
        if (cell.kind == Kind.HANGING && cell.above.size() > 1) {
            int x = Diagrams.snap((cell.first.x() + cell.last.x()) / 2.0);
            return new Xy(x, top[layer] + reach(cell) + (cell.isTie() ? 0 : 30));
        }
        int y =
                switch (cell.kind) {
                    case STANDING -> bottom[layer] - reach(cell);
                    case HANGING -> top[layer] + reach(cell);
                    default -> cell.hasStub()
                            ? top[layer] + reach(cell)
                            : Diagrams.snap((top[layer] + bottom[layer]) / 2.0);
                };
        return new Xy(cell.first.x(), y);
    }

    private void lead(ElementShape shape, LayerCell cell, LeadStrand first) {
        boolean down = first.upper == cell;
        List<Xy> bends = new ArrayList<>();
        if (cell.isTie() || cell.kind == Kind.THROUGH && first.terminal == 2) {
            bends.add(new Xy((down ? first.top : first.bottom).x(), shape.getY()));
        } else if (cell.above.size() > 1) {
            bends.add(new Xy(first.bottom.x(), top[cell.layer] + TRACK * (first.terminal % 3)));
        }
        LeadStrand strand = first;
        while (true) {
            List<Xy> corners = new ArrayList<>();
            for (LeadTracks.Jog jog : strand.jogs) {
                int y = firstTrack[strand.upper.layer] + TRACK * jog.track();
                corners.addAll(List.of(new Xy(jog.from(), y), new Xy(jog.to(), y)));
            }
            if (!down) {
                Collections.reverse(corners);
            }
            bends.addAll(corners);
            LayerCell next = down ? strand.lower : strand.upper;
            if (next.kind == Kind.BUSBAR) {
                Collections.reverse(bends);
                StoredShapes.lead(
                        shape, first.terminal, (down ? strand.bottom : strand.top).x() - next.first.x(), bends);
                return;
            }
            strand = (down ? next.below : next.above).get(0);
        }
    }
}
