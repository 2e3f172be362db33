package org.faultline.ui.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.network.Study;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.NetworkEditor;
import org.faultline.ui.shell.Perspective;

/** The properties of a document's selection: a heading, the form for its kind, and a help line. */
final class PropertiesPanel {
    private static final int HELP_LINES = 4;

    private final Document document;
    private final FieldRemarks remarks;
    private final Map<List<ValueSlot>, PropertiesForm> forms = new HashMap<>();
    private final Composite root;
    private final CLabel heading;
    private final RemarkLine general;
    private final Composite stack;
    private final StackLayout top = new StackLayout();
    private final Label help;
    private List<EObject> shown = List.of();
    private boolean onCommonBase;
    private @Nullable PropertiesForm form;

    private PropertiesPanel(Composite parent, Document document) {
        this.document = document;
        remarks = new FieldRemarks(document);
        root = new Composite(parent, SWT.NONE);
        root.setData("name", "properties");
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        var head = new Composite(root, SWT.NO_FOCUS);
        GridLayoutFactory.fillDefaults().margins(8, 3).spacing(0, 0).applyTo(head);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(head);
        heading = new CLabel(head, SWT.NONE);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        heading.setLeftMargin(0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
        general = new RemarkLine(head, 1);
        stack = new Composite(root, SWT.NONE);
        stack.setLayout(top);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
        GridDataFactory.fillDefaults().applyTo(new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL));
        var foot = new Composite(root, SWT.NO_FOCUS);
        GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(foot);
        GridDataFactory.fillDefaults().applyTo(foot);
        help = new Label(foot, SWT.WRAP);
        help.setText("X");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, HELP_LINES * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(help);
        root.setTabList(new Control[] {stack});
    }

    static void create(Composite parent, Document document) {
        var panel = new PropertiesPanel(parent, document);
        document.listen(panel.root, panel::noticed);
        parent.addListener(SWT.Dispose, event -> panel.leaveIfOpen());
        panel.refresh();
    }

    private void noticed(DocumentNotice notice) {
        if (notice instanceof DocumentNotice.Revealed revealed
                && !revealed.attribute().isEmpty()) {
            MainWindow.showView(Perspective.PROPERTIES);
            Objects.requireNonNull(form).focus(revealed.attribute());
        } else if (notice instanceof DocumentNotice.Selected
                || notice instanceof DocumentNotice.Rebased
                || notice instanceof DocumentNotice.Edited edited
                        && (edited.electrical() || shown.get(0) instanceof Study)
                || notice instanceof DocumentNotice.Calculated && remarks.areStale()) {
            refresh();
        }
    }

    private void refresh() {
        List<EObject> objects = document.selection().isEmpty() ? List.of(document.network()) : document.selection();
        if (!objects.equals(shown) || onCommonBase != document.isOnCommonBase()) {
            onCommonBase = document.isOnCommonBase();
            shown = objects;
            PropertiesForm left = form;
            Optional<Remark> dropped = left == null ? Optional.empty() : left.leave();
            String about = EcoreUtil.getAnnotation(objects.get(0).eClass(), Field.ANNOTATION, "help");
            explain(dropped.orElse(new Remark(
                    Finding.Severity.INFO,
                    objects.size() > 1 ? "A value entered here goes to all of them." : Objects.toString(about, ""))));
        }
        remarks.update();
        List<ValueSlot> slots = ValueSlot.shared(objects).stream()
                .map(slot -> slot.inView(onCommonBase, objects.get(0).eClass()))
                .toList();
        PropertiesForm fitting =
                forms.computeIfAbsent(slots, key -> new PropertiesForm(stack, document, slots, remarks, this::explain));
        form = fitting;
        String title = MainWindow.plain(DisplayNames.title(objects));
        if (!title.equals(heading.getText())) {
            heading.setText(title);
            heading.setImage(EntryStyle.icon(objects.get(0).eClass()));
        }
        if (general.show(objects.size() == 1 ? remarks.beside(objects.get(0), slots) : List.of())) {
            heading.requestLayout();
        }
        fitting.show(objects);
        if (top.topControl != fitting.control()) {
            top.topControl = fitting.control();
            stack.layout();
        }
    }

    private void explain(Remark remark) {
        help.setText(MainWindow.plain(remark.text()));
        help.setToolTipText(help.getText());
        help.setForeground(
                remark.severity() == Finding.Severity.INFO ? EntryStyle.QUIET : EntryStyle.of(remark.severity()));
    }

    /** When another network comes to the front, what was typed for this one still counts, unless it was closed. */
    private void leaveIfOpen() {
        PropertiesForm left = form;
        if (left != null && NetworkEditor.all().stream().anyMatch(editor -> editor.document() == document)) {
            left.leave();
        }
    }
}
