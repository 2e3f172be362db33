package org.faultline.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.diagram.DiagramPackage;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Setting;
import org.faultline.model.network.Study;

/** The undo stack. It records whatever a change does to the model, so no edit needs undo code of its own. */
final class UndoHistory {
    private static final int DEPTH = 500;

    /** Compared by identity. */
    private static final class Step {
        final String label;
        final ChangeDescription reversal;
        final DocumentNotice.Edited notice;

        Step(String label, ChangeDescription reversal) {
            this.label = label;
            this.reversal = reversal;
            notice = noticeOf(reversal);
        }
    }

    private final Network network;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Object bottom = new Object();
    private boolean recording;

    UndoHistory(Network network) {
        this.network = network;
        // The recorder would adopt a network that has neither a container nor a resource.
        new ResourceImpl().getContents().add(network);
    }

    /** Stands for the present state: it is the same object whenever undo or redo return to it. */
    Object state() {
        return done.isEmpty() ? bottom : done.getFirst();
    }

    Optional<DocumentNotice.Edited> record(String label, Runnable change) {
        return observe(label, change).map(step -> {
            undone.clear();
            done.push(step);
            if (done.size() > DEPTH) {
                bottom = done.removeLast();
            }
            return step.notice;
        });
    }

    /** Steps go by position in their lists, so a change that is kept off the stack must come before any of them. */
    Optional<DocumentNotice.Edited> unrecorded(Runnable change) {
        return done.isEmpty() && undone.isEmpty()
                ? observe("", change).map(step -> step.notice)
                : record("Draw", change);
    }

    Optional<String> undoLabel() {
        return done.stream().findFirst().map(step -> step.label);
    }

    Optional<String> redoLabel() {
        return undone.stream().findFirst().map(step -> step.label);
    }

    Optional<DocumentNotice.Edited> undo() {
        return reverse(done, undone);
    }

    Optional<DocumentNotice.Edited> redo() {
        return reverse(undone, done);
    }

    private static Optional<DocumentNotice.Edited> reverse(Deque<Step> from, Deque<Step> to) {
        if (from.isEmpty()) {
            return Optional.empty();
        }
        Step step = from.pop();
        step.reversal.applyAndReverse();
        to.push(step);
        return Optional.of(step.notice);
    }

    private Optional<Step> observe(String label, Runnable change) {
        if (recording) {
            // An edit within an edit is part of the outer one.
            change.run();
            return Optional.empty();
        }
        var recorder = new ChangeRecorder(network);
        recording = true;
        try {
            change.run();
            ChangeDescription reversal = recorder.endRecording();
            return reversal.getObjectChanges().isEmpty() ? Optional.empty() : Optional.of(new Step(label, reversal));
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recording = false;
            recorder.dispose();
        }
    }

    private static DocumentNotice.Edited noticeOf(ChangeDescription change) {
        boolean structural = false;
        boolean electrical = false;
        for (var entry : change.getObjectChanges()) {
            for (var featureChange : entry.getValue()) {
                EStructuralFeature feature = featureChange.getFeature();
                structural |= feature instanceof EReference reference && reference.isContainment();
                electrical |= entry.getKey() instanceof Network network
                        ? isElectrical(network, feature, featureChange.getValue())
                        : isElectrical(entry.getKey());
            }
        }
        return new DocumentNotice.Edited(Set.copyOf(change.getObjectChanges().keySet()), structural, electrical);
    }

    private static boolean isElectrical(Network network, EStructuralFeature feature, @Nullable Object before) {
        if (feature == NetworkPackage.Literals.NETWORK__ATTACHMENTS && before instanceof List<?> earlier) {
            return !electricalOf(earlier).equals(electricalOf(network.getAttachments()));
        }
        return feature != NetworkPackage.Literals.NETWORK__STUDIES;
    }

    private static List<EObject> electricalOf(List<?> objects) {
        return objects.stream()
                .map(EObject.class::cast)
                .filter(UndoHistory::isElectrical)
                .toList();
    }

    private static boolean isElectrical(EObject object) {
        return object.eClass().getEPackage() != DiagramPackage.eINSTANCE
                && !(object instanceof Study || object instanceof Setting);
    }
}
