package org.faultline.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.internal.Checksum;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.study.internal.ExtensionPoint;
import org.faultline.study.text.ProductVersion;

/** A result with all that a reader needs to check and sign it. Immutable, but for the network that it refers to. */
public final class Report {
    /** What a report may have or leave out. */
    public enum Part {
        DIAGRAMS,
        CHARTS,
        /** The network's data. */
        INPUT,
        /** The detail columns of the results. */
        DETAILS
    }

    private final Calculator calculator;
    private final Request request;
    private final Result result;
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Set<Part> parts = EnumSet.complementOf(EnumSet.of(Part.DETAILS));
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<Derivation> derivations = new ArrayList<>();
    private String title;

    /** @param result what the calculator gave for the request */
    public Report(Calculator calculator, Request request, Result result) {
        this.calculator = calculator;
        this.request = request;
        this.result = result;
        title = result.table().title();
        findings.addAll(result.findings());
    }

    /** The file name endings, such as {@code .pdf}, of the installed kinds of report. */
    public static List<String> endings() {
        return ExtensionPoint.REPORTS.all().stream()
                .flatMap(kind -> kind.endings().stream())
                .toList();
    }

    public Report titled(String text) {
        return changed(copy -> copy.title = text);
    }

    /** This report with a line in its title block, such as the scenario or the author. */
    public Report withFact(String label, String value) {
        return changed(copy -> copy.facts.put(label, value));
    }

    /** This report with the name of the network's file and, if that is a single file, its checksum. */
    public Report withSource(Path file) throws DataException {
        Report named = withFact("File", file.toString());
        return Files.isRegularFile(file) ? named.withFact("SHA-256 of the file", Checksum.of(file)) : named;
    }

    /** This report with further findings, such as those from reading the file. */
    public Report withFindings(List<Finding> more) {
        return changed(copy -> copy.findings.addAll(more));
    }

    /** This report with a part, or without it. */
    public Report with(Part part, boolean isWanted) {
        return changed(copy -> {
            copy.parts.remove(part);
            copy.parts.addAll(isWanted ? Set.of(part) : Set.of());
        });
    }

    /**
     * This report with the derivations at some places, named as for {@link Parameter#AT}.
     *
     * @throws DataException if a place is unknown, or the method gives no derivation
     */
    public Report explaining(List<String> places) throws DataException {
        if (places.isEmpty()) {
            return this;
        }
        if (!calculator.parameters().contains(Parameter.AT)) {
            throw new DataException("the method " + calculator.id() + " has no derivation for a place");
        }
        return with(calculator.explain(request.with(Parameter.AT.id(), places.toArray(String[]::new))));
    }

    /**
     * As {@link #explaining}, but where that fails it gives this report, and adds a note that says why. With no places, a
     * method that takes no location adds the derivation of its whole run, if it has one.
     */
    public Report explainingIfAble(List<String> places, Findings problems) {
        try {
            return places.isEmpty() && !calculator.parameters().contains(Parameter.AT)
                    ? explainingRun()
                    : explaining(places);
        } catch (DataException e) {
            problems.add(Finding.Severity.INFO, "the report has no derivation: " + e.getMessage());
            return this;
        }
    }

    /** Writes the kind of report that the file's name ends in. If that fails, an existing file is left as it was. */
    public void write(Path file, Findings problems) throws DataException {
        try {
            Extension kind = Extension.forName(ExtensionPoint.REPORTS.all(), String.valueOf(file.getFileName()));
            ReportWriter writer = kind.create("writer", ReportWriter.class);
            kind.call(() -> {
                AtomicFile.replace(file, out -> writer.write(this, out, problems));
                return file;
            });
        } catch (IOException e) {
            throw new DataException("cannot write " + file + ": " + NetworkFile.cause(e));
        } catch (DataException e) {
            throw NetworkFile.placed("cannot write " + file, e);
        }
    }

    public String title() {
        return title;
    }

    /** The lines of the title block by label, with the product's version, the time, and a checksum of the data as calculated. */
    public Map<String, String> titleBlock() {
        Network network = request.network();
        Map<String, String> block = new LinkedHashMap<>();
        block.put("Network", Objects.requireNonNullElse(network.getName(), ""));
        block.put("Description", Objects.requireNonNullElse(network.getDescription(), ""));
        block.put("Method", calculator.name() + " (" + calculator.id() + ")");
        block.putAll(facts);
        block.put("SHA-256 of the data", Checksum.of(network));
        block.put("Calculated with", "Faultline " + ProductVersion.version());
        block.put(
                "Written",
                OffsetDateTime.now().format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'xxx", Locale.ROOT)));
        block.values().removeIf(String::isBlank);
        return block;
    }

    public Calculator calculator() {
        return calculator;
    }

    public Request request() {
        return request;
    }

    public Result result() {
        return result;
    }

    /** Whether a writer should include a part. */
    public boolean has(Part part) {
        return parts.contains(part);
    }

    /** Those of the result, and all that were added. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public List<Derivation> derivations() {
        return List.copyOf(derivations);
    }

    private Report explainingRun() throws DataException {
        try {
            return with(calculator.explain(request));
        } catch (DataException e) {
            // The same request gave a result, so the method has no derivation.
            return this;
        } catch (ExtensionFailure e) {
            throw new DataException(e.getMessage());
        }
    }

    private Report with(Explanation explanation) {
        return changed(copy -> copy.derivations.addAll(explanation.derivations()))
                .withFindings(explanation.findings());
    }

    private Report changed(Consumer<Report> change) {
        var copy = new Report(calculator, request, result);
        copy.title = title;
        copy.facts.putAll(facts);
        copy.parts.clear();
        copy.parts.addAll(parts);
        copy.findings.addAll(findings);
        copy.derivations.addAll(derivations);
        change.accept(copy);
        return copy;
    }
}
