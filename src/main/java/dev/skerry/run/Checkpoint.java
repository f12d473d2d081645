package dev.skerry.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * All that a run needs to go on. On disk: the bytes {@code SKRY}, the format, a CRC-32C of the format and the rest, and
 * this record in CBOR.
 *
 * @param ledger the coordinator's own state, with the islands' snapshots
 */
public record Checkpoint(Progress progress, byte[] ledger) {
    private static final int MAGIC = 0x534B5259;
    private static final int FORMAT = 1;
    private static final int HEADER = 3 * Integer.BYTES;

    /** It is written from one array. */
    private static final int MOST_BYTES = Integer.MAX_VALUE;

    byte[] toBytes() {
        byte[] body = Cbor.write(this);
        CRC32C crc = checksumOf(FORMAT);
        crc.update(body);
        return ByteBuffer.allocate(HEADER + body.length)
                .putInt(MAGIC)
                .putInt(FORMAT)
                .putInt((int) crc.getValue())
                .put(body)
                .array();
    }

    /** Damage is an {@link IOException}, and a newer format an {@link IllegalArgumentException}. */
    static Checkpoint read(Path file) throws IOException {
        // One channel for both passes, since a run that is going on replaces the file.
        try (FileChannel channel = DurableFiles.open(file, MOST_BYTES)) {
            InputStream in = Channels.newInputStream(channel);
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER));
            if (header.remaining() < HEADER || header.getInt() != MAGIC) {
                throw new IOException("it is not a checkpoint");
            }
            int format = header.getInt();
            // Nothing is kept until it is known to be sound, so that no damaged file can fill the heap.
            CRC32C crc = checksumOf(format);
            new CheckedInputStream(in, crc).transferTo(OutputStream.nullOutputStream());
            if (header.getInt() != (int) crc.getValue()) {
                throw new IOException("its checksum is wrong");
            }
            if (format != FORMAT) {
                throw new IllegalArgumentException(
                        file + " has format " + format + ", but this version reads " + FORMAT + ": use a newer Skerry");
            }
            channel.position(HEADER);
            Checkpoint checkpoint = Cbor.read(in.readAllBytes(), Checkpoint.class);
            if (!checkpoint.namesOnlyItsIslands()) {
                throw new IOException("it names an island that it does not hold");
            }
            return checkpoint;
        }
    }

    private boolean namesOnlyItsIslands() {
        return Stream.of(
                        Stream.ofNullable(progress.best()).map(Progress.Best::island),
                        progress.history().points().stream().map(History.Point::island),
                        progress.migration().stream().flatMap(route -> Stream.of(route.from(), route.to())))
                .flatMap(islands -> islands)
                .allMatch(island -> island >= 0 && island < progress.islands().size());
    }

    /** The checksum so far, to which the body is then added. */
    private static CRC32C checksumOf(int format) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(Integer.BYTES).putInt(format).array());
        return crc;
    }
}
