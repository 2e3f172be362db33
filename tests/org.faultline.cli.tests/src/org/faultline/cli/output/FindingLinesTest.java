package org.faultline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.cli.output.FindingLines.Detail;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.junit.jupiter.api.Test;

/** The order and the collapsing of findings. */
class FindingLinesTest {
    private static List<Finding> eight(Severity severity, IntFunction<String> message) {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(i -> new Finding(severity, "L" + i, "r", message.apply(i)))
                .toList();
    }

    @Test
    void errorsComeLastAndAreNeverCollapsed() {
        List<Finding> findings = new ArrayList<>(eight(Severity.ERROR, i -> "is missing"));
        findings.add(new Finding(Severity.WARNING, "T1", "", "is odd"));
        findings.add(new Finding(Severity.INFO, "", "", "50 Hz"));
        List<String> lines = FindingLines.of(findings, Detail.NORMAL);
        assertEquals(List.of("note: 50 Hz", "warning: T1: is odd", "error: L1.r: is missing"), lines.subList(0, 3));
        assertEquals(10, lines.size());
        assertEquals("8 errors, 1 warning, 1 note", FindingLines.count(findings));
    }

    @Test
    void identicalMessagesBecomeOneLine() {
        List<Finding> findings = eight(Severity.INFO, i -> "0 is taken");
        assertEquals(
                List.of("note: r of L1, L2, L3, L4, L5 and 3 more: 0 is taken"),
                FindingLines.of(findings, Detail.NORMAL));
        assertEquals(8, FindingLines.of(findings, new Detail(true, false)).size());
        assertEquals(List.of(), FindingLines.of(findings, new Detail(false, true)));
    }

    @Test
    void differentMessagesStopAfterFiveForEachAttribute() {
        List<Finding> findings = new ArrayList<>(eight(Severity.WARNING, i -> "is " + i));
        findings.add(new Finding(Severity.WARNING, "L9", "x", "is high"));
        List<String> lines = FindingLines.of(findings, Detail.NORMAL);
        assertEquals("warning: L5.r: is 5", lines.get(4));
        assertTrue(lines.get(5).startsWith("warning: … and 3 more; "), lines.get(5));
        assertEquals("warning: L9.x: is high", lines.get(6));
    }

    @Test
    void aWarningOfAnotherKindIsNotHiddenByManyOfOne() {
        List<Finding> findings = new ArrayList<>(eight(Severity.WARNING, i -> "is " + i + " km"));
        findings.add(new Finding(Severity.WARNING, "L9", "r", "is negative"));
        assertEquals(
                "warning: L9.r: is negative",
                FindingLines.of(findings, Detail.NORMAL).get(1));
    }

    @Test
    void warningsAboutTheWholeNetworkAreAllShown() {
        List<Finding> findings = IntStream.range(0, 8)
                .mapToObj(i -> new Finding(Severity.WARNING, "", "", "doubt " + i))
                .toList();
        assertEquals(8, FindingLines.of(findings, Detail.NORMAL).size());
    }
}
