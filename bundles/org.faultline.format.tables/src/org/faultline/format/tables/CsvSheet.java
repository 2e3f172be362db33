package org.faultline.format.tables;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parts;
import org.faultline.study.io.TextDecoding;

/** One CSV file. Its delimiter is the one that a sep= line names, or else the one that reveals the most headings. */
record CsvSheet(Parts parts, String place, DecimalMarks marks) implements SheetSource {
    private static final int LOOK_AHEAD = 1 << 16;
    private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\\w\"\\r\\n])\"?[,;\\t]*\\R");

    /** Google Sheets puts the name of the workbook and a dash before that of the sheet. */
    @Override
    public String name() {
        return place.replaceFirst("(?s)^.*(/| - )", "").replaceFirst("(?i)\\.csv$", "");
    }

    @Override
    public void read(HeadingMatcher headings, Rows rows) throws IOException, DataException {
        int number = 0;
        try (BufferedReader text = TextDecoding.open(() -> parts.open(place));
                var bounded = new Bounded(text)) {
            String start = startOf(text);
            Matcher sep = SEP.matcher(start);
            boolean named = sep.lookingAt();
            String delimiter = named ? sep.group(1) : delimiter(start, headings);
            marks.separatedBy(delimiter);
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            try (CSVParser parser = format.parse(bounded)) {
                for (CSVRecord record : parser) {
                    bounded.length = 0;
                    List<SheetCell> cells = record.stream()
                            .map(ApostropheGuard.CSV::read)
                            .map(SheetCell::ofText)
                            .toList();
                    if (++number > (named ? 1 : 0) && !cells.stream().allMatch(SheetCell::isEmpty)) {
                        rows.row(number, cells);
                    }
                }
            }
        } catch (UncheckedIOException e) {
            String cause = e.getCause() instanceof CSVException
                    ? "a quotation mark is not closed, or text follows the closing one"
                    : NetworkFile.cause(e.getCause());
            throw new DataException(place + ", row " + (number + 1) + ": " + cause);
        }
    }

    private static String startOf(BufferedReader text) throws IOException {
        text.mark(LOOK_AHEAD);
        char[] start = new char[LOOK_AHEAD];
        int length = Math.max(0, text.read(start));
        text.reset();
        return new String(start, 0, length);
    }

    /** Of delimiters that do equally well, the one that splits the header into most parts. */
    private static String delimiter(String start, HeadingMatcher headings) {
        List<String> lines = start.replace("\"", "")
                .lines()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(SheetReader.FIRST_ROWS)
                .toList();
        String best = ",";
        long bestScore = 0;
        for (String delimiter : List.of(",", ";", "\t", "|")) {
            for (String line : lines) {
                String[] texts = line.split(Pattern.quote(delimiter));
                long score = (long) headings.score(Stream.of(texts)) * LOOK_AHEAD + texts.length;
                if (score > bestScore) {
                    best = delimiter;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** Stops a row without end before it fills the memory. */
    private static final class Bounded extends FilterReader {
        private long length;

        Bounded(Reader text) {
            super(text);
        }

        @Override
        public int read(char @Nullable [] buffer, int offset, int count) throws IOException {
            int read = in.read(buffer, offset, count);
            length += Math.max(0, read);
            if (length > LONGEST) {
                throw new IOException("it is longer than " + LONGEST
                        + " characters, which is the limit; a quotation mark may not be closed");
            }
            return read;
        }
    }
}
