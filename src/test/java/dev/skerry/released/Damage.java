package dev.skerry.released;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/**
 * One change to a stored file.
 *
 * @param place where, modulo the number of places that there are
 * @param value JSON to put there; empty to remove what is there
 */
record Damage(int place, String value) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ObjectMapper CBOR = new CBORMapper();
    private static final int CHECKPOINT_HEADER = 12;
    private static final List<String> VALUES = List.of(
            "",
            "null",
            "-1",
            "0",
            "99",
            "2147483647",
            "1e999",
            "\"NaN\"",
            "\"\"",
            "\"x\"",
            "true",
            "[]",
            "[null]",
            "[1]",
            "{}");

    static Arbitrary<Damage> any() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 1_000_000).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(VALUES))
                .as(Damage::new);
    }

    /** As by a failing disk or a careless edit: the file is cut short, or the rest of a line is replaced. */
    byte[] toBytes(byte[] file) {
        String text = new String(file, ISO_8859_1);
        int start = place % text.length();
        if (value.isEmpty()) {
            return Arrays.copyOf(file, start);
        }
        int assignment = text.indexOf('=', start);
        int from = assignment < 0 ? start : assignment + 1;
        int end = text.indexOf('\n', from);
        return (text.substring(0, from) + value + (end < 0 ? "" : text.substring(end))).getBytes(ISO_8859_1);
    }

    /** A value of the progress is changed, or one of the coordinator's books, and the checksum is made to fit. */
    byte[] toCheckpoint(byte[] file, boolean books) throws IOException {
        ObjectNode checkpoint = (ObjectNode) CBOR.readTree(Arrays.copyOfRange(file, CHECKPOINT_HEADER, file.length));
        if (books) {
            JsonNode ledger = CBOR.readTree(checkpoint.path("ledger").binaryValue());
            checkpoint.put("ledger", CBOR.writeValueAsBytes(change(ledger)));
        } else {
            change(checkpoint);
        }
        byte[] body = CBOR.writeValueAsBytes(checkpoint);
        CRC32C sum = new CRC32C();
        sum.update(file, Integer.BYTES, Integer.BYTES);
        sum.update(body);
        return ByteBuffer.allocate(CHECKPOINT_HEADER + body.length)
                .put(file, 0, 2 * Integer.BYTES)
                .putInt((int) sum.getValue())
                .put(body)
                .array();
    }

    /** A value of a comparison's file is changed, and the checksum is made to fit. */
    byte[] toEnvelope(byte[] file) throws IOException {
        ObjectNode envelope = (ObjectNode) JSON.readTree(file);
        CRC32 sum = new CRC32();
        sum.update(change(envelope.path("content")).toString().getBytes(UTF_8));
        return JSON.writeValueAsBytes(envelope.put("crc32", sum.getValue()));
    }

    /** Each key is as likely as any other, however long the lists under it. */
    private JsonNode change(JsonNode root) throws IOException {
        Map<String, List<JsonPointer>> byKey = new LinkedHashMap<>();
        collect(root, JsonPointer.empty(), byKey);
        List<JsonPointer> alike = List.copyOf(byKey.values()).get(place % byKey.size());
        JsonPointer chosen = alike.get(place / byKey.size() % alike.size());
        JsonPointer last = chosen.last();
        if (root.at(chosen.head()) instanceof ArrayNode list) {
            list.remove(last.getMatchingIndex());
            if (!value.isEmpty()) {
                list.insert(last.getMatchingIndex(), JSON.readTree(value));
            }
        } else if (root.at(chosen.head()) instanceof ObjectNode object) {
            object.remove(last.getMatchingProperty());
            if (!value.isEmpty()) {
                object.set(last.getMatchingProperty(), JSON.readTree(value));
            }
        }
        return root;
    }

    private static void collect(JsonNode node, JsonPointer at, Map<String, List<JsonPointer>> byKey) {
        if (!at.matches()) {
            byKey.computeIfAbsent(at.toString().replaceAll("\\d+", ""), key -> new ArrayList<>())
                    .add(at);
        }
        node.properties().forEach(field -> collect(field.getValue(), at.appendProperty(field.getKey()), byKey));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            collect(node.get(i), at.appendIndex(i), byKey);
        }
    }
}
