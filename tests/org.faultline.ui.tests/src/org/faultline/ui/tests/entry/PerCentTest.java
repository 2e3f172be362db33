package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.faultline.model.network.Change;
import org.faultline.model.network.Scenario;
import org.junit.jupiter.api.Test;

/** Impedances in per cent on 100 MVA. At 0.4 kV one per cent is 0.016 mΩ, and at 20 kV it is 0.04 Ω. */
class PerCentTest extends OnTables {
    @Test
    void isTypedInAFieldInOhms() {
        PropertiesDriver.enter("xOhmPerKm", "5000,5 %");
        assertEquals(0.080008, line("L1").getXOhmPerKm());
        assertEquals("0.080008", PropertiesDriver.read("xOhmPerKm"));
    }

    @Test
    void theViewChangesTheUnitAndNoValue() {
        document.edit("Prepare", () -> line("L1").setXOhmPerKm(1 / 3.0));
        document.setOnCommonBase(true);
        assertEquals("20833.33333", PropertiesDriver.read("xOhmPerKm"));
        assertTrue(PropertiesDriver.words().contains("%/km on 100 MVA"));
        PropertiesDriver.enter("xOhmPerKm", "20833.33333");
        Widgets.choose(grid(), "Copy Rows");
        Widgets.choose(grid(), "Paste");
        assertTrue(message().startsWith("Pasted 1"));
        assertEquals(Optional.of("Prepare"), document.undoLabel());

        PropertiesDriver.enter("xOhmPerKm", "5000");
        assertEquals(0.08, line("L1").getXOhmPerKm());
        PropertiesDriver.enter("xOhmPerKm", "0.1 Ω/km");
        assertEquals("6250", PropertiesDriver.read("xOhmPerKm"));
        document.setOnCommonBase(false);
        assertEquals("0.1", PropertiesDriver.read("xOhmPerKm"));
    }

    @Test
    void textThatIsBeingTypedKeepsItsUnit() {
        PropertiesDriver.type("xOhmPerKm", "0.25");
        document.setOnCommonBase(true);
        assertEquals(0.25, line("L1").getXOhmPerKm());
    }

    @Test
    void aValueWithoutABaseShowsItsOwnUnit() {
        document.setOnCommonBase(true);
        select("T1");
        PropertiesDriver.enter("srMva", "0.5");
        assertEquals("800", PropertiesDriver.read("ukrPercent"));
        PropertiesDriver.enter("srMva", "");
        assertEquals("4 % on rating", PropertiesDriver.read("ukrPercent"));
    }

    @Test
    void aScenarioThatAFileGivesInPerCentIsNotShownInOhms() {
        Scenario scenario = document.network().getScenarios().get(0);
        Change change = scenario.getChanges().get(0);
        document.edit("Prepare", () -> {
            change.setTarget(line("L1"));
            change.setAttribute("xOhmPerKm");
            change.setValue("5000 %");
        });
        document.studies().setSetup(document.studies().setup().withScenario(scenario.getName()));
        goTo("L1", "xOhmPerKm");
        assertTrue(PropertiesDriver.words().contains("overrides this: 5000 %\n"), PropertiesDriver::words);
    }

    @Test
    void aPastedHeadingDecidesTheUnit() {
        document.setOnCommonBase(true);
        paste("Id\tReactance (Ω/km)\trOhmPerKm\nL1\t0.3\t0.2\n");
        assertEquals(
                List.of(0.3, 0.2), List.of(line("L1").getXOhmPerKm(), line("L1").getROhmPerKm()));
        document.setOnCommonBase(false);
        paste("Id\tReactance (%/km on 100 MVA)\tFrom bus\nL1\t10\tQ\nNew\t5\tQ\n");
        assertEquals(
                List.of(0.4, 0.2),
                List.of(line("L1").getXOhmPerKm(), line("New").getXOhmPerKm()));
    }
}
