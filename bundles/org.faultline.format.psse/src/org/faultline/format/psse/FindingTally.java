package org.faultline.format.psse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;

/** Gathers what is said of many records into one finding each, with their count and the first few. */
final class FindingTally {
    private static final int SHOWN = 3;

    private static final class Cases {
        final List<String> first = new ArrayList<>();
        long count;
    }

    private record Topic(Severity severity, String message) {}

    private final Map<Topic, Cases> topics = new LinkedHashMap<>();

    void note(String message, String example) {
        add(new Topic(Severity.INFO, message), example);
    }

    void warn(String message, String example) {
        add(new Topic(Severity.WARNING, message), example);
    }

    void report(Findings findings) {
        topics.forEach((topic, cases) -> findings.add(
                topic.severity(),
                topic.message() + ": " + String.join("; ", cases.first)
                        + (cases.count > SHOWN ? " and " + (cases.count - SHOWN) + " more" : "")));
    }

    private void add(Topic topic, String example) {
        Cases cases = topics.computeIfAbsent(topic, key -> new Cases());
        if (cases.count++ < SHOWN) {
            cases.first.add(example);
        }
    }
}
