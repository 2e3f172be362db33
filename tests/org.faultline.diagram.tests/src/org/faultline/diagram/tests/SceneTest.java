package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcoreFactory;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Energisation;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Primitive.Poly;
import org.faultline.diagram.Primitive.Text;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Symbols;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.Xy;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Motor;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A substation is drawn, and then the network changes under the drawing. */
class SceneTest {
    private final Bench bench = new Bench();
    private final Bus hv = bench.bus("HV", 110);
    private final Bus mv = bench.bus("MV", 20);
    private final Bus far = bench.bus("Far", 20);
    private final Feeder grid = bench.add(Feeder.class, "Grid", hv);
    private final Transformer transformer = bench.add(Transformer.class, "T", hv, mv);
    private final Line line = bench.add(Line.class, "L", mv, far);
    private final Motor motor = bench.add(Motor.class, "M", far);
    private final Switch breaker = bench.bay("Q", mv, line);
    private final BusShape hvShape = bench.draw(hv, 100, 100, 200);
    private final ElementShape lineShape = bench.draw(line, 0, 0, 0);

    @BeforeEach
    void draw() {
        bench.draw(mv, 100, 240, 200);
        bench.draw(far, 100, 400, 200);
        bench.draw(grid, 200, 40, 2);
        bench.draw(transformer, 200, 170, 0);
        bench.draw(motor, 200, 460, 0);
    }

    @Test
    void eachWindingHasTheColourOfItsVoltage() {
        assertEquals(Set.of(Colours.ofVoltage(110.0), Colours.ofVoltage(20.0)), colours(transformer));
        assertEquals(
                9,
                DoubleStream.of(380, 220, 110, 66, 33, 20, 10, 6, 0.4)
                        .mapToInt(Colours::ofVoltage)
                        .distinct()
                        .count());
    }

    @Test
    void anOpenSwitchGreysWhatIsBehindItAndChangesNothingElse() {
        Scene before = Scene.of(bench.diagram);
        breaker.setClosed(false);
        assertEquals(Set.of(Colours.DEAD), colours(far));
        assertEquals(Set.of(Colours.DEAD), colours(motor));
        assertEquals(Set.of(Colours.DEAD, Colours.ofVoltage(20.0)), colours(line));
        assertEquals(
                Set.of(line, breaker, far, motor),
                Scene.of(bench.diagram).items().stream()
                        .filter(item -> !before.items().contains(item))
                        .map(SceneItem::asset)
                        .collect(Collectors.toSet()));
        bench.add(SynchronousMachine.class, "G", far);
        assertEquals(Set.of(Colours.ofVoltage(20.0)), colours(line));
    }

    @Test
    void whatIsOutOfServiceCutsTheSupply() {
        for (Asset asset : List.of(grid, hv, transformer, mv, breaker, line)) {
            assertTrue(new Energisation(bench.network).isLive(far));
            asset.setInService(false);
            assertFalse(new Energisation(bench.network).isLive(far), asset.getId());
            assertTrue(colours(asset).contains(Colours.DEAD), asset.getId());
            asset.setInService(true);
        }
    }

    @Test
    void aThreeWindingTransformerDoesWithoutOneBusAndAnOpenCouplerParts() {
        Bus side = bench.bus("Side", 20);
        Bus section = bench.bus("Section", 20);
        Bus tertiary = bench.bus("Tertiary", 10);
        tertiary.setInService(false);
        bench.add(ThreeWindingTransformer.class, "T3", hv, side, tertiary);
        Switch coupler = bench.add(Switch.class, "Coupler", side, section);
        assertTrue(new Energisation(bench.network).isLive(section));
        coupler.setClosed(false);
        var energisation = new Energisation(bench.network);
        assertEquals(
                List.of(true, false, false),
                Stream.of(side, section, tertiary).map(energisation::isLive).toList());
    }

    @Test
    void aLinePassesItsBendsAndCarriesItsSwitch() {
        Bench.lead(lineShape, "from", 20, 120, 320, 280, 320);
        Bench.lead(lineShape, "to", 180);
        assertEquals(
                List.of(new Xy(120, 240), new Xy(120, 320), new Xy(280, 320), new Xy(280, 400)),
                bench.item(line).wires().get(0).points());
        assertEquals(new Xy(120, 260), bench.item(breaker).anchor());
        assertNull(bench.item(breaker).shape());
    }

    @Test
    void theTopmostItemIsHit() {
        Scene scene = Scene.of(bench.diagram);
        assertEquals(breaker, scene.itemAt(new Xy(200, 260), 2).orElseThrow().asset());
        assertEquals(mv, scene.itemAt(new Xy(200, 240), 2).orElseThrow().asset());
        assertEquals(line, scene.itemAt(new Xy(198, 370), 2).orElseThrow().asset());
        assertEquals(Optional.empty(), scene.itemAt(new Xy(150, 370), 2));
    }

    @Test
    void aTerminalOffTheDiagramGetsAStubThatNamesItsBus() {
        line.setToBus(bench.bus("Elsewhere", 20));
        motor.setBus(null);
        assertEquals(List.of("to Elsewhere"), texts(bench.item(line), Role.STUB));
        assertFalse(bench.item(motor).wires().get(0).landed());
        bench.add(Load.class, "Not drawn", mv);
        assertEquals(List.of("MV", "20 kV", "+1 not shown"), texts(bench.item(mv), Role.LABEL));
    }

