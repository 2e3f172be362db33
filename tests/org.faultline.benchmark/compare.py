"""Times two builds of the product in turns, and prints each line of the benchmarks for both. releng/benchmark starts it."""

import argparse
import os
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LIMIT = 1.15
NUMBER = r"(\d+(?:\.\d+)?)"
# A line that an earlier build may lack, with the line that it is then held against and the limit for that.
STAND_INS = {"Warm: k3, all quantities, exact offset": ("Warm: k3, all quantities", 2)}
SIZES = (10_000, 100_000, 1_000_000)


class Build:
    """An unpacked product with its own benchmark bundle, and the times in ms that have been taken of it."""

    def __init__(self, home, scratch):
        self.home, self.scratch, self.times = Path(home), Path(scratch), {}
        self.launcher = self.home / "faultline"
        self.scratch.mkdir()

    def start(self, *words, java=""):
        variables = {"FAULTLINE_JAVA_OPTS": java, "XDG_CACHE_HOME": str(self.home / "cache"), "NO_AT_BRIDGE": "1"}
        variables["XDG_STATE_HOME"] = tempfile.mkdtemp(dir=self.scratch)
        return subprocess.Popen(
            list(map(str, words)), env=os.environ | variables, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )

    def run(self, *words, java="", line=None):
        """Gives the output. The time of the whole process counts for the line, if one is named."""
        start = time.perf_counter()
        process = self.start(*words, java=java)
        output = process.communicate()[0]
        if process.returncode != 0:
            fail(process, output)
        if line:
            self.times.setdefault(line, []).append(1000 * (time.perf_counter() - start))
        return output

    def read(self, output, pattern, *lines, ms=1):
        """Takes times from the rows that match: the first group names the row, and each further one is a line's time."""
        rows = re.findall(pattern, output, re.MULTILINE)
        if not rows:
            sys.exit(f"error: the benchmark of {self.home} printed no row like {pattern}:\n{output}")
        for name, *values in rows:
            for line, value in zip(lines, values):
                self.times.setdefault(line.format(name), []).append(ms * float(value))

    def fill_caches(self):
        """Waits for the archive of classes, so that no timed run lacks it or shares the machine with its maker."""
        self.run(self.launcher, "--version")
        for _ in range(120):
            if any(self.home.glob("cache/faultline/classes-*/*.bytes")):
                return
            time.sleep(1)
        sys.exit(f"error: {self.home} made no archive of classes. Delete that folder and try again.")


def fail(process, output):
    sys.exit(f"error: {' '.join(process.args)} failed:\n{output}")


def turns(builds, rounds):
    """A B, B A, A B and so on, so that a drift of the machine's speed slows both alike."""
    return [build for index in range(rounds) for build in builds[:: -1 if index % 2 else 1]]


def warm(builds, rounds, networks):
    """The benchmark calls its baseline before each of its rounds. Here that stops it, until the other build has had a turn."""
    pause = builds[0].scratch / "pause"
    pause.write_text("kill -STOP $PPID; echo 1\n")
    for index in range(rounds):
        processes = {
            # With the scratch folder for a product, it ends where it would go on to the whole processes.
            build: build.start(
                build.launcher, "benchmark", "speed", networks.large, build.scratch, "sh", pause, java="-Xmx512m"
            )
            for build in builds[:: -1 if index % 2 else 1]
        }
        try:
            waiting = [process for process in processes.values() if pauses(process)]
            while waiting:
                process = waiting.pop(0)
                process.send_signal(signal.SIGCONT)
                waiting += [process] if pauses(process) else []
        finally:
            for process in processes.values():
                process.kill()
        for build, process in processes.items():
            output = process.communicate()[0]
            build.read(output, rf"^(\S.*?) +{NUMBER} +\d+ +\d+\.\d$", "Warm: {}")
            build.read(output, rf"^(Two factorisations).*: {NUMBER} ms", "Warm: {}")


def pauses(process):
    """Waits until the process stops or ends, and says whether it has only stopped."""
    return os.waitid(os.P_PID, process.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT).si_code == os.CLD_STOPPED


def processes(builds, rounds, networks):
    def commands(build):
        java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
        equinox = next(build.home.glob("plugins/org.eclipse.equinox.launcher_*.jar"))
        calc = build.launcher, "calc"
        return {
            "An empty Equinox application": (java, "-jar", equinox, "-data", "@none", "-application", "org.faultline.benchmark.empty"),
            "The 8-bus example": (*calc, build.home / "examples/iec-test-network.faultline"),
            "File to CSV": (*calc, networks.large, "--quantities", "ikss,ip", "--output", build.scratch / "result.csv"),
        }

    for name in commands(builds[0]):
        for index, build in enumerate(turns(builds, rounds + 1)):
            build.run(*commands(build)[name], line=f"Process: {name}" if index >= len(builds) else None)


