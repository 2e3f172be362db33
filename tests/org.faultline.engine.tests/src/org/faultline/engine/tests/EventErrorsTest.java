package org.faultline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sets of faults that cannot be read or solved. */
class EventErrorsTest {
    private final TestNetwork net = TestNetwork.doubleCircuit();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "short=B|a colon",
                "short=B:L4|a colon",
                "short=B:L1|two conductors",
                "short=B:L1+L1|named twice",
                "short=X:L1+E|'X'",
                "short=P:L1+E|say where",
                "short=P@2:L1+E|from 0 to 1",
                "short=B:L1+L2,re=5|no E",
                "short=B:L1+E,rf=-1|rf",
                "short=B:L1+E,end=to|no meaning",
                "short=B:L1+E+|a colon",
                "open=B:L1|'B'",
                "open=P:E|only L1",
                "open=QA@hv:L1|terminals bus",
                "open=M:L1|no conductors",
                "fallen=P@0:L1|within a line",
                "fallen=P@0.5:L1,end=up|from, to, both",
                "rf=1|no fault is named"
            })
    void aBadEventIsNamed(String setting, String words) {
        String message = net.error("simultaneous", setting);
        assertTrue(message.contains(words), message);
    }

    @Test
    void aSetWithNoSolutionIsAnError() {
        assertTrue(net.error("simultaneous", "open=P:L1", "rules=iec60909").contains("load flow"));
        net.set("Q", "inService", false);
        assertTrue(net.error("simultaneous", "short=P@0.5:L1+Q@0.5:L2").contains("at Q: out of service"));
    }
}