    @Test
    void shapesWithNoAssetOrARepeatedOneAreLeftOut() {
        bench.draw((Bus) null, 0, 0, 10);
        bench.draw((Element) null, 0, 0, 0);
        bench.draw(hv, 900, 900, 10);
        bench.draw(breaker, 900, 900, 0);
        bench.network.getElements().remove(motor);
        assertEquals(7, Scene.of(bench.diagram).items().size());
        assertEquals(hvShape, bench.item(hv).shape());
    }

    @Test
    void anUnknownKindIsALabelledBox() {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Flywheel");
        type.getESuperTypes().add(NetworkPackage.Literals.INJECTION);
        Injection flywheel = new Injection() {
            @Override
            public EClass eClass() {
                return type;
            }
        };
        flywheel.setId("X");
        flywheel.setBus(mv);
        bench.network.getElements().add(flywheel);
        bench.draw(flywheel, 280, 300, 0);
        assertFalse(Symbols.isKnown(flywheel));
        assertEquals(List.of("X", "Flywheel"), texts(bench.item(flywheel), Role.LABEL));
        assertTrue(bench.item(flywheel).body().width() >= 40);
    }

    @Test
    void decorationsFindRoomAndLeaveLabelsWhereTheyAre() {
        hvShape.setLabelDx(210);
        hvShape.setLabelDy(-10);
        var decorations = new Decorations()
                .result("HV", List.of("5 kA"))
                .fault("HV")
                .badge("HV", Severity.ERROR)
                .colour("L", 0x123456)
                .current("L", "to", "3 kA", Decorations.Arrow.TO_BUS)
                .result("No such id", List.of("1"));
        Scene scene = Scene.of(bench.diagram, decorations, TextMeasure.ESTIMATE);
        SceneItem bus = scene.item(hv).orElseThrow();
        assertEquals(
                new Xy(310, 90),
                bus.note(Role.LABEL).orElseThrow().box().corners().get(0));
        assertEquals(
                List.of(Role.LABEL, Role.RESULT, Role.FAULT, Role.BADGE),
                bus.notes().stream().map(SceneItem.Note::role).toList());
        bus.notes().forEach(a -> bus.notes()
                .forEach(b -> assertTrue(a == b || !a.box().overlaps(b.box()))));
        scene.items().forEach(item -> assertEquals(bench.item(item.asset()).note(Role.LABEL), item.note(Role.LABEL)));

        SceneItem cable = scene.item(line).orElseThrow();
        assertTrue(cable.figure().stream()
                .anyMatch(primitive -> primitive instanceof Poly poly && poly.stroke() == 0x123456));
        SceneItem.Note current = cable.note(Role.CURRENT).orElseThrow();
        var head = (Poly) current.primitives().get(current.primitives().size() - 1);
        assertTrue(
                current.box().top() > 360
                        && head.points().get(2).y() > head.points().get(0).y(),
                "points down to the far bus");

        SceneItem.Note fresh = bus.note(Role.RESULT).orElseThrow();
        SceneItem.Note stale = Scene.of(bench.diagram, decorations.stale(true), TextMeasure.ESTIMATE)
                .item(hv)
                .orElseThrow()
                .note(Role.RESULT)
                .orElseThrow();
        assertEquals(fresh.box(), stale.box());
        assertTrue(Collections.disjoint(fresh.primitives(), stale.primitives()));
    }

    @Test
    void anyDrawingOfAnyNetworkHasOrthogonalRoutes() {
        var random = new Random(1);
        for (int round = 0; round < 100; round++) {
            var odd = new Bench();
            Bus[] buses = {null, odd.bus("Not drawn", 1), odd.bus("A", 20), odd.bus("B", 20), odd.bus("C", 20)};
            for (int i = 2; i < buses.length; i++) {
                odd.draw(buses[i], 10 * random.nextInt(9), 10 * random.nextInt(9), 30 * random.nextInt(-1, 4))
                        .setVertical(random.nextBoolean());
            }
            for (EClass type : Bench.elementClasses()) {
                Element element = odd.add(
                        type,
                        type.getName(),
                        random.ints(3, 0, 5).mapToObj(i -> buses[i]).toArray(Bus[]::new));
                ElementShape shape = odd.draw(
                        element,
                        10 * random.nextInt(9),
                        round == 0 ? Integer.MAX_VALUE : 10 * random.nextInt(9),
                        random.nextInt(-5, 9));
                for (Terminal terminal : Terminal.of(type)) {
                    Bench.lead(
                            shape,
                            terminal.name(),
                            random.nextBoolean() ? null : random.nextInt(-50, 150),
                            random.ints(2 * random.nextInt(3), 0, 9)
                                    .map(i -> 10 * i)
                                    .toArray());
                }
                odd.bay("Q " + type.getName(), buses[random.nextInt(5)], element);
            }
            new Inspection(odd.diagram, odd.network).routesAreOrthogonalAndLand();
        }
    }

    private Set<Integer> colours(Asset asset) {
        return bench.item(asset).figure().stream()
                .flatMap(primitive -> primitive instanceof Poly poly
                        ? Stream.of(poly.stroke(), poly.fill())
                        : Stream.of(((Primitive.Circle) primitive).stroke()))
                .filter(colour -> colour != Primitive.NONE)
                .collect(Collectors.toSet());
    }

    private static List<String> texts(SceneItem item, Role role) {
        return item.note(role).orElseThrow().primitives().stream()
                .map(primitive -> ((Text) primitive).text())
                .toList();
    }
}
