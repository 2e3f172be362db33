package org.faultline.engine.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Makes those of a method's tables that a request asks for, and no others. */
public final class WantedTables {
    /** Calculates one table. */
    @FunctionalInterface
    public interface Maker {
        Table make() throws DataException;
    }

    private final Request request;
    private final List<Table> tables = new ArrayList<>();

    public WantedTables(Request request) {
        this.request = request;
    }

    public WantedTables add(TableType type, Maker maker) throws DataException {
        if (request.wants(type)) {
            tables.add(maker.make());
        }
        return this;
    }

    public Result result(Findings findings) {
        return new Result(tables, findings.list());
    }
}
