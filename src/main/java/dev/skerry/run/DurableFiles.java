package dev.skerry.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes files so that a crash or a full disk leaves either the old content or the new. Throws {@link RunException}. */
public final class DurableFiles {
    private DurableFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] content) {
        write(file, content, null);
    }

    /** Moves the old file to {@code previous}, but only once the new content is safely on the disk. */
    static void write(Path file, byte[] content, @Nullable Path previous) {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            if (previous != null && Files.exists(file)) {
                Files.move(file, previous, StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw new RunException("Cannot write " + file + ": " + reason(e), e);
        }
        syncFolder(file.toAbsolutePath().resolveSibling("."));
    }

    /** Reads a stored file, unless it is larger than any that Skerry writes there. */
    public static byte[] read(Path file, int mostBytes) throws IOException {
        try (FileChannel channel = open(file, mostBytes)) {
            return Channels.newInputStream(channel).readNBytes(mostBytes);
        }
    }

    /** Refuses a pipe or a device, which might never end. */
    static FileChannel open(Path file, int mostBytes) throws IOException {
        BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
        if (!found.isRegularFile()) {
            throw new IOException("it is no ordinary file");
        }
        if (found.size() > mostBytes) {
            throw new IOException("it is larger than any that Skerry writes");
        }
        return FileChannel.open(file, StandardOpenOption.READ);
    }

    /** The cause in words: Java's own message is often the path alone. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
    }

    /** Forces every file under a folder to the disk. */
    public static void syncAll(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
        }
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and makes a rename durable by itself.
            LoggerFactory.getLogger(DurableFiles.class).debug("{} cannot be synced", folder, e);
        }
    }
}
