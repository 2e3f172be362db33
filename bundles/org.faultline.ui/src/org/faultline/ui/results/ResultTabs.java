package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Numbers;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionPoint;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.FinishedStudy;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;

/** The tabs of one network's results. It alone sees to it that an out-of-date result never looks current. */
final class ResultTabs {
    /** The tab that was in front when the network was last shown. */
    private static final class Front {
        String id = "";
    }

    private final Document document;
    private final BooleanSupplier visible;
    private final CTabFolder folder;
    private final ResultStateBanner banner;
    private final ResultSelection choices;
    private final List<ResultTab> tabs = new ArrayList<>();
    private final Front front;

    ResultTabs(Composite parent, Document document, BooleanSupplier visible) {
        this.document = document;
        this.visible = visible;
        front = ViewMemory.of(document, Front.class, Front::new);
        choices = new ResultSelection(document, this::refresh, this::open);
        folder = new CTabFolder(parent, SWT.FLAT);
        banner = new ResultStateBanner(folder, document.studies());
        folder.setTabHeight(Math.max(folder.getTabHeight(), banner.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        folder.setTopRight(banner.control(), SWT.FILL);
        ExtensionPoint.RESULT_VIEWS.all().stream()
                .map(Extension::element)
                .sorted(Comparator.comparingDouble(ResultTabs::order))
                .forEach(contribution -> tabs.add(new ResultTab(folder, contribution)));
        folder.setSelection(Math.max(0, indexOf(front.id)));
        folder.addListener(SWT.Selection, event -> refresh());
    }

    void refresh() {
        if (choices.isBusy() || folder.getSelectionIndex() < 0) {
            return;
        }
        StudyRunner studies = document.studies();
        ResultTab tab = tabs.get(folder.getSelectionIndex());
        front.id = tab.id();
        banner.refresh();
        Optional<FinishedStudy> outcome = studies.outcome();
        if (outcome.isPresent()) {
            if (visible.getAsBoolean()) {
                tab.show(choices.context(outcome.get()));
            } else {
                tab.grey();
            }
        } else if (studies.state() == StudyRunner.State.FAILED) {
            tab.say(
                    ResultWidgets.errors(studies.problems()),
                    "Show all problems",
                    () -> MainWindow.showView(Perspective.PROBLEMS));
        } else if (studies.state() == StudyRunner.State.RUNNING) {
            tab.say("Calculating…", "Cancel", studies::cancel);
        } else {
            tab.say("There is no result yet.", "Run", studies::run);
        }
    }

    private void open(String id) {
        if (indexOf(id) >= 0) {
            folder.setSelection(indexOf(id));
            refresh();
        }
    }

    private int indexOf(String id) {
        return tabs.stream().map(ResultTab::id).toList().indexOf(id);
    }

    private static double order(IConfigurationElement contribution) {
        try {
            return Numbers.parse(Objects.requireNonNullElse(contribution.getAttribute("order"), ""));
        } catch (IllegalArgumentException e) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
