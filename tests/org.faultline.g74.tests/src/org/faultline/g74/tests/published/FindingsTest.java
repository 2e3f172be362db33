package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the method says where the policy's formulas or the data fall short. */
class FindingsTest {
    private static final String GRID = "Bus A unKv=132\nBus B unKv=132\nFeeder Q bus=A ikssMaxKa=10 rxMax=0.1\n";

    @ParameterizedTest
    @CsvSource({
        "Load D bus=A pMw=-5 qMvar=0, on, D.pMw",
        "Load D bus=A pMw=-5 qMvar=0, off, D.pMw",
        "Load D bus=A pMw=5 qMvar=0 demand=static infeedRatio=2, on, D.infeedRatio",
        "ConverterUnit C bus=A srMva=10 urKv=132 pMw=10 limitPu=0.9, on, C.limitPu",
        "ConverterUnit C bus=A srMva=10 urKv=132 pMw=10 transientLimitPu=0.9, on, C.transientLimitPu"
    })
    void theOneDoubtIsNamed(String element, String generalLoad, String place) throws DataException {
        List<Finding> findings =
                Sketch.of(GRID + element).run("general-load=" + generalLoad).findings();
        assertEquals(List.of(place), places(findings, Severity.WARNING));
    }

    @Test
    void aTractionFaultReadsTheNegativeSequence() throws DataException {
        Sketch sketch = Sketch.of(GRID + "TractionTransformer R bus=A urHvKv=132 urLvKv=25 r1Ohm=3 x1Ohm=114")
                .with("ConverterUnit C bus=A srMva=50 urKv=132");
        assertTrue(
                places(sketch.run("table=traction").findings(), Severity.INFO).contains("C.x2Pu"));
        sketch.with("ConverterUnit C r2Pu=0.1");
        DataException refusal = assertThrows(DataException.class, () -> sketch.run("table=traction"));
        assertEquals(List.of("C.x2Pu"), places(refusal.findings(), Severity.ERROR));
    }

    @Test
    void onlyASwitchThatIsSlowerThanTable4HasItsNote() throws DataException {
        Table table = Sketch.of(GRID + "Bus C unKv=132\nLoad D bus=C pMw=1 qMvar=0")
                .with("Switch Open fromBus=A toBus=B closed=false breakTimeMs=300")
                .with("Switch Fast fromBus=A toBus=C breakTimeMs=50")
                .with("Switch Slow fromBus=C toElement=D breakTimeMs=300")
                .run("table=switches")
                .table();
        assertEquals(
                List.of("Open", "Slow", "Slow"),
                IntStream.range(0, table.rowCount())
                        .filter(row -> table.text(row, "note").contains("Table 4"))
                        .mapToObj(row -> table.text(row, "id"))
                        .toList());
    }

    private static List<String> places(List<Finding> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity)
                .map(finding -> finding.id() + "." + finding.attribute())
                .toList();
    }
}
