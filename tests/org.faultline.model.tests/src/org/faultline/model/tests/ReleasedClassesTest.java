package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.base.Metamodels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Released classes keep the count and the numbers of their features, which generated subclasses have compiled in. */
class ReleasedClassesTest {
    @ParameterizedTest
    @ValueSource(strings = "1.0")
    void everyClassHasTheFeaturesOfItsRelease(String release) throws IOException {
        List<String> lines = Files.readAllLines(
                Samples.ROOT.resolve("tests/org.faultline.model.tests/released/" + release + ".txt"));
        for (String line : lines.subList(1, lines.size())) {
            List<String> words = List.of(line.split("[. ]"));
            var type = (EClass) Metamodels.find("urn:faultline:" + words.get(0))
                    .orElseThrow()
                    .getEClassifier(words.get(1));
            assertNotNull(type, words.get(1) + " is in release " + release + " and must stay");
            assertEquals(
                    words.subList(2, words.size()),
                    IntStream.range(0, type.getFeatureCount())
                            .mapToObj(id -> type.getEStructuralFeature(id).getName())
                            .toList(),
                    type.getName() + " must keep the features of release " + release
                            + ", or bundles that extend it break."
                            + " Put a new attribute into a new attachment class; see Attachments in docs/architecture.md");
        }
    }
}
