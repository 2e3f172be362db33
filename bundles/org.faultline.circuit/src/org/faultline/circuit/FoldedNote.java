package org.faultline.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Element;

/** A note that may hold for thousands of elements. A few get it each; more get one together, which costs a large network nothing. */
public final class FoldedNote {
    private static final int NAMED = 5;

    private final String attribute;
    private final String message;
    private final List<Element> first = new ArrayList<>();
    private int count;

    public FoldedNote(String attribute, String message) {
        this.attribute = attribute;
        this.message = message;
    }

    public void add(Element element) {
        if (count++ < NAMED) {
            first.add(element);
        }
    }

    public void report(Severity severity, Findings findings) {
        List<String> ids = first.stream()
                .map(element -> Objects.requireNonNullElse(element.getId(), ""))
                .toList();
        if (count <= NAMED) {
            ids.forEach(id -> findings.add(new Finding(severity, id, attribute, message)));
        } else {
            findings.add(
                    severity,
                    attribute + " of " + String.join(", ", ids) + " and " + (count - NAMED) + " more: " + message);
        }
    }
}
