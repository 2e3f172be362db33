package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;
import org.faultline.ui.document.Document;
import org.faultline.ui.entry.FieldRemarks.Remark;

/** The tabs and fields for one list of slots. A tab's fields are made when it is first opened. */
final class PropertiesForm {
    /** Of a larger selection, only so many objects are searched for remarks. */
    private static final int MOST_REMARKED = 200;

    private record Page(ScrolledComposite scroller, List<FieldRow> rows) {}

    private final Document document;
    private final FieldRemarks remarks;
    private final Consumer<Remark> help;
    private final Map<String, List<ValueSlot>> groups = new LinkedHashMap<>();
    private final Map<String, Page> pages = new HashMap<>();
    private final Composite control;
    private final TabStrip tabs;
    private final Composite stack;
    private final StackLayout top = new StackLayout();
    private List<EObject> owners = List.of();

    PropertiesForm(
            Composite parent, Document document, List<ValueSlot> slots, FieldRemarks remarks, Consumer<Remark> help) {
        this.document = document;
        this.remarks = remarks;
        this.help = help;
        slots.forEach(slot ->
                groups.computeIfAbsent(slot.group(), key -> new ArrayList<>()).add(slot));
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        tabs = new TabStrip(control, groups.keySet(), this::turnTo);
        stack = new Composite(control, SWT.NONE);
        stack.setLayout(top);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
        groups.keySet().stream().findFirst().ifPresent(tabs::choose);
    }

    Control control() {
        return control;
    }

    /** Shows these objects on the chosen tab, and marks each tab with the worst that there is to say on it. */
    void show(List<EObject> objects) {
        owners = objects;
        groups.forEach((group, slots) -> {
            List<List<Remark>> found = slots.stream().map(this::remarksAt).toList();
            tabs.mark(
                    group,
                    FieldRemarks.worst(found.stream().flatMap(List::stream).toList())
                            .filter(severity -> severity != Finding.Severity.INFO));
            if (group.equals(tabs.chosen())) {
                fill(pages.computeIfAbsent(group, key -> createPage(slots)), found);
            }
        });
    }

    /** Applies what was typed. What cannot be applied is dropped, and the answer says so. */
    Optional<Remark> leave() {
        Optional<Remark> dropped = Optional.empty();
        for (FieldRow row :
                pages.values().stream().flatMap(page -> page.rows().stream()).toList()) {
            if (!row.input().commit()) {
                dropped = Optional.of(new Remark(
                        Finding.Severity.ERROR,
                        row.slot().label() + " of " + DisplayNames.title(owners) + " was not changed. "
                                + row.input().refusal()));
                row.input().revert();
            }
        }
        return dropped;
    }

    /** Opens the tab of an attribute and puts the focus in its field. */
    void focus(String attribute) {
        groups.forEach((group, slots) -> {
            int index = slots.stream().map(slot -> slot.field().name()).toList().indexOf(attribute);
            if (index >= 0) {
                open(group);
                focus(group, index);
            }
        });
    }

    private void focus(String group, int index) {
        Control field = Objects.requireNonNull(pages.get(group))
                .rows()
                .get(index)
                .input()
                .control();
        if (!field.setFocus()) {
            // The page stays hidden while a layout that was requested anywhere in the window is pending.
            field.getDisplay().asyncExec(() -> {
                if (!field.isDisposed()) {
                    field.setFocus();
                }
            });
        }
        if (field instanceof Text text) {
            text.selectAll();
        }
    }

    private void open(String group) {
        Page left = pages.get(tabs.chosen());
        if (left != null) {
            left.rows().forEach(row -> row.input().commit());
        }
        tabs.choose(group);
        show(owners);
    }

    private void fill(Page page, List<List<Remark>> found) {
        boolean resized = false;
        for (int index = 0; index < found.size(); index++) {
            resized |= page.rows().get(index).show(owners, found.get(index));
        }
        if (top.topControl != page.scroller()) {
            top.topControl = page.scroller();
            stack.layout();
        }
        if (resized) {
            fit(page.scroller());
        }
    }

    private List<Remark> remarksAt(ValueSlot slot) {
        return owners.stream()
                .limit(MOST_REMARKED)
                .flatMap(owner -> remarks.at(owner, slot).stream()
                        .map(remark -> owners.size() == 1
                                ? remark
                                : new Remark(remark.severity(), DisplayNames.name(owner) + ": " + remark.text())))
                .toList();
    }

    private Page createPage(List<ValueSlot> slots) {
        var scroller = new ScrolledComposite(stack, SWT.V_SCROLL);
        var content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(FieldRow.COLUMNS)
                .margins(8, 6)
                .spacing(5, 3)
                .applyTo(content);
        List<FieldRow> rows = slots.stream()
                .map(slot -> new FieldRow(content, document, slot, help, () -> fit(scroller)))
                .toList();
        content.setTabList(Stream.of(content.getChildren())
                .filter(child -> !(child instanceof Canvas || child instanceof Label))
                .toArray(Control[]::new));
        rows.forEach(row -> row.input().control().addListener(SWT.Traverse, this::turnPage));
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit(scroller));
        return new Page(scroller, rows);
    }

    private void turnPage(Event event) {
        if (event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS) {
            String group = tabs.next(event.detail == SWT.TRAVERSE_PAGE_NEXT ? 1 : -1);
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            turnTo(group);
        }
    }

    private void turnTo(String group) {
        open(group);
        focus(group, 0);
    }

    private static void fit(ScrolledComposite scroller) {
        var content = (Composite) scroller.getContent();
        int width = scroller.getClientArea().width;
        if (width > 0) {
            scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
            content.layout();
        }
    }
}