def size(builds, rounds, _):
    for build in turns(builds, rounds):
        output = build.run(build.launcher, "benchmark", "generate", build.scratch, java="-Xmx4g")
        pattern = r"^ *(\d+) +(\d+\.\d).{9} +(\d+\.\d) "
        build.read(output, pattern, "{} buses: warm", "{} buses: warm, without collecting")
    # The smaller sizes take seconds, so they can have more turns.
    for buses, repeats in zip(SIZES, (4, 2, 1)):
        for verb, *target in ("calc", "--output", "result.csv"), ("convert", "saved.faultline"):
            for build in turns(builds, repeats * rounds):
                words = build.scratch / f"{buses}.faultline", *target[:-1], build.scratch / target[-1]
                build.run(build.launcher, verb, *words, java="-Xmx4g", line=f"{buses} buses: {verb}")


def earth(builds, rounds, networks):
    for build in turns(builds, rounds):
        output = build.run(build.launcher, "benchmark", "earth", networks.large, java="-Xmx512m")
        pattern = rf"^(\w+) +{NUMBER} +{NUMBER} +\S+ +{NUMBER} +\S+$"
        build.read(output, pattern, "Towers, {}: one fault", "Towers, {}: scan", "Towers, {}: each anew")
        build.read(output.partition("A mesh")[2], rf"^(\S.*?) +{NUMBER}$", "Mesh: {}")


def sweep(builds, rounds, networks):
    for build in turns(builds, rounds):
        output = build.run(build.launcher, "benchmark", "sweep", networks.medium, java="-Xmx512m")
        build.read(output, rf"^(\w+) +median +{NUMBER} s$", "Sweep: {}", ms=1000)


def workbench(builds, rounds, networks):
    java = f"-Dfaultline.benchmark.edited={networks.medium} -Dfaultline.benchmark.large={networks.large}"
    for build in turns(builds, rounds):
        output = build.run("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", build.launcher, "workbench", java=java)
        build.read(output, rf"[:,] (first|median|90th percentile|longest) {NUMBER}", "Edit to result: {}")
        build.read(output, rf"^  (\w[\w ]*?) +{NUMBER}$", "Longest hold: {}")


# Each with its usual number of rounds.
PARTS = {warm: 2, processes: 6, size: 1, earth: 2, sweep: 2, workbench: 2}


def report(builds):
    """Prints the times taken so far and forgets them. Gives the lines that are too slow, or that the checkout has lost."""
    earlier, now = (build.times for build in builds)
    bad = []
    limits = {line: limit for line, (other, limit) in STAND_INS.items() if line in now and line not in earlier and other in earlier}
    earlier.update({line: earlier[STAND_INS[line][0]] for line in limits})
    for line in earlier | now:
        if line in earlier and line in now:
            before, after = statistics.median(earlier[line]), statistics.median(now[line])
            pairs = [b / a for a, b in zip(earlier[line], now[line])]
            spread = f"{min(pairs):.2f} to {max(pairs):.2f}" if len(pairs) > 1 else ""
            row = f"{before:12.1f} {after:12.1f} {after / before:6.2f} {len(pairs):6}  {spread:12}"
            is_bad = after / before > limits.get(line, LIMIT)
            row += "  slower" if is_bad else ""
        else:
            is_bad = line in earlier
            row = "only in the earlier build" if is_bad else "only in this checkout"
        bad += [line] if is_bad else []
        print(f"{line:44} {row}".rstrip(), flush=True)
    earlier.clear()
    now.clear()
    return bad


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in "earlier", "checkout", "large", "medium":
        parser.add_argument(name)
    parser.add_argument("rounds", type=int, help="0 for each part's usual number")
    parser.add_argument("parts", nargs="+")
    options = parser.parse_args()
    bad = []
    with tempfile.TemporaryDirectory(prefix="faultline-benchmark") as scratch:
        builds = [Build(options.earlier, Path(scratch, "earlier")), Build(options.checkout, Path(scratch, "checkout"))]
        for build in builds:
            build.fill_caches()
        print(f"{'':44} {'earlier, ms':>12} {'checkout, ms':>12} {'ratio':>6} {'rounds':>6}  their ratios", flush=True)
        for part, rounds in PARTS.items():
            if part.__name__ in options.parts:
                part(builds, options.rounds or rounds, options)
                bad += report(builds)
    print(f"\nLines that are more than {LIMIT - 1:.0%} slower, or missing: {'; '.join(bad) or 'none'}")
    return 1 if bad else 0


if __name__ == "__main__":
    sys.exit(main())
