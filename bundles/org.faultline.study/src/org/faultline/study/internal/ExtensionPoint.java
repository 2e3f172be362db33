package org.faultline.study.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;

/** An extension point. It leaves out a contribution that lacks an attribute or repeats an id, and says so. */
public enum ExtensionPoint {
    METHODS("study.methods", "id", "name", "class"),
    FORMATS("study.formats", "id", "name", "extensions", "reader or writer"),
    REPORTS("study.reports", "id", "name", "extensions", "writer"),
    RULES("study.rules", "id", "class"),
    EQUIPMENT("study.equipment", "id", "uri", "type", "role", "class"),
    CATALOGS("study.catalogs", "id", "name", "file"),
    COMMANDS("study.commands", "name", "summary", "class"),
    RESULT_VIEWS("ui.resultViews", "id", "name", "class");

    private final String id;

    /** The first tells the contributions apart. */
    private final List<String> required;

    ExtensionPoint(String id, String... required) {
        this.id = "org.faultline." + id;
        this.required = List.of(required);
    }

    /** A line for each contribution that is left out, of any point. No bundle is loaded for it. */
    public static List<String> allProblems() {
        List<String> problems = new ArrayList<>();
        Stream.of(values()).forEach(point -> point.all(problems::add));
        return problems;
    }

    /** The usable contributions, by id. */
    public List<Extension> all() {
        return all(problem -> {});
    }

    /** The usable contributions, by id. Of two with one id the product's own counts, or else the first by bundle name. */
    public List<Extension> all(Consumer<String> problems) {
        List<Extension> declared = Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(id))
                .map(Extension::new)
                .sorted(Extension.PRECEDENCE)
                .toList();
        String key = required.get(0);
        Map<String, Extension> usable = new HashMap<>();
        for (Extension extension : declared) {
            List<String> lacking = required.stream()
                    .filter(names -> Stream.of(names.split(" or "))
                            .allMatch(name -> extension.attribute(name).isBlank()))
                    .toList();
            if (!lacking.isEmpty()) {
                problems.accept(extension + " is not used: its plugin.xml gives no " + String.join(", ", lacking));
                continue;
            }
            Extension first = usable.putIfAbsent(extension.attribute(key).toLowerCase(Locale.ROOT), extension);
            if (first != null) {
                problems.accept(extension + " is not used: the bundle " + first.bundle() + " has one of that " + key);
            }
        }
        return usable.values().stream()
                .sorted(Comparator.comparing(extension -> extension.attribute(key)))
                .toList();
    }
}
