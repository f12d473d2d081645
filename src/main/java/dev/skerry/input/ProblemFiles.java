package dev.skerry.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds and reads problems. Every method throws {@link InputException} for whatever a user can mend. */
public final class ProblemFiles {
    private static final String BUNDLE = "problems/";

    private ProblemFiles() {}

    /** The names of the problems that come with Skerry. */
    public static List<String> bundled() {
        return Resources.text(BUNDLE + "index.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** The file of that name or, if there is none, the bundled problem. */
    public static ProblemSource locate(String fileOrBundledName) {
        Path file;
        try {
            file = Path.of(fileOrBundledName);
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(fileOrBundledName) + " cannot be a file's name here; rename it");
        }
        if (Files.isRegularFile(file)) {
            return locate(file);
        }
        if (bundled().contains(fileOrBundledName)) {
            return bundled(fileOrBundledName);
        }
        if (Files.isDirectory(file)) {
            throw new InputException(fileOrBundledName, "this is a folder; name the problem file in it");
        }
        String cure = Stream.of(".conf", ".json")
                .map(ending -> fileOrBundledName + ending)
                .filter(name -> Files.isRegularFile(Path.of(name)))
                .findFirst()
                .or(() -> Words.nearest(fileOrBundledName, bundled()))
                .map(name -> "did you mean " + name + "?")
                .orElse("skerry list names the bundled ones");
        throw new InputException(fileOrBundledName, "there is no such file or bundled problem; " + cure);
    }

    public static ProblemSource locate(Path file) {
        byte[] text = TextFiles.read(file, Caps.FILE_BYTES);
        String fileName = String.valueOf(file.getFileName());
        if (Hocon.namesTable(fileName) && !fileName.endsWith(".txt")) {
            throw new InputException(
                    file.toString(), "this is a table; name the problem file that uses it (skerry init writes one)");
        }
        int dot = fileName.lastIndexOf('.');
        return new ProblemSource(
                dot > 0 ? fileName.substring(0, dot) : fileName,
                file.toString(),
                String.valueOf(file.toAbsolutePath().getParent()),
                text,
                TableFiles.read(file, Hocon.parse(file.toString(), text)));
    }

    /** One of {@link #bundled()}, whatever files there are. */
    public static ProblemSource bundled(String name) {
        if (!bundled().contains(name)) {
            throw new InputException(
                    "There is no bundled problem " + Words.quote(name) + "; " + Words.cure(name, bundled()));
        }
        String path = BUNDLE + name + ".conf";
        byte[] text = Resources.bytes(path);
        Map<String, byte[]> tables = new TreeMap<>();
        Hocon.parse(path, text).tableNames().forEach(table -> tables.put(table, Resources.bytes(BUNDLE + table)));
        return new ProblemSource(name, path, "", text, tables);
    }

    /** The heading of a bundled problem, without the cost of building its model. */
    public static Summary summary(String name) {
        return ProblemReader.summary(bundled(name));
    }

    /** Reads nothing but the source itself, and starts no program. */
    public static LoadedProblem read(ProblemSource source, ReadOptions options) {
        return ProblemReader.read(source, options);
    }

    /** Locates a problem and reads it with the default options. */
    public static LoadedProblem load(String fileOrBundledName) {
        return read(locate(fileOrBundledName), ReadOptions.DEFAULT);
    }
}
