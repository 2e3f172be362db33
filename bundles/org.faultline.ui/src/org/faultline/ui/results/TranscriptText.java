package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Shows a {@link DerivationTranscript} as text that can be selected and copied. */
final class TranscriptText {
    private static final Color HIGHLIGHT = new Color(214, 232, 250);
    private static final Color ASSUMED = new Color(160, 82, 0);
    private static final int MARGIN = 10;

    private final StyledText text;
    private final Font small;
    private final Font heading;
    private final int lineHeight;
    private DerivationTranscript transcript = new DerivationTranscript(List.of(), Set.of());
    private int clauseAt;

    TranscriptText(Composite parent) {
        text = ResultWidgets.unthemed(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        text.setLineSpacing(2);
        text.setCaret(null);
        lineHeight = text.getLineHeight();
        var fonts = new LocalResourceManager(JFaceResources.getResources(), text);
        FontDescriptor normal = FontDescriptor.createFrom(text.getFont());
        small = fonts.create(normal.increaseHeight(-2));
        heading = fonts.create(normal.increaseHeight(1).setStyle(SWT.BOLD));
        text.addListener(SWT.Resize, event -> align(false));
        var menu = new Menu(text);
        var copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("&Copy");
        copy.addListener(SWT.Selection, event -> text.copy());
        var all = new MenuItem(menu, SWT.PUSH);
        all.setText("Select &All");
        all.addListener(SWT.Selection, event -> text.selectAll());
        text.setMenu(menu);
    }

    Control control() {
        return text;
    }

    DerivationTranscript transcript() {
        return transcript;
    }

    void show(DerivationTranscript fresh, boolean keepPlace) {
        int top = text.getTopIndex();
        transcript = fresh;
        String content = fresh.text();
        text.setText(content);
        List<StyleRange> ranges = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= content.length(); end++) {
            if (end == content.length() || fresh.style(end) != fresh.style(start)) {
                if (fresh.style(start) != 0) {
                    ranges.add(range(start, end, fresh.style(start)));
                }
                start = end;
            }
        }
        text.setStyleRanges(ranges.toArray(StyleRange[]::new));
        align(true);
        text.setTopIndex(keepPlace ? top : 0);
    }

    void highlight(Optional<DerivationTranscript.Place> wanted, boolean scroll) {
        text.setLineBackground(0, text.getLineCount(), null);
        wanted.ifPresent(place -> {
            text.setLineBackground(place.firstLine(), place.lastLine() - place.firstLine() + 1, HIGHLIGHT);
            if (scroll) {
                text.setTopIndex(Math.max(0, place.firstLine() - 4));
            }
        });
    }

    /** Puts the clauses in a column of their own at the right. */
    private void align(boolean anew) {
        int equalsAt = 5 * lineHeight;
        int wanted = Math.max(2 * equalsAt, Math.min(36 * lineHeight, text.getClientArea().width * 65 / 100));
        if (anew || wanted != clauseAt) {
            clauseAt = wanted;
            // The last interval repeats, so text that has passed a stop gets only a small gap.
            text.setTabStops(new int[] {equalsAt, wanted, wanted + lineHeight});
            text.setWrapIndent(equalsAt);
            transcript.clauseLines().forEach(line -> text.setLineWrapIndent(line, 1, wanted));
        }
    }

    private StyleRange range(int start, int end, int style) {
        var range = new StyleRange();
        range.start = start;
        range.length = end - start;
        range.fontStyle = (style & DerivationTranscript.BOLD) == 0 ? SWT.NORMAL : SWT.BOLD;
        range.foreground = (style & DerivationTranscript.ASSUMED) != 0
                ? ASSUMED
                : (style & DerivationTranscript.QUIET) != 0 ? ResultWidgets.QUIET : null;
        if ((style & DerivationTranscript.HIDDEN) != 0) {
            range.metrics = new GlyphMetrics(0, 0, 0);
        } else if ((style & (DerivationTranscript.SUB | DerivationTranscript.SUPER)) != 0) {
            range.font = small;
            range.rise = ((style & DerivationTranscript.SUPER) == 0 ? 0 : lineHeight / 3)
                    - ((style & DerivationTranscript.SUB) == 0 ? 0 : lineHeight / 6);
        } else if ((style & DerivationTranscript.HEADING) != 0) {
            range.font = heading;
        }
        return range;
    }
}
