package org.faultline.study.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** A contribution to one of this bundle's extension points. Its bundle is loaded only when a class is asked for. */
public record Extension(IConfigurationElement element) {
    /** The contributions to an extension point, by id. */
    public static List<Extension> all(String point) {
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor("org.faultline.study", point))
                .map(Extension::new)
                .sorted(Comparator.comparing(extension -> extension.attribute("id")))
                .toList();
    }

    /** An attribute's value, or empty. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    public <T> T create(String attribute, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension(attribute));
        } catch (CoreException | ClassCastException e) {
            throw new IllegalStateException(
                    "the bundle " + element.getContributor().getName() + " cannot provide '" + attribute("id") + "': "
                            + e.getMessage(),
                    e);
        }
    }
}
