package org.faultline.script;

import java.util.Objects;
import java.util.regex.Pattern;
import org.codehaus.groovy.ast.AnnotatedNode;
import org.codehaus.groovy.ast.AnnotationNode;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ClassExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.MethodPointerExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.script.api.Exit;

/** While a script is compiled, refuses {@code @Grab}, and makes calls that would end the process end only the script. */
final class ScriptCompileGuard extends CompilationCustomizer {
    private static final Pattern GRAB = Pattern.compile("(groovy\\.lang\\.)?(Grab(Config|Exclude|Resolver)?|Grapes)");
    private static final Pattern ENDING =
            Pattern.compile("java\\.lang\\.(System\\.exit|Runtime\\.(getRuntime\\(\\)|runtime)\\.(exit|halt))");

    /** Annotations are looked at before their imports fail to resolve, and calls once their names are resolved. */
    ScriptCompileGuard(CompilePhase phase) {
        super(phase);
    }

    @Override
    public void call(@Nullable SourceUnit source, @Nullable GeneratorContext context, @Nullable ClassNode type) {
        new Visitor(Objects.requireNonNull(source)).visitClass(type);
    }

    /** Walks one class. */
    private static final class Visitor extends ClassCodeExpressionTransformer {
        private final SourceUnit source;

        Visitor(SourceUnit source) {
            this.source = source;
        }

        @Override
        protected SourceUnit getSourceUnit() {
            return source;
        }

        @Override
        public void visitAnnotations(@Nullable AnnotatedNode node) {
            for (AnnotationNode annotation : Objects.requireNonNull(node).getAnnotations()) {
                if (GRAB.matcher(annotation.getClassNode().getName()).matches()) {
                    addError("@Grab is not available, since Faultline downloads nothing", annotation);
                }
            }
        }

        @Override
        public @Nullable Expression transform(@Nullable Expression expression) {
            ClassNode exit = ClassHelper.make(Exit.class);
            Expression replaced;
            if (expression instanceof MethodCallExpression call
                    && ends(call.getObjectExpression().getText(), call.getMethodAsString())) {
                replaced = new StaticMethodCallExpression(exit, "with", transform(call.getArguments()));
            } else if (expression instanceof StaticMethodCallExpression call
                    && ends(call.getOwnerType().getName(), call.getMethod())) {
                replaced = new StaticMethodCallExpression(exit, "with", transform(call.getArguments()));
            } else if (expression instanceof MethodPointerExpression pointer
                    && ends(
                            pointer.getExpression().getText(),
                            pointer.getMethodName().getText())) {
                replaced = new MethodPointerExpression(new ClassExpression(exit), new ConstantExpression("with"));
            } else {
                if (expression instanceof ClosureExpression closure) {
                    closure.getCode().visit(this);
                } else if (expression != null) {
                    visitAnnotations(expression);
                }
                return super.transform(expression);
            }
            replaced.setSourcePosition(expression);
            return replaced;
        }

        private static boolean ends(String receiver, @Nullable String method) {
            return ENDING.matcher(receiver + "." + method).matches();
        }
    }
}
