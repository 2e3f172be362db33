package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.faultline.model.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each end of an interval is open or closed as its bracket says. */
class RangeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [0,1)    | 0     |
            [0,1)    | 0.999 |
            [0,1)    | 1     | is 1 but must be below 1
            [0,1)    | 2     | is 2 but must be below 1
            [0,1)    | NaN   | is not a finite number
            [0,1]    | 1     |
            (0,1]    | 2     | is 2 but must be at most 1
            (0,1)    | 0     | is 0 but must be above 0
            [0,)     | 1e15  |
            50 or 60 | 55    | is 55 but must be 50 or 60
            """)
    void refusesWhatLiesOutside(String text, double value, String complaint) {
        Range range = Range.of(text);
        assertEquals(complaint, range.contains(value) ? null : range.complaint(value));
    }
}
