package org.faultline.cli;

import java.util.stream.Stream;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.Result;

/** The flags that turn verdicts into an exit status. */
final class VerdictGates {
    private static final String ON_VIOLATION = "fail-on-violation";
    private static final String ON_UNASSESSED = "fail-on-unassessed";

    private VerdictGates() {}

    static CommandSyntax declare(CommandSyntax syntax) {
        return syntax.flag(ON_VIOLATION, "End with status 3 if a rating or limit is exceeded.")
                .flag(ON_UNASSESSED, "End with status 3 if a check could not be made, or there is none.");
    }

    /** Call it before the findings are written, since it may add some. */
    static int status(CommandArguments arguments, Result result, Findings findings) {
        if (result.tables().stream().allMatch(table -> table.loadings().isEmpty())) {
            Stream.of(ON_VIOLATION, ON_UNASSESSED)
                    .filter(arguments::has)
                    .forEach(flag -> findings.add(
                            Severity.WARNING,
                            "--" + flag + " has no effect: these results are not judged against any rating or limit"));
        }
        return arguments.has(ON_VIOLATION) && result.hasViolation()
                        || arguments.has(ON_UNASSESSED) && result.hasUnassessed()
                ? ExitStatus.VIOLATION
                : ExitStatus.DONE;
    }
}
