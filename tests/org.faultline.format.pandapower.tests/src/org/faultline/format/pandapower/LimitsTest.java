package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;
import org.faultline.study.io.ReadLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows are counted before a file is read, and nesting is limited in every JSON text within it. */
class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32"})
    void onlyRowsOfEquipmentAreCounted(String encoding) throws IOException {
        Sample sample = Sample.buses()
                .row("res_bus", "vm_pu=1")
                .row("load", "index=12 bus=1 name='index'")
                .value("line", Sample.wrapped("{'columns':[],'index':[ ],'data':[]}"));
        for (String json : List.of(sample.json(), "{\"_object\": " + Sample.quoted(sample.entries()) + "}")) {
            var file = new NetworkFile(Files.write(folder.resolve("a.json"), json.getBytes(encoding)));
            assertEquals(5, new PandapowerReader().count(file, ReadLimits.ELEMENTS));
        }
    }

    @Test
    void tooManyRowsAreRefusedUnread() throws IOException {
        String table = "{'columns':[],'index':[" + "100,".repeat((int) ReadLimits.ELEMENTS) + "0],'data':[damaged";
        var file = new NetworkFile(Files.writeString(
                folder.resolve("a.json"),
                new Sample().value("bus", Sample.wrapped(table)).json()));
        assertRefused(() -> file.read(new Findings()), "more than 5 million");
    }

    @Test
    void nestingIsLimitedInTheFileAndInItsTables() throws DataException {
        assertEquals(
                4,
                Sample.buses()
                        .value("x", nested(ReadLimits.NESTING - 2))
                        .read()
                        .ids()
                        .size());
        String cause = "nested more than 64 deep";
        assertRefused(Sample.buses().value("x", nested(ReadLimits.NESTING - 1))::read, cause);
        assertRefused(Sample.buses().value("res_bus", nested(ReadLimits.NESTING))::read, cause);
        assertRefused(Sample.buses().row("load", "name=" + nested(ReadLimits.NESTING))::read, cause);
        assertRefused(() -> Reading.of("{\"_object\": \"" + nested(ReadLimits.NESTING + 1) + "\"}"), cause);
    }

    @Test
    void aTableMayBeLongerThanTheParsersDefaultLimit() throws DataException {
        assertEquals(
                5,
                Sample.buses()
                        .row("load", "bus=1 geo='" + "x".repeat(21_000_000) + "'")
                        .read()
                        .ids()
                        .size());
    }

    private static String nested(int depth) {
        return "[".repeat(depth) + "]".repeat(depth);
    }

    private static void assertRefused(Executable reading, String cause) {
        String message = assertThrows(DataException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
