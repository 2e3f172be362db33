package org.faultline.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Puts each top-level key and each item of an array on a line of its own, so that a row is one line. */
@NonNullByDefault({})
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private int arrays;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        if (isTop(json)) {
            newLine(json);
        }
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        beforeObjectEntries(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        json.writeRaw(isTop(json) ? "\n}" : "}");
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        arrays++;
        json.writeRaw('[');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        newLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        newLine(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        arrays--;
        json.writeRaw(']');
    }

    private void newLine(JsonGenerator json) throws IOException {
        json.writeRaw("\n" + "  ".repeat(arrays + 1));
    }

    private static boolean isTop(JsonGenerator json) {
        return json.getOutputContext().getParent().inRoot();
    }
}
