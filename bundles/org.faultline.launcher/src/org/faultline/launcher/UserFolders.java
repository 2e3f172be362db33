package org.faultline.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The user's folders on each platform, and plain work on folders. */
final class UserFolders {
    private UserFolders() {}

    static Path dropins() {
        return variable(
                "FAULTLINE_DROPINS",
                base("XDG_DATA_HOME", "APPDATA", "Library/Application Support", ".local/share")
                        .resolve("faultline/dropins"));
    }

    static Path cache() {
        return base("XDG_CACHE_HOME", "LOCALAPPDATA", "Library/Caches", ".cache")
                .resolve("faultline");
    }

    /** What a folder holds, by name, without hidden files. */
    static List<Path> list(Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path path : entries) {
                if (!path.getFileName().toString().startsWith(".")) {
                    paths.add(path);
                }
            }
        }
        Collections.sort(paths);
        return paths;
    }

    /** Deletes as much as it can, and follows no link. */
    static void delete(Path path) {
        var children = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                ? path.toFile().list()
                : null;
        if (children != null) {
            for (String child : children) {
                delete(path.resolve(child));
            }
        }
        path.toFile().delete();
    }

    private static Path base(String xdgVariable, String windowsVariable, String onMac, String onLinux) {
        String system = System.getProperty("os.name", "");
        Path home = variable("HOME", Path.of(System.getProperty("user.home", "")));
        Path usual = home.resolve(system.startsWith("Mac") ? onMac : onLinux);
        return variable(xdgVariable, system.startsWith("Windows") ? variable(windowsVariable, usual) : usual);
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv().getOrDefault(name, "");
        return (value.isEmpty() ? otherwise : Path.of(value)).toAbsolutePath();
    }
}
