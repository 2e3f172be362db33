package org.faultline.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;

/**
 * Makes the archive of loaded classes with which Java starts sooner. The start script names a folder for each
 * installation and Java, and uses the archive once it is there. Whoever creates the folder fills it, in a process of its
 * own that nobody waits for. Java checks each class against its jar, so the archive cannot bring back old code.
 */
public final class ClassArchive {
    /** How the start script begins the folder's name. */
    static final String FOLDER = "classes-";

    /** The copy of Equinox that goes with the archive. */
    static final String FRAMEWORK = "equinox.jar";

    private static final String ARCHIVE = "classes.jsa";
    private static final long RETRY_MS = TimeUnit.DAYS.toMillis(1);
    private static final long LONGEST_RUN_MINUTES = 5;

    /** The commands whose classes are kept. */
    private static final String REHEARSAL =
            """
            calc a.faultline
            calc a.faultline --fault all --output a.json
            check a.faultline
            convert a.faultline b.faultline.gz
            convert a.faultline b.json
            calc b.json --output b.csv
            """;

    private final Path folder;
    private final Path launcher;
    private final Path framework;

    ClassArchive(Path folder, Path launcher, Path framework) {
        this.folder = folder;
        this.launcher = launcher;
        this.framework = framework;
    }

    /** Takes the folder, the launcher's jar and Equinox's. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new ClassArchive(Path.of(args[0]), Path.of(args[1]), Path.of(args[2])).make();
    }

    /** Marks the archive as used, or has it made unless that has been tried within a day. */
    void keepUp(boolean used) {
        long now = System.currentTimeMillis();
        if (used) {
            folder.toFile().setLastModified(now);
            return;
        }
        if (Files.exists(folder) && folder.toFile().lastModified() < now - RETRY_MS) {
            UserFolders.delete(folder);
        }
        if (folder.toFile().mkdir()) {
            ProcessBuilder maker = java(
                    "-cp",
                    launcher.toString(),
                    ClassArchive.class.getName(),
                    folder.toString(),
                    launcher.toString(),
                    framework.toString());
            maker.command().add(0, "nice");
            try {
                maker.directory(folder.toFile()).start();
            } catch (IOException e) {
                // Only speed is lost, and the empty folder puts off the next attempt.
                return;
            }
        }
    }

    private void make() throws IOException, InterruptedException {
        Path draft = Files.createTempDirectory(folder, "draft");
        try {
            Path copy = draft.resolve(FRAMEWORK);
            copyUnsigned(copy);
            publish(copy);
            Files.copy(launcher.resolveSibling("../examples/iec-test-network.faultline"), draft.resolve("a.faultline"));
            Files.writeString(draft.resolve("jobs"), REHEARSAL);
            // The first run fills Equinox's caches, as they are in real use. The last fails unless the archive is
            // sound.
            if (run(draft, List.of(), "--version")
                    && run(draft, List.of("-XX:ArchiveClassesAtExit=" + ARCHIVE), "batch", "jobs")
                    && run(
                            draft,
                            List.of("-Xshare:on", "-XX:+VerifySharedSpaces", "-XX:SharedArchiveFile=" + ARCHIVE),
                            "calc",
                            "a.faultline")) {
                publish(draft.resolve(ARCHIVE));
                // By this name the start script knows that both files are whole.
                long size = Files.size(folder.resolve(ARCHIVE)) + Files.size(folder.resolve(FRAMEWORK));
                Files.createFile(folder.resolve(size + ".bytes"));
            }
        } finally {
            UserFolders.delete(draft);
        }
    }

    /** Java archives no class of a signed jar, and checks the signature at every start. Here it is checked once. */
    private void copyUnsigned(Path copy) throws IOException {
        try (var jar = new JarFile(framework.toFile())) {
            var manifest = new Manifest();
            manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
            try (var out = new JarOutputStream(Files.newOutputStream(copy), manifest)) {
                out.setLevel(Deflater.NO_COMPRESSION);
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!entry.getName().matches("META-INF/[^/]*\\.(MF|SF|RSA|DSA|EC)")) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        out.write(jar.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
    }

    /** The file appears whole or not at all, even after a power cut. */
    private void publish(Path file) throws IOException {
        file.toFile().setWritable(true);
        try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Runs Faultline with a cache of its own and no drop-ins. */
    private boolean run(Path draft, List<String> options, String... words) throws IOException, InterruptedException {
        ProcessBuilder builder = java(
                "-Dfaultline.framework=" + framework,
                "-cp",
                launcher + ":" + folder.resolve(FRAMEWORK),
                Main.class.getName());
        builder.command().addAll(1, options);
        builder.command().addAll(List.of(words));
        builder.environment().put("XDG_CACHE_HOME", draft.toString());
        builder.environment().put("FAULTLINE_DROPINS", draft.resolve("none").toString());
        Process process = builder.directory(draft.toFile()).start();
        boolean done = process.waitFor(LONGEST_RUN_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
        process.destroyForcibly();
        return done;
    }

    /** This Java, with none of the user's options or streams. */
    private static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    }
}
