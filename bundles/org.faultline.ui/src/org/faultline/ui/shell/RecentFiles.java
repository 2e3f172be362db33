package org.faultline.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The files last opened or saved, the newest first. */
final class RecentFiles {
    private static final int KEPT = 8;

    private RecentFiles() {}

    static List<Path> files() {
        Preferences node = node();
        return IntStream.range(0, KEPT)
                .mapToObj(i -> node.get("recent" + i, ""))
                .filter(text -> !text.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** Where a file dialog starts. */
    static Path folder() {
        return files().stream()
                .findFirst()
                .map(Path::getParent)
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath());
    }

    static void add(Path file) {
        List<Path> files = Stream.concat(Stream.of(file), files().stream())
                .distinct()
                .limit(KEPT)
                .toList();
        Preferences node = node();
        for (int i = 0; i < files.size(); i++) {
            node.put("recent" + i, files.get(i).toString());
        }
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentFiles.class).warn("Cannot keep the list of recent files", e);
        }
    }

    private static Preferences node() {
        return InstanceScope.INSTANCE.getNode("org.faultline.ui");
    }
}
