package dev.skerry.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skerry.input.Csv;
import dev.skerry.input.ProblemSource;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import dev.skerry.problem.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The folder of a run: all that is needed to resume it, and what it found. Anyone may read it at any time; whoever
 * writes holds its {@link FolderLock}. A folder that is not fit to use is an {@link IllegalArgumentException}.
 */
public final class RunFolder {
    private static final int FORMAT = 1;

    /** Written last, so that a folder is a run only once it can be resumed. */
    private static final String MARK = "run.json";

    private static final int MARK_BYTES = 1 << 16;
    private static final String PROBLEM = "problem";
    private static final String SETTINGS = "settings.conf";
    private static final String CHECKPOINT = "checkpoint.bin";
    private static final String PREVIOUS = "checkpoint.previous.bin";
    private static final String RESULT = "result.json";
    private static final String HISTORY = "history.csv";

    private final Path path;

    /** A damaged checkpoint must not take the place of the sound one before it. */
    private volatile boolean newestDamaged;

    private RunFolder(Path path) {
        this.path = path;
    }

    public static boolean holdsRun(Path folder) {
        return Files.isRegularFile(folder.resolve(MARK));
    }

    /** Makes a new folder under {@code runs}, named by the problem and the time. */
    public static Path fresh(String name) {
        String time = LocalDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
        String stem = name.replaceAll("[^\\w.-]", "_").replaceAll("^(.{60}).+", "$1") + "-" + time;
        Path runs = makeFolder(Path.of("runs"));
        for (int copy = 1; ; copy++) {
            Path folder = runs.resolve(copy == 1 ? stem : stem + "-" + copy);
            try {
                return Files.createDirectory(folder);
            } catch (IOException e) {
                if (!Files.exists(folder)) {
                    throw cannotMake(folder, e);
                }
            }
        }
    }

    /** Makes and locks a folder for a new run, unless that would overwrite anything. */
    public static FolderLock claim(Path folder) {
        requireFree(folder);
        FolderLock lock = FolderLock.acquire(makeFolder(folder));
        if (holdsRun(folder)) {
            lock.close();
            throw taken(folder);
        }
        return lock;
    }

    /** Fills a folder that has been claimed. */
    public static RunFolder create(Path folder, ProblemSource source, RunSettings settings) {
        RunFolder run = new RunFolder(folder);
        try {
            source.writeTo(folder.resolve(PROBLEM));
            DurableFiles.syncAll(folder.resolve(PROBLEM));
        } catch (IOException e) {
            throw new RunException("Cannot copy the problem to " + folder + ": " + DurableFiles.reason(e), e);
        }
        run.save(settings);
        DurableFiles.write(
                folder.resolve(MARK), Json.write(new TreeMap<>(Map.of("format", FORMAT, "skerry", Build.version()))));
        return run;
    }

    public static RunFolder open(Path folder) {
        if (!holdsRun(folder)) {
            throw new IllegalArgumentException(
                    Files.isDirectory(folder)
                            ? folder + " holds no run, for it has no " + MARK
                                    + ": name a folder that `skerry run` wrote"
                            : "There is no folder " + folder);
        }
        int format;
        try {
            format = new ObjectMapper()
                    .readTree(DurableFiles.read(folder.resolve(MARK), MARK_BYTES))
                    .path("format")
                    .asInt();
        } catch (IOException e) {
            format = 0;
        }
        if (format != FORMAT) {
            throw new IllegalArgumentException(folder.resolve(MARK)
                    + (format > FORMAT
                            ? " has format " + format + ", but this version reads " + FORMAT + ": use a newer Skerry"
                            : " is damaged: it should hold {\"format\": " + FORMAT + "}"));
        }
        return new RunFolder(folder);
    }

    public Path path() {
        return path;
    }

    public ProblemSource source() {
        return ProblemSource.readFrom(path.resolve(PROBLEM));
    }

