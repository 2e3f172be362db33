package org.faultline.ui.entry;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/** The control in which one slot of some objects is edited. */
interface SlotInput {
    /** The words for a value that is not the same in all the objects. */
    String DIFFERENT = "different";

    Control control();

    /** Shows the value of these objects. Text that is being typed for the same objects stays. */
    void show(List<EObject> objects);

    /** Applies what was typed. Returns whether nothing is left pending. */
    default boolean commit() {
        return true;
    }

    /** Drops what was typed. */
    default void revert() {}

    /** Why the text that is being typed cannot be applied, or empty. */
    default String problem() {
        return "";
    }

    /** Why the last attempt to apply a value failed, or empty. */
    default String refusal() {
        return "";
    }
}
