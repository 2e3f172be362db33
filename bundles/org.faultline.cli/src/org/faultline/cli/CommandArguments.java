package org.faultline.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.cli.output.FindingLines;
import org.faultline.model.Spelling;

/** What a user gave to a command. What does not fit its {@link CommandSyntax} throws a {@link UsageException} when asked for. */
final class CommandArguments {
    private final List<String> operandLabels;
    private final List<String> operands;
    private final Map<String, List<String>> values;
    private final Set<String> declared;

    CommandArguments(
            List<String> operandLabels, List<String> operands, Map<String, List<String>> values, Set<String> declared) {
        this.operandLabels = operandLabels;
        this.operands = operands;
        this.values = values;
        this.declared = declared;
    }

    static UsageException unknown(String word, Collection<String> names) {
        List<String> options = names.stream().map(name -> "--" + name).toList();
        return new UsageException("unknown option '" + word + "'" + Spelling.suggestion(word, options));
    }

    static UsageException lacksValue(String name) {
        return new UsageException("--" + name + ": needs a value");
    }

    /** The file of a name that the user gave for an operand or an option. */
    static Path path(String label, String name) {
        if (name.isEmpty()) {
            throw new UsageException(label + ": the file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException(label + ": '" + name + "' cannot be a file name: " + e.getReason());
        }
    }

    String operand(int index) {
        if (operands.size() < operandLabels.size()) {
            throw new UsageException(operandLabels.get(operands.size()) + " is missing");
        }
        if (operands.size() > operandLabels.size()) {
            throw new UsageException("unexpected argument '" + operands.get(operandLabels.size()) + "'");
        }
        return operands.get(index);
    }

    Path path(int index) {
        String name = operand(index);
        return path(operandLabels.get(index), name);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** The values of an option that may be repeated. */
    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** The value of an option that may be given once. */
    Optional<String> value(String name) {
        if (all(name).size() > 1) {
            throw new UsageException("--" + name + ": is given more than once");
        }
        return all(name).stream().findFirst();
    }

    /** The options that an open syntax let pass, each of which must be one of those allowed. */
    Map<String, List<String>> others(Collection<String> allowed) {
        Map<String, List<String>> others = new LinkedHashMap<>(values);
        others.keySet().removeAll(declared);
        others.forEach((name, given) -> {
            if (!allowed.contains(name)) {
                throw unknown(
                        "--" + name,
                        Stream.concat(allowed.stream(), declared.stream()).toList());
            }
            if (given.isEmpty()) {
                throw lacksValue(name);
            }
        });
        return others;
    }

    FindingLines.Detail detail() {
        return new FindingLines.Detail(!has(CommandSyntax.QUIET), !has(CommandSyntax.VERBOSE));
    }
}
