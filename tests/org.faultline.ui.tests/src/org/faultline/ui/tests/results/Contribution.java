package org.faultline.ui.tests.results;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.tests.InWorkbench;
import org.osgi.framework.FrameworkUtil;

/** An extension of the test bundle that is installed for one test. */
final class Contribution {
    private Contribution() {}

    static void during(String point, String element, Runnable test) throws ReflectiveOperationException {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        Object token = registry.getClass().getMethod("getTemporaryUserToken").invoke(registry);
        String xml = "<plugin><extension id='passing' point='" + point + "'>" + element + "</extension></plugin>";
        registry.addContribution(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
                ContributorFactoryOSGi.createContributor(FrameworkUtil.getBundle(Contribution.class)),
                false,
                null,
                null,
                token);
        try {
            test.run();
        } finally {
            MainWindow.page().orElseThrow().closeAllEditors(false);
            InWorkbench.settle();
            registry.removeExtension(registry.getExtension("org.faultline.ui.tests.passing"), token);
        }
    }
}
