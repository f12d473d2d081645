package dev.skerry.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skerry.input.ProblemSource;
import dev.skerry.run.DurableFiles;
import dev.skerry.run.FolderLock;
import dev.skerry.run.NonNullFields;
import dev.skerry.run.RunException;
import dev.skerry.run.RunFolder;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.study.Plan.Slot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A study on disk: its plan, copies of its problems, and a file for each finished run. A writer holds its lock. */
public final class StudyFolder {
    private static final int FORMAT = 1;
    private static final int MOST_BYTES = 32 << 20;
    private static final String PLAN = "study.json";
    private static final String RUNS = "runs";
    private static final String PROBLEMS = "problems";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .annotationIntrospector(new NonNullFields())
            .build();

    private record StoredPlan(
            List<Subject> problems,
            List<Arm> arms,
            int runs,
            List<Double> targets,
            String settings,
            List<String> command) {}

    /** The checksum is of the content's compact JSON. */
    private record Envelope(int format, long crc32, JsonNode content) {}

    private final Path path;
    private final Plan plan;

    private StudyFolder(Path path, Plan plan) {
        this.path = path;
        this.plan = plan;
    }

    public static boolean holdsStudy(Path folder) {
        return Files.isRegularFile(folder.resolve(PLAN));
    }

    /** Makes and locks a folder for a new study, unless that would overwrite anything. */
    public static FolderLock claim(Path folder) {
        if (holdsStudy(folder)) {
            throw new IllegalArgumentException(
                    folder + " already holds a comparison, which is never overwritten: give --out a new"
                            + " folder, or continue this one with `skerry resume`");
        }
        // With a lock file, these are what a start that was killed left behind.
        if (!Files.exists(folder.resolve(FolderLock.FILE))) {
            for (String name : List.of(RUNS, PROBLEMS, "tables", "figures", "comparison.json")) {
                if (Files.exists(folder.resolve(name))) {
                    throw new IllegalArgumentException(folder + " already has \"" + name
                            + "\", which is never overwritten: give --out a new folder");
                }
            }
        }
        return RunFolder.claim(folder);
    }

    /** Fills a folder that has been claimed. The plan is written last, so a folder that has one has all the rest. */
    public static StudyFolder create(Path folder, Plan plan, List<ProblemSource> sources) {
        try {
            Files.createDirectories(folder.resolve(RUNS));
            for (int problem = 0; problem < sources.size(); problem++) {
                sources.get(problem).writeTo(Files.createDirectories(sourceFolder(folder, problem)));
            }
            DurableFiles.syncAll(folder.resolve(PROBLEMS));
        } catch (IOException e) {
            throw new RunException("Cannot write in " + folder + ": " + DurableFiles.reason(e), e);
        }
        String settings = Settings.render(plan.settings().config());
        write(
                folder.resolve(PLAN),
                new StoredPlan(plan.problems(), plan.arms(), plan.runs(), plan.targets(), settings, plan.command()));
        return new StudyFolder(folder, plan);
    }

    public static StudyFolder open(Path folder) {
        Path file = folder.resolve(PLAN);
        StoredPlan stored = read(file, StoredPlan.class);
        RunSettings settings = RunSettings.stored(file, stored.settings());
        try {
            return new StudyFolder(
                    folder,
                    new Plan(
                            stored.problems(),
                            stored.arms(),
                            stored.runs(),
                            stored.targets(),
                            settings,
                            stored.command()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + " is damaged. " + e.getMessage(), e);
        }
    }

    public Path path() {
        return path;
    }

    public Plan plan() {
        return plan;
    }

    public List<ProblemSource> sources() {
        return IntStream.range(0, plan.problems().size())
                .mapToObj(problem -> ProblemSource.readFrom(sourceFolder(path, problem)))
                .toList();
    }

    /** The finished runs. One whose file cannot be read counts as not done, with a warning. */
    public Map<Slot, Trial> trials(Consumer<String> warnings) {
        Map<Slot, Trial> trials = new HashMap<>();
        for (Slot slot : plan.slots()) {
            try {
                if (Files.exists(fileOf(slot))) {
                    trials.put(slot, trialOf(slot));
                }
            } catch (IllegalArgumentException e) {
                warnings.accept(e.getMessage() + "; that run counts as not done");
            }
        }
        return trials;
    }

    void store(Slot slot, Trial trial) {
        write(fileOf(slot), trial);
    }

    private Trial trialOf(Slot slot) {
        Trial trial = read(fileOf(slot), Trial.class);
        int variables = plan.problems().get(slot.problem()).variables().size();
        boolean foundNothing = trial.design().isEmpty() && !trial.feasible();
        if (trial.seed() != plan.seed(slot.run())
                || !(foundNothing || trial.design().size() == variables)) {
            throw new IllegalArgumentException(fileOf(slot) + " holds another run than its name says");
        }
        return trial;
    }

    /** Numbers, since names are the user's and could be anything. */
    private Path fileOf(Slot slot) {
        return path.resolve(RUNS)
                .resolve((slot.problem() + 1) + "-" + (slot.arm() + 1) + "-" + (slot.run() + 1) + ".json");
    }

    private static Path sourceFolder(Path folder, int problem) {
        return folder.resolve(PROBLEMS).resolve(Integer.toString(problem + 1));
    }

    private static void write(Path file, Object value) {
        try {
            JsonNode content = JSON.readTree(JSON.writeValueAsString(value));
            DurableFiles.write(file, JSON.writeValueAsString(new Envelope(FORMAT, checksum(content), content)) + "\n");
        } catch (JacksonException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T read(Path file, Class<T> type) {
        try {
            JsonNode envelope = JSON.readTree(DurableFiles.read(file, MOST_BYTES));
            if (envelope.path("format").asInt() > FORMAT) {
                throw new IllegalArgumentException(file + " was written by a newer Skerry: upgrade to read it");
            }
            if (!envelope.path("content").isObject()
                    || envelope.path("crc32").asLong(-1) != checksum(envelope.path("content"))) {
                throw new IllegalArgumentException(file + " is damaged, or has been edited");
            }
            return JSON.treeToValue(envelope.path("content"), type);
        } catch (JacksonException e) {
            throw new IllegalArgumentException(file + " is damaged", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": " + DurableFiles.reason(e), e);
        }
    }

    private static long checksum(JsonNode content) {
        CRC32 sum = new CRC32();
        sum.update(content.toString().getBytes(StandardCharsets.UTF_8));
        return sum.getValue();
    }
}
