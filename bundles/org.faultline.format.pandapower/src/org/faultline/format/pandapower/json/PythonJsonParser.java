package org.faultline.format.pandapower.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.study.io.ReadLimits;

/** Parses JSON as Python writes it into maps, lists, strings, numbers and booleans. NaN becomes null. */
final class PythonJsonParser {
    /** Whole numbers of more digits may not fit a double. */
    private static final int EXACT_DIGITS = 15;

    private static final String ENCODING = "the text is not in UTF-8 or UTF-16; save it as UTF-8";

    /** A whole table is one string, so a string may be about as long as Java allows. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(2_000_000_000)
                    .maxNestingDepth(ReadLimits.NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private final Predicate<String> skipped;

    private PythonJsonParser(JsonParser parser, Predicate<String> skipped) {
        this.parser = parser;
        this.skipped = skipped;
    }

    /** Parses a file, without the members whose names are {@code skipped}. */
    static @Nullable Object parse(InputStream in, Predicate<String> skipped) throws IOException, DataException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            return new PythonJsonParser(parser, skipped).document("the file");
        } catch (CharConversionException e) {
            throw new DataException(ENCODING);
        }
    }

    /** Parses JSON that was stored as a string. Messages call it {@code place}. */
    static @Nullable Object parse(String text, String place, Predicate<String> skipped) throws DataException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new PythonJsonParser(parser, skipped).document(place);
        } catch (IOException e) {
            throw new DataException(place + " is not valid JSON");
        }
    }

    private @Nullable Object document(String place) throws IOException, DataException {
        try {
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw new DataException(place + " is empty");
            }
            Object value = value(first, 4);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "more text follows the end");
            }
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw new DataException(place + " is not valid JSON at line " + at.getLineNr() + ", column "
                    + at.getColumnNr() + ": " + cause(e));
        }
    }

    private @Nullable Object value(JsonToken token, int likelySize) throws IOException {
        return switch (token) {
            case START_OBJECT -> object();
            case START_ARRAY -> array(likelySize);
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE -> Boolean.TRUE;
            case VALUE_FALSE -> Boolean.FALSE;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(token);
            default -> null;
        };
    }

    private @Nullable Number number(JsonToken token) throws IOException {
        if (token == JsonToken.VALUE_NUMBER_INT) {
            if (parser.getTextLength() > EXACT_DIGITS) {
                return parser.getBigIntegerValue();
            }
            return Long.valueOf(parser.getLongValue());
        }
        double value = parser.getDoubleValue();
        return Double.isNaN(value) ? null : Double.valueOf(value);
    }

    private Map<String, @Nullable Object> object() throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            if (skipped.test(name)) {
                parser.skipChildren();
            } else {
                members.put(name, value(token, 4));
            }
        }
        return members;
    }

    /** The rows of a table are equally long, so each is allocated at the size of the one before. */
    private List<@Nullable Object> array(int likelySize) throws IOException {
        List<@Nullable Object> items = new ArrayList<>(likelySize);
        int itemSize = 4;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            Object item = value(token, itemSize);
            if (item instanceof List<?> row) {
                itemSize = row.size();
            }
            items.add(item);
        }
        return items;
    }

    /** The parser's message without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? "it is nested more than " + ReadLimits.NESTING + " deep, which is the limit"
                    : "a number, a name or a table is too long";
        }
        if (message.startsWith("Unexpected end-of-input")) {
            return "it is cut short";
        }
        if (message.startsWith("Invalid UTF-8")) {
            return ENCODING;
        }
        return JsonValues.printable(message.split(" \\(for | \\(not recognized| \\(consider |: enable `|\\n", 2)[0]);
    }
}
