package org.faultline.ui.document;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** What a {@link Document} tells its listeners. */
public sealed interface DocumentNotice {
    /**
     * The network was changed by an edit, an undo or a redo.
     *
     * @param objects those whose features changed. For an addition or a removal it is the container
     * @param structural whether anything was added, removed or reordered
     * @param electrical false if only diagrams or saved studies changed
     */
    record Edited(Set<EObject> objects, boolean structural, boolean electrical) implements DocumentNotice {}

    /** @param origin who selected, so that it can ignore its own notice */
    record Selected(Object origin) implements DocumentNotice {}

    /** The user wants to see an object and, unless the attribute is empty, to edit that field. It is selected already. */
    record Revealed(EObject object, String attribute) implements DocumentNotice {}

    /** Impedances are now shown the other way: in per cent on 100 MVA, or as they are stored. */
    record Rebased() implements DocumentNotice {}

    /** The file, its name or the need to save it changed. */
    record Saved() implements DocumentNotice {}

    /** Something in {@link StudyRunner} changed: the setup, the state, the results, the problems or the chosen fault. */
    record Calculated() implements DocumentNotice {}
}
