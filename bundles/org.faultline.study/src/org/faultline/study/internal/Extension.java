package org.faultline.study.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.faultline.model.DataException;

/** A contribution to one of this bundle's extension points. Its bundle is loaded only when a class is asked for. */
public record Extension(IConfigurationElement element) {
    /** The contributions to an extension point, by id. */
    public static List<Extension> all(String point) {
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor("org.faultline.study", point))
                .map(Extension::new)
                .sorted(Comparator.comparing(extension -> extension.attribute("id")))
                .toList();
    }

    /** The first of some contributions that has the ending of a file's name. */
    public static Extension forName(List<Extension> formats, String fileName) throws DataException {
        for (Extension format : formats) {
            if (format.endings().stream().anyMatch(fileName.toLowerCase(Locale.ROOT)::endsWith)) {
                return format;
            }
        }
        throw new DataException("its name must end in one of "
                + formats.stream().flatMap(format -> format.endings().stream()).collect(Collectors.joining(", ")));
    }

    /** The file name endings of a format, each with its dot. */
    public List<String> endings() {
        return Stream.of(attribute("extensions").split(","))
                .map(ending -> "." + ending.strip().toLowerCase(Locale.ROOT))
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
