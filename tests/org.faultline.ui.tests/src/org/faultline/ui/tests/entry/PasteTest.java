package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.TractionTransformer;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.NetworkEditor;
import org.junit.jupiter.api.Test;

/** Blocks of cells to and from a spreadsheet. */
class PasteTest extends OnTables {
    @Test
    void pastesAtTheCursorAndAddsRowsAsOneStep() {
        goTo("L4", "lengthKm");
        paste("1,234\t2\r\n0,5\t3\r\n");
        assertEquals(List.of(0.01, 0.004, 0.02, 1.234, 0.5), lengths());
        assertEquals(3, line("L5").getParallel());
        assertEquals("Pasted 2 lines, 1 of them new.", message());
        document.undo();
        assertEquals(List.of(0.01, 0.004, 0.02, 0.05), lengths());
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void matchesColumnsByHeadingAndRowsById() {
        paste(
                "length_km\tId\tDescription\tTo bus\tReactance [Ω/km]\n1,234\tL3\t\"a \"\"b\"\"\tc\nd\"\tF3\t0.1\n2\tNew\t5\" duct\tF1\t\n");
        assertEquals(List.of(0.01, 0.004, 1234.0, 0.05, 2.0), lengths());
        assertEquals("a \"b\"\tc\nd", line("L3").getDescription());
        assertEquals(
                List.of("5\" duct", "F1"),
                List.of(line("New").getDescription(), line("New").getToBus().getId()));
    }

    @Test
    void listsEveryBadCellAndChangesNothing() {
        paste(
                "Id\tLength\tTo bus\tReactance (mΩ/km)\tr0r1\tr0OhmPerKm\nL1\t1,234\tF9\t1\t2\t3\nT1\t-2\tF1\t1\nL1\t5\tF1\t1\t\t\tx\n");
        assertEquals(
                List.of(
                        "Row 1, column 4: 'Reactance (mΩ/km)' is not a column of this table; did you mean 'Reactance (Ω/km)'?",
                        "Row 2, column 2 (Length): '1,234' could be 1.234 or 1234, and no other cell shows the decimal sign",
                        "Row 2, column 3 (To bus): No bus has the id 'F9'",
                        "Row 2, column 6 (Zero-sequence resistance at 20 °C): Give this or 'Ratio R(0)/R(1)', not both",
                        "Row 3, column 1 (Id): The id T1 is taken",
                        "Row 3, column 2 (Length): The value is -2 but must be above 0",
                        "Row 4, column 1 (Id): The id L1 comes twice",
                        "Row 4, column 7: There is no column for 'x'"),
                refused());
        goTo("L1", "lengthKm");
        paste("0,5\n0.5\n1.234\n");
        assertEquals(
                List.of(
                        "Row 3, column 1 (Length): '1.234' could be 1.234 or 1234, since the block has both decimal signs"),
                refused());
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void readsBackWhatItCopiedForEveryKind() {
        document = openExample("iec-test-network");
        document.edit("Name", () -> line("L1").setName("=1+1"));
        NetworkEditor.active().orElseThrow().showPage("Tables");
        Map<EClass, List<Asset>> kinds = Assets.all(document.network()).collect(Collectors.groupingBy(Asset::eClass));
        kinds.forEach((kind, assets) -> {
            document.select(assets, this);
            Widgets.choose(grid(), "Copy Rows");
            var clipboard = new Clipboard(Display.getCurrent());
            var copied = (String) clipboard.getContents(TextTransfer.getInstance());
            clipboard.dispose();
            assertEquals(assets.size() + 1, copied.lines().count());
            assertEquals(kind.getName().equals("Line"), copied.contains("\nL1\t'=1+1\t"));
            Widgets.choose(grid(), "Paste");
            assertTrue(message().startsWith("Pasted " + assets.size()), kind.getName());
            assertEquals(Optional.of("Name"), document.undoLabel());
        });
    }

    @Test
    void aNumberWithAUnitHasTheDecimalSignOfItsBlock() {
        // At 0.4 kV one per cent on 100 MVA is 0.016 mΩ.
        paste("Id\tLength\tReactance\nL1\t0,5\t5.000 %\n");
        assertEquals(0.08, line("L1").getXOhmPerKm());
        paste("Id\tLength\tReactance\nL1\t1.200\t0,07 Ω/km\n");
        assertEquals(1200, line("L1").getLengthKm());
    }

    @Test
    void aHeadingThatTwoColumnsShareMustComeForBoth() {
        List<Asset> made = new ArrayList<>();
        document.edit(
                "Add",
                () -> made.add(NetworkParts.create(document.network(), NetworkPackage.Literals.TRACTION_TRANSFORMER)));
        document.select(made, this);
        paste("Resistance (Ω)\n2\n");
        assertEquals(Optional.of("Add"), document.undoLabel());
        assertEquals(
                List.of("Row 1, column 1: 'Resistance (Ω)' fits several columns; write r1Ohm or reactorROhm"),
                refused());
        paste("Resistance (Ω)\tResistance (Ω)\n2\t3\n");
        var traction = (TractionTransformer) made.get(0);
        assertEquals(List.of(2.0, 3.0), List.of(traction.getR1Ohm(), traction.getReactorROhm()));
    }

    @Test
    void aBlockAsHighAsTheSelectionFillsIt() {
        goTo("L1", "lengthKm");
        Widgets.press(grid(), SWT.ARROW_DOWN, SWT.SHIFT);
        Widgets.press(grid(), SWT.ARROW_DOWN, SWT.SHIFT);
        paste("1\n2\n3\n");
        assertEquals(List.of(1.0, 2.0, 3.0, 0.05), lengths());
    }

    private static List<String> refused() {
        return Widgets.named("refused", Text.class).getText().lines().skip(1).toList();
    }
}
