package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An unpacked product that has the benchmark's bundle, and the commands that start it. */
record Product(Path home) {
    /** The command line as a user starts it. */
    ProcessBuilder faultline(Object... words) {
        return new ProcessBuilder(Stream.concat(Stream.of(home.resolve("faultline")), Stream.of(words))
                .map(Object::toString)
                .toList());
    }

    /** An application of the benchmark's, through Equinox's own launcher. */
    ProcessBuilder application(List<String> javaOptions, String id, Object... words) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        try (var jars = Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            command.addAll(List.of(
                    "-jar",
                    jars.iterator().next().toString(),
                    "-data",
                    "@none",
                    "-application",
                    "org.faultline.benchmark." + id));
        }
        Stream.of(words).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }
}
