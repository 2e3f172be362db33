package org.faultline.script;

import groovy.lang.GroovyRuntimeException;
import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Spelling;
import org.faultline.script.api.FaultlineException;
import org.faultline.script.api.FaultlineScript;

/** Why a script failed, as lines that each give the file, the line and a cause. */
final class ScriptFailure {
    private ScriptFailure() {}

    static List<String> lines(Path file, Throwable failure) {
        if (failure instanceof MultipleCompilationErrorsException compilation) {
            List<String> lines = compilation.getErrorCollector().getErrors().stream()
                    .filter(SyntaxErrorMessage.class::isInstance)
                    .map(message -> ((SyntaxErrorMessage) message).getCause())
                    .map(cause -> place(file, cause.getLine()) + brief(cause.getOriginalMessage()))
                    .toList();
            if (!lines.isEmpty()) {
                return lines;
            }
        }
        int line = Stream.of(failure.getStackTrace())
                .filter(frame -> GroovyRunner.SOURCE_NAME.equals(frame.getFileName()) && frame.getLineNumber() > 0)
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
        Stream<String> causes = failure instanceof FaultlineException
                ? String.valueOf(failure.getMessage()).lines()
                : Stream.of(cause(failure));
        return causes.map(cause -> place(file, line) + cause).toList();
    }

    private static String place(Path file, int line) {
        return file + (line > 0 ? ", line " + line : "") + ": ";
    }

    private static String cause(Throwable failure) {
        if (failure instanceof MissingMethodException missing && isOurs(missing.getType())) {
            String name = missing.getMethod();
            List<String> names = members(missing.getType()).toList();
            return names.contains(name)
                    ? name + "() does not take these arguments: " + Arrays.toString(missing.getArguments())
                    : "there is no function " + name + "()" + Spelling.suggestion(name, names);
        }
        if (failure instanceof MissingPropertyException missing && isOurs(missing.getType())) {
            List<String> names = members(missing.getType())
                    .filter(name -> name.matches("(get|is)[A-Z].{2,}"))
                    .map(name -> name.replaceFirst("get|is", "").toLowerCase(Locale.ROOT))
                    .toList();
            return "there is no variable or property '" + missing.getProperty() + "'"
                    + Spelling.suggestion(missing.getProperty(), names);
        }
        if (failure instanceof StackOverflowError) {
            return "the calls nest too deeply; does a function call itself without end?";
        }
        String message = brief(failure.getMessage());
        if (failure instanceof AssertionError) {
            return "failed: " + message;
        }
        String type = failure.getClass().getSimpleName();
        return message.isEmpty() ? type : failure instanceof GroovyRuntimeException ? message : type + ": " + message;
    }

    private static boolean isOurs(@Nullable Class<?> type) {
        return type != null && (isApi(type) || FaultlineScript.class.isAssignableFrom(type));
    }

    private static boolean isApi(Class<?> type) {
        return type.getPackageName().equals(FaultlineScript.class.getPackageName());
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> isOurs(method.getDeclaringClass()) && !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName)
                .sorted();
    }

    /** The first line of a message. */
    private static String brief(@Nullable String message) {
        List<String> lines = (message == null ? "" : message).strip().lines().toList();
        return lines.isEmpty() ? "" : lines.get(0).strip();
    }
}
