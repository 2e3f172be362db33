package org.faultline.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.faultline.model.Assets;
import org.faultline.model.Finding;
import org.faultline.model.base.NetworkCopier;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;

/** An open network. Every change goes through {@link #edit}, so that one undo stack covers all views. */
public final class Document {
    private final Network network;
    private final UndoHistory history;
    private final DocumentFile storage;
    private final StudyRunner studies;
    private final List<Consumer<DocumentNotice>> listeners = new CopyOnWriteArrayList<>();
    private List<EObject> selection = List.of();
    private @Nullable Network snapshot;
    private @Nullable Map<String, @Nullable Asset> byId;
    private boolean onCommonBase;

    /**
     * @param name what to call it until it has a file
     * @param importFindings what its reader skipped or assumed
     */
    public Document(Network network, String name, List<Finding> importFindings) {
        this.network = network;
        history = new UndoHistory(network);
        storage = new DocumentFile(this, name);
        studies = new StudyRunner(this, importFindings);
    }

    /** The live model. Read it on the UI thread only, and change it only within {@link #edit}. */
    public Network network() {
        return network;
    }

    public DocumentFile storage() {
        return storage;
    }

    public StudyRunner studies() {
        return studies;
    }

    /**
     * Makes a change as one step of the undo stack, and tells the listeners. A change that changes nothing leaves no step.
     * If it throws, it is rolled back.
     *
     * @param label completes "Undo …", such as "Move"
     */
    public void edit(String label, Runnable change) {
        history.record(label, change).ifPresent(this::changed);
    }

    /** Changes saved studies or the diagrams without an undo step or a need to save, for a first automatic drawing. */
    public void prepare(Runnable change) {
        history.unrecorded(change).ifPresent(this::changed);
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    public void undo() {
        history.undo().ifPresent(this::changed);
    }

    public void redo() {
        history.redo().ifPresent(this::changed);
    }

    /** The selected buses, elements, scenarios or other parts of the network; never shapes. */
    public List<EObject> selection() {
        return selection;
    }

    public void select(List<? extends EObject> objects, Object origin) {
        if (!selection.equals(objects)) {
            selection = List.copyOf(objects);
            tell(new DocumentNotice.Selected(origin));
            if (selection.size() == 1 && selection.get(0) instanceof Bus bus && bus.getId() != null) {
                studies.chooseFault(bus.getId());
            }
        }
    }

    /** Selects an object and asks the views to show it. The attribute may be empty. */
    public void reveal(EObject object, String attribute) {
        select(List.of(object), this);
        tell(new DocumentNotice.Revealed(object, attribute));
    }

    /** The bus or element with this id. For a place on a line, such as {@code L1@0.3}, it is the line. */
    public Optional<Asset> asset(String id) {
        Map<String, @Nullable Asset> known = byId;
        if (known == null) {
            known = new HashMap<>();
            for (Asset asset : Assets.all(network).toList()) {
                known.putIfAbsent(asset.getId(), asset);
            }
            byId = known;
        }
        Asset asset = known.get(id);
        if (asset == null && id.contains("@")) {
            asset = known.get(id.substring(0, id.lastIndexOf('@')));
        }
        return asset == null ? Optional.empty() : Optional.of(asset);
    }

    /** Whether an object is part of the network now. */
    public boolean contains(EObject object) {
        return EcoreUtil.isAncestor(network, object);
    }

    /** A copy of the network as it is now, for other threads. It is shared, so nobody may change it. */
    public Network snapshot() {
        Network copy = snapshot;
        if (copy == null) {
            copy = NetworkCopier.of(network);
            snapshot = copy;
        }
        return copy;
    }

    /** Whether impedances are shown and typed in per cent on 100 MVA. The network does not know of it. */
    public boolean isOnCommonBase() {
        return onCommonBase;
    }

    public void setOnCommonBase(boolean on) {
        onCommonBase = on;
        tell(new DocumentNotice.Rebased());
    }

    /** Listens for as long as a widget lives. */
    public void listen(Widget owner, Consumer<DocumentNotice> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** Ends its background work and drops its recovery copy. */
    public void close() {
        studies.close();
        storage.close();
        listeners.clear();
    }

    UndoHistory history() {
        return history;
    }

    void tell(DocumentNotice notice) {
        for (Consumer<DocumentNotice> listener : listeners) {
            // One listener may dispose of another's widget.
            if (listeners.contains(listener)) {
                SafeRunner.run(() -> listener.accept(notice));
            }
        }
    }

    private void changed(DocumentNotice.Edited edited) {
        snapshot = null;
        if (edited.electrical()) {
            byId = null;
            studies.invalidate();
        }
        List<EObject> remaining = selection.stream().filter(this::contains).toList();
        boolean lost = remaining.size() < selection.size();
        selection = remaining;
        tell(edited);
        if (lost) {
            tell(new DocumentNotice.Selected(this));
        }
        storage.edited();
        if (edited.electrical()) {
            studies.follow();
        }
    }
}
