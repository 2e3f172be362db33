package org.faultline.format.pandapower.json;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;

/**
 * A pandas table in the orientation {@code split}.
 *
 * @param columns the names of the columns
 * @param index one label for each row
 * @param data the rows, each a list of cells unless the file is damaged
 */
public record PandasFrame(List<?> columns, List<?> index, List<?> data) {
    static final PandasFrame EMPTY = new PandasFrame(List.of(), List.of(), List.of());

    /** The table that parsed JSON describes. Messages call it {@code place}. */
    static PandasFrame of(@Nullable Object content, String place) throws DataException {
        if (!(content instanceof Map<?, ?> parts
                && parts.get("columns") instanceof List<?> columns
                && parts.get("index") instanceof List<?> index
                && parts.get("data") instanceof List<?> data)) {
            throw new DataException(place + " lacks the lists 'columns', 'index' and 'data'");
        }
        if (index.size() != data.size()) {
            throw new DataException(place + " has " + index.size() + " indices for " + data.size() + " rows");
        }
        return new PandasFrame(columns, index, data);
    }
}
