package org.faultline.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.SettingException;

/** Reads settings of the form {@code NAME=VALUE}. */
public final class NamedValues {
    private NamedValues() {}

    /** @throws SettingException if one has no equals sign */
    public static Map<String, List<String>> of(Request request, Parameter<List<String>> parameter) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String text : request.get(parameter)) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new SettingException(parameter.id() + ": '" + text + "' is not of the form NAME=VALUE");
            }
            values.computeIfAbsent(parts[0].strip(), name -> new ArrayList<>()).add(parts[1]);
        }
        return values;
    }
}
