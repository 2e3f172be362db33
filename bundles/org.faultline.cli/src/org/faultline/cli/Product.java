package org.faultline.cli;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** What is installed. */
final class Product {
    private Product() {}

    static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Product.class);
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
