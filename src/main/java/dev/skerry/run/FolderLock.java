package dev.skerry.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The sole right to write a folder. The operating system frees it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    public static final String FILE = ".lock";

    /** POSIX frees a lock when any channel to its file closes, so this process must not open a locked file again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** A folder in use, or one that cannot be written, is an {@link IllegalArgumentException}. */
    public static FolderLock acquire(Path folder) {
        FolderLock lock = acquireIfFree(folder);
        if (lock == null) {
            throw new IllegalArgumentException(
                    folder + " is in use by another Skerry process: stop it, or let it finish");
        }
        return lock;
    }

    /** None if the folder is in use. One that cannot be written is an {@link IllegalArgumentException}. */
    public static synchronized @Nullable FolderLock acquireIfFree(Path folder) {
        try {
            Path file = folder.toRealPath().resolve(FILE);
            if (!HELD.contains(file)) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() != null) {
                    HELD.add(file);
                    return new FolderLock(file, channel);
                }
                channel.close();
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot write in " + folder + ": " + DurableFiles.reason(e), e);
        }
        return null;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
