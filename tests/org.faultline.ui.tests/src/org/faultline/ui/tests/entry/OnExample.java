package org.faultline.ui.tests.entry;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.network.Line;
import org.faultline.model.network.Transformer;
import org.faultline.ui.document.Document;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that start with the 400 V example open. */
abstract class OnExample extends InWorkbench {
    Document document;

    @BeforeEach
    void open() {
        document = openExample("iec-400v");
    }

    void select(String... ids) {
        document.select(
                Stream.of(ids).map(id -> document.asset(id).orElseThrow()).toList(), this);
        settle();
    }

    List<String> selectedIds() {
        return document.selection().stream().map(EcoreUtil::getID).toList();
    }

    Line line(String id) {
        return (Line) document.asset(id).orElseThrow();
    }

    Transformer transformer(String id) {
        return (Transformer) document.asset(id).orElseThrow();
    }
}
