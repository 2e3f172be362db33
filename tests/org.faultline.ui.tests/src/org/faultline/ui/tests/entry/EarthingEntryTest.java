package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.tests.diagram.DiagramDriver;
import org.junit.jupiter.api.Test;

/** The attachments of an installed bundle in the properties, in scenarios, and through copying and deleting. */
class EarthingEntryTest extends OnExample {
    @Test
    void aFindingMarksTheFieldOfAnAttachmentThatIsNotThere() {
        document = openExample("iec-earth-annex-b");
        document.studies().setSetup(new StudySetup("earth-potential", "", Map.of("at", List.of("B"))));
        select("Source-B");
        PropertiesDriver.enter("starPoint", "Not given");
        assertEquals(List.of(), asset("Source-B").getAttachments());
        waitUntil(() -> document.studies().problems().stream()
                .anyMatch(found -> found.attribute().equals("starPoint")));
        assertTrue(PropertiesDriver.words().contains("Is missing"), PropertiesDriver.words());
        document.undo();
        settle();
        assertEquals("Local", PropertiesDriver.read("starPoint"));
    }

    @Test
    void theNetworkAndAFeederHaveTheirs() {
        select();
        PropertiesDriver.enter("soilOhmM", "80");
        assertEquals(80.0, Field.named(document.network().eClass(), "soilOhmM").get(document.network()));
        document.undo();
        settle();
        assertEquals("", PropertiesDriver.read("soilOhmM"));
        document.select(
                document.network().getElements().stream()
                        .filter(Feeder.class::isInstance)
                        .toList(),
                this);
        settle();
        PropertiesDriver.enter("starPoint", "remote");
        assertEquals("Remote", PropertiesDriver.read("starPoint"));
    }

    @Test
    void aReferenceStaysSoundWhenItsTargetIsDeletedOrLeftBehind() {
        select("L2");
        PropertiesDriver.enter("spanM", "300");
        PropertiesDriver.enter("towersOf", "L1");
        Document first = document;
        new DiagramDriver(first).click("L2").choose("Copy");
        document.edit("Delete", () -> NetworkParts.delete(first.network(), List.of(asset("L1"))));
        assertNull(value(asset("L2"), "towersOf"));
        assertEquals(300.0, value(asset("L2"), "spanM"));
        document.undo();
        assertSame(asset("L1"), value(asset("L2"), "towersOf"));
        assertSame(asset("L1"), value(pasted(), "towersOf"));

        document = openExample("iec-earth-annex-b");
        Asset stranger = pasted();
        assertNull(value(stranger, "towersOf"));
        assertEquals(300.0, value(stranger, "spanM"));
    }

    @Test
    void aScenarioChangesAReferenceAndFollowsANewId() {
        Change change = document.network().getScenarios().get(0).getChanges().get(0);
        document.select(List.of(change), this);
        settle();
        PropertiesDriver.enter("target", "L2");
        PropertiesDriver.enter("attribute", "On the towers of");
        PropertiesDriver.enter("value", "L1");
        select("L1");
        PropertiesDriver.enter("id", "Main");
        assertEquals(List.of("towersOf", "Main"), List.of(change.getAttribute(), change.getValue()));
    }

    @Test
    void everyPlaceOfASavedStudyFollowsANewId() {
        document = openExample("iec-earth-annex-a");
        select("B");
        PropertiesDriver.enter("id", "Tower");
        assertEquals(
                List.of("Tower"),
                StudySetup.of(document.network().getStudies().get(0)).settings().get("second"));
    }

    private Asset pasted() {
        new DiagramDriver(document).choose("Paste");
        List<Element> elements = document.network().getElements();
        return elements.get(elements.size() - 1);
    }

    private Asset asset(String id) {
        return document.asset(id).orElseThrow();
    }

    private static Object value(Asset asset, String attribute) {
        return Field.named(asset.eClass(), attribute).get(asset);
    }
}
