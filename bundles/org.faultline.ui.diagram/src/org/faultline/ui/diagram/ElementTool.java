package org.faultline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.diagram.Xy;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.network.NetworkPackage;

/** Adds an element, with a click on a busbar for each terminal. A switch may be clicked onto a lead instead. */
@NonNullByDefault({})
final class ElementTool extends SheetTool {
    /** How far from a busbar a click may be, in pixels. */
    private static final double REACH = 24;

    private final EClass kind;
    private final List<Terminal> terminals;
    private final List<BusbarLanding> landings = new ArrayList<>();
    private int revision;

    ElementTool(DiagramSheet sheet, EClass kind) {
        super(sheet);
        this.kind = kind;
        terminals = Terminal.of(kind);
        setDefaultCursor(Cursors.CROSS);
    }

    @Override
    public void activate() {
        super.activate();
        landings.clear();
        sheet.hint(next());
    }

    @Override
    protected boolean handleMove() {
        Optional<DiagramEdit> complete = complete();
        if (complete.isPresent()) {
            sheet.feedback().preview(complete.get());
        } else {
            Xy end = landing().map(BusbarLanding::at).orElse(pointer());
            sheet.feedback()
                    .trace(
                            Stream.concat(landings.stream().map(BusbarLanding::at), Stream.of(end))
                                    .toList(),
                            false);
        }
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            take();
        } else {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    /** Dragging from one busbar to the next counts as a click on each. */
    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1
                && !landings.isEmpty()
                && movedPastThreshold()
                && landing().isPresent()) {
            take();
        }
        return true;
    }

    private void take() {
        Optional<DiagramEdit> complete = complete();
        Optional<BusbarLanding> landing = landing();
        if (complete.isPresent()) {
            finish(complete.get());
        } else if (landing.isPresent()) {
            landings.add(landing.get());
            sheet.hint(next());
        } else {
            sheet.warn((landings.isEmpty() ? "There is no busbar here. " : "Each terminal needs a busbar of its own. ")
                    + next());
        }
    }

    /** The edit that a click would make now, if it is the last. */
    private Optional<DiagramEdit> complete() {
        var placing = new PlacementEdits(sheet, kind);
        Optional<LeadRoute> lead =
                landings.isEmpty() && isSwitch() ? LeadRoute.near(sheet, pointer()) : Optional.empty();
        return lead.map(placing::baySwitch).or(() -> landing()
                .filter(last -> landings.size() == terminals.size() - 1)
                .map(last -> placing.element(
                        Stream.concat(landings.stream(), Stream.of(last)).toList(), pointer())));
    }

    private Optional<BusbarLanding> landing() {
        if (revision != sheet.revision()) {
            // An undo may have moved or removed the busbars that were clicked.
            revision = sheet.revision();
            landings.clear();
            sheet.hint(next());
        }
        return BusbarLanding.near(
                        sheet.scene(), pointer(), REACH / sheet.camera().zoom())
                .filter(near -> landings.stream().noneMatch(landing -> landing.bus() == near.bus()))
                .map(near -> landings.isEmpty() ? near : near.inLineWith(landings.get(0)));
    }

    private boolean isSwitch() {
        return NetworkPackage.Literals.SWITCH.isSuperTypeOf(kind);
    }

    private String next() {
        String what;
        if (terminals.size() == 1) {
            what = "a busbar, on the side where it should stand";
        } else if (NetworkPackage.Literals.POWER_TRANSFORMER.isSuperTypeOf(kind)) {
            what = "the " + terminals.get(landings.size()).name().toUpperCase(Locale.ROOT) + " busbar";
        } else if (landings.isEmpty()) {
            what = isSwitch() ? "an element's lead, or the first of two busbars" : "the first busbar";
        } else {
            what = "the next busbar";
        }
        return Field.labelOf(kind) + ": click " + what + ". Esc cancels.";
    }
}
