package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.faultline.ui.ResultContext;
import org.faultline.ui.ResultView;
import org.faultline.ui.document.Document;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** A result view of another bundle. It logs an error on purpose, so this test does not watch the log. */
public class ContributedViewTest {
    /** Shows the first current, and cannot cope with a chosen location. */
    public static final class Fragile implements ResultView {
        private Label label;

        @Override
        public Control create(Composite parent) {
            label = new Label(parent, SWT.NONE);
            return label;
        }

        @Override
        public void show(ResultContext context) {
            if (!context.location().isEmpty()) {
                throw new IllegalStateException("broken on purpose");
            }
            label.setText("First: " + Math.round(context.result().table().number(0, "ikss_ka")));
        }
    }

    @Test
    void itIsGreyedByItsHostAndItsFailureHarmsNothingElse() throws ReflectiveOperationException {
        Contribution.during(
                "org.faultline.ui.resultViews",
                "<view id='fragile' name='Fragile' class='" + Fragile.class.getName() + "'/>",
                () -> {
                    Document document = InWorkbench.openExample("iec-400v");
                    Screen results = Screen.results("Fragile");
                    Label label = results.the(Label.class);
                    assertEquals("First: 10", label.getText());
                    Color ink = label.getForeground();
                    document.studies().run();
                    assertNotEquals(ink, label.getForeground());

                    document.studies().chooseFault("F1");
                    InWorkbench.settle();
                    results.assertSays("'Fragile' of the bundle org.faultline.ui.tests failed");
                    document.studies().chooseFault("");
                    results.follow("Try again");
                    results.assertSays("First: 10");
                    assertEquals("Q", Screen.results("Table").column("Id").get(0));
                });
    }
}
