package org.faultline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.faultline.model.DataException;
import org.faultline.model.file.AtomicFile;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parameter;

/** Where a command's results go, and in which format. */
record OutputDestination(Optional<Path> file, Format format) {
    /** How results are written. */
    enum Format {
        TABLE,
        CSV,
        JSON;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Standard output may be redirected to a file, which must be written to and not replaced. */
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout");

    static CommandSyntax declare(CommandSyntax syntax, List<Format> formats) {
        return syntax.option(
                        "format",
                        String.join("|", ids(formats)),
                        "Default: as the name of the output ends, else table.")
                .option("output", "FILE", "Write to this file, whole or not at all.");
    }

    static OutputDestination of(CommandArguments arguments, List<Format> formats) {
        Optional<String> name = arguments.value("output").filter(given -> !STANDARD_OUTPUT.contains(given));
        String lowerName = name.orElse("").toLowerCase(Locale.ROOT);
        String byName = lowerName.endsWith(".csv") ? "csv" : lowerName.endsWith(".json") ? "json" : "table";
        String id = Parameter.choice("format", "Format", ids(formats), "")
                .parse(List.of(arguments.value("format").orElse(byName)));
        return new OutputDestination(
                name.map(given -> CommandArguments.path("--output", given)),
                formats.get(ids(formats).indexOf(id)));
    }

    /** Refuses an output that is the input, or part of it, under any name. */
    static void protect(Path input, Path output) throws DataException {
        try {
            if (new NetworkFile(input).includes(output)) {
                throw new UsageException(
                        "the output " + output + " is the network itself, or part of it; give another name");
            }
        } catch (IOException e) {
            throw new DataException("cannot write " + output + ": " + NetworkFile.cause(e));
        }
    }

    void protect(Path input) throws DataException {
        if (file.isPresent()) {
            protect(input, file.get());
        }
    }

    void write(CommandStreams console, CommandStreams.Content content) throws DataException {
        if (file.isEmpty()) {
            console.print(content);
            return;
        }
        try {
            AtomicFile.replace(file.get(), content::encodeTo);
        } catch (IOException e) {
            throw new DataException("cannot write " + file.get() + ": " + NetworkFile.cause(e));
        }
    }

    private static List<String> ids(List<Format> formats) {
        return formats.stream().map(Format::id).toList();
    }
}
