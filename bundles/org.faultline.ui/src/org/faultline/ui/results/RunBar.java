package org.faultline.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.Studies;
import org.faultline.ui.shell.Icons;

/** Run, Cancel, the switch for live mode, and the state of the calculation. */
final class RunBar {
    private final Studies studies;
    private final Button cancel;
    private final Button live;
    private final CLabel state;

    RunBar(Composite parent, Studies studies) {
        this.studies = studies;
        Composite bar = Widgets.bar(parent, 4);
        Widgets.button(bar, SWT.PUSH, "Run", studies::run).setImage(Icons.image("run"));
        cancel = Widgets.button(bar, SWT.PUSH, "Cancel", studies::cancel);
        live = Widgets.button(bar, SWT.CHECK, "Live", () -> studies.setLive(!studies.isLive()));
        live.setToolTipText("Calculate after every change");
        state = Widgets.caption(bar);
        state.setAlignment(SWT.RIGHT);
    }

    void refresh() {
        cancel.setEnabled(studies.state() == Studies.State.RUNNING);
        live.setSelection(studies.isLive());
        Widgets.say(state, studies.state() == Studies.State.RUNNING ? "Calculating…" : Banner.words(studies));
        state.setForeground(studies.state() == Studies.State.FAILED ? Widgets.ERROR : null);
    }
}
