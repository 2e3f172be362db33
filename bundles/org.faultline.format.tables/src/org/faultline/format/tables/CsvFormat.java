package org.faultline.format.tables;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Network;
import org.faultline.study.FolderWriter;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;
import org.faultline.study.Parts;
import org.faultline.study.io.TextDecoding;

/** A folder or a zip with a CSV file for each kind of element. */
public final class CsvFormat implements NetworkReader, FolderWriter {
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    private static final Pattern OTHER_TABLE = Pattern.compile("(?is)(?:.*/)?([^/]*)\\.(?:txt|tsv|tab|xls[xm]?|ods)");

    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        try (Parts parts = file.parts()) {
            if (Files.isRegularFile(file.path()) && !file.path().toString().matches("(?is).*\\.zip(\\.gz)?")) {
                findings.add(
                        Severity.INFO,
                        "the network is read from all CSV files in the folder of "
                                + file.path().getFileName());
            }
            List<CsvSheet> sheets = sheets(parts, findings);
            for (CsvSheet sheet : sheets) {
                String encoding =
                        TextDecoding.charsetOf(() -> parts.open(sheet.place())).name();
                if (!encoding.startsWith("UTF")) {
                    findings.add(
                            Severity.INFO,
                            sheet.place() + ": is not valid UTF-8 and is read as " + encoding
                                    + "; if names look wrong, save it as UTF-8");
                }
            }
            reportOtherTables(parts, sheets, findings);
            return SheetImport.read(sheets, findings);
        }
    }

    @Override
    public long count(NetworkFile file, long most) throws IOException, DataException {
        try (Parts parts = file.parts()) {
            return SheetImport.count(sheets(parts, new Findings()), most);
        }
    }

    @Override
    public void write(Network network, Path folder, Findings findings) throws IOException, DataException {
        var export = new SheetExport(network, findings);
        for (SheetExport.Page page : export.pages()) {
            try (Writer out = Files.newBufferedWriter(folder.resolve(page.kind().name() + ".csv"))) {
                // Excel takes a file as UTF-8 only if it is marked, and other programs are better off without the mark.
                out.write(isAscii(export, page) ? "" : "\uFEFF");
                writeRow(
                        page.fields().stream().<Object>map(page.kind()::heading).toList(), out);
                for (EObject object : page.objects()) {
                    writeRow(
                            page.fields().stream()
                                    .map(field -> export.value(object, field))
                                    .toList(),
                            out);
                }
            }
        }
    }

    private static boolean isAscii(SheetExport export, SheetExport.Page page) {
        return page.fields().stream()
                .filter(field -> !field.isNumber())
                .flatMap(field -> page.objects().stream().map(object -> export.value(object, field)))
                .allMatch(value -> value.toString().chars().allMatch(c -> c < 128));
    }

    private static void writeRow(List<Object> values, Writer out) throws IOException {
        var line = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            line.append(i == 0 ? "" : ",");
            if (!(value instanceof String text)) {
                line.append(value instanceof Double number ? Numbers.exact(number) : value);
            } else if (!text.isEmpty()) {
                String guarded = ApostropheGuard.CSV.written(text);
                // A spreadsheet may split at semicolons or tabs too, and run what follows one as a formula.
                boolean plain = guarded.equals(text) && !text.contains(";") && !text.contains("\t");
                (plain ? CSVFormat.RFC4180 : QUOTED).print(guarded, line, true);
            }
        }
        out.append(line).append("\r\n");
    }

    /** The files that lie least deep. Those in folders beside them are most likely older copies. */
    private static List<CsvSheet> sheets(Parts parts, Findings findings) throws DataException {
        List<String> names = parts.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".csv"))
                .toList();
        int depth = names.stream().mapToInt(CsvFormat::depth).min().orElse(0);
        List<String> top = names.stream().filter(name -> depth(name) == depth).toList();
        List<String> folders = top.stream()
                .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
                .distinct()
                .limit(2)
                .toList();
        if (folders.size() > 1) {
            throw new DataException("it has CSV files in both " + String.join(" and ", folders) + "; name one folder");
        }
        if (top.size() < names.size()) {
            findings.add(Severity.WARNING, "CSV files in deeper folders are left out: " + (names.size() - top.size()));
        }
        return top.stream()
                .map(name -> new CsvSheet(parts, name, new DecimalMarks()))
                .toList();
    }

    /** A spreadsheet saves text with tabs as .txt, so a kind can drop out of a folder unseen. */
    private static void reportOtherTables(Parts parts, List<CsvSheet> sheets, Findings findings) {
        List<SheetKind> lacking = new ArrayList<>(SheetKind.installed());
        sheets.forEach(sheet -> SheetKind.named(lacking, sheet.name()).ifPresent(lacking::remove));
        for (String name : parts.names()) {
            Matcher table = OTHER_TABLE.matcher(name);
            if (table.matches()
                    && SheetKind.named(lacking, table.group(1))
                            .filter(SheetKind::isAsset)
                            .isPresent()) {
                findings.add(
                        Severity.WARNING, name + ": is left out, since its name does not end in .csv; save it as CSV");
            }
        }
    }

    private static int depth(String name) {
        return name.split("/").length;
    }
}
