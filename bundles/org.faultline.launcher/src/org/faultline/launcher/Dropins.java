package org.faultline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Copies the bundles of the drop-in folder into a configuration area, and records what became of each file. */
final class Dropins {
    /**
     * A line for each drop-in, for the application to report. Between tabs: its file, the bundle's name and version, the
     * name of the copy that is to be installed, and why there is none.
     */
    static final String INDEX = "dropins.tsv";

    /** The deepest files that count are SITE/plugins/NAME.jar. */
    static final int DEPTH = 3;

    private final Path draft;
    private final Set<String> shipped = new HashSet<>();
    private final List<DropinJar> jars = new ArrayList<>();
    private final List<String> index = new ArrayList<>();
    private int copies;

    Dropins(Path draft, List<String> shippedLines) {
        this.draft = draft;
        shippedLines.forEach(line -> shipped.add(line.split(",", 2)[0]));
    }

    /** Gives the lines to add to bundles.info, for when the draft has become the area. */
    List<String> copy(Path folder, Path area) throws IOException {
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            for (Path path : UserFolders.list(folder)) {
                take(path, path.getFileName().toString(), false);
            }
        } else {
            record(folder.getFileName().toString(), "", "", "", "the drop-in folder is not a folder that can be read");
        }
        Map<String, DropinJar> newest = new HashMap<>();
        jars.forEach(jar -> newest.merge(jar.id(), jar, (a, b) -> DropinJar.BY_VERSION.compare(a, b) < 0 ? b : a));
        List<String> lines = new ArrayList<>();
        for (DropinJar jar : jars) {
            DropinJar chosen = newest.getOrDefault(jar.id(), jar);
            String copy = jar.copy().getFileName().toString();
            if (chosen == jar) {
                String location = area.resolve(copy).toUri().toASCIIString().replace(",", "%2C");
                lines.add(String.join(",", jar.id(), jar.version(), location, "4", "false"));
                record(jar.source(), jar.id(), jar.version(), copy, "");
            } else {
                String cause = chosen.source() + " has the same bundle, in version " + chosen.version();
                record(jar.source(), jar.id(), jar.version(), "", cause);
            }
        }
        Files.write(draft.resolve(INDEX), index);
        return lines;
    }

    private void take(Path path, String source, boolean inSite) throws IOException {
        String name = source.toLowerCase(Locale.ROOT);
        if (!Files.isReadable(path)) {
            record(source, "", "", "", "it cannot be read");
        } else if (Files.isRegularFile(path) && name.endsWith(".jar")) {
            takeJar(Files.newInputStream(path), source, inSite);
        } else if (!inSite && Files.isRegularFile(path) && name.endsWith(".zip")) {
            takeZip(path, source);
        } else if (!inSite && Files.isDirectory(path.resolve("plugins")) && Files.isReadable(path.resolve("plugins"))) {
            for (Path jar : UserFolders.list(path.resolve("plugins"))) {
                take(jar, source + "/plugins/" + jar.getFileName(), true);
            }
        } else {
            record(source, "", "", "", "it is neither a jar nor an update site with a plugins folder");
        }
    }

    private void takeZip(Path path, String source) throws IOException {
        try (var zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            entries.removeIf(entry -> !entry.getName().matches("([^/]+/)?plugins/[^/.][^/]*\\.jar"));
            for (ZipEntry entry : entries) {
                takeJar(zip.getInputStream(entry), source + "/" + entry.getName(), true);
            }
            if (entries.isEmpty()) {
                record(source, "", "", "", "it is not an update site, since it has no jars in a plugins folder");
            }
        } catch (FileSystemException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            record(source, "", "", "", "it is damaged or not a zip (" + e.getMessage() + ")");
        }
    }

    /** An update site usually repeats the bundles that it was built on, so those are passed over. */
    private void takeJar(InputStream in, String source, boolean inSite) throws IOException {
        Path copy = draft.resolve("dropin-" + ++copies + ".jar");
        try (in) {
            Files.copy(in, copy);
        }
        try {
            DropinJar jar = DropinJar.read(source, copy);
            if (!shipped.contains(jar.id())) {
                jars.add(jar);
                return;
            }
            if (!inSite) {
                record(source, jar.id(), jar.version(), "", "Faultline has " + jar.id() + " already");
            }
        } catch (ZipException e) {
            record(source, "", "", "", "it is damaged or not a jar (" + e.getMessage() + ")");
        } catch (IOException e) {
            record(source, "", "", "", String.valueOf(e.getMessage()));
        }
        Files.delete(copy);
    }

    private void record(String... fields) {
        index.add(String.join(
                "\t",
                List.of(fields).stream()
                        .map(field -> field.replaceAll("\\p{Cc}", " "))
                        .toList()));
    }
}
