package org.faultline.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Doubt;
import org.faultline.study.Parameter;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.text.StepText;

/** Results as JSON, in the shape that docs/command-line.md describes. */
public final class ResultJson {
    /** Raised when a key is removed or changes its meaning. */
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;

    private ResultJson(String version, String network, Writer out) throws IOException {
        json = new JsonFactory().createGenerator(out).setPrettyPrinter(new JsonLayout());
        json.writeStartObject();
        json.writeStringField("product", "Faultline");
        json.writeStringField("version", version);
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("network", network);
    }

    public static void writeTables(ResultOrigin origin, List<Table> tables, List<Finding> findings, Writer out)
            throws IOException {
        var document = new ResultJson(origin.version(), origin.network(), out);
        document.origin(origin);
        document.objects("tables", tables, document::table);
        document.end(findings);
    }

    public static void writeDerivations(
            ResultOrigin origin, List<Derivation> derivations, List<Finding> findings, Writer out) throws IOException {
        var document = new ResultJson(origin.version(), origin.network(), out);
        document.origin(origin);
        document.objects("derivations", derivations, document::derivation);
        document.end(findings);
    }

    public static void writeFindings(String version, String network, List<Finding> findings, Writer out)
            throws IOException {
        new ResultJson(version, network, out).end(findings);
    }

    private void origin(ResultOrigin origin) throws IOException {
        json.writeStringField("method", origin.calculator().id());
        json.writeFieldName("study");
        value(origin.study());
        json.writeFieldName("scenario");
        value(origin.scenario());
        json.writeFieldName("changes");
        value(origin.changes());
        json.writeObjectFieldStart("settings");
        for (Parameter<?> parameter : origin.calculator().parameters()) {
            json.writeFieldName(parameter.id());
            Object value = origin.request().get(parameter);
            value(
                    value instanceof Set<?> chosen
                            ? parameter.choices().stream()
                                    .filter(chosen::contains)
                                    .toList()
                            : value);
        }
        json.writeEndObject();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            number(number);
        } else if (value instanceof OptionalDouble number) {
            number(number.orElse(Double.NaN));
        } else if (value instanceof Optional<?> optional) {
            value(optional.isPresent() ? optional.get() : null);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(item);
            }
            json.writeEndArray();
        } else if (value == null) {
            json.writeNull();
        } else {
            json.writeString(value.toString());
        }
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(Numbers.exact(value));
        } else {
            json.writeNull();
        }
    }

    private void table(Table table) throws IOException {
        json.writeStringField("id", table.id());
        json.writeStringField("title", table.title());
        List<Column> columns = table.columns();
        objects("columns", columns, column -> {
            json.writeStringField("id", column.id());
            json.writeStringField("label", column.label());
            json.writeStringField("unit", column.unit());
        });
        json.writeArrayFieldStart("rows");
        for (int row = 0; row < table.rowCount(); row++) {
            json.writeStartObject();
            for (int column = 0; column < columns.size(); column++) {
                json.writeFieldName(columns.get(column).id());
                if (table.isNumber(column)) {
                    number(table.number(row, column));
                } else if (table.isDoubts(column)) {
                    doubts(table.notes(row).doubts());
                } else {
                    json.writeString(table.text(row, column));
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** They stay on their row's line. */
    private void doubts(List<Doubt> doubts) throws IOException {
        PrettyPrinter layout = json.getPrettyPrinter();
        json.setPrettyPrinter(null);
        json.writeStartArray();
        for (Doubt doubt : doubts) {
            json.writeStartObject();
            json.writeStringField("code", doubt.code());
            json.writeStringField("direction", doubt.direction().word());
            json.writeFieldName("elements");
            value(doubt.elements());
            json.writeFieldName("quantities");
            value(doubt.kind().quantities().stream().map(Quantity::word).toList());
            json.writeStringField("text", doubt.text());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.setPrettyPrinter(layout);
    }

    private void derivation(Derivation derivation) throws IOException {
        json.writeStringField("title", derivation.title());
        objects("sections", derivation.sections(), section -> {
            json.writeStringField("title", section.title());
            objects("steps", section.steps(), this::step);
        });
    }

    private void step(Derivation.Step step) throws IOException {
        json.writeStringField("kind", step.kind().name().toLowerCase(Locale.ROOT));
        json.writeStringField("symbol", step.symbol());
        json.writeStringField("formula", step.formula());
        json.writeStringField("substituted", StepText.inWords(step.substituted()));
        json.writeStringField("value", StepText.inWords(step.value()));
        json.writeFieldName("number");
        number(step.number());
        json.writeStringField("unit", step.unit());
        json.writeStringField("source", step.source());
    }

    private void end(List<Finding> findings) throws IOException {
        objects("findings", findings, finding -> {
            json.writeStringField("severity", finding.severity().word());
            json.writeStringField("id", finding.id());
            json.writeStringField("attribute", finding.attribute());
            json.writeStringField("message", finding.message());
        });
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private <T> void objects(String key, List<T> items, Members<T> members) throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            json.writeStartObject();
            members.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the members of one object. */
    @FunctionalInterface
    private interface Members<T> {
        void write(T item) throws IOException;
    }
}
