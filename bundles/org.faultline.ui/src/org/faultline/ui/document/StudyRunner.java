package org.faultline.ui.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** The calculations of a document: what to run, the latest outcome, and whether that still holds. */
public final class StudyRunner {
    /** The table of partial currents that diagrams show for the chosen fault. */
    private static final String BRANCHES = "branches";

    private static final int REVIEW_DELAY_MS = 150;

    /** How the latest outcome stands to the network and the setup. */
    public enum State {
        /** Calculated from the network and the setup as they are now. */
        CURRENT,
        /** A calculation is under way. An outcome that is still there is out of date. */
        RUNNING,
        /** The outcome is out of date, or there is none, and nothing is running. */
        STALE,
        /** The network or the setup as they are now give no result. There is no outcome. */
        FAILED
    }

    private final Document document;
    private final List<Finding> importFindings;
    private final SupersedingJob calculation = new SupersedingJob("Calculating");
    private final SupersedingJob review = new SupersedingJob("Checking the data");
    private final SupersedingJob partials = new SupersedingJob("Calculating partial currents");
    private StudySetup setup = StudySetup.DEFAULT;
    private State state = State.STALE;
    private boolean live = true;
    private Optional<FinishedStudy> outcome = Optional.empty();
    private Optional<Table> flows = Optional.empty();
    private List<Finding> runFindings = List.of();
    private List<Finding> dataFindings = List.of();
    private List<Finding> problems = List.of();
    private String fault = "";
    private ProgressRelay progress = new ProgressRelay(() -> {});

    StudyRunner(Document document, List<Finding> importFindings) {
        this.document = document;
        this.importFindings = List.copyOf(importFindings);
    }

    /** What the reader of the document's file skipped or assumed. */
    public List<Finding> importFindings() {
        return importFindings;
    }

    public StudySetup setup() {
        return setup;
    }

    public void setSetup(StudySetup changed) {
        if (!changed.equals(setup)) {
            if (!changed.method().equals(setup.method())) {
                progress = new ProgressRelay(() -> {});
            }
            setup = changed;
            invalidate();
            follow();
        }
    }

    /** Whether every edit is followed by a calculation. */
    public boolean isLive() {
        return live;
    }

    public void setLive(boolean on) {
        live = on;
        if (on && state == State.STALE) {
            run();
        } else {
            tell();
        }
    }

    /** Whether the last run of this method was long, so that even live mode waits to be told to run it again. */
    public boolean isLong() {
        return progress.isLong();
    }

    public State state() {
        return state;
    }

    /** How much of a long calculation is done, as in "35 %"; or empty. */
    public String progress() {
        return state == State.RUNNING ? progress.text() : "";
    }

    /** The latest outcome. Unless the state is {@link State#CURRENT}, it must be shown as out of date. */
    public Optional<FinishedStudy> outcome() {
        return outcome;
    }

    /** What the last calculation, the check of the data and the file's reader found; errors first. */
    public List<Finding> problems() {
        return problems;
    }

    /** The location whose partial currents, derivation and curves are shown: the last bus selected, or empty. */
    public String fault() {
        return fault;
    }

    /** @param location as {@code --at} takes it, or empty for none */
    public void chooseFault(String location) {
        if (!location.equals(fault)) {
            fault = location;
            findFlows();
            tell();
        }
    }

    /** The branch currents of the chosen fault. They are there only while they are current. */
    public Optional<Table> flows() {
        return flows;
    }

    public void run() {
        Network snapshot = document.snapshot();
        StudySetup asked = setup;
        review.cancel();
        var shown = new ProgressRelay(this::tell);
        progress = shown;
        calculation.start(
                cancelled -> calculate(asked, snapshot, cancelled, shown),
                fresh -> finished(fresh, snapshot),
                findings -> failed(findings, snapshot));
        state = State.RUNNING;
        tell();
    }

    public void cancel() {
        if (calculation.isRunning()) {
            calculation.cancel();
            failed(List.of(), document.snapshot());
        }
    }

    /** Calculates if live mode is on and the study is not long, and checks the data in any case. */
    public void follow() {
        if (live && !isLong()) {
            run();
        } else {
            checkData(document.snapshot());
            tell();
        }
    }

    /** Marks the results as out of date before any listener hears of the change. */
    void invalidate() {
        close();
        state = State.STALE;
        flows = Optional.empty();
    }

    void close() {
        calculation.cancel();
        review.cancel();
        partials.cancel();
    }

    private static FinishedStudy calculate(
            StudySetup setup, Network snapshot, BooleanSupplier cancelled, ProgressRelay progress)
            throws DataException {
        Calculator calculator = Calculator.named(setup.method());
        var findings = new Findings();
        Request request = setup.request(snapshot, findings);
        Result result = calculator.run(request.cancelledWhen(cancelled).reportingTo(progress));
        findings.addAll(result.findings());
        return new FinishedStudy(
                setup, calculator, request, new Result(result.tables(), findings.list()), progress.isLong());
    }

    private void finished(FinishedStudy fresh, Network snapshot) {
        outcome = Optional.of(fresh);
        state = State.CURRENT;
        findFlows();
        report(fresh.result().findings(), snapshot);
    }

    private void failed(List<Finding> findings, Network snapshot) {
        if (findings.isEmpty()) {
            state = State.STALE;
        } else {
            outcome = Optional.empty();
            state = State.FAILED;
        }
        flows = Optional.empty();
        report(findings, snapshot);
    }

    /** @param snapshot the one that was calculated. A diagram may have changed since, but that is not worth a new copy */
    private void report(List<Finding> findings, Network snapshot) {
        runFindings = findings;
        // An error of the last check may be mended by now, and the calculation has listed those that are not.
        dataFindings = dataFindings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.ERROR)
                .toList();
        gatherProblems();
        checkData(snapshot);
    }

    private void checkData(Network snapshot) {
        Optional<StudySetup> unrun = Optional.of(setup).filter(asked -> state == State.STALE);
        // For a large network it would take a core from the painting of the results.
        review.startAfter(
                Math.min(REVIEW_DELAY_MS, snapshot.getBuses().size() / 10),
                cancelled -> {
                    var findings = new Findings();
                    Calculator.review(snapshot, findings);
                    unrun.ifPresent(asked -> findings.addAll(asked.errorsInTexts(snapshot)));
                    return findings.list();
                },
                this::checked,
                this::checked);
    }

    private void checked(List<Finding> findings) {
        dataFindings = findings;
        if (state == State.STALE) {
            runFindings = List.of();
        }
        gatherProblems();
    }

    /** What stops this calculation is an error, even if the check of the data calls it a warning. */
    private void gatherProblems() {
        Set<String> seen = new HashSet<>();
        List<Finding> gathered = Stream.of(runFindings, dataFindings, importFindings)
                .flatMap(List::stream)
                .filter(finding -> seen.add(finding.text()))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
        problems = gathered.equals(problems) ? problems : gathered;
        tell();
    }

    private void findFlows() {
        partials.cancel();
        flows = Optional.empty();
        String location = fault;
        outcome.filter(known -> state == State.CURRENT && !location.isEmpty() && known.offers(BRANCHES))
                .ifPresent(known -> partials.start(
                        cancelled -> known.calculator()
                                .run(known.at(location)
                                        .with(Request.TABLE, BRANCHES)
                                        .cancelledWhen(cancelled))
                                .table(),
                        table -> {
                            flows = Optional.of(table);
                            tell();
                        },
                        // The place may have been deleted or renamed; the diagram then shows no arrows.
                        findings -> chooseFault("")));
    }

    private void tell() {
        document.tell(new DocumentNotice.Calculated());
    }
}
