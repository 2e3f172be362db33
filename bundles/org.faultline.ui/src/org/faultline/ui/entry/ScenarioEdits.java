package org.faultline.ui.entry;

import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Study;
import org.faultline.model.network.Switch;
import org.faultline.ui.document.Document;

/** What the changes of scenarios mean, and how they are made. */
final class ScenarioEdits {
    private ScenarioEdits() {}

    /** The field of its target that a change sets, if it names one. */
    static Optional<Field> fieldOf(Change change) {
        if (change.getTarget() == null || change.getAttribute() == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Field.named(change.getTarget().eClass(), change.getAttribute()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A change's value as it is shown; as it is stored, if it cannot be read. */
    static String valueText(Field field, String stored) {
        try {
            return field.feature() instanceof EReference ? stored : ValueSlot.textOf(field.parse(stored));
        } catch (IllegalArgumentException e) {
            return stored;
        }
    }

    /** The value of a change with its unit. */
    static String outcome(Change change, Field field) {
        String text = valueText(field, ValueSlot.textOf(change.getValue()));
        // A file may give an impedance with a unit of its own.
        String unit = DecimalSign.WITH_UNIT.matcher(text).matches() ? "" : field.unit();
        return text.isEmpty() ? "empty" : (text + " " + unit).strip();
    }

    static String describe(Change change) {
        return ValueSlot.textOf(change.getTarget()) + ": "
                + fieldOf(change)
                        .map(field -> field.label() + " = " + outcome(change, field))
                        .orElse(ValueSlot.textOf(change.getAttribute()));
    }

    /** The scenario that the study setup calculates. */
    static Optional<Scenario> active(Document document) {
        String name = document.studies().setup().scenario();
        return document.network().getScenarios().stream()
                .filter(scenario -> !name.isEmpty() && name.equals(scenario.getName()))
                .findFirst();
    }

    static Scenario add(Network network) {
        Scenario scenario = NetworkFactory.eINSTANCE.createScenario();
        scenario.setName(DisplayNames.free("New scenario", network.getScenarios()));
        network.getScenarios().add(scenario);
        return scenario;
    }

    /** Adds a change that has no effect yet: of whether a switch is closed, or else of whether the asset is in service. */
    static Change addChange(Scenario scenario, Asset target) {
        Change change = NetworkFactory.eINSTANCE.createChange();
        change.setTarget(target);
        change.setAttribute((target instanceof Switch
                        ? NetworkPackage.Literals.SWITCH__CLOSED
                        : NetworkPackage.Literals.ASSET__IN_SERVICE)
                .getName());
        takeBaseValue(change);
        scenario.getChanges().add(change);
        return change;
    }

    /** Gives a change the value that its target has anyway, so that one attribute's number never passes to another. */
    static void takeBaseValue(Change change) {
        change.setValue(
                fieldOf(change).map(field -> field.text(change.getTarget())).orElse(""));
    }

    /** Has the saved studies follow a scenario to its new name. */
    static void rename(Network network, Scenario scenario, String name) {
        for (Study study : network.getStudies()) {
            if (study.getScenario() != null && study.getScenario().equals(scenario.getName())) {
                study.setScenario(name);
            }
        }
        scenario.setName(name);
    }
}
