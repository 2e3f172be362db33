package org.faultline.script.api;

import groovy.lang.GroovyObjectSupport;
import java.util.Collections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Asset;

/** A bus, an element or a voltage level. Its properties are its attributes and nothing else. */
public final class Item extends GroovyObjectSupport {
    private final Attributes attributes;
    private final EObject object;

    Item(Attributes attributes, EObject object) {
        this.attributes = attributes;
        this.object = object;
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        Object value = Attributes.get(object, toString(), String.valueOf(name));
        return value instanceof EObject target ? new Item(attributes, target) : value;
    }

    @Override
    public void setProperty(@Nullable String name, @Nullable Object value) {
        attributes.set(present(), toString(), Collections.singletonMap(name, value));
    }

    /** The name of its kind, as {@link Net#add} takes it. */
    public String kindName() {
        return object.eClass().getName();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item item && item.object == object;
    }

    @Override
    public int hashCode() {
        return object.hashCode();
    }

    @Override
    public String toString() {
        return object instanceof Asset asset ? String.valueOf(asset.getId()) : kindName();
    }

    String id() {
        if (present() instanceof Asset asset) {
            return String.valueOf(asset.getId());
        }
        throw new FaultlineException("a " + kindName() + " has no id");
    }

    EObject present() {
        if (object.eContainer() == null) {
            throw new FaultlineException(this + " has been removed from its network");
        }
        return object;
    }
}
