package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;

/** What the explorer lists. A branch's children are worked out only when they are asked for. */
final class ExplorerOutline {
    /** Longer lists are cut into blocks, since a tree takes long to show thousands of items. */
    private static final int BLOCK = 200;

    /**
     * A line of the tree.
     *
     * @param key the object that it stands for or, for a heading, a text that stays the same from edit to edit
     * @param kind gives the icon
     * @param members the objects that are listed below it
     */
    record Node(
            Object key,
            String label,
            EClass kind,
            boolean grey,
            List<? extends EObject> members,
            Supplier<List<Node>> children) {
        /** Whether this object is somewhere below it. */
        boolean holds(EObject object) {
            return members.contains(object) || members.contains(object.eContainer());
        }
    }

    private final Network network;
    private final List<String> words;

    /** @param filter words that an object's id or name must all contain */
    ExplorerOutline(Network network, String filter) {
        this.network = network;
        words = DisplayNames.split(filter);
    }

    List<Node> roots() {
        List<Node> roots = new ArrayList<>();
        roots.add(leaf(network));
        List<Bus> buses = matching(network.getBuses());
        if (!buses.isEmpty()) {
            roots.add(heading("Buses", NetworkPackage.Literals.BUS, buses, () -> byVoltage(buses)));
        }
        Map<EClass, List<Element>> kinds =
                matching(network.getElements()).stream().collect(Collectors.groupingBy(Element::eClass));
        kinds.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().getClassifierID()))
                .forEach(entry ->
                        roots.add(list(DisplayNames.plural(entry.getKey()), entry.getKey(), entry.getValue())));
        Stream.of(
                        list(
                                "Voltage levels",
                                NetworkPackage.Literals.VOLTAGE_LEVEL,
                                matching(network.getVoltageLevels())),
                        list("Scenarios", NetworkPackage.Literals.SCENARIO, matching(network.getScenarios())),
                        list("Studies", NetworkPackage.Literals.STUDY, matching(network.getStudies())))
                .filter(node -> words.isEmpty() || !node.members().isEmpty())
                .forEach(roots::add);
        return roots;
    }

    private <T extends EObject> List<T> matching(List<T> objects) {
        return words.isEmpty()
                ? List.copyOf(objects)
                : objects.stream()
                        .filter(object -> DisplayNames.hasAll(DisplayNames.name(object), words))
                        .toList();
    }

    private static List<Node> byVoltage(List<Bus> buses) {
        Map<Double, List<Bus>> levels = new TreeMap<>(Comparator.reverseOrder());
        for (Bus bus : buses) {
            levels.computeIfAbsent(
                            Objects.requireNonNullElse(bus.getUnKv(), Double.NEGATIVE_INFINITY),
                            key -> new ArrayList<>())
                    .add(bus);
        }
        return levels.values().stream()
                .map(level -> list(DisplayNames.voltage(level.get(0).getUnKv()), NetworkPackage.Literals.BUS, level))
                .toList();
    }

    private static Node list(String title, EClass kind, List<? extends EObject> members) {
        return heading(title, kind, members, () -> blocks(title, members));
    }

    private static Node heading(
            String title, EClass kind, List<? extends EObject> members, Supplier<List<Node>> children) {
        return new Node(title, title + " (" + members.size() + ")", kind, false, members, children);
    }

    private static List<Node> blocks(Object parent, List<? extends EObject> members) {
        if (members.size() <= BLOCK) {
            return members.stream().map(ExplorerOutline::leaf).toList();
        }
        List<Node> blocks = new ArrayList<>();
        for (int start = 0; start < members.size(); start += BLOCK) {
            List<? extends EObject> block = members.subList(start, Math.min(members.size(), start + BLOCK));
            String label = brief(block.get(0)) + " … " + brief(block.get(block.size() - 1));
            blocks.add(new Node(
                    List.of(parent, start), label, block.get(0).eClass(), false, block, () -> blocks(parent, block)));
        }
        return blocks;
    }

    private static String brief(EObject object) {
        return ValueSlot.textOf(object instanceof Change change ? change.getTarget() : object);
    }

    private static Node leaf(EObject object) {
        List<? extends EObject> below =
                object instanceof Scenario scenario ? List.copyOf(scenario.getChanges()) : List.of();
        return new Node(
                object,
                DisplayNames.name(object),
                object.eClass(),
                object instanceof Asset asset && !Assets.isInService(asset),
                below,
                () -> blocks(object, below));
    }
}
