package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;
import org.faultline.diagram.layout.AutoLayout;
import org.faultline.model.Assets;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.Switch;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Automatic layouts of seeded random networks, and additions to them, are tidy. */
class LayoutTest {
    private static final double[] LEVELS = {110, 20, 0.4};

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** A tree from a feeder, with every kind of injection, bay switches, and some further branches that close meshes. */
    static Bench random(int seed, int meshes) {
        var random = new Random(seed);
        var bench = new Bench();
        List<Bus> buses = bench.network.getBuses();
        bench.add(Feeder.class, "Grid", bench.bus("B0", LEVELS[0]));
        List<EClass> injections = Bench.elementClasses().stream()
                .filter(NetworkPackage.Literals.INJECTION::isSuperTypeOf)
                .filter(type -> meshes > 0
                        || type != NetworkPackage.Literals.FEEDER && type != NetworkPackage.Literals.EQUIVALENT)
                .toList();
        for (int i = 1; i < 5 + seed % 20; i++) {
            Bus parent = buses.get(random.nextInt(buses.size()));
            double kv = random.nextInt(3) > 0 ? parent.getUnKv() : parent.getUnKv() > LEVELS[1] ? LEVELS[1] : LEVELS[2];
            Bus bus = bench.bus(random.nextInt(5) == 0 ? "Substation north " + i : "B" + i, kv);
            if (kv == LEVELS[1] && parent.getUnKv() > kv && random.nextBoolean()) {
                bench.add(ThreeWindingTransformer.class, "T" + i, parent, bus, bench.bus("Tertiary " + i, 10))
                        .setVectorGroup("YNyn0d5");
            } else {
                branch(bench, "E" + i, parent, bus, random);
            }
            for (int j = random.nextInt(3); j > 0; j--) {
                bench.add(injections.get(random.nextInt(injections.size())), "I" + i + "-" + j, bus);
            }
        }
        for (int i = 0; i < meshes; i++) {
            branch(
                    bench,
                    "Mesh " + i,
                    buses.get(random.nextInt(buses.size())),
                    buses.get(random.nextInt(buses.size())),
                    random);
        }
        for (Element element : List.copyOf(bench.network.getElements())) {
            for (Terminal terminal : Terminal.of(element.eClass())) {
                if (random.nextInt(6) == 0) {
                    Switch device = bench.bay("Q" + bench.network.getElements().size(), terminal.bus(element), element);
                    device.setKind(SwitchKind.get(random.nextInt(SwitchKind.values().length)));
                    device.setClosed(random.nextBoolean());
                }
            }
        }
        return bench;
    }

