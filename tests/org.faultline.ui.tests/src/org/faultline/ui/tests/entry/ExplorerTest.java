package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.faultline.model.network.Load;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Study;
import org.faultline.model.network.VoltageLevel;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.document.StudySetup;
import org.junit.jupiter.api.Test;

/** The tree of the network. */
class ExplorerTest extends OnExample {
    @Test
    void listsAndFiltersTheNetwork() {
        assertEquals(
                List.of(
                        "IEC TR 60909-4 low-voltage example",
                        "Buses (6)",
                        "Feeders (1)",
                        "Lines (4)",
                        "Transformers (2)",
                        "Voltage levels (0)",
                        "Scenarios (1)",
                        "Studies (0)"),
                Stream.of(tree().getItems()).map(TreeItem::getText).toList());
        assertTrue(item("0.4 kV (5)").getExpanded());
        assertEquals("T2-only", item("T1: In service = no").getParentItem().getText());
        document.edit("Switch off", () -> line("L2").setInService(false));
        assertNotEquals(item("L1").getForeground(), item("L2").getForeground());
        controls(Widgets.named("explorer", Composite.class), Text.class)
                .findFirst()
                .orElseThrow()
                .setText("t2");
        assertEquals(
                List.of(
                        "Buses (1)",
                        "0.4 kV (1)",
                        "T2-LV",
                        "Transformers (1)",
                        "T2",
                        "Scenarios (1)",
                        "T2-only",
                        "T1: In service = no"),
                all(tree().getItems()).skip(1).map(TreeItem::getText).toList());
        document.reveal(line("L3"), "");
        assertEquals("L3", tree().getSelection()[0].getText());
    }

    @Test
    void opensALongListBlockByBlock() {
        document.studies().setLive(false);
        List<Load> loads = Stream.generate(NetworkFactory.eINSTANCE::createLoad)
                .limit(1000)
                .toList();
        document.edit("Add", () -> NetworkParts.add(document.network(), loads));
        select("Load777");
        assertEquals(
                "Load601 … Load800", tree().getSelection()[0].getParentItem().getText());
        assertTrue(all(tree().getItems()).count() < 250);
    }

    @Test
    void duplicatesAndDeletes() {
        click("L4");
        assertEquals(List.of("L4"), selectedIds());
        Widgets.choose(tree(), "Duplicate");
        assertEquals(
                List.of(0.3704, "F3"),
                List.of(line("L5").getROhmPerKm(), line("L5").getToBus().getId()));
        assertEquals("L5", tree().getSelection()[0].getText());
        click("F3");
        Widgets.choose(tree(), "Delete");
        assertEquals(3, item("Lines (3)").getItemCount());
        document.undo();
        assertEquals(
                List.of("L1", "L2", "L3", "L4", "L5"),
                Stream.of(item("Lines (5)").getItems()).map(TreeItem::getText).toList());
    }

    @Test
    void addsScenariosChangesAndVoltageLevels() {
        Widgets.choose(tree(), "Add Scenario");
        PropertiesDriver.enter("name", "T2-only");
        assertTrue(PropertiesDriver.words().contains("Another scenario has 'T2-only'"));
        PropertiesDriver.enter("name", "Long");
        click("L3");
        Widgets.choose(tree(), "Change in Scenario", "Long");
        PropertiesDriver.enter("attribute", "Length");
        assertEquals("0.02", PropertiesDriver.read("value"));
        PropertiesDriver.enter("value", "0,04");
        assertEquals("Long", item("L3: Length = 0.04 km").getParentItem().getText());
        Widgets.choose(tree(), "Add Voltage Level");
        PropertiesDriver.enter("cMax", "1.08");
        VoltageLevel level = document.network().getVoltageLevels().get(0);
        assertEquals(List.of(20.0, 1.08), List.of(level.getUnKv(), level.getCMax()));
    }

    @Test
    void loadsAStudyByDoubleClick() {
        document = openExample("iec-test-network");
        Study study = document.network().getStudies().get(1);
        document.select(List.of(study), this);
        var event = new Event();
        event.item = item("table-23");
        tree().notifyListeners(SWT.DefaultSelection, event);
        assertEquals(StudySetup.of(study), document.studies().setup());
    }

    static Tree tree() {
        return controls(Widgets.named("explorer", Composite.class), Tree.class)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<TreeItem> all(TreeItem[] items) {
        return Stream.of(items).flatMap(item -> Stream.concat(Stream.of(item), all(item.getItems())));
    }

    private static TreeItem item(String text) {
        return all(tree().getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(text + " is not listed"));
    }

    private static void click(String text) {
        tree().setSelection(item(text));
        tree().notifyListeners(SWT.Selection, new Event());
    }
}
