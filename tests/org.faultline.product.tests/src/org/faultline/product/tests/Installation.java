package org.faultline.product.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The Linux archive, unpacked into a path with spaces and run as a user would: from another folder, with no display. */
record Installation(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("faultline.root"));

    /** What came of a run. */
    record Outcome(int status, String out, String err) {
        /** The same as it should be from a run that succeeds, with nothing but the notes of its defaults on standard error. */
        Outcome asClean() {
            return new Outcome(0, out, err.replaceAll("(?m)^(?!note: ).*\\n?", ""));
        }
    }

    static Installation unpack(Path folder) throws IOException, InterruptedException {
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        String archive =
                ROOT.resolve("target/dist/faultline-linux-x86_64.tar.gz").toString();
        var tar = new ProcessBuilder("tar", "-xzf", archive, "-C", tools.toString());
        if (tar.inheritIO().start().waitFor() != 0) {
            throw new IOException("cannot unpack " + archive);
        }
        return new Installation(folder);
    }

    Path home() {
        return folder.resolve("my tools/faultline");
    }

    /** The one XDG_CACHE_HOME in which runs may have an archive of classes made. */
    Path sharingCache() {
        return folder.resolve("sharing cache");
    }

    List<Outcome> runThreeAtOnce(Map<String, String> variables, String... arguments) {
        return IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> run(variables, arguments), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    Outcome run(Map<String, String> variables, String... arguments) {
        return run(command(variables, arguments));
    }

    ProcessBuilder command(Map<String, String> variables, String... arguments) {
        var builder = new ProcessBuilder(home().resolve("faultline").toString());
        builder.command().addAll(List.of(arguments));
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("DISPLAY|JAVA_TOOL_OPTIONS|FAULTLINE_.*"));
        environment.put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        environment.put("XDG_DATA_HOME", folder.resolve("my data").toString());
        environment.putAll(variables);
        if (!variables.containsValue(sharingCache().toString())) {
            // With this, no run leaves a process behind to make the archive of classes.
            environment.merge("FAULTLINE_JAVA_OPTS", " -Xshare:auto", String::concat);
        }
        return builder.directory(folder.toFile());
    }

    /** The command that runs these lines in one process. */
    ProcessBuilder batch(String javaOptions, List<String> lines) throws IOException {
        Files.write(folder.resolve("jobs"), lines);
        return command(Map.of("FAULTLINE_JAVA_OPTS", javaOptions), "batch", "jobs");
    }

    Outcome run(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile(folder, "out", "");
            Path err = Files.createTempFile(folder, "err", "");
            int status = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start()
                    .waitFor();
            return new Outcome(status, Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
