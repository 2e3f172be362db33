package org.faultline.format.pandapower.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Writes tables in the envelope of {@code pandapower.to_json}. pandapower adds the tables that are not there. */
final class EnvelopeWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    /** A Python object, which is stored with its fields as JSON text. */
    record Instance(String module, String className, Map<String, @Nullable Object> fields) {}

    private EnvelopeWriter() {}

    static void write(ExportedTables book, Map<String, Object> values, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out).useDefaultPrettyPrinter()) {
            start(json, "pandapower.auxiliary", "pandapowerNet");
            json.writeStartObject();
            for (ExportedTable sheet : book.sheets()) {
                json.writeFieldName(sheet.name());
                table(json, sheet);
            }
            members(json, values);
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void start(JsonGenerator json, String module, String className) throws IOException {
        json.writeStartObject();
        json.writeStringField("_module", module);
        json.writeStringField("_class", className);
        json.writeFieldName("_object");
    }

    private static void table(JsonGenerator json, ExportedTable sheet) throws IOException {
        List<String> columns = sheet.columns();
        start(json, "pandas.core.frame", "DataFrame");
        json.writeString(split(sheet, columns));
        json.writeStringField("orient", "split");
        json.writeObjectFieldStart("dtype");
        for (int i = 0; i < columns.size(); i++) {
            json.writeStringField(columns.get(i), sheet.type(i));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String split(ExportedTable sheet, List<String> columns) throws IOException {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeFieldName("columns");
            value(json, columns);
            json.writeFieldName("index");
            value(json, sheet.entries());
            json.writeArrayFieldStart("data");
            for (ExportedRow entry : sheet.entries()) {
                json.writeStartArray();
                for (int i = 0; i < columns.size(); i++) {
                    value(json, entry.cell(i));
                }
                json.writeEndArray();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void members(JsonGenerator json, Map<?, ?> members) throws IOException {
        for (var member : members.entrySet()) {
            json.writeFieldName(String.valueOf(member.getKey()));
            value(json, member.getValue());
        }
    }

    private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof ExportedRow entry) {
            json.writeNumber(entry.index());
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            members(json, members);
            json.writeEndObject();
        } else if (value instanceof Instance instance) {
            var text = new StringWriter();
            try (JsonGenerator fields = FACTORY.createGenerator(text)) {
                value(fields, instance.fields());
            }
            start(json, instance.module(), instance.className());
            json.writeString(text.toString());
            json.writeEndObject();
        } else {
            json.writeObject(value);
        }
    }
}
