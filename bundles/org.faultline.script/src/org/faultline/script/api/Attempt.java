package org.faultline.script.api;

import org.faultline.model.DataException;
import org.faultline.study.SettingException;

/** Turns the product's complaints into the one exception that scripts catch. */
final class Attempt {
    /** Work that the data or the settings may not allow. */
    @FunctionalInterface
    interface Work<T> {
        T get() throws DataException;
    }

    /** Such work with no value. */
    @FunctionalInterface
    interface Action {
        void run() throws DataException;
    }

    private Attempt() {}

    static <T> T get(Work<T> work) {
        try {
            return work.get();
        } catch (DataException e) {
            throw new FaultlineException(e);
        } catch (SettingException e) {
            throw new FaultlineException(String.valueOf(e.getMessage()));
        }
    }

    static void run(Action action) {
        get(() -> {
            action.run();
            return Boolean.TRUE;
        });
    }
}
