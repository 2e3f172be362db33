package org.faultline.study.text;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** What is installed. */
public final class ProductVersion {
    private ProductVersion() {}

    public static String version() {
        Bundle bundle = FrameworkUtil.getBundle(ProductVersion.class);
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
