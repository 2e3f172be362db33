package org.faultline.ui.shell;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views are at first: the network on the left, its data on the right, results below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String EXPLORER = "org.faultline.ui.explorer";
    public static final String PROPERTIES = "org.faultline.ui.properties";
    public static final String STUDY = "org.faultline.ui.study";
    public static final String RESULTS = "org.faultline.ui.results";
    public static final String PROBLEMS = "org.faultline.ui.problems";

    static final String ID = "org.faultline.ui.perspective";

    @Override
    public void createInitialLayout(@Nullable IPageLayout given) {
        IPageLayout layout = Objects.requireNonNull(given);
        String editors = layout.getEditorArea();
        layout.addView(EXPLORER, IPageLayout.LEFT, 0.15f, editors);
        IFolderLayout right = layout.createFolder("data", IPageLayout.RIGHT, 0.69f, editors);
        right.addView(PROPERTIES);
        right.addView(STUDY);
        IFolderLayout bottom = layout.createFolder("results", IPageLayout.BOTTOM, 0.64f, editors);
        bottom.addView(RESULTS);
        bottom.addView(PROBLEMS);
    }
}
