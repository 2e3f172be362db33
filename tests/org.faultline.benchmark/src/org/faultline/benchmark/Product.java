package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An unpacked product that has the benchmark's bundle, and the commands that start it. */
record Product(Path home) {
    /** The command line as a user starts it. */
    ProcessBuilder faultline(Object... words) {
        var command = new ProcessBuilder(Stream.concat(Stream.of(home.resolve("faultline")), Stream.of(words))
                .map(Object::toString)
                .toList());
        command.environment().remove("FAULTLINE_JAVA_OPTS");
        return command;
    }

    /** The {@link Empty} application, through Equinox's own launcher. */
    ProcessBuilder emptyApplication() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (var jars = Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return new ProcessBuilder(
                    java,
                    "-jar",
                    jars.iterator().next().toString(),
                    "-data",
                    "@none",
                    "-application",
                    "org.faultline.benchmark.empty");
        }
    }
}
