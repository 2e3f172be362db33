package org.faultline.study.currents;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.faultline.model.Numbers;
import org.faultline.model.Spelling;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionPoint;

/**
 * The element {@code currents} of a method in plugin.xml: which column holds which current, and which settings are the
 * times. If it does not fit the method, the caller gets an {@link IllegalStateException} that names the bundle.
 */
public final class DeclaredCurrents {
    private static final String ELEMENT = "currents";
    private static final String BREAK_TIME = "breakTime";
    private static final String DURATION = "duration";
    private static final String SELECTION = "selection";
    private static final List<String> SETTINGS = List.of(BREAK_TIME, DURATION, SELECTION, "withheld");
    private static final List<String> OTHERS =
            List.of("title", "earth", "transient", "xr", "breakTimeColumn", "usualBreakTime", "thermalSource");

    private final Calculator calculator;
    private final Extension extension;
    private final Map<String, String> attributes = new HashMap<>();

    private DeclaredCurrents(Calculator calculator, Extension extension) {
        this.calculator = calculator;
        this.extension = extension;
        IConfigurationElement element = extension.element().getChildren(ELEMENT)[0];
        List<String> known = Stream.concat(
                        Stream.of(Quantity.values()).map(Quantity::word),
                        Stream.concat(SETTINGS.stream(), OTHERS.stream()))
                .toList();
        for (String name : element.getAttributeNames()) {
            attributes.put(name, element.getAttribute(name).strip());
            require(
                    known.contains(name),
                    "currents has no attribute '" + name + "'" + Spelling.suggestion(name, known));
        }
        require(extension.element().getChildren(ELEMENT).length == 1, "it has the element currents more than once");
        require(gives(Quantity.INITIAL), "currents names no column as initial");
        require(hasTable("buses"), "it has no table buses");
        require(!gives(Quantity.DC) || has(BREAK_TIME), "currents has dc but no breakTime");
        require(!gives(Quantity.THERMAL) || has(DURATION), "currents has thermal but no duration");
        require(has("transient") || !has("xr"), "currents has xr but no transient");
        settings().forEach(id -> require(parameter(id).isPresent(), "it has no setting '" + id + "'"));
        Stream.of(BREAK_TIME, DURATION).filter(this::has).forEach(this::settingMs);
        require(
                parameter(attribute(SELECTION)).stream().allMatch(some -> some.kind() == Parameter.Kind.SELECTION),
                "its setting '" + attribute(SELECTION) + "' is not a selection");
    }

    /** The methods that declare their currents, with the default one first. None of them is loaded. */
    public static List<Calculator> methods() {
        List<String> ids =
                declaring().map(extension -> extension.attribute("id")).toList();
        return Calculator.all().stream()
                .filter(method -> ids.contains(method.id()))
                .toList();
    }

    /** Empty if the method declares none. */
    public static Optional<DeclaredCurrents> of(Calculator method) {
        return declaring()
                .filter(extension -> extension.attribute("id").equals(method.id()))
                .findFirst()
                .map(extension -> new DeclaredCurrents(method, extension));
    }

    public Calculator calculator() {
        return calculator;
    }

    /** A short name, such as G74. */
    public String title() {
        return attribute("title", calculator.id());
    }

    /** An attribute of the declaration, or a text in its stead. */
    public String attribute(String name, String otherwise) {
        return has(name) ? attribute(name) : otherwise;
    }

    public boolean has(String attribute) {
        return !attribute(attribute).isEmpty();
    }

    public boolean gives(Quantity quantity) {
        return has(quantity.word());
    }

    /** The id of a quantity's column, or empty. */
    public String column(Quantity quantity) {
        return attribute(quantity.word());
    }

    /** What a column is declared to hold. */
    public List<Quantity> quantitiesIn(String columnId) {
        return Stream.of(Quantity.values())
                .filter(quantity -> column(quantity).equalsIgnoreCase(columnId))
                .toList();
    }

    public Optional<Parameter<?>> parameter(String id) {
        return calculator.parameters().stream()
                .filter(some -> some.id().equals(id))
                .findFirst();
    }

    public boolean hasTable(String id) {
        return calculator.tables().stream().anyMatch(table -> table.id().equals(id));
    }

    /** The choices of the setting {@code fault}. With no such setting, faults are three-phase. */
    public List<String> faults() {
        return parameter("fault").map(Parameter::choices).orElse(List.of("k3"));
    }

