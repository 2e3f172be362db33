package org.faultline.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The operands and options of a command. Options are named without their dashes. It serves for one parse. */
final class Syntax {
    static final String HELP = "help";
    static final String VERBOSE = "verbose";
    static final String QUIET = "quiet";

    private static final Pattern LONG_OPTION = Pattern.compile("--([^=\\s]+)(=.*)?", Pattern.DOTALL);

    private final CommandSpec spec = CommandSpec.create();
    private final List<String> operands;
    private final List<String> footer = new ArrayList<>();
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<String> declared = new LinkedHashSet<>();
    private boolean open;

    Syntax(String... operands) {
        this.operands = List.of(operands);
        spec.interpolateVariables(false);
    }

    /** Adds an option without a value. */
    Syntax flag(String name, String help) {
        declared.add(name);
        spec.addOption(
                OptionSpec.builder(name.equals(HELP) ? new String[] {"-h", "--help"} : new String[] {"--" + name})
                        .arity("0")
                        .description(help)
                        .build());
        return this;
    }

    /** Adds an option that takes the next word as its value, whatever that looks like. */
    Syntax option(String name, String valueLabel, String help) {
        declared.add(name);
        addOption(name, valueLabel, help);
        return this;
    }

    /** Adds the options that say how many findings are shown. */
    Syntax withFindings() {
        return flag(VERBOSE, "List every warning and note.").flag(QUIET, "Hide notes.");
    }

    /** Lets options that are not declared pass, each with a value. The command must check {@link Arguments#others}. */
    Syntax open() {
        open = true;
        return this;
    }

    /** Adds a paragraph to the end of the help. */
    Syntax remark(List<String> lines) {
        footer.add("");
        lines.forEach(line -> footer.add(literal(line)));
        return this;
    }

    /** @throws UsageException if the words do not fit */
    Arguments parse(List<String> words) {
        flag(HELP, "");
        for (String word : words) {
            Matcher option = LONG_OPTION.matcher(word);
            if (open && option.matches() && !spec.optionsMap().containsKey("--" + option.group(1))) {
                addOption(option.group(1), "VALUE", "");
            }
        }
        spec.addPositional(PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(String[].class)
                .build());
        ParseResult result;
        try {
            result = commandLine().parseArgs(words.toArray(String[]::new));
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        if (!result.unmatched().isEmpty()) {
            throw Arguments.unknown(result.unmatched().get(0), declared);
        }
        for (OptionSpec option : result.matchedOptions()) {
            if (option.arity().max() == 0) {
                values.put(option.longestName().substring(2), List.of(""));
            }
        }
        String[] given = result.matchedPositionalValue(0, new String[0]);
        return new Arguments(operands, List.of(given), values, declared);
    }

    /** The help text. */
    String usage(String command, String summary) {
        flag(HELP, "Show this help.");
        spec.usageMessage()
                .width(100)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .customSynopsis("faultline " + command + " " + String.join(" ", operands) + " [OPTIONS]")
                .description(literal(summary) + ".")
                .optionListHeading("%nOptions:%n")
                .footer(footer.toArray(String[]::new));
        return commandLine().setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    }

    private void addOption(String name, String valueLabel, String help) {
        spec.addOption(OptionSpec.builder("--" + name)
                .arity("1")
                .type(String.class)
                .paramLabel(valueLabel)
                .description(help)
                .parameterConsumer((rest, option, command) -> {
                    if (!rest.isEmpty()) {
                        values.computeIfAbsent(name, key -> new ArrayList<>()).add(rest.pop());
                    } else if (declared.contains(name)) {
                        throw Arguments.lacksValue(name);
                    } else {
                        values.put(name, List.of());
                    }
                })
                .build());
    }

    private CommandLine commandLine() {
        return new CommandLine(spec)
                .setExpandAtFiles(false)
                .setAbbreviatedOptionsAllowed(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setTrimQuotes(false)
                .setOverwrittenOptionsAllowed(true)
                .setUnmatchedArgumentsAllowed(true);
    }

    /** Picocli reads the summary and the footer as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
