package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.faultline.diagram.Energisation;
import org.faultline.diagram.layout.LayerCell.Kind;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** Connected buses and their elements as layers of cells, in which every strand joins neighbouring layers. */
final class LayeredGraph {
    final List<List<LayerCell>> cells = new ArrayList<>();
    final Incidence incidence;
    private final Map<Bus, LayerCell> busbars = new HashMap<>();

    /** @param drawn whether a bus is in the diagram already */
    LayeredGraph(List<Bus> buses, Set<Element> elements, Incidence incidence, Predicate<Bus> drawn) {
        this.incidence = incidence;
        Set<Bus> within = Set.copyOf(buses);
        Set<Element> standing = elements.stream()
                .filter(element -> stands(element, within, drawn))
                .collect(Collectors.toSet());
        List<Bus> fed = buses.stream()
                .filter(bus -> incidence.at(bus).stream().anyMatch(standing::contains))
                .toList();
        Map<Bus, Integer> rows = BusRanking.rows(buses, elements, incidence, fed);
        for (Bus bus : buses) {
            LayerCell cell = add(Kind.BUSBAR, bus, 2 * rows.getOrDefault(bus, 0) + 1);
            cell.hidden = (int) incidence.at(bus).stream()
                    .filter(element -> !elements.contains(element))
                    .count();
            busbars.put(bus, cell);
        }
        elements.forEach(element -> add(element, standing.contains(element)));
    }

    /** The strands from a layer to the next, in the order of their upper ends. */
    List<LeadStrand> below(int layer) {
        return cells.get(layer).stream().flatMap(cell -> cell.below.stream()).toList();
    }

    /** Whether an element belongs above its one bus: it is a feeder, or comes from a drawn bus of no lower voltage. */
    private static boolean stands(Element element, Set<Bus> within, Predicate<Bus> drawn) {
        List<Bus> ends = Incidence.buses(element);
        List<Bus> inside = ends.stream().filter(within::contains).toList();
        return Energisation.isInfeed(element)
                || inside.size() == 1
                        && ends.stream()
                                .anyMatch(bus ->
                                        drawn.test(bus) && Incidence.voltage(bus) >= Incidence.voltage(inside.get(0)));
    }

    private void add(Element element, boolean standing) {
        List<Terminal> terminals = Terminal.of(element.eClass());
        Map<Integer, LayerCell> ends = new TreeMap<>();
        for (int i = 0; i < terminals.size(); i++) {
            Bus bus = terminals.get(i).bus(element);
            LayerCell busbar = bus == null ? null : busbars.get(bus);
            if (busbar != null) {
                ends.put(i, busbar);
            }
        }
        List<LayerCell> busbarCells = List.copyOf(ends.values());
        int highest = busbarCells.stream().mapToInt(cell -> cell.layer).min().orElseThrow();
        int lowest = busbarCells.stream().mapToInt(cell -> cell.layer).max().orElseThrow();
        boolean through = terminals.size() == 2
                ? highest < lowest
                : terminals.size() == 3
                        && ends.containsKey(0)
                        && ends.size() > 1
                        && busbarCells.stream().skip(1).allMatch(cell -> cell.layer > busbarCells.get(0).layer);
        LayerCell symbol = through
                ? add(Kind.THROUGH, element, highest + 1)
                : standing && ends.size() == 1
                        ? add(Kind.STANDING, element, highest - 1)
                        : add(Kind.HANGING, element, lowest + 1);
        ends.forEach((terminal, busbar) -> connect(symbol, terminal, busbar));
    }

    private void connect(LayerCell symbol, int terminal, LayerCell busbar) {
        LayerCell upper = symbol.layer < busbar.layer ? symbol : busbar;
        LayerCell end = upper == symbol ? busbar : symbol;
        while (upper != end) {
            LayerCell lower = upper.layer + 1 == end.layer ? end : add(Kind.PASSING, symbol.asset, upper.layer + 1);
            var strand = new LeadStrand(upper, lower, (Element) symbol.asset, terminal, (Bus) busbar.asset);
            upper.below.add(strand);
            lower.above.add(strand);
            upper = lower;
        }
    }

    private LayerCell add(Kind kind, Asset asset, int layer) {
        while (cells.size() <= layer) {
            cells.add(new ArrayList<>());
        }
        var cell = new LayerCell(kind, asset, layer);
        cells.get(layer).add(cell);
        return cell;
    }
}
