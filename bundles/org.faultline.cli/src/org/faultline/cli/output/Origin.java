package org.faultline.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultline.study.Calculator;
import org.faultline.study.Request;

/**
 * What a result was calculated from.
 *
 * @param version the product's
 * @param network the file's name as the user gave it
 * @param changes each as {@code ID.attribute=value}
 */
public record Origin(
        String version,
        String network,
        Calculator calculator,
        Request request,
        Optional<String> study,
        Optional<String> scenario,
        List<String> changes) {
    /** Lines that say how the state calculated differs from the file's. */
    List<String> stateLines() {
        List<String> lines = new ArrayList<>();
        study.ifPresent(name -> lines.add("Study: " + name));
        scenario.ifPresent(name -> lines.add("Scenario: " + name));
        if (!changes.isEmpty()) {
            lines.add("Changed: " + String.join(", ", changes));
        }
        return lines;
    }
}
