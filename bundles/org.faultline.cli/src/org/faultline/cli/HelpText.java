package org.faultline.cli;

import java.util.Collection;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lays out the help of a command. */
final class HelpText {
    private HelpText() {}

    static String of(String synopsis, String summary, Collection<CommandSyntax.Option> options, List<String> footer) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        for (CommandSyntax.Option option : options) {
            String name = "--" + option.name();
            var builder = option.name().equals(CommandSyntax.HELP)
                    ? OptionSpec.builder("-h", name)
                    : OptionSpec.builder(name);
            if (!option.isFlag()) {
                builder.arity("1").type(String.class).paramLabel(option.valueLabel());
            }
            spec.addOption(builder.description(option.help()).build());
        }
        spec.usageMessage()
                .width(100)
                .longOptionsMaxWidth(30)
                .sortOptions(false)
                .customSynopsis(synopsis)
                .description(literal(summary) + ".")
                .optionListHeading("%nOptions:%n")
                .footer(footer.stream().map(HelpText::literal).toArray(String[]::new));
        return new CommandLine(spec).setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    }

    /** Picocli reads the summary and the footer as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
