package org.faultline.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
public record ResultOrigin(
        String version,
        String network,
        Calculator calculator,
        Request request,
        Optional<String> study,
        Optional<String> scenario,
        List<String> changes) {
    /** How the state calculated differs from the file's, by label. */
    public Map<String, String> state() {
        Map<String, String> facts = new LinkedHashMap<>();
        study.ifPresent(name -> facts.put("Study", name));
        scenario.ifPresent(name -> facts.put("Scenario", name));
        if (!changes.isEmpty()) {
            facts.put("Changed", String.join(", ", changes));
        }
        return facts;
    }

    List<String> stateLines() {
        return state().entrySet().stream()
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .toList();
    }
}
