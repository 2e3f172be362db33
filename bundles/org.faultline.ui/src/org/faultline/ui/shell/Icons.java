package org.faultline.ui.shell;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.faultline.model.Finding;
import org.osgi.framework.FrameworkUtil;

/** The workbench's own icons, by the name of their file in {@code icons}. They are SVG, and so sharp at any scale. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    /** A shared image, which the caller must not dispose of. */
    public static Image image(String name) {
        var registry = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    public static Image of(Finding.Severity severity) {
        return image(
                switch (severity) {
                    case ERROR -> "error";
                    case WARNING -> "warning";
                    case INFO -> "note";
                });
    }
}
