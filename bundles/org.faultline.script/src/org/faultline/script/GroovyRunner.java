package org.faultline.script;

import groovy.grape.Grape;
import groovy.lang.GroovyShell;
import java.nio.file.Path;
import java.util.Set;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.script.api.Comparisons;
import org.faultline.script.api.Exit;
import org.faultline.script.api.FaultlineException;
import org.faultline.script.api.FaultlineScript;
import org.faultline.script.api.Host;

/** Compiles and runs Groovy. Nothing of Groovy is loaded before this class is. */
final class GroovyRunner {
    /** What every script is compiled as, since a file's own name may be no class name, or that of a variable. */
    static final String SOURCE_NAME = "UserScript.groovy";

    private GroovyRunner() {}

    /** Runs a script and gives its exit status. Whatever it throws becomes errors. */
    static int run(Path file, String source, Host host, Findings findings) {
        Grape.setEnableGrapes(false);
        var shell = new GroovyShell(GroovyRunner.class.getClassLoader(), host, configuration());
        Comparisons.reportTo(host);
        try {
            if (shell.parse(source, SOURCE_NAME) instanceof FaultlineScript script) {
                script.run();
                return 0;
            }
            findings.add(Finding.Severity.ERROR, file + ": a script needs statements outside its classes and main()");
            return 1;
        } catch (Exit exit) {
            return exit.status();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            ScriptFailure.lines(file, e).forEach(line -> findings.add(Finding.Severity.ERROR, line));
            return 1;
        } finally {
            Comparisons.reportTo(null);
            shell.resetLoadedClasses();
        }
    }

    private static CompilerConfiguration configuration() {
        var configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(FaultlineScript.class.getName());
        configuration.setDisabledGlobalASTTransformations(Set.of("groovy.grape.GrabAnnotationTransformation"));
        return configuration.addCompilationCustomizers(
                new ImportCustomizer().addImports(FaultlineException.class.getName()),
                new ScriptCompileGuard(CompilePhase.CONVERSION),
                new ScriptCompileGuard(CompilePhase.CANONICALIZATION),
                new NullComparisonWatch());
    }
}