    /** With a setting, if the method has it. */
    public Request with(Request request, String id, String... values) {
        return parameter(id).isPresent() ? request.with(id, values) : request;
    }

    /** The ids of the settings that the declaration names. */
    public Set<String> settings() {
        return SETTINGS.stream().flatMap(this::words).collect(Collectors.toSet());
    }

    /** The break time that the method takes if none is given, or NaN if it has no single one. */
    public double usualBreakMs() {
        String text =
                parameter(attribute(BREAK_TIME)).map(Parameter::defaultText).orElse("");
        return text.isEmpty() ? Double.NaN : Numbers.parse(text) * settingMs(BREAK_TIME);
    }

    /** With a break time, if there is one and the method takes it. */
    public Request withBreakTime(Request request, OptionalDouble ms) {
        return ms.isEmpty() || !has(BREAK_TIME)
                ? request
                : request.with(attribute(BREAK_TIME), Numbers.exact(ms.getAsDouble() / settingMs(BREAK_TIME)));
    }

    /** With the duration of the fault, if the method takes it. */
    public Request withDuration(Request request, double seconds) {
        return has(DURATION)
                ? request.with(attribute(DURATION), Numbers.exact(seconds * (1000 / settingMs(DURATION))))
                : request;
    }

    /** Lets the method leave out all but some columns, if its selection has a word for each: the id without {@code _ka}. */
    public Request withOnly(Request request, Collection<String> columnIds) {
        List<String> words = columnIds.stream()
                .filter(id -> !id.isEmpty())
                .map(id -> id.replaceFirst("_ka$", ""))
                .toList();
        return parameter(attribute(SELECTION))
                .filter(selection -> selection.choices().containsAll(words))
                .map(selection -> request.with(selection.id(), String.join(",", words)))
                .orElse(request);
    }

    /** The same for some quantities, as far as the method gives them. */
    public Request withOnly(Request request, Quantity... wanted) {
        return withOnly(request, Stream.of(wanted).map(this::column).toList());
    }

    /** The current in the column that an attribute names, or NaN if it names none. */
    public double ka(Table table, int row, String attribute) {
        if (!has(attribute)) {
            return Double.NaN;
        }
        int column = indexOf(table, attribute(attribute), true);
        if (!table.columns().get(column).unit().equals("kA")) {
            throw extension.misdeclared("its column '" + attribute(attribute) + "' is not in kA");
        }
        return table.number(row, column);
    }

    /** The highest X/R of a row, or NaN if one is missing. */
    public double highestXr(Table table, int row) {
        return words("xr")
                .mapToDouble(id -> table.number(row, indexOf(table, id, true)))
                .max()
                .orElse(Double.NaN);
    }

    /** The break time of a row of the table of switches, if the method gives it. */
    public double breakMs(Table table, int row) {
        int column = indexOf(table, attribute("breakTimeColumn"), true);
        return table.number(row, column)
                * ms(table.columns().get(column).unit(), "column '" + attribute("breakTimeColumn") + "'");
    }

    /** The position of a column that the table must have. */
    public int indexOf(Table table, String columnId, boolean ofNumbers) {
        int column = table.indexOf(columnId);
        if (column < 0 || table.isNumber(column) != ofNumbers) {
            throw extension.misdeclared("its table " + table.id() + " has no column of "
                    + (ofNumbers ? "numbers" : "text") + " '" + columnId + "'");
        }
        return column;
    }

    private static Stream<Extension> declaring() {
        return ExtensionPoint.METHODS.all().stream()
                .filter(extension -> extension.element().getChildren(ELEMENT).length > 0);
    }

    private String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    private Stream<String> words(String attribute) {
        return Stream.of(attribute(attribute).split(",")).map(String::strip).filter(word -> !word.isEmpty());
    }

    /** The unit of the setting that an attribute names, in milliseconds. */
    private double settingMs(String attribute) {
        String id = attribute(attribute);
        return ms(parameter(id).map(Parameter::unit).orElse(""), "setting '" + id + "'");
    }

    private double ms(String unit, String whose) {
        require(unit.equals("s") || unit.equals("ms"), "its " + whose + " is not in s or ms");
        return unit.equals("s") ? 1000 : 1;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw extension.misdeclared(otherwise);
        }
    }
}
