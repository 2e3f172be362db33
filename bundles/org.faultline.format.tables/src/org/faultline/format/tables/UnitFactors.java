package org.faultline.format.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Field;

/** The units that a heading or a cell may give, and their factors. */
final class UnitFactors {
    /** One line for each quantity. An inch is 25.4 mm exactly, which gives the foot and the mile. */
    private static final List<Map<String, BigDecimal>> QUANTITIES =
            """
            v=1 kv=1e3
            a=1 ka=1e3
            va=1 kva=1e3 mva=1e6 gva=1e9
            w=1 kw=1e3 mw=1e6 gw=1e9
            var=1 kvar=1e3 mvar=1e6
            mm=1e-3 cm=1e-2 m=1 km=1e3 ft=0.3048 mi=1609.344 mile=1609.344 miles=1609.344
            mm2=1 sqmm=1 cm2=100
            ms=1e-3 s=1 sec=1
            hz=1
            uohm=1e-6 mohm=1e-3 ohm=1 kohm=1e3
            mohmperkm=1e-3 uohmperm=1e-3 ohmperkm=1 mohmperm=1 ohmperm=1e3
            ohmm=1 ohmcm=1e-2 kohmm=1e3
            pfperkm=1e-3 nfperkm=1 pfperm=1 ufperkm=1e3 nfperm=1e3 fperkm=1e9
            nsperkm=1e-3 usperkm=1 nsperm=1 msperkm=1e3 sperkm=1e6
            percent=1e-2 pu=1 perunit=1
            degree=1 degrees=1 deg=1
            celsius=1 degc=1 c=1
            """
                    .lines()
                    .map(line -> Stream.of(line.split(" "))
                            .map(entry -> entry.split("="))
                            .collect(Collectors.toMap(entry -> entry[0], entry -> new BigDecimal(entry[1]))))
                    .toList();

    private static final Pattern NOISE = Pattern.compile("[\\s_.·⋅*^-]");
    private static final Pattern MEGOHM = Pattern.compile("\\s*M(\u03A9|\u2126|[Oo][Hh][Mm]).*");

    private UnitFactors() {}

    /** A unit as the names of attributes spell it, so {@code Ω/km} is {@code ohmperkm}. */
    static String key(String unit) {
        return NOISE.matcher(Normalizer.normalize(unit.replace('º', '°'), Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ω", "ohm")
                .replace("ohms", "ohm")
                .replace("μ", "u")
                .replace("/", "per")
                .replace("%", "percent")
                .replace("°c", "celsius")
                .replace("°", "degree");
    }

    static boolean isKnown(String unit) {
        String key = key(unit);
        return QUANTITIES.stream().anyMatch(quantity -> quantity.containsKey(key));
    }

    /** What turns a value in this unit into one in the field's, or empty if nothing does. */
    static Optional<BigDecimal> factor(String unit, Field field) {
        String given = key(unit);
        String own = key(field.unit());
        if (given.equals(own) || own.isEmpty() && given.equals("1")) {
            return Optional.of(BigDecimal.ONE);
        }
        if (MEGOHM.matcher(unit).matches()) {
            return Optional.empty();
        }
        // A number with a symbol and no unit is a ratio. One with neither is a count or a position.
        String wanted = own.isEmpty() && !field.symbol().isEmpty() ? "pu" : own;
        return QUANTITIES.stream()
                .filter(quantity -> quantity.containsKey(given) && quantity.containsKey(wanted))
                .map(quantity -> quantity.get(given).divide(quantity.get(wanted), MathContext.DECIMAL128))
                .findFirst();
    }

    /** @throws IllegalArgumentException if there is no {@link #factor} */
    static BigDecimal required(String unit, Field field) {
        return factor(unit, field).orElseThrow(() -> new IllegalArgumentException(complaint(unit, field)));
    }

    static String complaint(String unit, Field field) {
        return "the unit " + SheetCell.quoted(unit)
                + (field.unit().isEmpty()
                        ? " does not fit " + field.name() + ", which has none"
                        : " is unknown or cannot be converted to " + field.unit());
    }
}
