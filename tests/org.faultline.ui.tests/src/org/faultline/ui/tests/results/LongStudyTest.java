package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Combo;
import org.faultline.model.DataException;
import org.faultline.study.Explanation;
import org.faultline.study.Method;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.TableType;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** A study that takes long is not repeated unasked. */
public class LongStudyTest extends InWorkbench {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static volatile boolean mayEnd;

    /** Reports its progress until it may end, and counts how often it is called. */
    public static final class Slow implements Method {
        private static final TableType TYPE = new TableType("buses", "");

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(Parameter.AT);
        }

        @Override
        public List<TableType> tables() {
            return List.of(TYPE);
        }

        @Override
        public Result run(Request request) {
            CALLS.incrementAndGet();
            while (!mayEnd) {
                request.checkCancelled();
                request.progress(1, 4);
                LockSupport.parkNanos(10_000_000);
            }
            return new Result(
                    List.of(org.faultline.study.Table.of(TYPE, "Slow", List.of())
                            .build()),
                    List.of());
        }

        @Override
        public Explanation explain(Request request) throws DataException {
            CALLS.incrementAndGet();
            throw new DataException("it was asked");
        }
    }

    @Test
    void neitherAnEditNorAViewRunsItAgain() throws ReflectiveOperationException {
        Contribution.during(
                "org.faultline.study.methods",
                "<method id='slow' name='Slow' class='" + Slow.class.getName() + "'/>",
                this::useIt);
    }

    private void useIt() {
        Document document = openExample("iec-400v");
        StudyRunner studies = document.studies();
        Screen results = Screen.results("Table");
        studies.setSetup(new StudySetup("slow", "", Map.of()));
        waitUntil(studies::isLong);
        results.assertSays("25 %");
        mayEnd = true;
        settle();

        document.select(List.of(document.asset("L1").orElseThrow()), this);
        assertFalse(Screen.results("Chart").the(Combo.class).isEnabled());
        studies.chooseFault("F1");
        Screen.results("Derivation").assertSays("may take long");
        assertEquals(1, CALLS.get());
        results.follow("Calculate");
        results.assertSays("it was asked");

        studies.setSetup(studies.setup().with("at", List.of("F1")));
        settle();
        results.assertSays("too long for live mode");
        assertEquals(2, CALLS.get());

        results.follow("Run");
        studies.setSetup(studies.setup().with("at", List.of("F2")));
        settle();
        assertEquals(StudyRunner.State.CURRENT, studies.state());
    }
}
