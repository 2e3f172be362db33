package org.faultline.script;

import java.util.Objects;
import java.util.Set;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.syntax.Types;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.script.api.Comparisons;

/** While a script is compiled, has each operand of {@code <}, {@code <=}, {@code >} and {@code >=} pass {@link Comparisons}. */
final class NullComparisonWatch extends CompilationCustomizer {
    private static final Set<Integer> ORDERING = Set.of(
            Types.COMPARE_LESS_THAN,
            Types.COMPARE_LESS_THAN_EQUAL,
            Types.COMPARE_GREATER_THAN,
            Types.COMPARE_GREATER_THAN_EQUAL);

    NullComparisonWatch() {
        super(CompilePhase.CANONICALIZATION);
    }

    @Override
    public void call(@Nullable SourceUnit source, @Nullable GeneratorContext context, @Nullable ClassNode type) {
        new ClassCodeVisitorSupport() {
            @Override
            protected SourceUnit getSourceUnit() {
                return Objects.requireNonNull(source);
            }

            @Override
            public void visitBinaryExpression(@Nullable BinaryExpression expression) {
                super.visitBinaryExpression(expression);
                if (expression != null
                        && ORDERING.contains(expression.getOperation().getType())) {
                    expression.setLeftExpression(watched(expression.getLeftExpression(), expression.getLineNumber()));
                    expression.setRightExpression(watched(expression.getRightExpression(), expression.getLineNumber()));
                }
            }
        }.visitClass(type);
    }

    private static Expression watched(Expression operand, int line) {
        if (operand instanceof ConstantExpression) {
            return operand;
        }
        var call = new StaticMethodCallExpression(
                ClassHelper.make(Comparisons.class),
                "operand",
                new ArgumentListExpression(operand, new ConstantExpression(line, true)));
        call.setSourcePosition(operand);
        return call;
    }
}
