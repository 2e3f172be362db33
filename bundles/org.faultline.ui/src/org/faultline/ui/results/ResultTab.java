package org.faultline.ui.results;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.ResultView;
import org.faultline.ui.shell.MainWindow;

/** One contributed result view. It is made when first needed, and if it throws, it gives way to a message. */
final class ResultTab {
    private final IConfigurationElement contribution;
    private final ContentOrMessage deck;
    private final Composite frame;
    private @Nullable ResultView view;
    private @Nullable ResultViewContext shown;
    private String failure = "";

    ResultTab(CTabFolder folder, IConfigurationElement contribution) {
        this.contribution = contribution;
        deck = new ContentOrMessage(folder);
        frame = new Composite(deck.area(), SWT.NONE);
        frame.setLayout(new FillLayout());
        var item = new CTabItem(folder, SWT.NONE);
        item.setText(MainWindow.plain(name()));
        item.setControl(deck.area());
    }

    String id() {
        return Objects.requireNonNullElse(contribution.getAttribute("id"), "");
    }

    void show(ResultViewContext context) {
        boolean isNew = !context.equals(shown);
        shown = context;
        if (isNew && failure.isEmpty()) {
            try {
                view().show(context);
            } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                fail(e);
            }
        }
        if (failure.isEmpty()) {
            StaleResultVeil.set(frame, this, !context.isCurrent());
            deck.show(frame);
        } else {
            deck.say(failure, "Try again", () -> {
                failure = "";
                shown = null;
                show(context);
            });
        }
    }

    /** For when the view is not kept up to date. */
    void grey() {
        StaleResultVeil.set(frame, this, true);
    }

    void say(String text, String linkText, Runnable action) {
        deck.say(text, linkText, action);
    }

    private ResultView view() throws CoreException {
        ResultView made = view;
        if (made == null) {
            made = (ResultView) contribution.createExecutableExtension("class");
            made.create(frame);
            frame.layout();
            view = made;
        }
        return made;
    }

    private void fail(Throwable cause) {
        String what = "The view '" + name() + "' of the bundle "
                + contribution.getContributor().getName() + " failed";
        ILog.of(ResultTab.class).error(what, cause);
        failure = what + ": " + cause;
        view = null;
        for (Control child : frame.getChildren()) {
            SafeRunner.run(child::dispose);
        }
    }

    private String name() {
        return Objects.requireNonNullElse(contribution.getAttribute("name"), id());
    }
}
