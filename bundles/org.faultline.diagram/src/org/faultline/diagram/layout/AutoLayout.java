package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Energisation;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;
import org.faultline.model.Assets;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;

/**
 * Places assets automatically: feeders on top, voltage falling downwards, machines and loads hanging from their buses.
 * The same input gives the same drawing. Nothing that is passed in is changed, and each result is a new diagram with no
 * name that is attached to nothing.
 */
public final class AutoLayout {
    /** A network with more buses is too large to draw whole; draw a {@link #neighbourhood} instead. */
    public static final int MOST_BUSES = 300;
    /** A number of buses for a neighbourhood that can still be read on one screen. */
    public static final int NEIGHBOURHOOD = 15;

    private static final int MOST_ELEMENTS = 10 * MOST_BUSES;
    private static final int MARGIN = 40;
    private static final int SHELF = 1600;

    private final Network network;
    private final Incidence incidence;
    private final Set<Asset> drawn = new HashSet<>();
    private final Set<Asset> wanted = new HashSet<>();

    private AutoLayout(Network network) {
        this.network = network;
        incidence = new Incidence(network);
    }

    /** Whether a network is small enough to draw whole. */
    public static boolean fits(Network network) {
        return network.getBuses().size() <= MOST_BUSES && network.getElements().size() <= MOST_ELEMENTS;
    }

    /** @throws IllegalArgumentException with a message for the user, unless the network {@link #fits} */
    public static Diagram whole(Network network) {
        return of(network, Assets.all(network).toList());
    }

    /** The buses nearest to one, up to a number, with the elements at and between them. */
    public static Diagram neighbourhood(Bus centre, int buses) {
        var layout = new AutoLayout((Network) centre.eContainer());
        layout.want(layout.incidence.around(centre, element -> true, bus -> true, Math.min(buses, MOST_BUSES)));
        return layout.arrange();
    }

    /**
     * Some assets. An element brings its buses, and a bus brings each element whose buses are all drawn. A coupling has no shape.
     *
     * @throws IllegalArgumentException with a message for the user, if that makes more than {@link #MOST_BUSES} buses
     */
    public static Diagram of(Network network, Collection<? extends Asset> assets) {
        var layout = new AutoLayout(network);
        layout.want(assets);
        return layout.arrange();
    }

    /**
     * Shapes for those assets that an attached diagram lacks, and for what they bring as in {@link #of}. They lie in free
     * space near what they are joined to. The caller moves them into the diagram, where nothing else has to change.
     *
     * @throws IllegalArgumentException with a message for the user, if that makes more than {@link #MOST_BUSES} new buses
     */
    public static Diagram additions(Diagram diagram, Collection<? extends Asset> assets) {
        var layout = new AutoLayout(Diagrams.networkOf(diagram));
        Scene.of(diagram).items().forEach(item -> layout.drawn.add(item.asset()));
        layout.want(assets);
        if (layout.drawn.isEmpty()) {
            return layout.arrange();
        }
        Diagram copy = EcoreUtil.copy(diagram);
        layout.blocks().forEach(new BlockGrafter(copy, layout.network, layout.incidence)::add);
        copy.setName(null);
        copy.getBusbars().subList(0, diagram.getBusbars().size()).clear();
        copy.getSymbols().subList(0, diagram.getSymbols().size()).clear();
        return copy;
    }

    private void want(Collection<? extends Asset> assets) {
        for (Asset asset : assets) {
            if (asset instanceof Coupling) {
                continue;
            }
            Asset shown =
                    asset instanceof Switch device && device.getToElement() != null ? device.getToElement() : asset;
            wanted.add(shown);
            if (shown instanceof Element element) {
                wanted.addAll(Incidence.buses(element));
            }
        }
        wanted.removeAll(drawn);
        List<Bus> buses = network.getBuses().stream().filter(wanted::contains).toList();
        for (Bus bus : buses) {
            for (Element element : incidence.at(bus)) {
                if (!drawn.contains(element)
                        && Incidence.buses(element).stream()
                                .allMatch(end -> wanted.contains(end) || drawn.contains(end))) {
                    wanted.add(element);
                }
            }
        }
        if (buses.size() > MOST_BUSES || wanted.size() - buses.size() > MOST_ELEMENTS) {
            throw new IllegalArgumentException("at most " + MOST_BUSES + " buses and " + MOST_ELEMENTS
                    + " elements can be laid out at once; draw the neighbourhood of a bus instead");
        }
    }

    /** Each connected part, then each element that has no new bus, laid out by itself. */
    private List<Diagram> blocks() {
        List<Element> elements = network.getElements().stream()
                .filter(element -> wanted.contains(element) && !Diagrams.isBaySwitch(element))
                .toList();
        List<Bus> buses = network.getBuses().stream().filter(wanted::contains).toList();
        List<Diagram> blocks = new ArrayList<>();
        Set<Asset> done = new HashSet<>();
        for (Bus bus : buses) {
            if (!done.contains(bus)) {
                Set<Bus> part = incidence.around(bus, wanted::contains, wanted::contains, MOST_BUSES);
                Set<Element> own = new LinkedHashSet<>();
                elements.stream()
                        .filter(element -> Incidence.buses(element).stream().anyMatch(part::contains))
                        .forEach(own::add);
                done.addAll(part);
                done.addAll(own);
                blocks.add(BlockLayout.plot(
                        buses.stream().filter(part::contains).toList(), own, incidence, drawn::contains));
            }
        }
        for (Element element : elements) {
            if (!done.contains(element)) {
                Diagram block = DiagramFactory.eINSTANCE.createDiagram();
                block.getSymbols()
                        .add(StoredShapes.symbol(element, new Xy(0, 0), Energisation.isInfeed(element) ? 2 : 0));
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** Puts the blocks side by side, on shelves. */
    private Diagram arrange() {
        List<Diagram> blocks = blocks();
        List<Box> boxes = blocks.stream()
                .map(block -> StoredShapes.withResults(block, network).bounds())
                .toList();
        double area =
                boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
        double shelf = Math.max(SHELF, Math.sqrt(2 * area));
        Diagram diagram = DiagramFactory.eINSTANCE.createDiagram();
        double x = MARGIN;
        double y = MARGIN;
        double bottom = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Box box = boxes.get(i);
            if (x > MARGIN && x + box.width() > shelf) {
                x = MARGIN;
                y = bottom + MARGIN;
            }
            StoredShapes.transfer(blocks.get(i), Diagrams.snap(x - box.left()), Diagrams.snap(y - box.top()), diagram);
            x += box.width() + MARGIN;
            bottom = Math.max(bottom, y + box.height());
        }
        return diagram;
    }
}
