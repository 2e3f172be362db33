package org.faultline.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.shell.Icons;

/** Run, Cancel, the switch for live mode, and the state of the calculation. */
final class RunBar {
    private final StudyRunner studies;
    private final Button cancel;
    private final Button live;
    private final CLabel state;

    RunBar(Composite parent, StudyRunner studies) {
        this.studies = studies;
        Composite bar = ResultWidgets.bar(parent, 4);
        ResultWidgets.button(bar, SWT.PUSH, "Run", studies::run).setImage(Icons.image("run"));
        cancel = ResultWidgets.button(bar, SWT.PUSH, "Cancel", studies::cancel);
        live = ResultWidgets.button(bar, SWT.CHECK, "Live", () -> studies.setLive(!studies.isLive()));
        live.setToolTipText("Calculate after every change");
        state = ResultWidgets.caption(bar);
        state.setAlignment(SWT.RIGHT);
    }

    void refresh() {
        cancel.setEnabled(studies.state() == StudyRunner.State.RUNNING);
        live.setSelection(studies.isLive());
        ResultWidgets.say(
                state,
                studies.state() == StudyRunner.State.RUNNING ? "Calculating…" : ResultStateBanner.words(studies));
        state.setForeground(studies.state() == StudyRunner.State.FAILED ? ResultWidgets.ERROR : null);
    }
}
