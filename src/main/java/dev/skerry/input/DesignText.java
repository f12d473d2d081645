package dev.skerry.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A design's values, from a command line or from a result file. */
final class DesignText {
    private static final int RESULT_FORMAT = 1;

    private DesignText() {}

    static List<String> values(String argument, int expected) {
        File file = new File(argument);
        File result = file.isDirectory() ? new File(file, "result.json") : file;
        if (!result.isFile() && argument.endsWith(".json")) {
            throw new InputException(result.getPath(), "there is no such file; check the name and the folder");
        }
        return result.isFile() ? fromResult(result.toPath()) : fromList(argument, expected);
    }

    /** Between commas, or between semicolons where numbers have decimal commas, or failing both between spaces. */
    private static List<String> fromList(String argument, int expected) {
        String list = Words.trim(argument).replaceAll("^\\[|]$|\"", "");
        if (list.contains(";")) {
            return Arrays.stream(list.split(";", -1))
                    .map(value -> value.replace(',', '.'))
                    .toList();
        }
        return List.of(
                list.contains(",") || expected == 1
                        ? list.split(",", -1)
                        : list.strip().split("\\s+", -1));
    }

    private static List<String> fromResult(Path file) {
        JsonNode result;
        try {
            result = new ObjectMapper().readTree(TextFiles.text(file, Caps.TABLE_BYTES));
        } catch (JsonProcessingException e) {
            throw new InputException(file.toString(), "not JSON; give a run's result.json, or the values as v1,v2,...");
        }
        if (result.path("format").asInt() > RESULT_FORMAT) {
            throw new InputException(file.toString(), "a newer Skerry wrote this; upgrade to read it");
        }
        JsonNode design = result.isArray() ? result : result.path("design");
        if (!design.isArray() || design.isEmpty()) {
            throw new InputException(
                    file.toString(), "there is no design in this; give the result of a run that found one");
        }
        List<String> values = new ArrayList<>();
        design.forEach(value -> values.add(value.asText()));
        return values;
    }
}
