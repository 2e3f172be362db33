package org.faultline.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/**
 * A result and what the user has chosen in it, at one moment. The workbench implements it, and may add methods.
 *
 * @noimplement
 */
public interface ResultContext {
    /** A value in a table, by position. */
    record Cell(Table table, int row, int column) {}

    Result result();

    /** What gave the result. Its network is a copy that nobody changes, so any thread may calculate more from it. */
    Request request();

    Calculator calculator();

    /** The name of the scenario that the request's network is in, or empty for the base state. */
    String scenario();

    /** False if the network or the study has changed since the result was calculated. */
    boolean isCurrent();

    /** The chosen location as {@code --at} takes it, or empty. */
    String location();

    /** The chosen value. It keeps its column when the location or the result changes. */
    Optional<Cell> cell();

    /** The ids of the selected buses and elements. */
    List<String> selection();

    /** Chooses a location, named as {@code --at} takes it. */
    void choose(String location);

    /** Chooses a value, and with it the location and the bus or element of its row. */
    void choose(Cell cell);

    /** Selects buses and elements in every view. The chosen location stays. */
    void select(List<String> ids);

    /** Brings the result view with this id to the front, such as {@code derivation}. */
    void open(String viewId);

    /** The one object of this class that is kept until the network is closed. It must not hold a view or a context. */
    <T> T memory(Class<T> type, Supplier<T> initial);
}
