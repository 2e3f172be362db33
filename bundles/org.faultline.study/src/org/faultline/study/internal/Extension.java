package org.faultline.study.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.faultline.model.DataException;
import org.faultline.model.base.FailureText;
import org.faultline.study.SettingException;

/** A contribution to an extension point. Its bundle is loaded only when a class is asked for. */
public record Extension(IConfigurationElement element) {
    /** Work that runs a contribution's code. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T get() throws E, DataException;
    }

    /** Who wins an id or a file ending: the product's own bundles, then the others by name. */
    static final Comparator<Extension> PRECEDENCE = Comparator.<Extension, Boolean>comparing(
                    extension -> !extension.bundle().startsWith("org.faultline."))
            .thenComparing(Extension::bundle);

    private static final String NO_RESULT = "it gave no result";

    /** A failed initialiser gives another cause the second time, which would be listed as another problem. */
    private static final Map<String, String> FIRST_FAILURES = new ConcurrentHashMap<>();

    /** The one of some contributions that has the ending of a file's name. Of several, the longest ending wins. */
    public static Extension forName(List<Extension> formats, String fileName) throws DataException {
        ToIntFunction<Extension> fit = format -> format.endings().stream()
                .filter(fileName.toLowerCase(Locale.ROOT)::endsWith)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        Optional<Extension> best = formats.stream()
                .filter(format -> fit.applyAsInt(format) > 0)
                .min(Comparator.comparingInt(fit).reversed().thenComparing(PRECEDENCE));
        if (best.isPresent()) {
            return best.get();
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

    /** The symbolic name of the contributing bundle. */
    public String bundle() {
        return element.getContributor().getName();
    }

    /** @throws ExtensionFailure if the class cannot be loaded or made, or is not of the type */
    public <T> T create(String attribute, Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension(attribute));
        } catch (CoreException | RuntimeException | Error e) {
            ExtensionFailure failure = failure("cannot be loaded", e);
            throw new ExtensionFailure(
                    FIRST_FAILURES.computeIfAbsent(this + " " + attribute, key -> failure.getMessage()), e);
        }
    }

    /**
     * Runs the contribution's code. Cancellation, a refused setting and a lack of memory are no fault of its own, and pass.
     *
     * @throws ExtensionFailure if it throws what it does not declare, or gives null
     */
    public <T, E extends Exception> T call(Work<T, E> work) throws E, DataException {
        try {
            return Objects.requireNonNull(work.get(), NO_RESULT);
        } catch (SettingException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw failure("failed", e).unlessOfElement();
        }
    }

    /** As {@link #call}, for code that has nothing to refuse. */
    public <T> T get(Supplier<T> work) {
        try {
            return Objects.requireNonNull(work.get(), NO_RESULT);
        } catch (RuntimeException | Error e) {
            throw failure("failed", e);
        }
    }

    /** Runs code of the contribution that others can do without, and passes on why if it fails. */
    public void attempt(Runnable work, Consumer<String> problems) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            problems.accept(failure("failed", e).getMessage());
        }
    }

    /** The failure of a contribution that is not what its plugin.xml says. */
    public ExtensionFailure misdeclared(String what) {
        return new ExtensionFailure(this + " is wrongly declared: " + what, null);
    }

    /** Such as {@code the method 'g74' of the bundle org.faultline.g74}. */
    @Override
    public String toString() {
        String name = attribute("id").isBlank() ? attribute("name") : attribute("id");
        return (name.isBlank() ? "a " + element.getName() : "the " + element.getName() + " '" + name + "'")
                + " of the bundle " + bundle();
    }

    /** Throws again what is not this contribution's fault. */
    private ExtensionFailure failure(String what, Throwable thrown) {
        Throwable own = thrown instanceof CoreException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (own instanceof CancellationException cancelled) {
            throw cancelled;
        }
        if (own instanceof OutOfMemoryError full) {
            throw full;
        }
        if (own instanceof ExtensionFailure named) {
            return named;
        }
        return new ExtensionFailure(this + " " + what + " (" + FailureText.cause(thrown) + ")", thrown);
    }
}
