package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every key of format version 1 with the type of its value, as docs/command-line.md lists them. Only add to these. */
class JsonShapeTest {
    private static final String ALL = " product:string version:string formatVersion:1 network:string"
            + " findings/severity:string findings/id:string findings/attribute:string findings/message:string";
    private static final String RUN = ALL + " method:string study:null scenario:null changes:string"
            + " settings/at:string settings/z:number settings/offset:number settings/sign:string settings/parts:string";

    @TempDir
    Path folder;

    @Test
    void ofCheck() throws IOException {
        assertEquals(keys(ALL), shape("check"));
    }

    @Test
    void ofCalc() throws IOException {
        assertEquals(
                keys(RUN
                        + under("tables", "id:string title:string")
                        + under("tables/columns", "id:string label:string unit:string")
                        + under("tables/rows", "id:string i_ka:number un_kv:number")),
                shape("calc", "--method", "ohm", "--at", "A"));
    }

    @Test
    void ofExplain() throws IOException {
        assertEquals(
                keys(RUN
                        + " derivations/title:string derivations/sections/title:string"
                        + under(
                                "derivations/sections/steps",
                                "kind:string symbol:string formula:string substituted:string value:string"
                                        + " number:number number:null unit:string source:string")),
                shape("explain", "--method", "ohm", "--at", "A"));
    }

    private static String under(String path, String keys) {
        return (" " + keys).replace(" ", " " + path + "/");
    }

    private static Set<String> keys(String text) {
        return new TreeSet<>(List.of(text.strip().split(" ")));
    }

    private Set<String> shape(String... command) throws IOException {
        List<Object> words = new ArrayList<>(List.of(command));
        words.add(Networks.write(folder, "<buses id=\"A\" unKv=\"20\"/>"));
        words.addAll(List.of("--set", "A.zone=note", "--format", "json"));
        Set<String> shape = new TreeSet<>();
        try (JsonParser json =
                new JsonFactory().createParser(Run.of(words.toArray()).out())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    String path = json.getParsingContext().pathAsPointer().toString();
                    String type = token == JsonToken.VALUE_STRING
                            ? "string"
                            : token.isNumeric() && !path.equals("/formatVersion") ? "number" : json.getText();
                    shape.add(path.replaceAll("/\\d+", "").substring(1) + ":" + type);
                }
            }
        }
        return shape;
    }
}
