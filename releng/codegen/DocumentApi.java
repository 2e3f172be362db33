import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Writes the Javadoc and a jar with the sources of every package that a bundle exports with a version. Arguments: the
 * folder of the bundles, the class path, a folder for a copy of the sources, the folder to write to, and whether a broken
 * link or broken HTML in a comment is an error.
 */
public final class DocumentApi {
    private static final String OPTIONS =
            "-quiet -encoding UTF-8 -docencoding UTF-8 -notimestamp -nohelp -nodeprecatedlist --no-platform-links"
                    + " -noqualifier java.* -tag model:a:Metamodel: -tag generated:X -tag ordered:X";

    /** EMF writes this link with the wrong package for a feature that is inherited from another metamodel. */
    private static final Pattern FEATURE_LINK = Pattern.compile("@see [a-z.]+\\w+Package#get\\w+_\\w+\\(\\)");

    public static void main(String[] args) throws IOException {
        Path sources = Path.of(args[2]);
        Path api = Files.createDirectories(Path.of(args[3]));
        List<String> packages = new ArrayList<>();
        for (Path bundle : list(Path.of(args[0]))) {
            for (String name : versionedExports(bundle)) {
                packages.add(name);
                copy(bundle, name.replace('.', '/'), sources);
            }
        }
        run("jar", List.of("-cf", api.resolve("faultline-sources.jar").toString(), "-C", sources.toString(), "."));

        // The locale must come first.
        List<String> javadoc = new ArrayList<>(List.of(("-locale en " + OPTIONS).split(" ")));
        javadoc.addAll(
                Boolean.parseBoolean(args[4])
                        ? List.of("-Xdoclint:reference,html,syntax", "-Werror")
                        : List.of("-Xdoclint:none"));
        javadoc.addAll(List.of("-tag", "noimplement:t:Not for other bundles to implement."));
        javadoc.addAll(List.of("-windowtitle", "Faultline API", "-doctitle", "Faultline API"));
        javadoc.addAll(List.of("-classpath", args[1], "-sourcepath", sources.toString(), "-d", api.toString()));
        javadoc.addAll(packages);
        run("javadoc", javadoc);
    }

    private static List<String> versionedExports(Path bundle) throws IOException {
        Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
        if (!Files.exists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Export-Package"))
                    .flatMap(header ->
                            Stream.of(header.replaceAll("\"[^\"]*\"|\\s", "").split(",")))
                    .filter(clause -> clause.contains(";version="))
                    .map(clause -> clause.split(";")[0])
                    .toList();
        }
    }

    /** Copies one package, without the packages below it. Each line keeps its number, for a debugger. */
    private static void copy(Path bundle, String folder, Path sources) throws IOException {
        Path target = Files.createDirectories(sources.resolve(folder));
        for (String root : List.of("src", "src-gen")) {
            for (Path file : list(bundle.resolve(root).resolve(folder))) {
                if (file.toString().endsWith(".java")) {
                    String text = FEATURE_LINK.matcher(Files.readString(file)).replaceAll("");
                    Files.writeString(target.resolve(file.getFileName()), text);
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (var files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void run(String tool, List<String> words) {
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words.toArray(String[]::new)) != 0) {
            System.exit(1);
        }
    }
}
