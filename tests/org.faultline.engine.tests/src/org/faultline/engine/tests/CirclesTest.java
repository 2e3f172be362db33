package org.faultline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes that solve faults do not hold or call each other in circles. */
class CirclesTest {
    private static final Pattern NOT_CODE = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"|'.'|/\\*(?s:.*?)\\*/|//.*");
    private static final Pattern NAME = Pattern.compile("\\b[A-Z]\\w+");

    @ParameterizedTest
    @ValueSource(strings = {"engine", "iec60909", "g74", "simultaneous"})
    void noClassLeadsBackToItself(String bundle) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (var files = Files.walk(
                Path.of(System.getProperty("faultline.root"), "bundles", "org.faultline." + bundle, "src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                uses.put(
                        name,
                        NAME.matcher(NOT_CODE.matcher(Files.readString(file)).replaceAll(""))
                                .results()
                                .map(MatchResult::group)
                                .filter(other -> !other.equals(name))
                                .collect(Collectors.toSet()));
            }
        }
        assertTrue(uses.size() > 2);
        // What is left once classes that use no other, or that no other uses, are taken away again and again lies on
        // circles.
        for (int size = -1; size != uses.size(); ) {
            size = uses.size();
            uses.entrySet()
                    .removeIf(entry -> Collections.disjoint(entry.getValue(), uses.keySet())
                            || uses.values().stream().noneMatch(used -> used.contains(entry.getKey())));
        }
        assertEquals(Set.of(), uses.keySet());
    }
}
