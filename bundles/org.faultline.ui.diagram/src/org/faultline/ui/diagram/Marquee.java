package org.faultline.ui.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.DragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Box;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Line;

/** Selects what lies within a dragged rectangle. With Shift or Ctrl it adds to the selection. */
@NonNullByDefault({})
final class Marquee extends SheetTool implements DragTracker {
    private Xy start;

    Marquee(DiagramSheet sheet) {
        super(sheet);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = button == 1 ? pointer() : null;
        if (!getCurrentInput().isShiftKeyDown() && !getCurrentInput().isModKeyDown(SWT.MOD1)) {
            getCurrentViewer().deselectAll();
        }
        return true;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (start != null) {
            sheet.feedback().trace(Box.of(start, pointer()).corners(), true);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (start != null && movedPastThreshold()) {
            Box area = Box.of(start, pointer());
            Stream<SceneItem> caught = sheet.scene().items().stream()
                    .filter(item -> outline(item).stream().allMatch(area::contains));
            sheet.select(Stream.concat(sheet.selected().stream(), caught)
                    .map(SceneItem::asset)
                    .distinct()
                    .toList());
        }
        sheet.feedback().clear();
        return true;
    }

    /** A line's ends lie on its busbars, so its middle is enough. */
    private static List<Xy> outline(SceneItem item) {
        return item.asset() instanceof Line
                ? List.of(item.anchor())
                : item.body().corners();
    }
}
