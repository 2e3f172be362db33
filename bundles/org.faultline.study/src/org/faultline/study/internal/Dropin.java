package org.faultline.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** A file that the launcher found in the drop-in folder. The problem is empty if its bundle is installed. */
public record Dropin(String file, String bundle, String version, String problem) {
    private static final String OTHER_PLATFORM = "it is for another platform";

    /** The drop-in folder, or empty if Faultline was not started by its launcher. */
    public static String folder() {
        return System.getProperty("faultline.dropins.folder", "");
    }

    public static List<Dropin> all() {
        List<Dropin> all = new ArrayList<>();
        Path index = Path.of(System.getProperty("faultline.dropins.index", ""));
        try {
            for (String line : Files.isRegularFile(index) ? Files.readAllLines(index) : List.<String>of()) {
                String[] fields = line.split("\t", -1);
                String problem = fields[3].isEmpty() ? fields[4] : problem(fields[1], index.resolveSibling(fields[3]));
                all.add(new Dropin(fields[0], fields[1], fields[2], problem));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return all;
    }

    /** A sentence for each drop-in that is not installed, but for the parts of an update site for other platforms. */
    public static List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Dropin dropin : all()) {
            if (!dropin.problem.isEmpty() && !(dropin.problem.equals(OTHER_PLATFORM) && dropin.file.contains("/"))) {
                warnings.add("the drop-in " + dropin.label() + " is not installed: " + dropin.problem);
            }
        }
        return warnings;
    }

    /** The file, with its bundle if it is one. */
    public String label() {
        return bundle.isEmpty() ? file : file + " (" + bundle + " " + version + ")";
    }

    private static String problem(String id, Path copy) {
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        try {
            for (Bundle bundle : context.getBundles()) {
                if (id.equals(bundle.getSymbolicName())) {
                    return bundle.getState() == Bundle.INSTALLED ? whyUnresolved(bundle, context) : "";
                }
            }
            // The first attempt failed in silence. A second one gives the cause.
            context.installBundle("reference:file:" + copy).uninstall();
            return "Equinox did not take it";
        } catch (BundleException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            return String.valueOf(cause.getMessage()).strip().replaceAll("\\s+", " ");
        }
    }

    private static String whyUnresolved(Bundle bundle, BundleContext context) throws BundleException {
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        List<String> needs = new ArrayList<>();
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Collection<BundleCapability> offers = wiring.findProviders(need);
            boolean met = offers.stream()
                    .map(offer -> offer.getRevision().getBundle())
                    .anyMatch(other -> other == bundle || other.getState() != Bundle.INSTALLED);
            if (!met
                    && need.getDirectives()
                            .getOrDefault("resolution", "mandatory")
                            .equals("mandatory")
                    && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve")) {
                if (need.getNamespace().equals("eclipse.platform")) {
                    return OTHER_PLATFORM;
                }
                needs.add(inWords(need) + (offers.isEmpty() ? "" : ", which is not installed either"));
            }
        }
        if (needs.isEmpty()) {
            // The exception has the resolver's own account, such as of two versions of a package that clash.
            bundle.start(Bundle.START_TRANSIENT);
            return "";
        }
        return "it needs " + String.join("; ", needs);
    }

    /** A requirement is a namespace and a filter, such as {@code (&(osgi.wiring.package=a.b)(version>=1.0.0))}. */
    private static String inWords(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        String name = find("\\(" + Pattern.quote(need.getNamespace()) + "=([^)]*)", filter, "");
        String versions = find("(?<!!)\\([\\w-]*version>=([^)]*)", filter, " from version ")
                + find("!\\([\\w-]*version>=([^)]*)", filter, " below ");
        return switch (need.getNamespace()) {
            case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "the bundle " + name + versions;
            case BundleRevision.PACKAGE_NAMESPACE -> "the package " + name + versions;
            case "osgi.ee" -> name + find("version=([^)]*)", filter, " ");
            default -> need.toString();
        };
    }

    private static String find(String pattern, String filter, String before) {
        Matcher matcher = Pattern.compile(pattern).matcher(filter);
        return matcher.find() ? before + matcher.group(1) : "";
    }
}
