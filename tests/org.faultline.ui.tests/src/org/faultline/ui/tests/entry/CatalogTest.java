package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.equipment.Plate;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.study.Catalog;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;

/** The catalog that comes with the product, and choosing a type. */
class CatalogTest extends OnExample {
    @Test
    void takesTheNameplateAndNothingElse() {
        select("L1");
        chooseType("110 kv l4");
        Line line = line("L1");
        assertEquals("110 kV overhead line (clause 9, L4)", line.getTypeName());
        assertEquals(
                List.of(0.096, 1.1, 0.01, 2, "F1"),
                List.of(
                        line.getROhmPerKm(),
                        line.getX0OhmPerKm(),
                        line.getLengthKm(),
                        line.getParallel(),
                        line.getFromBus().getId()));
        assertNull(line.getX0x1());
        assertTrue(PropertiesDriver.words().contains("cleared: End temperature."), PropertiesDriver.words());
        document.undo();
        assertEquals(
                List.of(0.077, 1.81, 80.0),
                List.of(line.getROhmPerKm(), line.getX0x1(), line.getEndTemperatureCelsius()));
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void offersTheTypesOfTheOpenNetwork() {
        select("T2");
        PropertiesDriver.enter("typeName", "Our spare");
        select("T1");
        chooseType("spare");
        assertEquals(
                List.of(0.4, 4.6, "F1"),
                List.of(
                        transformer("T1").getSrMva(),
                        transformer("T1").getPkrKw(),
                        transformer("T1").getLvBus().getId()));
    }

    @Test
    void holdsOnlyWhatTheExamplesHave() throws DataException {
        List<Asset> examples = new ArrayList<>();
        for (String name : List.of("400v", "33kv-motors", "power-station", "wind-plant", "test-network")) {
            Assets.all(new NetworkFile(ROOT.resolve("examples/iec-" + name + ".faultline")).read(new Findings()))
                    .forEach(examples::add);
        }
        List<Asset> types = Catalog.installed().stream()
                .filter(catalog -> catalog.name().equals("IEC TR 60909-4"))
                .findFirst()
                .orElseThrow()
                .types();
        assertEquals(24, types.size());
        // The example of clause 7 leaves out the auxiliary transformers.
        assertEquals(
                List.of("1.6 MVA 10/0.42 kV (clause 7)", "2.5 MVA 10/0.73 kV (clause 7)"),
                types.stream()
                        .filter(type -> examples.stream().noneMatch(asset -> agrees(type, asset)))
                        .map(type -> ((Plate) type).getTypeName())
                        .toList());
    }

    private static boolean agrees(Asset type, Asset asset) {
        return type.eClass() == asset.eClass()
                && Field.of(type.eClass()).stream()
                        .filter(field ->
                                type.eIsSet(field.feature()) && !field.name().equals("typeName"))
                        .allMatch(field -> field.text(type).equals(field.text(asset)));
    }

    private static void chooseType(String words) {
        PropertiesDriver.field("typeName");
        PropertiesDriver.visible(Button.class)
                .filter(button -> button.getImage() != null)
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        Shell chooser = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().startsWith("Type of"))
                .findFirst()
                .orElseThrow();
        Text search = controls(chooser, Text.class).findFirst().orElseThrow();
        search.setText(words);
        assertEquals(1, controls(chooser, Table.class).findFirst().orElseThrow().getItemCount());
        search.notifyListeners(SWT.DefaultSelection, new Event());
        assertTrue(chooser.isDisposed());
        settle();
    }
}
