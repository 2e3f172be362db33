package org.faultline.ui.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudyRunner.State;
import org.osgi.framework.FrameworkUtil;

/** The menu bar and the tool bar. */
final class MenuBarAdvisor extends ActionBarAdvisor {
    private final List<Consumer<Optional<Document>>> updaters = new ArrayList<>();
    private final Map<String, IAction> byCommand = new HashMap<>();

    MenuBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    /** Enables and labels every item for the document that is on top. */
    void update(Optional<Document> active) {
        updaters.forEach(updater -> updater.accept(active));
    }

    @Override
    protected void fillMenuBar(@Nullable IMenuManager bar) {
        Stream.of(fileMenu(), editMenu(), viewMenu(), studyMenu(), helpMenu())
                .forEach(Objects.requireNonNull(bar)::add);
    }

    @Override
    protected void fillCoolBar(@Nullable ICoolBarManager bar) {
        var tools = new ToolBarManager(SWT.FLAT);
        for (String command : List.of("new", "open", "save", "", "undo", "redo", "", "run", "stop", "live")) {
            if (command.isEmpty()) {
                tools.add(new Separator());
            } else {
                byCommand.get(command).setImageDescriptor(Icons.descriptor(command));
                tools.add(byCommand.get(command));
            }
        }
        Objects.requireNonNull(bar).add(new ToolBarContributionItem(tools, "org.faultline.ui.tools"));
    }

    private MenuManager fileMenu() {
        var menu = new MenuManager("&File", "file");
        menu.add(action("new", "&New", DocumentOpener::newNetwork));
        menu.add(action("open", "&Open…", DocumentOpener::askForFile));
        menu.add(item("Open Folder…", DocumentOpener::askForFolder));
        menu.add(listing("Open &Example", () -> DocumentOpener.examples().stream()
                .map(file -> item(DocumentOpener.exampleName(file), () -> DocumentOpener.openExample(file)))));
        menu.add(listing("Open &Recent", () -> RecentFiles.files().stream()
                .map(file -> item(file.toString(), () -> DocumentOpener.open(file)))));
        menu.add(new Separator());
        menu.add(onDocument("close", "&Close", document -> true, committed(document -> NetworkEditor.active()
                .ifPresent(editor -> editor.getSite().getPage().closeEditor(editor, true)))));
        menu.add(onDocument("save", "&Save", document -> true, committed(DocumentSaver::save)));
        menu.add(onDocument("saveAs", "Save &As…", document -> true, committed(DocumentSaver::saveAs)));
        var export = new MenuManager("Ex&port");
        export.add(onDocument(
                "",
                "Re&port…",
                document -> document.studies().state() == State.CURRENT,
                committed(ReportExport::export)));
        export.add(verb(FocusCommand.EXPORT_DIAGRAM));
        export.add(onDocument(
                "",
                "&Results…",
                document -> document.studies().state() == State.CURRENT,
                committed(DocumentExports::results)));
        export.add(onDocument("", "&Network…", document -> true, committed(DocumentExports::network)));
        export.add(onDocument("", "Network as &CSV Files…", document -> true, committed(DocumentExports::csvFiles)));
        menu.add(export);
        menu.add(new Separator());
        menu.add(action("quit", "E&xit", () -> {
            PendingText.apply();
            PlatformUI.getWorkbench().close();
        }));
        return menu;
    }

    private MenuManager editMenu() {
        var menu = new MenuManager("&Edit", "edit");
        IAction undo =
                onDocument("undo", "&Undo", document -> document.undoLabel().isPresent(), MenuBarAdvisor::undo);
        IAction redo =
                onDocument("redo", "&Redo", document -> document.redoLabel().isPresent(), Document::redo);
        updaters.add(active -> {
            undo.setText("&Undo "
                    + MainWindow.plain(active.flatMap(Document::undoLabel).orElse("")));
            redo.setText("&Redo "
                    + MainWindow.plain(active.flatMap(Document::redoLabel).orElse("")));
        });
        menu.add(undo);
        menu.add(redo);
        menu.add(new Separator());
        Stream.of(FocusCommand.CUT, FocusCommand.COPY, FocusCommand.PASTE, FocusCommand.DELETE, FocusCommand.SELECT_ALL)
                .map(this::verb)
                .forEach(menu::add);
        menu.add(new Separator());
        Stream.of(FocusCommand.RENAME, FocusCommand.ROTATE).map(this::verb).forEach(menu::add);
        menu.add(onDocument("find", "&Find…", document -> true, FindDialog::find));
        return menu;
    }

