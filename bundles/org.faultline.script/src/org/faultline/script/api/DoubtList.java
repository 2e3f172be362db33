package org.faultline.script.api;

import java.util.ArrayList;
import java.util.List;
import org.faultline.study.Doubt;

/** The doubts of a row. It keeps their text in CSV, so that a script can write the row as it is. */
public final class DoubtList extends ArrayList<Values> {
    private static final long serialVersionUID = 1;

    private final String codes;

    DoubtList(List<Doubt> doubts, String codes) {
        super(doubts.stream().map(Values::ofDoubt).toList());
        this.codes = codes;
    }

    String codes() {
        return codes;
    }
}
