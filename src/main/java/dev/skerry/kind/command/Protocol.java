package dev.skerry.kind.command;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skerry.problem.Design;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Space;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** The lines that go to a program and come back. */
final class Protocol {
    private static final int LONGEST_QUOTE = 200;
    private static final Pattern CONSTRAINT_KEY = Pattern.compile("(?i)cons?tr\\w*|cons|[cg]_?[0-9]*");

    /** Takes numbers as Python, Fortran and bc print them: NaN, Infinity, +1, .5 and 5. */
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    /** An objective of NaN means that the program has no result for the design. */
    record Reply(double objective, double[] constraints) {}

    private Protocol() {}

    /** A discrete variable's whole values have no decimal point, so that a program can count or index with them. */
    static String request(Space space, Design design) {
        ObjectNode request = JSON.createObjectNode();
        ObjectNode x = request.putObject("x");
        double[] values = space.values(design);
        for (int i = 0; i < values.length; i++) {
            String name = space.variables().get(i).name();
            if (space.discrete(i) && values[i] == Math.rint(values[i]) && Math.abs(values[i]) < 1e18) {
                x.put(name, (long) values[i]);
            } else {
                x.put(name, values[i]);
            }
        }
        try {
            return JSON.writeValueAsString(request);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reply reply(String line) throws ProgramFault {
        JsonNode reply;
        try {
            reply = JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw rubbish(line, "is not JSON; print everything but answers to standard error");
        }
        JsonNode constraints = reply.path("constraints");
        if (!(constraints.isArray() || constraints.isMissingNode() || constraints.isNull())) {
            throw rubbish(line, "has constraints that are not a list");
        }
        // A design would pass for feasible if its constraints went unread under a misspelt key.
        if (constraints.isEmpty() && reply.has("objective") && holdsOtherConstraints(reply)) {
            throw rubbish(line, "may have constraints, but not as a list under \"constraints\"");
        }
        double[] values = new double[constraints.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(constraints.get(i), line, "a constraint");
        }
        return new Reply(number(reply.path("objective"), line, "\"objective\""), values);
    }

    private static boolean holdsOtherConstraints(JsonNode reply) {
        return reply.properties().stream()
                .anyMatch(field -> (field.getValue().isContainerNode() && !reply.has("constraints"))
                        || (CONSTRAINT_KEY.matcher(field.getKey()).matches()
                                && !field.getKey().equals("constraints")));
    }

    private static double number(JsonNode node, String line, String what) throws ProgramFault {
        if (!node.isNumber() && !node.isNull()) {
            throw rubbish(line, "has no number for " + what);
        }
        return node.isNull() ? Double.NaN : node.doubleValue();
    }

    static ProgramFault rubbish(String line, String complaint) {
        String start = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
        return new ProgramFault(
                Failure.BAD_REPLY, "answered '" + start.replaceAll("\\p{Cc}", " ") + "', which " + complaint);
    }
}
