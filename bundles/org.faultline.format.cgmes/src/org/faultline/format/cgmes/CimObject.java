package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;

/** One object of the CIM, with what all profiles say about it. An attribute is named without its class. */
final class CimObject {
    /** An attribute's value. A later value of the same attribute in the same file makes it ambiguous. */
    private static final Object AMBIGUOUS = new Object();

    private static final Object[] NO_VALUES = {};
    private static final Set<String> GENERAL =
            Set.of("", "Description", "IdentifiedObject", "Equipment", "ConductingEquipment", "ACDCTerminal");

    private final String id;
    private final CgmesFindings log;
    private String type = "";
    private String file = "";
    private int line;
    private boolean defined;
    /** For each attribute its name, its text or item, and the file that gave it. */
    private Object[] values = NO_VALUES;

    private int size;
    private List<CimObject> referrers = List.of();

    CimObject(String id, CgmesFindings log) {
        this.id = id;
        this.log = log;
    }

    String id() {
        return id;
    }

    /** The class, or empty for an object that is referred to but is in none of the files. */
    String type() {
        return type;
    }

    CimClassKind kind() {
        return CimClassKind.of(type);
    }

    boolean is(String className) {
        return type.equals(className);
    }

    boolean isAbsent() {
        return type.isEmpty();
    }

    /** Whether a file brings it into being with rdf:ID, rather than adding to it with rdf:about. */
    boolean isDefined() {
        return defined;
    }

    String file() {
        return file;
    }

    String place() {
        return file + ", line " + line;
    }

    String name() {
        return value("name") instanceof String name ? name : id;
    }

    void describe(String className, boolean defines, String inFile, int atLine) {
        if (!defined && (defines || GENERAL.contains(type))) {
            type = className;
            file = inFile;
            line = atLine;
            defined = defines;
        }
    }

    /** Returns the other file that gave another value, or empty. */
    String put(String key, Object value, String source) {
        for (int i = 0; i < size; i += 3) {
            if (values[i].equals(key)) {
                if (values[i + 1] == AMBIGUOUS || values[i + 1].equals(value)) {
                    return "";
                }
                if (!values[i + 2].equals(source)) {
                    return (String) values[i + 2];
                }
                values[i + 1] = AMBIGUOUS;
                return "";
            }
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.max(12, 2 * size));
        }
        values[size++] = key;
        values[size++] = value;
        values[size++] = source;
        if (value instanceof CimObject target) {
            if (target.referrers.isEmpty()) {
                target.referrers = new ArrayList<>(2);
            }
            target.referrers.add(this);
        }
        return "";
    }

    int attributeCount() {
        return size / 3;
    }

    boolean has(String key) {
        return value(key) != null;
    }

    /** The text, or the literal of an enumeration; empty if there is none. */
    String text(String key) {
        Object value = value(key);
        if (value == AMBIGUOUS) {
            log.error(this, key + " is given twice, with different values");
        } else if (value instanceof CimObject) {
            log.error(this, key + " refers to an object, but must be a value");
        }
        return value instanceof String text ? text : "";
    }

    /** NaN if there is none. */
    double number(String key) {
        return number(key, Double.NaN);
    }

    double number(String key, double otherwise) {
        String text = text(key);
        if (text.equals("NaN")) {
            log.warning(this, key + " is NaN, which is taken as not given");
        } else if (!text.isEmpty()) {
            try {
                return Numbers.parse(text);
            } catch (IllegalArgumentException e) {
                log.error(this, key + ": " + e.getMessage());
            }
        }
        return otherwise;
    }

    /** A number for which exporters write 0 when they do not know it; NaN for that too. */
    double nonZero(String key) {
        double value = number(key);
        return value == 0 ? Double.NaN : value;
    }

    boolean flag(String key, boolean otherwise) {
        String text = text(key);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            case "" -> otherwise;
            default -> {
                log.error(this, key + ": '" + text + "' is neither true nor false");
                yield otherwise;
            }
        };
    }

    /** The object referred to. Without one, an absent object that has no values. */
    CimObject get(String key) {
        Object value = value(key);
        if (value instanceof CimObject item) {
            return item;
        }
        if (value != null) {
            log.error(this, key + " must refer to one object");
        }
        return new CimObject("", log);
    }

    /** The objects whose reference of this name leads here, in the order of the files. */
    List<CimObject> referrers(String key) {
        return referrers.stream().filter(item -> item.value(key) == this).toList();
    }

    List<CimObject> referrers(String className, String key) {
        return referrers.stream()
                .filter(item -> item.is(className) && item.value(key) == this)
                .toList();
    }

    /** The first such object, or an absent one. */
    CimObject referrer(String className, String key) {
        for (CimObject item : referrers) {
            if (item.is(className) && item.value(key) == this) {
                return item;
            }
        }
        return new CimObject("", log);
    }

    /** The terminals of equipment, by their numbers. */
    List<CimObject> terminals() {
        return sorted(referrers("Terminal", "ConductingEquipment"), "sequenceNumber");
    }

    static List<CimObject> sorted(List<CimObject> items, String key) {
        return items.size() < 2
                ? items
                : items.stream()
                        .sorted(Comparator.comparingDouble(item -> item.number(key)))
                        .toList();
    }

    private @Nullable Object value(String key) {
        for (int i = 0; i < size; i += 3) {
            if (values[i].equals(key)) {
                return values[i + 1];
            }
        }
        return null;
    }
}
