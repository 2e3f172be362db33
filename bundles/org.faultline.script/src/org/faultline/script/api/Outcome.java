package org.faultline.script.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.Explanation;
import org.faultline.study.Parameter;
import org.faultline.study.Report;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;

/** The result of a run. It stands for its first table too. */
public final class Outcome extends RowTable {
    private static final List<String> OPTIONS = List.of("title", "author", "explain", "omit", "wide");
    private static final List<String> PARTS = List.of("diagrams", "charts", "input");

    private final Host host;
    private final @Nullable Path file;
    private final Setup setup;
    private final Result result;
    private final Map<String, RowTable> byId = new LinkedHashMap<>();

    Outcome(Host host, @Nullable Path file, Setup setup, Result result) {
        super(result.table(), file);
        this.host = host;
        this.file = file;
        this.setup = setup;
        this.result = result;
        result.tables().forEach(table -> byId.put(table.id(), new RowTable(table, file)));
    }

    /** One of the tables that the run was asked for. */
    public RowTable table(String id) {
        if (byId.containsKey(id)) {
            return byId.get(id);
        }
        List<String> ids =
                setup.calculator().tables().stream().map(TableType::id).toList();
        throw new FaultlineException(
                ids.contains(id)
                        ? "the table '" + id + "' was not calculated; name it in the setting 'table' of the run"
                        : "there is no table '" + id + "'" + Words.hint(id, ids));
    }

    public List<Values> getFindings() {
        return Values.ofFindings(result.findings());
    }

    /** Whether a rating or limit is exceeded. Results that judge nothing give an error, not a clean bill. */
    public boolean isViolation() {
        if (result.tables().stream().allMatch(table -> table.loadings().isEmpty())) {
            throw new FaultlineException("these results are not judged against any rating or limit; run 'duty'");
        }
        return result.hasViolation();
    }

    /** The derivations at some places or, with none, at those of the run. */
    public List<Values> explain(Object... places) {
        List<String> at = Words.all(places);
        Request request =
                at.isEmpty() ? setup.request() : setup.request().with(Parameter.AT.id(), at.toArray(String[]::new));
        if (setup.calculator().parameters().contains(Parameter.AT)
                && request.get(Parameter.AT).isEmpty()) {
            throw new FaultlineException("name the place to explain");
        }
        Explanation explanation = Attempt.get(() -> setup.calculator().explain(request));
        List<Finding> further = new ArrayList<>(explanation.findings());
        further.removeAll(new HashSet<>(result.findings()));
        host.tell(further, file);
        return Values.listOf(explanation.derivations().stream().map(Values::ofDerivation));
    }

    public void report(@Nullable Object target) {
        report(Map.of(), target);
    }

    /** Writes the kind of report that the name ends in, with options as {@code faultline report} has them. */
    public void report(Map<?, ?> options, @Nullable Object target) {
        Path path = output(target);
        var findings = new Findings();
        Attempt.run(() -> {
            Report report = new Report(setup.calculator(), setup.request(), result)
                    .withFact("File", Objects.toString(file, ""))
                    .withFact("Script", host.script().toString());
            for (var fact : setup.facts().entrySet()) {
                report = report.withFact(fact.getKey(), fact.getValue());
            }
            for (var option : options.entrySet()) {
                report = with(report, String.valueOf(option.getKey()), option.getValue());
            }
            report.write(path, findings);
            findings.throwIfErrors();
        });
        host.tell(findings.list(), path);
    }

    private static Report with(Report report, String option, @Nullable Object value) throws DataException {
        return switch (option) {
            case "title" -> report.titled(Words.of(value));
            case "author" -> report.withFact("Prepared by", Words.of(value));
            case "explain" -> report.explaining(Words.all(value));
            case "omit" -> without(report, Words.all(value));
            case "wide" -> report.with(
                    Report.Part.DETAILS,
                    Boolean.parseBoolean(Parameter.choice(option, "", List.of("false", "true"), "")
                            .parse(Words.all(value))));
            default -> throw new DataException("a report has no option '" + option + "'" + Words.hint(option, OPTIONS));
        };
    }

    private static Report without(Report report, List<String> words) {
        Report rest = report;
        for (String word : words) {
            for (String part : Parameter.selection("omit", "", PARTS, "").parse(List.of(word))) {
                rest = rest.with(Report.Part.valueOf(part.toUpperCase(Locale.ROOT)), false);
            }
        }
        return rest;
    }
}
