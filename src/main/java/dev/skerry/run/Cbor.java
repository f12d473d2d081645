package dev.skerry.run;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import dev.skerry.problem.Constraints;
import dev.skerry.problem.Design;
import dev.skerry.problem.Detail;
import dev.skerry.problem.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The binary form of checkpoints and of messages between machines. It names no class, and keeps doubles exact. */
public final class Cbor {
    private static final ObjectMapper MAPPER = CBORMapper.builder()
            .addModule(new SimpleModule()
                    .addAbstractTypeMapping(Query.class, Query.Basic.class)
                    .addAbstractTypeMapping(Detail.class, Constraints.class))
            .addMixIn(Design.class, DesignAsArray.class)
            .annotationIntrospector(new NonNullFields())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Cbor() {}

    public static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Bytes that are no such value are an {@link IOException}, whose message is fit to show. */
    public static <T> T read(byte[] bytes, Class<T> type) throws IOException {
        try {
            return Objects.requireNonNull(MAPPER.readValue(bytes, type));
        } catch (IOException | RuntimeException e) {
            throw new IOException("its content is not as Skerry writes it", e);
        }
    }

    private abstract static class DesignAsArray {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Design of(double... coordinates) {
            return Design.of(coordinates);
        }

        @JsonValue
        abstract double[] toArray();
    }
}
