package org.faultline.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Study;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.shell.FocusCommand;

/** The explorer of one document: a filter, the tree and its menu. */
final class ExplorerPanel {
    /** Branches open by themselves, at first and after a search, while they hold no more objects than this. */
    private static final int OPEN_AT_ONCE = 60;

    private final Document document;
    private final PartActions actions;
    private final Text filter;
    private final OutlineTree tree;

    private ExplorerPanel(Composite parent, Document document) {
        this.document = document;
        actions = new PartActions(document);
        var root = new Composite(parent, SWT.NONE);
        root.setData("name", "explorer");
        GridLayoutFactory.fillDefaults()
                .spacing(0, 2)
                .extendedMargins(2, 2, 2, 0)
                .applyTo(root);
        filter = new Text(root, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(filter);
        tree = new OutlineTree(root);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(tree.control());
    }

    static void create(Composite parent, Document document) {
        new ExplorerPanel(parent, document).connect();
    }

    private void connect() {
        Tree control = tree.control();
        filter.addListener(SWT.Modify, event -> reopen());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                control.setFocus();
            } else if (event.keyCode == SWT.ESC) {
                filter.setText("");
            }
        });
        control.addListener(SWT.Selection, event -> document.select(tree.selection(), this));
        control.addListener(SWT.DefaultSelection, event -> activate((TreeItem) event.item));
        EntryStyle.contextMenu(control, this::fillMenu);
        FocusCommand.DELETE.on(control, () -> actions.delete(tree.selection()));
        FocusCommand.RENAME.on(
                control, () -> tree.selection().stream().findFirst().ifPresent(this::rename));
        document.listen(control, this::noticed);
        reopen();
    }

    private List<ExplorerOutline.Node> roots() {
        return new ExplorerOutline(document.network(), filter.getText()).roots();
    }

    private void reopen() {
        tree.reopen(roots(), OPEN_AT_ONCE);
        tree.select(document.selection());
    }

    private void noticed(DocumentNotice notice) {
        if (notice instanceof DocumentNotice.Edited edited
                && edited.objects().stream()
                        .anyMatch(object ->
                                object instanceof Asset || object.eClass().getEPackage() == NetworkPackage.eINSTANCE)) {
            tree.show(roots());
            tree.select(document.selection());
        } else if (notice instanceof DocumentNotice.Selected selected && selected.origin() != this) {
            showSelection();
        } else if (notice instanceof DocumentNotice.Revealed) {
            showSelection();
            if (tree.selection().isEmpty() && !filter.getText().isEmpty()) {
                filter.setText("");
                showSelection();
            }
        }
    }

    private void showSelection() {
        document.selection().stream().findFirst().ifPresent(tree::openPathTo);
        tree.select(document.selection());
    }

    private void activate(@Nullable TreeItem item) {
        if (item == null || !(item.getData() instanceof ExplorerOutline.Node node)) {
            return;
        }
        if (node.key() instanceof Study study) {
            load(study);
        } else if (node.key() instanceof EObject object) {
            document.reveal(object, "");
        } else {
            tree.toggle(node);
        }
    }

    private void load(Study study) {
        document.studies().setSetup(StudySetup.of(study));
    }

    private void rename(EObject object) {
        document.reveal(object, ValueSlot.of(object.eClass()).get(0).field().name());
    }

    private void fillMenu(Menu menu) {
        List<EObject> chosen = tree.selection();
        EObject only = chosen.size() == 1 ? chosen.get(0) : null;
        if (only instanceof Study study) {
            EntryStyle.item(menu, "&Load Study", true, () -> load(study));
            EntryStyle.separator(menu);
        } else if (only instanceof Scenario scenario) {
            EntryStyle.item(menu, "&Use in the Study", scenario.getName() != null, () -> document.studies()
                    .setSetup(document.studies().setup().withScenario(scenario.getName())));
            EntryStyle.separator(menu);
        }
        EntryStyle.item(menu, "&Add Scenario", true, actions::addScenario);
        EntryStyle.item(menu, "Add &Voltage Level", true, actions::addVoltageLevel);
        EntryStyle.item(menu, "Add &Coupling", true, () -> actions.addCoupling(chosen));
        EntryStyle.separator(menu);
        actions.offerScenarios(menu, chosen);
        EntryStyle.item(menu, "Du&plicate", PartActions.canDuplicate(chosen), () -> actions.duplicate(chosen));
        EntryStyle.item(
                menu,
                "&Delete",
                chosen.stream().anyMatch(object -> !(object instanceof Network)),
                () -> actions.delete(chosen));
    }
}
