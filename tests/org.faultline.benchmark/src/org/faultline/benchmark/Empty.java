package org.faultline.benchmark;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** An application that ends at once: what Equinox alone costs. */
public final class Empty implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // Nothing runs in the background.
    }
}
