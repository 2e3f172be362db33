package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The form of a method's settings, and saved studies. */
class StudyViewTest extends InWorkbench {
    @Test
    void theFormMakesTheSetup() {
        Document document = openExample("iec-400v");
        Screen study = Screen.study();
        study.type("Minimum time delay", "0,05");
        study.type("Duration after a reclosure", "0,5\n0.25\n");
        study.pick("k1");
        study.pick("T2-only");
        for (String quantity : List.of("skss", "ib", "ik", "idc", "ibasyn", "near")) {
            study.press(quantity);
        }
        document.select(
                List.of(document.asset("F2").orElseThrow(), document.asset("T1").orElseThrow()), this);
        study.follow("Use selection");
        assertEquals(
                new StudySetup(
                        "iec60909",
                        "T2-only",
                        Map.of(
                                "tmin",
                                List.of("0.05"),
                                "reclose",
                                List.of("0.5", "0.25"),
                                "fault",
                                List.of("k1"),
                                "quantities",
                                List.of("ikss,ip,ith"),
                                "at",
                                List.of("F2"))),
                document.studies().setup());
        assertEquals("0,05", study.field(Text.class, "Minimum time delay").getText());
        study.assertSays("Up to date");
        study.pick("k3 (default)");
        assertFalse(document.studies().setup().settings().containsKey("fault"));
    }

    @Test
    void aWrongValueIsExplainedAndLeavesNoResultStanding() {
        Document document = openExample("iec-400v");
        Screen study = Screen.study();
        study.type("Fault resistance", "1,000");
        study.assertSays("'1,000' is not a number; use a decimal point");
        waitUntil(() -> document.studies().state() == StudyRunner.State.FAILED);
        study.type("Fault resistance", "");
        assertEquals(StudyRunner.State.CURRENT, document.studies().state());
        study.type("Location", "L1@2");
        study.assertSays("it must be from 0 to 1");
    }

    @Test
    void severalEventsAreEnteredSavedAndExplained() {
        Document document = openExample("double-circuit");
        Screen study = Screen.study();
        study.pick("simultaneous");
        study.type("Short circuit", "West@0.5 : L2 + L3, rf=2\n\nTown:L1+E, rf=1, re=3\n");
        study.type("Open conductor", "East@0.5:L1");
        study.assertSays("Up to date");
        study.press("Save as…");
        study.type("Name of the study", "Storm");
        study.press("OK");
        study.pick("Default settings");
        study.pick("Storm");
        assertEquals(
                List.of("West@0.5 : L2 + L3, rf=2", "Town:L1+E, rf=1, re=3"),
                document.studies().setup().settings().get("short"));
        assertEquals("East@0.5:L1", study.field(Text.class, "Open conductor").getText());
        assertTrue(Screen.results("Derivation").the(StyledText.class).getText().contains("East@0.5:L1"));
        Screen.results("Table");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrongEventIsExplainedUnderItsField(boolean live) {
        Document document = openExample("double-circuit");
        Screen study = Screen.study();
        study.pick("simultaneous");
        document.studies().setLive(live);
        study.type("Short circuit", "North:L1+E\nSouth:L1");
        study.assertSays("'South:L1': it needs two conductors, or one and E for earth");
        study.type("Short circuit", "North:L1+E\nSouth:L2+E");
        assertTrue(study.all(Label.class).noneMatch(label -> label.getText().contains("two conductors")));
    }

    @Test
    void anotherMethodKeepsTheSettingsThatItHas() {
        Document document = openExample("iec-400v");
        Screen study = Screen.study();
        study.type("Fault duration", "0.5");
        study.pick("k1");
        study.pick("sources");
        study.pick("thermal");
        assertEquals(
                new StudySetup("thermal", "", Map.of("tk", List.of("0.5"))),
                document.studies().setup());
        assertEquals("0.5", study.field(Text.class, "Fault duration").getText());
    }

    @Test
    void aSetupThatCannotRunCanBeMended() {
        Document document = openExample("iec-400v");
        Screen study = Screen.study();
        document.studies().setSetup(new StudySetup("absent", "", Map.of()));
        assertEquals(
                "absent (not installed)", study.field(Combo.class, "Method").getText());
        document.studies().setSetup(StudySetup.DEFAULT.with("colour", List.of("red")));
        study.follow("Remove");
        assertEquals(StudySetup.DEFAULT, document.studies().setup());
    }

    @Test
    void studiesAreSavedLoadedAndDeletedAsUndoableEdits() {
        Document document = openExample("iec-400v");
        Screen study = Screen.study();
        Combo saved = study.field(Combo.class, "Saved study");
        study.pick("min");
        study.press("Save as…");
        study.press("OK");
        study.assertSays("Give the study a name");
        study.type("Name of the study", "Lowest");
        study.press("OK");
        assertEquals("Lowest", saved.getText());

        study.pick("k2");
        assertEquals("Lowest (changed)", saved.getText());
        study.press("Save");
        StudySetup lowest = document.studies().setup();
        assertEquals(lowest, StudySetup.of(document.network().getStudies().get(0)));
        study.pick("Default settings");
        assertEquals(StudySetup.DEFAULT, document.studies().setup());
        study.pick("Lowest");
        assertEquals("k2", study.field(Combo.class, "Fault").getText());

        study.press("Delete");
        assertEquals(List.of(), document.network().getStudies());
        document.undo();
        assertEquals("Lowest", saved.getText());
    }
}
