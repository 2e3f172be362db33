package org.faultline.cli;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.model.Changes;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.Study;

/** The state of a network to work on: a scenario, and then single assignments. */
record NetworkStateOptions(Optional<String> scenario, List<Assignment> assignments) {
    /** One {@code --set}. */
    record Assignment(String id, String attribute, String value) {
        /** It splits at the first {@code .attribute=}, so both the id and the value may hold dots and equals signs. */
        private static final Pattern FORM = Pattern.compile("(.+?)\\.([^.=]+)=(.*)", Pattern.DOTALL);

        static Assignment parse(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                throw new UsageException("--set: '" + text + "' is not of the form ID.attribute=value");
            }
            return new Assignment(parts.group(1), parts.group(2), parts.group(3));
        }

        String text() {
            return id + "." + attribute + "=" + value;
        }
    }

    static CommandSyntax declare(CommandSyntax syntax) {
        return syntax.option("scenario", "NAME", "Apply a scenario of the network.")
                .option(
                        "set",
                        "ID.attribute=value",
                        "Change a value, after the scenario. An empty value unsets it. Repeatable.");
    }

    static NetworkStateOptions of(CommandArguments arguments) {
        return new NetworkStateOptions(
                arguments.value("scenario"),
                arguments.all("set").stream().map(Assignment::parse).toList());
    }

    /** This state, with the study's scenario unless it has one. */
    NetworkStateOptions orScenarioOf(Study study) {
        String saved = study.getScenario();
        return scenario.isPresent() || saved == null ? this : new NetworkStateOptions(Optional.of(saved), assignments);
    }

    void applyTo(Network network, Findings findings) {
        if (scenario.isPresent() || !assignments.isEmpty()) {
            var changes = new Changes(network, findings);
            scenario.ifPresent(changes::applyScenario);
            assignments.forEach(set -> changes.set(set.id(), set.attribute(), set.value()));
        }
    }
}
