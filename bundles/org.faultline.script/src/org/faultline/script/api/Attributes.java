package org.faultline.script.api;

import groovy.lang.MissingPropertyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.base.CommonBase;
import org.faultline.model.network.Asset;
import org.faultline.model.network.NetworkPackage;

/** Reads and sets the attributes of one network's objects by name. */
final class Attributes {
    private final Index index;

    Attributes(Index index) {
        this.index = index;
    }

    /** The value, with a choice as its word. Groovy's own exception lets a closure go on to look in the script. */
    static @Nullable Object get(EObject owner, String place, String name) {
        try {
            Object value = Field.named(owner.eClass(), name).get(owner);
            return value instanceof Enumerator choice ? choice.getLiteral() : value;
        } catch (IllegalArgumentException e) {
            throw new MissingPropertyException(place + "." + name + ": " + e.getMessage());
        }
    }

    /** Sets attributes, and fails with all that is wrong. Texts come last, since one may be in per cent of the others. */
    void set(EObject owner, String place, Map<?, ?> attributes) {
        var findings = new Findings();
        List<Field> done = new ArrayList<>();
        List<Runnable> last = new ArrayList<>();
        attributes.forEach((key, value) -> {
            String name = String.valueOf(key);
            reporting(findings, place, name, () -> {
                Field field = Field.named(owner.eClass(), name);
                if (value != null) {
                    refuseClash(field, done);
                    done.add(field);
                }
                Runnable setting = () -> reporting(findings, place, name, () -> set(owner, field, value));
                if (field.isNumber()
                        && value instanceof CharSequence
                        && String.valueOf(value).contains("%")) {
                    last.add(setting);
                } else {
                    setting.run();
                }
            });
        });
        last.forEach(Runnable::run);
        Attempt.run(findings::throwIfErrors);
    }

    private void set(EObject owner, Field field, @Nullable Object value) {
        String text = value == null ? "" : Words.of(value);
        if (field.feature() == NetworkPackage.Literals.ASSET__ID && owner.eContainer() != null) {
            throw new FaultlineException("cannot be changed, since scenarios and studies refer to it");
        }
        if (field.feature() instanceof EReference reference) {
            field.set(owner, text.isEmpty() ? null : index.find(text, reference.getEReferenceType()));
        } else if (field.feature() == NetworkPackage.Literals.ASSET__NAME && owner.eContainer() != null) {
            index.forgetName((Asset) owner);
            field.set(owner, field.parse(text));
            index.add((Asset) owner);
        } else {
            field.set(owner, field.isNumber() ? CommonBase.parse(field, owner, text) : field.parse(text));
        }
    }

    private static void refuseClash(Field field, List<Field> given) {
        for (Field other : given) {
            if (other.feature() == field.feature()) {
                throw new FaultlineException("is given more than once");
            }
            if (other.excluded().contains(field.feature()) || field.excluded().contains(other.feature())) {
                throw new FaultlineException("cannot be given together with " + other.name());
            }
        }
    }

    private static void reporting(Findings findings, String place, String name, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException | FaultlineException e) {
            findings.add(new Finding(Finding.Severity.ERROR, place, name, String.valueOf(e.getMessage())));
        }
    }
}
