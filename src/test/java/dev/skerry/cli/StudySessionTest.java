package dev.skerry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import com.typesafe.config.Config;
import dev.skerry.Formulation;
import dev.skerry.cluster.HostAndPort;
import dev.skerry.cluster.Network;
import dev.skerry.cluster.Pool;
import dev.skerry.input.LoadedProblem;
import dev.skerry.run.Settings;
import dev.skerry.study.Plan;
import dev.skerry.study.Studies;
import dev.skerry.study.StudyFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StudySessionTest {
    private static final Config CONFIG = Settings.with(Settings.defaults(), "run.workers", 1);

    private final StringWriter told = new StringWriter();
    private final StatusLine status = new StatusLine(new PrintWriter(told));

    @TempDir
    private Path temporary;

    @Test
    void aCoordinatorThatIsPutOutOfItsClusterFoundsAnotherAndEndsAsIfUndisturbed() throws Exception {
        String address = Processes.freeAddress();
        Machine machine =
                new Machine(CONFIG, Network.listening(HostAndPort.parse("", address), false, CONFIG), null, 1, status);
        Pool first = machine.pool();
        Cluster cluster = Cluster.get(first.engine().system());
        await(() -> !cluster.state().members().isEmpty());
        AtomicInteger analyses = new AtomicInteger();

        // The model holds up a run in the middle of the study until it has happened, so that nothing rests on timing.
        String disturbed = compare("disturbed", machine, () -> {
            if (analyses.incrementAndGet() == 1500) {
                cluster.manager().tell(new Down(cluster.selfMember().address()));
                await(first::ousted);
            }
        });

        assertThat(told.toString().lines().filter(line -> line.contains("cluster") || line.contains("--join")))
                .containsExactly(
                        "Listening. Add a machine with: skerry node --join " + address,
                        "This machine was put out of its cluster.",
                        "Listening. Add a machine with: skerry node --join " + address);
        assertThat(disturbed).isEqualTo(compare("undisturbed", new Machine(CONFIG, null, null, 1, status), () -> {}));
    }

    private String compare(String name, Machine machine, Runnable atEachAnalysis)
            throws IOException, InterruptedException {
        LoadedProblem line = Studies.line("line", "minimize");
        Formulation model = Formulation.over(line.problem().space().variables()).minimize(x -> {
            atEachAnalysis.run();
            return Math.abs(x[0] - 1);
        });
        LoadedProblem problem = new LoadedProblem(
                line.source(),
                line.kind(),
                line.title(),
                "",
                line.provenance(),
                line.units(),
                line.objectiveName(),
                "",
                List.of(),
                List.of(),
                model);
        Plan plan = Studies.plan(List.of(problem), 3, "alone=vps", "team=ba,vps");
        StudyFolder folder =
                StudyFolder.create(Files.createDirectory(temporary.resolve(name)), plan, List.of(line.source()));
        StringWriter out = new StringWriter();

        assertThat(new StudySession(folder, List.of(problem), machine, status).run(new PrintWriter(out), true))
                .as(told::toString)
                .isEqualTo(Exit.OK);
        return out.toString();
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
            LockSupport.parkNanos(20_000_000);
        }
    }
}
