package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Symbols;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs in the network differs in the drawing. */
class SymbolsTest {
    private final Bench bench = new Bench();

    @ParameterizedTest
    @ValueSource(ints = {16, 24})
    void everyClassHasItsOwnIconWithinItsSquare(int size) {
        List<EClass> classes = new ArrayList<>(Bench.elementClasses());
        classes.add(NetworkPackage.Literals.BUS);
        Set<List<Primitive>> icons = new HashSet<>();
        for (EClass type : classes) {
            List<Primitive> icon = Symbols.icon(type, size, Colours.INK);
            assertTrue(icons.add(icon), type.getName());
            Box box = icon.stream().map(Primitive::bounds).reduce(Box::union).orElseThrow();
            var square = new Box(0, 0, size, size).grown(0.5);
            assertEquals(square, square.union(box), type.getName());
            assertTrue(Math.max(box.width(), box.height()) > size - 3, type.getName());
        }
    }

    @Test
    void everyClassHasItsOwnSymbol() {
        Set<List<Primitive>> figures = new HashSet<>();
        for (EClass type : Bench.elementClasses()) {
            Element element = bench.add(type, type.getName());
            bench.draw(element, 0, 0, 0);
            assertTrue(Symbols.isKnown(element), type.getName());
            assertTrue(figures.add(bench.item(element).figure()), type.getName());
        }
    }

    @Test
    void switchesShowTheirKindAndState() {
        Switch device = bench.add(Switch.class, "S");
        Set<List<Primitive>> icons = new HashSet<>();
        for (SwitchKind kind : SwitchKind.values()) {
            for (boolean closed : List.of(true, false)) {
                device.setKind(kind);
                device.setClosed(closed);
                assertTrue(icons.add(Symbols.icon(device, 24, Colours.INK)), kind + " " + closed);
            }
        }
    }

    @Test
    void transformersShowConnectionEarthingAndTaps() {
        Transformer transformer = bench.add(Transformer.class, "T");
        bench.draw(transformer, 0, 0, 0);
        Set<List<Primitive>> figures = new HashSet<>();
        for (String group : List.of("Dy5", "Dyn5", "Yd5", "YNd5", "Yzn5", "Yyn0", "YNa0", "half typed", "YNyn0")) {
            transformer.setVectorGroup(group);
            assertTrue(figures.add(bench.item(transformer).figure()), group);
        }
        transformer.setLvNeutralROhm(10.0);
        assertTrue(figures.add(bench.item(transformer).figure()));
        transformer.setOnLoadTapChanger(true);
        assertTrue(figures.add(bench.item(transformer).figure()));
    }

    @Test
    void cablesAndCapacitorsDifferFromTheirSiblings() {
        Line line = bench.add(Line.class, "L");
        Shunt shunt = bench.add(Shunt.class, "C");
        shunt.setQMvar(1.0);
        bench.draw(line, 0, 0, 0);
        bench.draw(shunt, 100, 0, 0);
        SceneItem overhead = bench.item(line);
        SceneItem reactor = bench.item(shunt);
        line.setKind(LineKind.CABLE);
        shunt.setQMvar(-1.0);
        assertNotEquals(overhead.figure(), bench.item(line).figure());
        assertNotEquals(reactor.figure(), bench.item(shunt).figure());
    }
}
