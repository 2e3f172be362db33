package org.faultline.ui.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.faultline.diagram.Scene;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.export.PdfExport;
import org.faultline.diagram.export.PngExport;
import org.faultline.diagram.export.SvgExport;
import org.faultline.ui.shell.DocumentExports;
import org.faultline.ui.shell.MainWindow;

/** Writes the diagram shown to a file, with its results and a caption that says what they are. */
public final class DiagramExport {
    private static final double PNG_SCALE = 2;
    private static final int MOST_NAMED = 10;

    private DiagramExport() {}

    static void ask(DiagramSheet sheet) {
        MainWindow.askWhereToWrite("Export the diagram", sheet.document(), List.of(".svg", ".png", ".pdf"))
                .ifPresent(file -> to(sheet, file));
    }

    /** The file's ending chooses the format. */
    public static void to(DiagramSheet sheet, Path file) {
        sheet.rebuild();
        ResultOverlay overlay = sheet.overlay();
        Scene scene = Scene.of(
                        sheet.diagram(),
                        sheet.document().network(),
                        overlay.results(sheet.diagram()),
                        TextMeasure.ESTIMATE)
                .captioned(List.of(overlay.caption(), overlay.scenarioWarning()));
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<String> missing = new CopyOnWriteArrayList<>();
        DocumentExports.write("The diagram was not exported.", file, out -> {
            if (name.endsWith(".svg")) {
                SvgExport.write(scene, out);
            } else if (name.endsWith(".pdf")) {
                missing.addAll(PdfExport.write(scene, out));
            } else if (name.endsWith(".png")) {
                missing.addAll(PngExport.write(scene, PNG_SCALE, out));
            } else {
                throw new IOException("its name must end in .svg, .png or .pdf");
            }
        });
        if (!missing.isEmpty()) {
            sheet.warn("The file's font lacks "
                    + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(" "))
                    + ", which it shows as ?. SVG keeps every character.");
        }
    }
}
