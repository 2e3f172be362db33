import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates model code outside Eclipse. Arguments: the genmodel file and its bundle's folder.
 * It generates into a scratch folder and moves only src-gen, so the manifest stays hand-written.
 */
public final class GenerateModel {
    public static void main(String[] args) throws IOException {
        GenModelPackage.eINSTANCE.getName();
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        var resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        var model = (GenModel) resources
                .getResource(URI.createFileURI(args[0]), true)
                .getContents()
                .get(0);
        model.getUsedGenPackages().forEach(used -> used.getGenModel().reconcile());
        model.reconcile();
        model.setCanGenerate(true);
        check(model.diagnose());

        Path bundle = Path.of(args[1]).toAbsolutePath().normalize();
        Path scratch = bundle.resolve("target/emf");
        delete(scratch);
        EcorePlugin.getPlatformResourceMap().put(model.getModelPluginID(), URI.createFileURI(scratch + "/"));
        var generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));

        delete(bundle.resolve("src-gen"));
        Files.move(scratch.resolve("src-gen"), bundle.resolve("src-gen"));
    }

    private static void check(Diagnostic result) {
        if (result.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(result.toString());
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (var paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
