package org.faultline.ui.diagram;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.faultline.model.network.Asset;

/**
 * A change to a diagram, and perhaps to its network, that can be tried on a copy first.
 *
 * @param label completes "Undo …"
 * @param concerned the assets that it needs, beside the elements of the buses among them
 * @param change it reaches everything that it changes through the twins
 */
record DiagramEdit(String label, Collection<? extends Asset> concerned, Consumer<WorkingCopies> change) {
    /** Changes nothing, and so leaves no undo step. */
    static final DiagramEdit NONE = new DiagramEdit("", List.of(), twins -> {});
}