    public RunSettings settings() {
        Path file = path.resolve(SETTINGS);
        try {
            byte[] text = DurableFiles.read(file, Settings.LONGEST_RENDERED);
            return RunSettings.stored(file, new String(text, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": " + DurableFiles.reason(e), e);
        }
    }

    /** The newest sound checkpoint; none if the run never wrote one. A damaged one is passed over with a warning. */
    public Optional<Checkpoint> checkpoint(Consumer<String> warnings) {
        List<String> damage = new ArrayList<>();
        for (String name : List.of(CHECKPOINT, PREVIOUS)) {
            Path file = path.resolve(name);
            try {
                if (Files.exists(file)) {
                    Checkpoint checkpoint = Checkpoint.read(file);
                    damage.forEach(text -> warnings.accept(text + "; falling back to the previous checkpoint."));
                    newestDamaged = !damage.isEmpty();
                    return Optional.of(checkpoint);
                }
            } catch (IOException e) {
                damage.add(file + " is damaged (" + DurableFiles.reason(e) + ")");
            }
        }
        if (!damage.isEmpty()) {
            throw new IllegalArgumentException(String.join(", and ", damage)
                    + ". No sound checkpoint is left: restore one from a copy, or delete the damaged to start afresh");
        }
        return Optional.empty();
    }

    /** As of the last checkpoint. */
    public Progress progress(Consumer<String> warnings) {
        return checkpoint(warnings).map(Checkpoint::progress).orElse(Progress.NONE);
    }

    /** Refuses progress that was made on other variables than those of the folder's problem. */
    public void requireFits(Progress progress, Space space) {
        Progress.Best best = progress.best();
        if (best != null && !within(space, best.solution().design())) {
            throw new IllegalArgumentException("The checkpoint in " + path + " is not of the problem in "
                    + path.resolve(PROBLEM) + ": undo the change to either, or start a new run");
        }
    }

    public void save(RunSettings settings) {
        DurableFiles.write(path.resolve(SETTINGS), Settings.render(settings.config()));
    }

    public void save(Checkpoint checkpoint) {
        DurableFiles.write(
                path.resolve(CHECKPOINT), checkpoint.toBytes(), newestDamaged ? null : path.resolve(PREVIOUS));
        newestDamaged = false;
    }

    /** Writes the result's document and its history. */
    public void save(RunResult result, Map<String, ?> document) {
        DurableFiles.write(path.resolve(RESULT), Json.write(document));
        DurableFiles.write(path.resolve(HISTORY), Csv.format(history(result)));
    }

    private static boolean within(Space space, Design design) {
        return design.size() == space.size()
                && IntStream.range(0, space.size())
                        .allMatch(
                                i -> design.coordinate(i) >= space.lower(i) && design.coordinate(i) <= space.upper(i));
    }

    private static Table history(RunResult result) {
        Progress progress = result.progress();
        Sense sense = result.problem().sense();
        List<List<Cell>> rows = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        for (History.Point point : progress.history().points()) {
            best = point.feasible() ? Math.min(best, point.objective()) : best;
            rows.add(List.of(
                    Cell.of((double) point.analyses()),
                    Cell.of(Math.rint(point.seconds() * 1000) / 1000),
                    Cell.of(point.island()),
                    Cell.of(progress.islands().get(point.island()).algorithm()),
                    Cell.of(sense.convert(point.objective())),
                    Cell.of(point.violation()),
                    Cell.of(sense.convert(best))));
        }
        List<String> columns = List.of("analyses", "seconds", "island", "algorithm", "objective", "violation", "best");
        return new Table("history", false, columns, rows);
    }

    private static void requireFree(Path folder) {
        if (holdsRun(folder)) {
            throw taken(folder);
        }
        List<String> names =
                new ArrayList<>(List.of(CHECKPOINT, PREVIOUS, RESULT, HISTORY, "report.html", "study.json"));
        // With a lock file, these are what a start that was killed left behind.
        if (!Files.exists(folder.resolve(FolderLock.FILE))) {
            names.addAll(List.of(PROBLEM, SETTINGS));
        }
        for (String name : names) {
            if (Files.exists(folder.resolve(name))) {
                throw new IllegalArgumentException(
                        folder + " already has a " + name + ", which is never overwritten: give --out a new folder");
            }
        }
    }

    private static IllegalArgumentException taken(Path folder) {
        return new IllegalArgumentException(folder + " already holds a run, which is never overwritten: give --out a"
                + " new folder, or continue this one with `skerry resume`");
    }

    private static Path makeFolder(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw cannotMake(folder, e);
        }
    }

    private static IllegalArgumentException cannotMake(Path folder, IOException e) {
        return new IllegalArgumentException(
                "Cannot make the folder " + folder + " (" + DurableFiles.reason(e) + "): name another with --out", e);
    }
}
