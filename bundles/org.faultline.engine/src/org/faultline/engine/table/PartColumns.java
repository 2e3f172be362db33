package org.faultline.engine.table;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faultline.model.network.Asset;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Adds the columns that show one part of each row. */
public record PartColumns<R, P>(Table.Builder<R> table, Function<R, P> part) {
    /** Adds the id and the name of each row's bus or element, which is then the part. */
    public static <R, A extends Asset> PartColumns<R, A> named(Table.Builder<R> table, Function<R, A> asset) {
        return new PartColumns<>(table, asset).text(Column.ID, Asset::getId).text(Column.NAME, Asset::getName);
    }

    public PartColumns<R, P> number(Column column, ToDoubleFunction<P> value) {
        return numberIf(true, column, value);
    }

    public PartColumns<R, P> numberIf(boolean wanted, Column column, ToDoubleFunction<P> value) {
        table.numberIf(wanted, column, row -> value.applyAsDouble(part.apply(row)));
        return this;
    }

    public PartColumns<R, P> text(Column column, Function<P, String> value) {
        table.text(column, row -> value.apply(part.apply(row)));
        return this;
    }

    /** Goes on with another part of the same rows. */
    public <Q> PartColumns<R, Q> then(Function<R, Q> other) {
        return new PartColumns<>(table, other);
    }
}
