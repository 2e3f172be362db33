package org.faultline.study;

import java.util.List;
import org.faultline.model.Finding;

/** The derivations of the results at some places, and what the user should know about them. */
public record Explanation(List<Derivation> derivations, List<Finding> findings) {
    public Explanation {
        derivations = List.copyOf(derivations);
        findings = List.copyOf(findings);
    }
}
