package org.faultline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.model.Numbers;

/**
 * One run of another process.
 *
 * @param residentMb the most that it had in memory, as last seen before it ended
 */
record Measured(double seconds, double residentMb, String output) {
    private static final Pattern HIGH_WATER = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int POLL_MS = 10;

    static Measured run(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("faultline-benchmark", ".txt");
        try {
            long start = System.nanoTime();
            Process process = command.redirectOutput(output.toFile())
                    .redirectErrorStream(true)
                    .start();
            double residentMb = 0;
            while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                residentMb = Math.max(residentMb, residentMb(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IOException(String.join(" ", command.command()) + " failed: " + Files.readString(output));
            }
            return new Measured(seconds, residentMb, Files.readString(output));
        } finally {
            Files.delete(output);
        }
    }

    /** The number on the last line of its output. */
    double printed() {
        return Numbers.parse(output.lines().reduce("", (earlier, line) -> line));
    }

    private static double residentMb(Process process) {
        try {
            Matcher peak =
                    HIGH_WATER.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) * 1.024e-3 : 0;
        } catch (IOException e) {
            // It has just ended.
            return 0;
        }
    }
}
