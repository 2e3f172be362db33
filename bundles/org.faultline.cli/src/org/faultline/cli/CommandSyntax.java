package org.faultline.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The operands and options of a command. Options are named without their dashes. It serves for one parse. */
final class CommandSyntax {
    static final String HELP = "help";
    static final String VERBOSE = "verbose";
    static final String QUIET = "quiet";

    /** An option, whose value has no label if it takes none. */
    record Option(String name, String valueLabel, String help) {
        boolean isFlag() {
            return valueLabel.isEmpty();
        }
    }

    private final List<String> operands;
    private final List<String> footer = new ArrayList<>();
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, Option> declared = new LinkedHashMap<>();
    private boolean open;

    CommandSyntax(String... operands) {
        this.operands = List.of(operands);
    }

    /** Adds an option without a value. */
    CommandSyntax flag(String name, String help) {
        return option(name, "", help);
    }

    /** Adds an option that takes the next word as its value, whatever that looks like. */
    CommandSyntax option(String name, String valueLabel, String help) {
        if (declared.containsKey(name)) {
            throw new IllegalArgumentException("--" + name + " is declared twice");
        }
        declared.put(name, new Option(name, valueLabel, help));
        return this;
    }

    /** Adds the options that say how many findings are shown. */
    CommandSyntax withFindings() {
        return flag(VERBOSE, "List every warning and note.").flag(QUIET, "Hide notes.");
    }

    /** Lets options that are not declared pass, each with a value. The command must check {@link CommandArguments#others}. */
    CommandSyntax open() {
        open = true;
        return this;
    }

    /** Adds a paragraph to the end of the help. */
    CommandSyntax remark(List<String> lines) {
        footer.add("");
        footer.addAll(lines);
        return this;
    }

    /**
     * Reads {@code --name value}, {@code --name=value} and operands in any order; after {@code --}, only operands.
     * Picocli is not used for this, since loading it takes longer than a small study.
     *
     * @throws UsageException if the words do not fit
     */
    CommandArguments parse(List<String> words) {
        flag(HELP, "");
        List<String> given = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(given::add);
            } else if (!word.startsWith("-") || word.matches("-(\\d+\\.?\\d*|\\.\\d+)?")) {
                given.add(word);
            } else {
                take(word.equals("-h") ? "--" + HELP : word, rest);
            }
        }
        return new CommandArguments(operands, given, values, declared.keySet());
    }

    /** The help text. */
    String usage(String command, String summary) {
        flag(HELP, "Show this help.");
        String synopsis = "faultline " + command + " " + String.join(" ", operands) + " [OPTIONS]";
        return HelpText.of(synopsis, summary, declared.values(), footer);
    }

    private void take(String word, Iterator<String> rest) {
        String[] parts = word.split("=", 2);
        String name = word.startsWith("--") ? parts[0].substring(2) : "";
        boolean known = declared.containsKey(name);
        if (!known && !(open && name.matches("\\S+"))) {
            throw CommandArguments.unknown(word, declared.keySet());
        }
        List<String> list = new ArrayList<>(values.getOrDefault(name, List.of()));
        if (known && declared.get(name).isFlag()) {
            if (parts.length > 1) {
                throw new UsageException("--" + name + ": takes no value");
            }
            list = List.of("");
        } else if (parts.length > 1 || rest.hasNext()) {
            list.add(parts.length > 1 ? parts[1] : rest.next());
        } else if (!known) {
            // Arguments.others tells an unknown option from one that lacks its value.
            list.clear();
        } else {
            throw CommandArguments.lacksValue(name);
        }
        values.put(name, list);
    }
}
