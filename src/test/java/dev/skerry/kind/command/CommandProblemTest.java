package dev.skerry.kind.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Constraints;
import dev.skerry.problem.Design;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.ModelUnusableException;
import dev.skerry.problem.Query;
import dev.skerry.problem.Request;
import dev.skerry.problem.Sense;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs are POSIX shell scripts. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class CommandProblemTest {
    private static final Space SPACE = Space.of(List.of(new Variable.Stepped("n", 0, 100, 1)));
    private static final Duration PATIENT = Duration.ofMinutes(1);
    private static final String ANSWER = "echo \"{\\\"objective\\\": $n, \\\"constraints\\\": [$((n - 50))]}\"";
    private static final String HANG = "sleep 600 & echo $! > child.tmp; mv child.tmp child; wait";
    private static final String NONE_FOR_ZERO =
            "[ $n = 0 ] && { " + echo("{'objective': 0, 'constraints': []}") + "; continue; }; " + ANSWER;

    @TempDir
    Path folder;

    @Test
    void oneProcessAnswersEveryDesignFromTheProblemsFolder() throws IOException {
        Answer answer;
        try (Evaluator evaluator =
                problem("echo $$ >> pids; " + ANSWER, PATIENT).newEvaluator()) {
            answer = evaluator.evaluate(Request.of(Query.Basic.CONSTRAINTS, designs(7, 60)));
        }
        assertThat(answer.evaluations()).containsExactly(Evaluation.of(7, 0), Evaluation.of(60, 10));
        assertThat(((Constraints) answer.details().get(0)).inequalities()).containsExactly(-43);
        assertThat(Files.readAllLines(folder.resolve("pids")))
                .hasSize(2)
                .containsOnly(Files.readAllLines(folder.resolve("pids")).get(0));
    }

    @Test
    void eachFaultFailsItsOwnDesignWithItsCauseAndNoDesignIsSentTwice() throws IOException {
        String script = """
                echo $n >> seen
                case $n in
                  1) exit 3;;
                  3) echo Segmentation fault; continue;;
                  5) echo '{"objective": NaN}'; continue;;
                  7) echo '{"objective": 1, "constraints": [0, 0]}'; continue;;
                  9) echo '{"objective": 1, "constraints": [null]}'; continue;;
                  11) echo '{"objective": "1"}'; continue;;
                esac
                """;
        List<Evaluation> evaluations =
                score(problem(script + ANSWER, PATIENT), IntStream.range(0, 13).toArray());

        for (int n = 0; n < 13; n += 2) {
            assertThat(evaluations.get(n)).isEqualTo(Evaluation.of(n, 0));
        }
        assertThat(IntStream.of(1, 3, 5, 7, 9, 11)
                        .mapToObj(n -> evaluations.get(n).failure()))
                .containsExactly(
                        Failure.CRASHED,
                        Failure.BAD_REPLY,
                        Failure.NOT_FINITE,
                        Failure.BAD_REPLY,
                        Failure.NOT_FINITE,
                        Failure.BAD_REPLY);
        assertThat(Files.readAllLines(folder.resolve("seen"))).hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'limits': [5]", "'constraint': 5", "'g1': 5", "'out': {'a': 5}", "'constraints': [], 'g': [5]"})
    void constraintsUnderAnotherKeyDoNotPassForNone(String rest) {
        assertThat(score(problem(echo("{'objective': 1, " + rest + "}"), PATIENT), 0))
                .containsExactly(Evaluation.failed(Failure.BAD_REPLY));
    }

    @Test
    void otherKeysMayStandBesideTheAnswer() {
        assertThat(score(problem(echo("{'objective': 1, 'seconds': 0.2, 'converged': true}"), PATIENT), 0))
                .containsExactly(Evaluation.of(1, 0));
    }

    @Test
    void anAnswerWithoutConstraintsNeitherLocksOutSoundOnesNorPassesOnceTheyAreKnown() {
        CommandProblem problem = problem(NONE_FOR_ZERO, PATIENT);

        assertThat(score(problem, 0, 7).get(1)).isEqualTo(Evaluation.of(7, 0));
        assertThat(score(problem, 0)).containsExactly(Evaluation.failed(Failure.BAD_REPLY));
        assertThat(problem.assess(Design.of(0)).evaluation().feasible()).isFalse();
    }

    @Test
    void aStatedCountHoldsFromTheFirstAnswer() {
        assertThat(score(problem(NONE_FOR_ZERO, PATIENT, OptionalInt.of(1)), 0, 7))
                .containsExactly(Evaluation.failed(Failure.BAD_REPLY), Evaluation.of(7, 0));
    }

    @Test
    void aLineTooManyIsNotTakenAsTheNextDesignsAnswer() {
        List<Evaluation> evaluations =
                score(problem("printf '{\"objective\": %s}\\n{\"objective\": %s}\\n' $n $n", PATIENT), 1, 2, 3);
        assertThat(evaluations)
                .containsExactly(Evaluation.of(1, 0), Evaluation.failed(Failure.BAD_REPLY), Evaluation.of(3, 0));
    }

    @Test
    void aProgramThatHangsIsKilledWithItsChildren() throws Exception {
        assertThat(score(problem(HANG, Duration.ofSeconds(2)), 0))
                .containsExactly(Evaluation.failed(Failure.TIMED_OUT));
        awaitEndOfChild();
    }

    @Test
    void closingFromAnotherThreadEndsAnEvaluation() throws Exception {
        Evaluator evaluator = problem(HANG, Duration.ofHours(1)).newEvaluator();
        CompletableFuture<Answer> answer =
                CompletableFuture.supplyAsync(() -> evaluator.evaluate(Request.score(designs(1, 2))));
        while (!Files.exists(folder.resolve("child"))) {
            Thread.sleep(10);
        }
        evaluator.close();

        assertThat(answer.get().evaluations()).hasSize(2).containsOnly(Evaluation.failed(Failure.CRASHED));
        awaitEndOfChild();
    }

    @Test
    void aProgramThatAlwaysFailsIsGivenUpWithItsLastWords() {
        assertThatThrownBy(() -> score(problem("echo no licence >&2; exit 9", PATIENT), 0, 1, 2, 3))
                .isInstanceOf(ModelUnusableException.class)
                .hasMessageContainingAll("3 evaluations in a row", "ended with status 9", "no licence");
    }

    @Test
    void noShellReadsTheCommand() {
        Command command = new Command(List.of("echo hello > made"), folder.toString(), PATIENT, 3, 0);
        assertThatThrownBy(() -> score(new CommandProblem(SPACE, Sense.MINIMIZE, command, OptionalInt.empty()), 0))
                .isInstanceOf(ModelUnusableException.class)
                .hasMessageContaining("cannot be started");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theFinalCheckAsksAgainAfterAFaultButNotForEver() {
        Assessment second = problem("[ -e once ] || { : > once; exit 1; }; " + ANSWER, PATIENT)
                .assess(Design.of(4));
        assertThat(second.evaluation()).isEqualTo(Evaluation.of(4, 0));
        assertThat(second.checks()).singleElement().matches(check -> check.value() == -46);

        Assessment never = problem("exit 1", PATIENT).assess(Design.of(4));
        assertThat(never.evaluation().failure()).isEqualTo(Failure.CRASHED);
        assertThat(never.tables().toString()).contains("ended with status 1");
    }

    /** A killed orphan stays a zombie, with no command line, where nothing reaps it. */
    private void awaitEndOfChild() throws IOException, InterruptedException {
        long pid = Long.parseLong(Files.readString(folder.resolve("child")).strip());
        while (ProcessHandle.of(pid).flatMap(child -> child.info().command()).isPresent()) {
            Thread.sleep(10);
        }
    }

    private CommandProblem problem(String step, Duration timeout) {
        return problem(step, timeout, OptionalInt.empty());
    }

    private CommandProblem problem(String step, Duration timeout, OptionalInt constraints) {
        List<String> words = List.of("sh", "-c", "while IFS=':}' read -r _ _ n _; do\n" + step + "\ndone");
        return new CommandProblem(
                SPACE, Sense.MINIMIZE, new Command(words, folder.toString(), timeout, 3, 1), constraints);
    }

    private static String echo(String json) {
        return "echo '" + json.replace('\'', '"') + "'";
    }

    private static List<Evaluation> score(CommandProblem problem, int... values) {
        try (Evaluator evaluator = problem.newEvaluator()) {
            return evaluator.evaluate(Request.score(designs(values))).evaluations();
        }
    }

    private static List<Design> designs(int... values) {
        return IntStream.of(values).mapToObj(Design::of).toList();
    }
}
