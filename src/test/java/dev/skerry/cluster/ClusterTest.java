package dev.skerry.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.typesafe.config.Config;
import dev.skerry.cli.Processes;
import dev.skerry.input.LoadedProblem;
import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import dev.skerry.island.Plan;
import dev.skerry.island.Search;
import dev.skerry.run.Progress;
import dev.skerry.run.RunException;
import dev.skerry.run.RunSettings;
import dev.skerry.run.Settings;
import dev.skerry.run.State;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Several actor systems in this JVM, on loopback. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterTest {
    private static final Config CONFIG = Settings.with(Settings.defaults(), "run.workers", 1);
    private static final RunSettings LOCKSTEP = RunSettings.defaults()
            .with("run.seed", 3)
            .with("run.analyses", 600)
            .with("migration.interval", 1)
            .with("migration.mode", "lockstep");

    private final List<String> told = new CopyOnWriteArrayList<>();
    private final List<Lent> nodes = new ArrayList<>();

    @TempDir
    Path folder;

    private HostAndPort address;

    private record Lent(Node node, Thread thread, List<String> told) {}

    @BeforeEach
    void chooseAddress() throws IOException {
        address = HostAndPort.parse("", Processes.freeAddress());
    }

    @AfterEach
    void stopNodes() throws InterruptedException {
        nodes.forEach(lent -> lent.node().stop());
        for (Lent lent : nodes) {
            lent.thread().join();
        }
    }

    @Test
    void onlyANodeOfTheSameAuthorityAndVersionIsLetInAndEachRefusalIsTold() {
        Config ours = certified("ours");
        LoadedProblem problem = ProblemFiles.load("himmelblau");
        try (Pool pool = pool(ours)) {
            Search search = pool.start(problem, plan(problem, LOCKSTEP, 2));
            Lent plain = lend(CONFIG, false, Letter.version());
            Lent foreign = lend(certified("theirs"), false, Letter.version());
            Lent newer = lend(ours, false, "9.0.0");

            await(told, "the other side does not use TLS");
            await(told, "another authority");
            await(foreign.told(), "another authority");
            await(told, "it has Skerry 9.0.0");
            await(newer.told(), "this is 9.0.0");
            assertThat(search.progress().state()).isEqualTo(State.WAITING);
            assertThat(List.of(plain, foreign, newer))
                    .noneMatch(lent -> lent.node().serving());
            List.of(plain, foreign).forEach(lent -> lent.node().stop());

            lend(ours, false, Letter.version());

            assertThat(search.ended().join().nodes()).hasSize(2);
        }
    }

    @Test
    void aProblemLargerThanAFrameTravelsAndALateNodeBringsMoreIslands() {
        ProblemSource small = ProblemFiles.bundled("chen-12");
        String padding = ("# " + "x".repeat(97) + "\n").repeat(9000);
        LoadedProblem problem = ProblemFiles.read(
                ProblemSource.of("large", new String(small.text(), StandardCharsets.UTF_8) + padding),
                ReadOptions.DEFAULT);
        RunSettings settings =
                RunSettings.defaults().with("run.islands", "vps,ba").with("run.time", "1h");
        try (Pool pool = pool(CONFIG)) {
            Search search = pool.start(problem, plan(problem, settings, 1));
            await(() -> search.progress().counts().analyses() > 0);

            Lent late = lend(Settings.with(CONFIG, "run.workers", 3), false, Letter.version());
            await(() -> search.progress().islands().size() == 4
                    && search.progress().islands().stream()
                            .allMatch(island -> island.counts().analyses() > 0));
            assertThat(search.progress().islands())
                    .filteredOn(island -> !island.node().equals(address.toString()))
                    .hasSize(3);
            late.node().stop();
            await(told, "left.");
            long before = search.progress().islands().get(3).counts().analyses();
            await(() -> search.progress().islands().get(3).counts().analyses() > before + 10_000);
            search.stop();

            assertThat(search.ended().join().islands())
                    .extracting(Progress.Island::node)
                    .containsOnly(address.toString());
        }
    }

    @Test
    void aProgramRunsOnlyOnANodeThatAllowsIt() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell");
        Path file = Files.writeString(folder.resolve("model.conf"), """
                format = 1
                kind = command
                variables = [{ name = x, min = 0, max = 1 }, { name = y, min = 0, max = 1 }]
                command = ["/bin/sh", "-c", "while read line; do echo '{\\"objective\\": '${#line}'}'; done"]
                """);
        LoadedProblem problem = ProblemFiles.read(ProblemFiles.locate(file), new ReadOptions(true, CONFIG));
        try (Pool pool = pool(CONFIG)) {
            Search search = pool.start(problem, plan(problem, LOCKSTEP, 2));
            Lent wary = lend(CONFIG, false, Letter.version());
            await(told, "--allow-command");
            await(wary.told(), "--allow-command");

            Lent willing = lend(CONFIG, true, Letter.version());

            Progress end = search.ended().join();
            await(() -> willing.node().status().analyses() > 0);
            Progress alone =
                    pool.engine().start(problem.problem(), LOCKSTEP).ended().join();
            assertThat(end.best()).isEqualTo(alone.best());
            assertThat(end.counts()).isEqualTo(alone.counts());
            assertThat(end.nodes().stream().mapToLong(Progress.Node::analyses).sum())
                    .isEqualTo(end.counts().analyses());
            assertThat(wary.node().status().analyses()).isZero();
        }
    }

    @Test
    void wholeSearchesSpreadOverTheNodesAndEndAsTheyWouldHere() {
        LoadedProblem problem = ProblemFiles.load("speed-reducer");
        lend(CONFIG, false, Letter.version());
        try (Pool pool = pool(CONFIG)) {
            Errands errands = pool.errands(2);

            List<CompletionStage<Progress>> ends = Stream.generate(() -> errands.submit(problem, LOCKSTEP))
                    .limit(4)
                    .toList();

            assertThat(ends.stream()
                            .map(end -> end.toCompletableFuture().join().best())
                            .distinct())
                    .hasSize(1);
            assertThat(errands.capacity()).isEqualTo(2);
            assertThat(errands.nodes()).allMatch(node -> node.analyses() > 0);
        }
    }

    @Test
    void aNodeOnWhichASearchFailsIsLeftOutAndTheSearchIsMadeAgainHere() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell");
        Path program = folder.resolve("model.sh");
        Path file = Files.writeString(folder.resolve("model.conf"), """
                format = 1
                kind = command
                variables = [{ name = x, min = 0, max = 1 }]
                command = ["/bin/sh", "model.sh"]
                """);
        LoadedProblem problem = ProblemFiles.read(ProblemFiles.locate(file), new ReadOptions(true, CONFIG));
        // The first search is dealt to the node, and the program appears only once that has failed there.
        Consumer<String> notices = notice -> {
            if (notice.contains("is left out")) {
                write(program, "while read line; do echo '{\"objective\": 7}'; done");
            }
            told.add(notice);
        };
        lend(CONFIG, true, Letter.version());
        try (Pool pool = Pool.founding(Network.listening(address, false, CONFIG), true, notices)) {
            Errands errands = pool.errands(2);

            Progress end = errands.submit(
                            problem, LOCKSTEP.with("run.analyses", 40).with("run.islands", "vps"))
                    .toCompletableFuture()
                    .join();

            assertThat(told).anyMatch(notice -> notice.contains("is left out, since a run failed there"));
            assertThat(end.state()).isEqualTo(State.BUDGET_SPENT);
            assertThat(end.feasibleObjective()).hasValue(7);
            assertThat(errands.nodes()).extracting(Progress.Node::name).containsExactly(address.toString());
        }
    }

    @Test
    void certificatesNameTheirHostsAndAreNeverOverwritten() throws IOException {
        Path made = Authority.issue(folder, List.of("rack-1.example,10.1.2.3"), Duration.ofDays(1))
                .get(0);
        Tls tls = Tls.find(Settings.with(CONFIG, "cluster.tls", made.toString()));
        byte[] authority = Files.readAllBytes(folder.resolve("ca.crt"));

        Authority.issue(folder, List.of("rack-2.example"), Duration.ofDays(1));

        assertThat(tls.hostFor("10.1.2.3")).isEqualTo("10.1.2.3");
        assertThat(tls.hostFor("10.9.9.9")).isEqualTo("rack-1.example");
        assertThatThrownBy(() -> tls.requireCovers("rack-2.example"))
                .hasMessageContaining("is for rack-1.example, 10.1.2.3");
        assertThat(folder.resolve("rack-2.example/ca.crt")).hasBinaryContent(authority);
        assertThat(made.resolve("ca.key")).doesNotExist();
        assertThatThrownBy(() -> Authority.issue(folder, List.of("rack-2.example"), Duration.ofDays(1)))
                .hasMessageContaining("there already");
        assertThatThrownBy(() -> Authority.issue(folder, List.of("../up"), Duration.ofDays(1)))
                .hasMessageContaining("is no host");
    }

    private static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Config certified(String authority) {
        Path made = Authority.issue(folder.resolve(authority), List.of("localhost"), Duration.ofDays(1))
                .get(0);
        return Settings.with(CONFIG, "cluster.tls", made.toString());
    }

    private Pool pool(Config config) {
        return Pool.founding(Network.listening(address, false, config), true, told::add);
    }

    private Plan plan(LoadedProblem problem, RunSettings settings, int minNodes) {
        return new Plan(problem.problem(), settings, 1, minNodes, null, null, told::add);
    }

    private Lent lend(Config config, boolean allowCommand, String version) {
        List<String> own = new CopyOnWriteArrayList<>();
        Node node = new Node(Network.joining(address, null, false, config), address, allowCommand, own::add, version);
        Thread thread = new Thread(() -> {
            try {
                node.serve(engine -> () -> {});
            } catch (RunException | InterruptedException e) {
                own.add(e.getMessage());
            }
        });
        thread.start();
        nodes.add(new Lent(node, thread, own));
        return nodes.get(nodes.size() - 1);
    }

    private static void await(List<String> notices, String text) {
        await(() -> notices.stream().anyMatch(notice -> notice.contains(text)));
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(20_000_000);
        }
    }
}