    private static void branch(Bench bench, String id, Bus a, Bus b, Random random) {
        if (!a.getUnKv().equals(b.getUnKv())) {
            bench.add(Transformer.class, id, a.getUnKv() > b.getUnKv() ? a : b, a.getUnKv() > b.getUnKv() ? b : a)
                    .setVectorGroup("Dyn5");
        } else {
            boolean forwards = random.nextBoolean();
            bench.add(
                    List.of(Line.class, Line.class, Line.class, Reactor.class, Switch.class)
                            .get(random.nextInt(5)),
                    id,
                    forwards ? a : b,
                    forwards ? b : a);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void meshedNetworksAreTidy(int seed) {
        Network network = random(seed, 1 + seed % 8).network;
        Diagram diagram = AutoLayout.whole(network);
        var drawing = new Inspection(diagram, network)
                .routesAreOrthogonalAndLand()
                .isOnTheGrid()
                .nothingOverlaps()
                .leadsAreClear();
        assertEquals(Assets.all(network).count(), drawing.scene.items().size());
        assertTrue(drawing.notesOnLeads().size() <= 1, drawing.notesOnLeads()::toString);
        assertTrue(EcoreUtil.equals(diagram, AutoLayout.whole(network)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void radialNetworksFallFromTheSourceWithoutCrossings(int seed) {
        Network network = random(seed, 0).network;
        var drawing = new Inspection(AutoLayout.whole(network), network)
                .nothingOverlaps()
                .leadsAreClear();
        assertEquals(List.of(), drawing.crossings());
        ToDoubleFunction<Asset> y =
                asset -> drawing.scene.item(asset).orElseThrow().anchor().y();
        Element grid = network.getElements().get(0);
        Assets.all(network)
                .forEach(asset -> assertTrue(
                        asset == grid || asset instanceof Switch || y.applyAsDouble(asset) > y.applyAsDouble(grid),
                        asset.getId()));
        for (Element element : network.getElements()) {
            if (element instanceof PowerTransformer transformer) {
                assertTrue(y.applyAsDouble(transformer.getHvBus()) < y.applyAsDouble(transformer.getLvBus()));
            } else if (element instanceof Injection injection && element != grid) {
                assertTrue(y.applyAsDouble(injection) > y.applyAsDouble(injection.getBus()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void expandingReachesEverythingAndMovesNothing(int seed) {
        Bench bench = random(seed, seed % 4);
        Diagram diagram = AutoLayout.neighbourhood(bench.network.getBuses().get(2), 3);
        assertEquals(3, diagram.getBusbars().size());
        bench.network.getAttachments().add(diagram);
        for (int i = 0; i < diagram.getBusbars().size(); i++) {
            Diagram before = EcoreUtil.copy(diagram);
            Bus bus = diagram.getBusbars().get(i).getBus();
            Diagram more = AutoLayout.additions(
                    diagram,
                    bench.network.getElements().stream()
                            .filter(element -> element.eCrossReferences().contains(bus))
                            .toList());
            assertTrue(EcoreUtil.equals(before, diagram));
            diagram.getBusbars().addAll(List.copyOf(more.getBusbars()));
            diagram.getSymbols().addAll(List.copyOf(more.getSymbols()));
        }
        var drawing = new Inspection(diagram, bench.network)
                .routesAreOrthogonalAndLand()
                .isOnTheGrid()
                .nothingOverlaps()
                .leadsAreClear();
        assertEquals(Assets.all(bench.network).count(), drawing.scene.items().size());
        assertEquals(bench.network.getBuses().size(), diagram.getBusbars().size());
    }

    @Test
    void parallelBranchesRunStraightAndInOrder() {
        var bench = new Bench();
        Bus a = bench.bus("A", 20);
        Bus b = bench.bus("B", 20);
        bench.add(Feeder.class, "Grid", a);
        List<Line> lines = Stream.of("L1", "L2", "L3")
                .map(id -> bench.add(Line.class, id, a, b))
                .toList();
        Scene scene = new Inspection(AutoLayout.whole(bench.network), bench.network).scene;
        double left = Double.NEGATIVE_INFINITY;
        for (Line line : lines) {
            List<Xy> points = scene.item(line).orElseThrow().wires().get(0).points();
            assertEquals(2, points.size());
            assertTrue(points.get(0).x() >= left + 60);
            left = points.get(0).x();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void unfinishedNetworksAreLaidOutToo(int seed) {
        var random = new Random(seed);
        var bench = new Bench();
        Bus[] buses = {null, bench.bus("A", 20), bench.bus("B", 110), bench.bus("C", 20), bench.bus("D", 1)};
        buses[4].setUnKv(null);
        for (EClass type : Bench.elementClasses()) {
            bench.add(
                    type,
                    type.getName(),
                    random.ints(3, 0, buses.length).mapToObj(i -> buses[i]).toArray(Bus[]::new));
        }
        var drawing = new Inspection(AutoLayout.whole(bench.network), bench.network)
                .routesAreOrthogonalAndLand()
                .nothingOverlaps();
        assertEquals(Assets.all(bench.network).count(), drawing.scene.items().size());
    }

    @Test
    void anAddedElementLandsOnItsOldBusbar() {
        var bench = new Bench();
        Bus a = bench.bus("A", 20);
        Bus b = bench.bus("B", 20);
        bench.draw(a, 100, 100, 200).setVertical(true);
        bench.draw(b, 500, 100, 0);
        List<Element> added = List.of(
                bench.add(Motor.class, "M", a), bench.add(Line.class, "L", a, b), bench.add(Reactor.class, "R", b, a));
        bench.add(Load.class, "Not asked for", a);
        Diagram more = AutoLayout.additions(bench.diagram, added);
        assertEquals(
                added, more.getSymbols().stream().map(ElementShape::getElement).toList());
        assertEquals(List.of(), more.getBusbars());
        bench.diagram.getSymbols().addAll(List.copyOf(more.getSymbols()));
        new Inspection(bench.diagram, bench.network)
                .routesAreOrthogonalAndLand()
                .nothingOverlaps()
                .leadsAreClear();
    }

    @Test
    void theLimitItselfCanBeDrawnAndNoMore() {
        var bench = new Bench();
        assertEquals(List.of(), AutoLayout.whole(bench.network).eContents());
        Bus last = bench.bus("B0", 20);
        for (int i = 1; i < AutoLayout.MOST_BUSES; i++) {
            Bus next = bench.bus("B" + i, 20);
            bench.add(Line.class, "L" + i, last, next);
            bench.add(Load.class, "D" + i, next);
            last = next;
        }
        assertEquals(
                AutoLayout.MOST_BUSES,
                AutoLayout.whole(bench.network).getBusbars().size());
        bench.bus("One more", 20);
        assertFalse(AutoLayout.fits(bench.network));
        assertThrows(IllegalArgumentException.class, () -> AutoLayout.whole(bench.network));
        assertEquals(10, AutoLayout.neighbourhood(last, 10).getBusbars().size());
    }
}
