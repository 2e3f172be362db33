package org.faultline.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input that lasts only while the workbench runs. */
interface TransientInput extends IEditorInput {
    @Override
    default boolean exists() {
        return false;
    }

    @Override
    default ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("network");
    }

    @Override
    default @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    default <T> T getAdapter(Class<T> type) {
        return null;
    }
}
