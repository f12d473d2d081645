package dev.skerry.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folders that were stored in format 1. */
final class Fixtures {
    static final Path FOLDER = Recorded.FOLDER.resolve("format-1");

    private Fixtures() {}

    static Path copy(String fixture, Path scratch) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER.resolve(fixture))) {
            for (Path file : files.toList()) {
                Files.copy(file, scratch.resolve(FOLDER.relativize(file)));
            }
        }
        return scratch.resolve(fixture);
    }
}
