package org.faultline.ui.results;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.faultline.model.Finding;
import org.faultline.ui.document.StudyRunner;

/** Says how the results stand. It has its place beside the tabs in every state, so nothing moves when it changes. */
final class ResultStateBanner {
    private static final Color INK = new Color(40, 30, 10);

    private final StudyRunner studies;
    private final Composite area;
    private final CLabel text;
    private final Link link;
    private List<?> shown = List.of();

    ResultStateBanner(Composite parent, StudyRunner studies) {
        this.studies = studies;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).applyTo(area);
        text = ResultWidgets.caption(area);
        text.setAlignment(SWT.RIGHT);
        link = ResultWidgets.link(area, "Cancel", () -> {
            if (studies.state() == StudyRunner.State.RUNNING) {
                studies.cancel();
            } else {
                studies.run();
            }
        });
        Stream.of(area, text, link).forEach(ResultWidgets::unthemed);
        GridDataFactory.swtDefaults()
                .grab(false, true)
                .hint(link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT)
                .applyTo(link);
    }

    /** The state in a few words. */
    static String words(StudyRunner studies) {
        boolean old = studies.outcome().isPresent();
        return switch (studies.state()) {
            case CURRENT -> "Up to date";
            case RUNNING -> ((old ? "Out of date: calculating… " : "Calculating… ") + studies.progress()).strip();
            case STALE -> old ? "Out of date" : "Not calculated";
            case FAILED -> "No result";
        };
    }

    Composite control() {
        return area;
    }

    void refresh() {
        StudyRunner.State state = studies.state();
        boolean old = state != StudyRunner.State.CURRENT && studies.outcome().isPresent();
        String words = words(studies) + detail(state);
        if (shown.equals(List.of(state, words))) {
            return;
        }
        shown = List.of(state, words);
        ResultWidgets.say(text, words);
        link.setText(state == StudyRunner.State.RUNNING ? "<a>Cancel</a>" : "<a>Run</a>");
        Color colour = state == StudyRunner.State.FAILED ? ResultWidgets.RED : old ? ResultWidgets.AMBER : null;
        Stream.of(area, text, link).forEach(control -> control.setBackground(colour));
        text.setForeground(colour == null ? ResultWidgets.QUIET : INK);
    }

    private String detail(StudyRunner.State state) {
        if (state == StudyRunner.State.FAILED) {
            return ": there are errors to mend";
        }
        if (state == StudyRunner.State.STALE && studies.isLive() && studies.isLong()) {
            return ": too long for live mode";
        }
        if (state != StudyRunner.State.CURRENT) {
            return state == StudyRunner.State.STALE && studies.outcome().isPresent()
                    ? ": not calculated since the last change"
                    : "";
        }
        String scenario = studies.setup().scenario();
        int warnings = (int) studies.outcome().orElseThrow().result().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .count();
        return (scenario.isEmpty() ? "" : ", scenario " + scenario)
                + (warnings == 0 ? "" : ", with " + ResultWidgets.count(warnings, "warning"));
    }
}
