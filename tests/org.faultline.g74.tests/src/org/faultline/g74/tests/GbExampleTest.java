package org.faultline.g74.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The GB example has all the data that its methods need. */
class GbExampleTest {
    private Network network;

    @BeforeEach
    void read() throws DataException {
        Path file = Path.of(System.getProperty("faultline.root"), "examples/gb-132-33-11kv.faultline");
        network = new NetworkFile(file).read(new Findings());
    }

    @Test
    void everyFaultHasACurrentAndNoWarning() throws DataException {
        Result result = Calculator.named("g74").run(new Request(network).with("fault", "all"));
        Table table = result.table();
        assertEquals(4 * network.getBuses().size(), table.rowCount());
        IntStream.range(0, table.rowCount()).forEach(row -> assertTrue(table.number(row, "peak_break_ka") > 0));
        assertTrue(result.findings().stream().allMatch(finding -> finding.severity() == Finding.Severity.INFO));
    }

    /** The policy, 11.9.1.16, expects a little less than 6 kA of a BT supply. */
    @Test
    void theTractionSupplyIsTypical() throws DataException {
        Table table = Calculator.named("g74")
                .run(new Request(network).with(Request.TABLE, "traction"))
                .table();
        assertEquals(5.75, table.number(0, "ikss_ka"), 0.25);
    }
}
