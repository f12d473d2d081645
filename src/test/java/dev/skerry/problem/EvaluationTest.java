package dev.skerry.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    @Test
    void theConstructorCannotMakeAFalselyFeasibleEvaluation() {
        assertThat(new Evaluation(Double.NaN, 0, null)).isEqualTo(Evaluation.failed(Failure.NOT_FINITE));
        assertThat(new Evaluation(1, -0.0, null))
                .isEqualTo(new Evaluation(1, -1, null))
                .isEqualTo(Evaluation.of(1, 0));
        assertThat(new Evaluation(1, 0, Failure.CRASHED)).isGreaterThan(Evaluation.of(9, 9));
    }

    @Test
    void feasibleComesBeforeInfeasibleAndInfeasibleBeforeFailed() {
        List<Evaluation> bestFirst = List.of(
                Evaluation.of(-3, 0),
                Evaluation.of(9, 0),
                Evaluation.of(5, 1e-12),
                Evaluation.of(-8, 1e300),
                Evaluation.failed(Failure.CRASHED));
        for (int i = 1; i < bestFirst.size(); i++) {
            assertThat(bestFirst.get(i - 1).betterThan(bestFirst.get(i))).isTrue();
            assertThat(bestFirst.get(i).betterThan(bestFirst.get(i - 1))).isFalse();
        }
    }

    @Test
    void aNumberThatIsNotFiniteIsAFailure() {
        assertThat(List.of(
                        Evaluation.of(Double.NaN, 0),
                        Evaluation.of(Double.NEGATIVE_INFINITY, 0),
                        Evaluation.of(1, Double.NaN)))
                .extracting(Evaluation::failure)
                .containsOnly(Failure.NOT_FINITE);
    }
}
