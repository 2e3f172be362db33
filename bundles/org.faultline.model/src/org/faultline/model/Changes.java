package org.faultline.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding.Severity;
import org.faultline.model.base.CommonBase;
import org.faultline.model.base.StandIns;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;

/** Changes a network in place, by a scenario or by single assignments. What cannot be done becomes a finding. */
public final class Changes {
    private final Network network;
    private final Assets assets;
    private final Findings findings;
    /** The texts in per cent that were set, which a later change of a rating or a voltage can make untrue. */
    private final Map<Asset, Map<Field, String>> inPerCent = new LinkedHashMap<>();

    public Changes(Network network, Findings findings) {
        this.network = network;
        this.assets = new Assets(network);
        this.findings = findings;
    }

    /** Applies the changes of the named scenario. */
    public void applyScenario(String name) {
        for (Scenario scenario : network.getScenarios()) {
            if (name.equals(scenario.getName())) {
                for (Change change : scenario.getChanges()) {
                    if (change.getTarget() != null) {
                        apply(change.getTarget(), textOf(change.getAttribute()), textOf(change.getValue()));
                    }
                }
                return;
            }
        }
        List<String> names = network.getScenarios().stream()
                .map(scenario -> textOf(scenario.getName()))
                .toList();
        findings.add(
                Severity.ERROR,
                "there is no scenario '" + name + "'; the network has "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
    }

    /** Sets an attribute of the asset with this id or unique name. An empty value unsets it. */
    public void set(String id, String attribute, String value) {
        try {
            set(assets.find(id, Asset.class, "bus or element"), attribute, value);
        } catch (DataException e) {
            findings.addAll(e.findings());
        }
    }

    /** Sets an attribute and unsets those that state the same thing in another way. An empty value unsets it. */
    public void set(Asset asset, String attribute, String text) {
        try {
            Field field = Field.named(asset.eClass(), attribute);
            Object value = field.isNumber() ? CommonBase.parse(field, asset, text) : valueOf(field, text);
            for (Field rival : value == null ? List.<Field>of() : field.rivalsIn(asset)) {
                findings.info(asset, rival.name(), "is unset, since " + field.name() + " is set in its place");
            }
            field.set(asset, value);
            followBases(asset, field, text);
        } catch (IllegalArgumentException | DataException e) {
            findings.error(
                    asset,
                    attribute,
                    e.getMessage() + (StandIns.is(asset) ? "; it needs " + StandIns.need(asset) : ""));
        }
    }

    /** The value that a text stands for in a field; for a reference, the asset with that id or unique name. */
    public @Nullable Object valueOf(Field field, String text) throws DataException {
        if (!(field.feature() instanceof EReference reference)) {
            return field.parse(text);
        }
        if (text.isEmpty()) {
            return null;
        }
        String hint = UnitTransformers.hint(reference);
        if (!hint.isEmpty()
                && assets.knows(text, ThreeWindingTransformer.class)
                && !assets.knows(text, Transformer.class)) {
            throw new DataException("'" + text + "' is not a transformer with two windings" + hint);
        }
        EClass kind = reference.getEReferenceType();
        return assets.find(
                text,
                kind.getInstanceClass().asSubclass(Asset.class),
                Field.labelOf(kind).toLowerCase(Locale.ROOT));
    }

    /** A scenario's change to an attachment whose bundle is missing is left out, as the attachment is. */
    private void apply(Asset target, String attribute, String text) {
        var unknown = StandIns.holding(target, attribute);
        if (unknown.isPresent()
                && Field.of(target.eClass()).stream()
                        .noneMatch(field -> field.name().equals(attribute))) {
            findings.warning(target, attribute, "is not changed: it needs " + StandIns.need(unknown.get()));
        } else {
            set(target, attribute, text);
        }
    }

    /** Warns of each value on the common base that was converted with a rating or a voltage that has now changed. */
    private void followBases(Asset asset, Field field, String text) {
        if (field.isNumber() && text.contains("%")) {
            inPerCent.computeIfAbsent(asset, key -> new LinkedHashMap<>()).put(field, text);
            return;
        }
        if (inPerCent.containsKey(asset)) {
            inPerCent.get(asset).remove(field);
        }
        for (Asset holder :
                field.feature() == NetworkPackage.Literals.BUS__UN_KV ? inPerCent.keySet() : Set.of(asset)) {
            inPerCent.getOrDefault(holder, Map.of()).forEach((earlier, given) -> {
                if (earlier.get(holder) != null && !stillHolds(holder, earlier, given)) {
                    findings.warning(
                            holder,
                            earlier.name(),
                            "is no longer " + given + ", since its base was changed after it; set the base first");
                }
            });
        }
    }

    private static boolean stillHolds(Asset asset, Field field, String text) {
        try {
            return Objects.equals(field.get(asset), CommonBase.parse(field, asset, text));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String textOf(@Nullable String text) {
        return text == null ? "" : text;
    }
}
