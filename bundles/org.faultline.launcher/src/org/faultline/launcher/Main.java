package org.faultline.launcher;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the start scripts run, with this jar and Equinox's on the class path. */
public final class Main {
    /** Equinox takes words such as -data for itself. It leaves them alone behind this, which the application takes off. */
    private static final String PREFIX = ":";

    private Main() {}

    public static void main(String[] args) throws ReflectiveOperationException, URISyntaxException {
        int status = 1;
        try {
            status = run(
                    System.getProperty("faultline.windowsArguments") == null
                            ? List.of(args)
                            : WindowsArguments.split(System.getenv().getOrDefault("FAULTLINE_ARGUMENTS", "")));
        } catch (IOException | InvalidPathException e) {
            System.err.println("error: Faultline cannot start: " + e.getMessage());
        } catch (InvocationTargetException e) {
            System.err.println("error: Faultline cannot start: " + e.getCause());
        }
        System.exit(status);
    }

    private static int run(List<String> words) throws IOException, ReflectiveOperationException, URISyntaxException {
        Class<?> starter = Class.forName("org.eclipse.core.runtime.adaptor.EclipseStarter");
        // The class path may have a copy of Equinox from the cache.
        String installed = System.getProperty("faultline.framework");
        Path framework = installed == null ? jarOf(starter) : Path.of(installed);
        Path home = framework.getParent().getParent();
        Path dropins = UserFolders.dropins();
        Path area = new ConfigurationArea(home, dropins).area();
        System.setProperty("osgi.framework", "file:" + framework);
        System.setProperty("osgi.install.area", "file:" + home + "/");
        System.setProperty("osgi.configuration.area", "file:" + area + "/");
        System.setProperty("faultline.dropins.folder", dropins.toString());
        System.setProperty(
                "faultline.dropins.index", area.resolve(Dropins.INDEX).toString());
        System.setProperty("faultline.argumentPrefix", PREFIX);

        Object result = starter.getMethod("run", String[].class, Runnable.class).invoke(null, arguments(words), null);
        if (result instanceof Integer status) {
            String classData = System.getProperty("faultline.classData", "");
            if (!classData.isEmpty()) {
                boolean used = jarOf(starter).endsWith(ClassArchive.FRAMEWORK);
                new ClassArchive(Path.of(classData), jarOf(Main.class), framework).keepUp(used);
            }
            return status;
        }
        throw new IOException("the log in " + area + " gives the cause");
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** The workbench is an application of its own, which keeps its state in the user's folder. */
    private static String[] arguments(List<String> words) {
        boolean workbench = words.indexOf("workbench") == 0 && words.indexOf("--help") != 1 && words.indexOf("-h") != 1;
        List<String> line = new ArrayList<>(
                workbench
                        ? List.of("-data", "@noDefault", "-application", "org.faultline.ui.application")
                        : List.of("-data", "@none", "-application", "org.faultline.cli.application"));
        if (workbench) {
            System.setProperty("eclipse.product", "org.faultline.ui.product");
        }
        for (String word : words.subList(workbench ? 1 : 0, words.size())) {
            line.add(PREFIX.concat(word));
        }
        return line.toArray(new String[0]);
    }
}
