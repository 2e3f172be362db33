package org.faultline.format.psse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;

/** One line of data. A field that is omitted takes its default; one that is wrong is an error, and takes it too. */
final class PsseRecord {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");
    private static final int SHOWN = 40;

    private final FreeFormatLines source;
    private final int line;
    private final String[] fields;

    PsseRecord(FreeFormatLines source, int line, List<String> fields) {
        this.source = source;
        this.line = line;
        this.fields = fields.toArray(String[]::new);
    }

    int size() {
        return fields.length;
    }

    boolean has(int index) {
        return !text(index).isEmpty();
    }

    String text(int index) {
        return index < fields.length ? fields[index] : "";
    }

    /** The identifier of a circuit, machine, load or shunt. */
    String label(int index) {
        return has(index) ? text(index).toUpperCase(Locale.ROOT) : "1";
    }

    boolean endsSection() {
        return text(0).equals("0");
    }

    boolean endsFile() {
        return size() == 1 && text(0).equalsIgnoreCase("Q");
    }

    boolean startsWithWord() {
        return has(0) && Character.isLetter(text(0).charAt(0)) && !endsFile();
    }

    boolean isWhole(int index) {
        return WHOLE.matcher(text(index)).matches();
    }

    double number(int index, String name, double fallback) {
        if (!has(index)) {
            return fallback;
        }
        try {
            // Fortran writes the exponent of a double with a D.
            return Numbers.parse(text(index).replace('D', 'E').replace('d', 'e'));
        } catch (IllegalArgumentException e) {
            refuse(index, name, "a number");
            return fallback;
        }
    }

    double required(int index, String name) {
        if (!has(index)) {
            error(name + " (field " + (index + 1) + ") is missing");
        }
        return number(index, name, 1);
    }

    double positive(int index, String name, double fallback) {
        double value = number(index, name, fallback);
        if (value <= 0) {
            refuse(index, name, "above 0");
            return fallback;
        }
        return value;
    }

    /** For a base, where 0 stands for the default as well. */
    double base(int index, String name, double fallback) {
        return number(index, name, 0) == 0 ? fallback : positive(index, name, fallback);
    }

    /** Two fields in a row, which are 0 by default. */
    Complex complex(int index, String real, String imaginary) {
        return new Complex(number(index, real, 0), number(index + 1, imaginary, 0));
    }

    int integer(int index, String name, int fallback) {
        double value = number(index, name, fallback);
        if (value != Math.rint(value) || Math.abs(value) > 1e9) {
            refuse(index, name, "a whole number");
            return fallback;
        }
        return (int) value;
    }

    /** A bus number, without the minus sign that marks a metered end. */
    int busNumber(int index, String name) {
        return Math.abs(integer(index, name, 0));
    }

    int code(int index, String name, int fallback, int lowest, int highest) {
        int value = integer(index, name, fallback);
        if (value < lowest || value > highest) {
            refuse(index, name, "from " + lowest + " to " + highest);
            return fallback;
        }
        return value;
    }

    boolean status(int index) {
        return code(index, "the status", 1, 0, 1) == 1;
    }

    void refuse(int index, String name, String wanted) {
        String text = text(index);
        error(name + " (field " + (index + 1) + ") is '"
                + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + "' but must be " + wanted);
    }

    void error(String message) {
        source.error(line, message);
    }

    /** The file and the line. */
    String place() {
        return source.place(line);
    }
}
