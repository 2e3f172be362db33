package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed start script, run with a Java that prints its arguments. */
class LauncherTest {
    private static final Path SCRIPT =
            Path.of(System.getProperty("faultline.root"), "features/org.faultline.feature/launchers/faultline");

    @TempDir
    Path folder;

    private Path install(String name) throws IOException {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 2\n");
        assertTrue(java.toFile().setExecutable(true));
        Path home = folder.resolve(name);
        Files.createDirectories(home.resolve("configuration"));
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        Files.createFile(plugins.resolve("org.faultline.launcher_1.jar"));
        Files.createFile(plugins.resolve("org.eclipse.osgi_1.jar"));
        Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"17\"\n");
        return Files.copy(SCRIPT, home.resolve("faultline"));
    }

    private Run start(Path script, String... args) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(Stream.concat(Stream.of("sh", script.toString()), Stream.of(args))
                .toList());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @Test
    void passesArgumentsAsTheyAreAndHandsBackTheStatus() throws IOException, InterruptedException {
        String[] args = {"calc", "-data", "", "--", "a  'b' $c *", ":"};
        Run run = start(install("my tools"), args);
        assertEquals(2, run.status(), run.err());
        List<String> all = run.out().lines().toList();
        assertEquals(List.of(args), all.subList(all.indexOf("org.faultline.launcher.Main") + 1, all.size()));
    }

    @Test
    void saysWhyItCannotStart() throws IOException, InterruptedException {
        start(install("no#1")).failed(1, "Move it to a path without");
        start(Files.copy(SCRIPT, folder.resolve("copy"))).failed(1, "Unpack the whole archive");
    }
}
