package org.faultline.ui.diagram;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.document.SupersedingJob;

/** Lays out for a sheet, one request at a time, without holding up its editing. */
final class BackgroundLayout {
    private final DiagramSheet sheet;
    private final Document document;
    private final SupersedingJob layout = new SupersedingJob("Laying out the diagram");
    private Runnable retry = () -> {};

    /** @param owner it works for as long as this lives */
    BackgroundLayout(DiagramSheet sheet, Widget owner) {
        this.sheet = sheet;
        document = sheet.document();
        document.listen(owner, notice -> {
            if (notice instanceof DocumentNotice.Edited && layout.isRunning()) {
                layout.cancel();
                retry.run();
            }
        });
        owner.addListener(SWT.Dispose, event -> layout.cancel());
    }

    /**
     * Lays out in the background, on a snapshot.
     *
     * @param again starts afresh, if an edit comes between and the same diagram is still shown
     * @param plan gets the snapshot, and its copies of the assets
     * @param done gets shapes of the network's own assets
     */
    void draw(
            List<Asset> assets,
            Runnable again,
            BiFunction<Network, List<Asset>, Diagram> plan,
            Consumer<Diagram> done) {
        if (!assets.stream().allMatch(document::contains)) {
            return;
        }
        Network copy = document.snapshot();
        List<Asset> originals = Assets.all(document.network()).toList();
        Diagram asked = sheet.diagram();
        retry = () -> {
            if (sheet.diagram() == asked) {
                again.run();
            }
        };
        layout.start(
                cancelled -> {
                    List<Asset> copies = Assets.all(copy).toList();
                    try {
                        Diagram drawn = plan.apply(
                                copy,
                                assets.stream()
                                        .map(pairs(originals, copies)::get)
                                        .toList());
                        Map<Asset, Asset> back = pairs(copies, originals);
                        drawn.getBusbars().forEach(shape -> shape.setBus((Bus) back.get(shape.getBus())));
                        drawn.getSymbols().forEach(shape -> shape.setElement((Element) back.get(shape.getElement())));
                        return drawn;
                    } catch (IllegalArgumentException e) {
                        throw new DataException(e.getMessage());
                    }
                },
                done,
                findings -> findings.forEach(finding -> sheet.warn("Nothing was drawn: " + finding.text() + ".")));
    }

    private static Map<Asset, Asset> pairs(List<Asset> keys, List<Asset> values) {
        Map<Asset, Asset> pairs = new IdentityHashMap<>();
        IntStream.range(0, keys.size()).forEach(i -> pairs.put(keys.get(i), values.get(i)));
        return pairs;
    }
}
