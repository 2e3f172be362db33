package org.faultline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultline.cli.output.TerminalText;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.TableType;
import org.faultline.study.internal.ExtensionFailure;

/** The options that follow from what a method declares. */
final class MethodOptions {
    static final String METHOD = "method";
    static final String STUDY = "study";

    private MethodOptions() {}

    /** Declares the options that choose a method, and lets the method's own pass. */
    static CommandSyntax declare(CommandSyntax syntax) {
        return syntax.open()
                .option(METHOD, "ID", "The calculation. Default: " + Calculator.DEFAULT_ID + ".")
                .option(
                        STUDY,
                        "NAME",
                        "Take the method, scenario and settings of a saved study. Options override them.");
    }

    /** The method that the arguments name, or the default one. */
    static Calculator chosen(CommandArguments arguments) {
        return Calculator.named(arguments.value(METHOD).orElse(Calculator.DEFAULT_ID));
    }

    /** The ids of a method's settings. */
    static List<String> ids(Calculator calculator) {
        return Stream.concat(calculator.parameters().stream().map(Parameter::id), Stream.of(Request.TABLE))
                .toList();
    }

    /** The ids of the settings of every method that works. One that does not is reported if it is chosen. */
    static List<String> idsOfAny() {
        return Calculator.all().stream()
                .flatMap(calculator -> {
                    try {
                        return ids(calculator).stream();
                    } catch (ExtensionFailure e) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    /** The settings that the arguments give, each checked against the method. */
    static Map<String, List<String>> settings(CommandArguments arguments, Calculator calculator) {
        Map<String, List<String>> settings = arguments.others(ids(calculator));
        for (Parameter<?> parameter : calculator.parameters()) {
            parameter.parse(settings.getOrDefault(parameter.id(), List.of()));
        }
        List<String> tables = calculator.tables().stream().map(TableType::id).toList();
        for (String table : settings.getOrDefault(Request.TABLE, List.of())) {
            Parameter.choice(Request.TABLE, "Table", tables, "").parse(List.of(table));
        }
        return settings;
    }

    /** Adds the chosen method's options, and the list of methods, to a help text. */
    static CommandSyntax describe(CommandSyntax syntax, CommandArguments arguments, boolean withTables) {
        Calculator calculator = chosen(arguments);
        for (Parameter<?> parameter : calculator.parameters()) {
            syntax.option(parameter.id(), valueLabel(parameter), help(parameter));
        }
        if (withTables) {
            syntax.option(
                    Request.TABLE,
                    "ID",
                    "The table to give. Repeatable, except in CSV. Default: "
                            + calculator.tables().get(0).id() + ".");
            syntax.remark(list(
                    "Tables of " + calculator.id() + ":", calculator.tables(), TableType::id, TableType::description));
        }
        return syntax.remark(list(
                "Methods (the options above are those of " + calculator.id() + "; for another's, add --method ID):",
                Calculator.all(),
                Calculator::id,
                Calculator::name));
    }

    private static <T> List<String> list(
            String heading, List<T> items, Function<T, String> id, Function<T, String> description) {
        List<String> lines = new ArrayList<>(List.of(heading));
        items.forEach(
                item -> lines.add("  " + TerminalText.padded(id.apply(item), 16) + " " + description.apply(item)));
        return lines;
    }

    private static String valueLabel(Parameter<?> parameter) {
        return switch (parameter.kind()) {
            case NUMBER -> "NUMBER";
            case CHOICE -> String.join("|", parameter.choices());
            case SELECTION -> "LIST";
            case LOCATION -> "ID";
            case TEXT -> "TEXT";
        };
    }

    private static String help(Parameter<?> parameter) {
        var help = new StringJoiner(" ");
        help.add(parameter.label() + (parameter.unit().isEmpty() ? "" : ", in " + parameter.unit()) + ".");
        if (!parameter.help().isEmpty()) {
            help.add(parameter.help());
        }
        if (parameter.kind() == Parameter.Kind.SELECTION) {
            help.add("Any of " + String.join(", ", parameter.choices()) + ", with commas between.");
        }
        if (parameter.isRepeatable()) {
            help.add("Repeatable.");
        }
        if (!parameter.defaultText().isEmpty()) {
            help.add("Default: " + parameter.defaultText() + ".");
        }
        return help.toString();
    }
}
