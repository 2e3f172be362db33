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
import org.faultline.ui.document.Studies;

/** Says how the results stand. It has its place beside the tabs in every state, so nothing moves when it changes. */
final class Banner {
    private static final Color INK = new Color(40, 30, 10);

    private final Studies studies;
    private final Composite area;
    private final CLabel text;
    private final Link link;
    private List<?> shown = List.of();

    Banner(Composite parent, Studies studies) {
        this.studies = studies;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).applyTo(area);
        text = Widgets.caption(area);
        text.setAlignment(SWT.RIGHT);
        link = Widgets.link(area, "Cancel", () -> {
            if (studies.state() == Studies.State.RUNNING) {
                studies.cancel();
            } else {
                studies.run();
            }
        });
        Stream.of(area, text, link).forEach(Widgets::unthemed);
        GridDataFactory.swtDefaults()
                .grab(false, true)
                .hint(link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT)
                .applyTo(link);
    }

    /** The state in a few words. */
    static String words(Studies studies) {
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
        Studies.State state = studies.state();
        boolean old = state != Studies.State.CURRENT && studies.outcome().isPresent();
        String words = words(studies) + detail(state);
        if (shown.equals(List.of(state, words))) {
            return;
        }
        shown = List.of(state, words);
        Widgets.say(text, words);
        link.setText(state == Studies.State.RUNNING ? "<a>Cancel</a>" : "<a>Run</a>");
        Color colour = state == Studies.State.FAILED ? Widgets.RED : old ? Widgets.AMBER : null;
        Stream.of(area, text, link).forEach(control -> control.setBackground(colour));
        text.setForeground(colour == null ? Widgets.QUIET : INK);
    }

    private String detail(Studies.State state) {
        if (state == Studies.State.FAILED) {
            return ": there are errors to mend";
        }
        if (state == Studies.State.STALE && studies.isLive() && studies.isLong()) {
            return ": too long for live mode";
        }
        if (state != Studies.State.CURRENT) {
            return state == Studies.State.STALE && studies.outcome().isPresent()
                    ? ": not calculated since the last change"
                    : "";
        }
        String scenario = studies.setup().scenario();
        int warnings = (int) studies.outcome().orElseThrow().result().findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .count();
        return (scenario.isEmpty() ? "" : ", scenario " + scenario)
                + (warnings == 0 ? "" : ", with " + Widgets.count(warnings, "warning"));
    }
}