    private MenuManager viewMenu() {
        var menu = new MenuManager("&View", "view");
        Stream.of(FocusCommand.ZOOM_IN, FocusCommand.ZOOM_OUT, FocusCommand.ZOOM_TO_FIT)
                .map(this::verb)
                .forEach(menu::add);
        menu.add(new Separator());
        IAction percent = onDocument(
                "",
                "Impedances in &Per Cent on 100 MVA",
                document -> true,
                committed(document -> document.setOnCommonBase(!document.isOnCommonBase())));
        percent.setChecked(false);
        updaters.add(active ->
                percent.setChecked(active.filter(Document::isOnCommonBase).isPresent()));
        menu.add(percent);
        menu.add(new Separator());
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view -> !view.getId().startsWith("org.eclipse."))
                .sorted(Comparator.comparing(view -> view.getLabel()))
                .forEach(view -> menu.add(item(view.getLabel(), () -> MainWindow.showView(view.getId()))));
        menu.add(new Separator());
        menu.add(item("Reset Layout", () -> MainWindow.page().ifPresent(IWorkbenchPage::resetPerspective)));
        return menu;
    }

    private MenuManager studyMenu() {
        var menu = new MenuManager("&Study", "study");
        menu.add(onDocument("run", "&Run", document -> true, committed(document -> document.studies()
                .run())));
        IAction stop = onDocument(
                "", "&Cancel", document -> document.studies().state() == State.RUNNING, document -> document.studies()
                        .cancel());
        IAction live = onDocument("", "&Live Mode", document -> true, document -> document.studies()
                .setLive(!document.studies().isLive()));
        live.setChecked(true);
        live.setToolTipText("Live mode: calculate after every edit");
        updaters.add(active -> live.setChecked(
                active.map(document -> document.studies().isLive()).orElse(true)));
        byCommand.putAll(Map.of("stop", stop, "live", live));
        menu.add(stop);
        menu.add(live);
        menu.add(new Separator());
        menu.add(onDocument("", "&Settings", document -> true, document -> MainWindow.showView(Perspective.STUDY)));
        return menu;
    }

    private MenuManager helpMenu() {
        var menu = new MenuManager("&Help", "help");
        menu.add(item("Start Page", StartPage::open));
        menu.add(item("About Faultline", () -> {
            var version = FrameworkUtil.getBundle(MenuBarAdvisor.class).getVersion();
            MessageDialog.openInformation(
                    MainWindow.shell(), "About Faultline", "Faultline " + version + "\n\nShort-circuit studies.");
        }));
        return menu;
    }

    private static Consumer<Document> committed(Consumer<Document> action) {
        return document -> {
            PendingText.apply();
            action.accept(document);
        };
    }

    /** What is being typed is the latest change. Undoing the step before it would lose that step once the text is applied. */
    private static void undo(Document document) {
        if (!PendingText.undo()) {
            document.undo();
        }
    }

    private IAction verb(FocusCommand verb) {
        return onDocument(verb.command, verb.label, document -> true, document -> verb.perform());
    }

    private IAction onDocument(String command, String label, Predicate<Document> enabled, Consumer<Document> work) {
        IAction action = action(command, label, () -> NetworkEditor.active()
                .map(NetworkEditor::document)
                .filter(enabled)
                .ifPresent(work));
        updaters.add(active -> action.setEnabled(active.filter(enabled).isPresent()));
        return action;
    }

    /** @param command the end of its command's id in plugin.xml, or empty if it has no key */
    private IAction action(String command, String label, Runnable work) {
        IAction action = item("", work);
        action.setText(label);
        if (!command.isEmpty()) {
            action.setId(command);
            action.setActionDefinitionId("org.faultline.ui." + command);
            register(action);
            byCommand.put(command, action);
        }
        return action;
    }

    private static MenuManager listing(String label, Supplier<Stream<IAction>> items) {
        var menu = new MenuManager(label);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            items.get().forEach(shown::add);
            if (shown.isEmpty()) {
                IAction none = item("None", () -> {});
                none.setEnabled(false);
                shown.add(none);
            }
        });
        menu.add(item("None", () -> {}));
        return menu;
    }

    private static IAction item(String text, Runnable work) {
        // JFace would take what follows an @ for a key, unless a tab ends the text.
        return new Action(MainWindow.plain(text) + (text.contains("@") ? "\t" : "")) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
