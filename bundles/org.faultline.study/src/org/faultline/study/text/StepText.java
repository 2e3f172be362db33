package org.faultline.study.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.faultline.study.Derivation.Step;

/** The steps of a derivation as text. */
public final class StepText {
    private static final Pattern NOT_A_NUMBER = Pattern.compile("(?<![A-Za-ik-z])NaN\\b");

    private StepText() {}

    /** The text with Java's names for what is not a finite number replaced. */
    public static String inWords(String text) {
        return NOT_A_NUMBER.matcher(text).replaceAll("undefined").replace("Infinity", "∞");
    }

    /** The formula, the same with values, and the result; without those that are empty or repeat the next. */
    public static List<String> sides(Step step) {
        String result = (inWords(step.value()) + " " + step.unit()).strip();
        List<String> sides = new ArrayList<>();
        for (String side : List.of(step.formula(), inWords(step.substituted()))) {
            if (!side.isEmpty() && !side.equals(result) && !sides.contains(side)) {
                sides.add(side);
            }
        }
        sides.add(result);
        return sides;
    }
}
