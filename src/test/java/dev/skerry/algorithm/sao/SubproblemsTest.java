package dev.skerry.algorithm.sao;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skerry.algorithm.Rng;
import dev.skerry.algorithm.sao.QuadraticProgram.Optimum;
import dev.skerry.problem.Design;
import dev.skerry.problem.Space;
import dev.skerry.problem.Variable;
import dev.skerry.problem.model.SeparableModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubproblemsTest {
    private static final Merit MERIT = new Merit(10, Double.POSITIVE_INFINITY);
    private static final List<Double> SIZES = List.of(0.6, 0.8, 1.0, 1.3, 1.7);

    @Test
    void aQuadraticProgramEndsWhereTheOptimalityConditionsHold() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(10);
            double[][] roots = matrix(random, size, size + 1);
            double[][] hessian = Arrays.stream(roots)
                    .map(row -> Vectors.of(size, k -> Vectors.dot(row, roots[k])))
                    .toArray(double[][]::new);
            double[][] rows = matrix(random, 2 + random.nextInt(25), size);
            double[] limits = random.doubles(rows.length).toArray();
            rows[1] = rows[0];
            limits[1] = limits[0];
            double[] gradient = random.doubles(size, -9, 9).toArray();
            Optimum optimum = QuadraticProgram.solve(
                            hessian, gradient, rows, limits, Vectors.of(size, k -> -0.5), Vectors.of(size, k -> 0.5))
                    .orElseThrow();

            double[] point = optimum.point();
            double[] pull = Vectors.of(size, k -> gradient[k] + Vectors.dot(hessian[k], point));
            for (int row = 0; row < rows.length; row++) {
                double room = limits[row] - Vectors.dot(rows[row], point);
                assertThat(room).isGreaterThan(-1e-9);
                assertThat(room * optimum.multipliers()[row]).isCloseTo(0, within(1e-8));
                Vectors.add(pull, optimum.multipliers()[row], rows[row]);
            }
            for (int k = 0; k < size; k++) {
                assertThat(Vectors.clamp(point[k] - pull[k], -0.5, 0.5)).isCloseTo(point[k], within(1e-8));
            }
        }
    }

    @Test
    void contradictoryConstraintsHaveNoOptimum() {
        double[][] rows = {{1}, {-1}};
        assertThat(QuadraticProgram.solve(
                        new double[][] {{1}},
                        new double[1],
                        rows,
                        new double[] {-1, -1},
                        new double[] {-5},
                        new double[] {5}))
                .isEmpty();
    }

    @Test
    void theConvexDualSharesALimitInProportionToTheRootOfBenefitOverWeight() {
        // Least 0.2x + 0.8y with 0.8/x + 0.2/y at most 1.
        Linearisation model = new Linearisation(new double[] {0.2, 0.8}, new int[1], new double[][] {{-0.8, -0.2}});
        double[] factors = new ConvexDual(
                        model, new double[1], new double[] {0.1, 0.1}, new double[] {9, 9}, new double[1], 100)
                .solve(10_000);
        assertThat(factors).containsExactly(new double[] {1.6, 0.4}, within(1e-6));
    }

    @Test
    void aLimitOutOfReachIsApproachedAsFarAsTheMovesAllow() {
        Linearisation model = new Linearisation(new double[] {1}, new int[1], new double[][] {{-9}});
        double[] factors = new ConvexDual(
                        model, new double[] {8}, new double[] {0.5}, new double[] {2}, new double[1], 100)
                .solve(10_000);
        assertThat(factors).containsExactly(2);
    }

    @Test
    void theDiscreteSubproblemNearlyAlwaysFindsWhatEnumerationFinds() {
        Random random = new Random(2);
        int exact = 0;
        for (int trial = 0; trial < 30; trial++) {
            Knapsack knapsack = Knapsack.random(random, 6);
            double least = IntStream.range(0, 15_625)
                    .mapToObj(number -> Design.of(Vectors.of(6, digit -> Math.floor(number / Math.pow(5, digit)) % 5)))
                    .mapToDouble(knapsack::merit)
                    .min()
                    .orElseThrow();
            double found =
                    knapsack.merit(knapsack.solve(new Tried(variable -> true)).orElseThrow());
            assertThat(found).isLessThan(1.02 * least);
            exact += found < least + 1e-12 ? 1 : 0;
        }
        assertThat(exact).isGreaterThanOrEqualTo(28);
    }

    @Test
    void theDiscreteSubproblemNeverRepeatsADesignAndEndsWhenNoneIsLeft() {
        Knapsack knapsack = Knapsack.random(new Random(3), 2);
        Tried tried = new Tried(variable -> true);
        Set<Design> seen = new HashSet<>();
        for (int step = 0; step < 25; step++) {
            Design design = knapsack.solve(tried).orElseThrow();
            assertThat(seen.add(design)).isTrue();
            tried.add(design);
        }
        assertThat(knapsack.solve(tried)).isEmpty();
    }

    private record Knapsack(Design centre, SeparableModel model, double[] weights) {
        static Knapsack random(Random random, int size) {
            Space space = Space.of(IntStream.range(0, size)
                    .mapToObj(index -> new Variable.Choice("x" + index, SIZES, List.of()))
                    .toList());
            Design centre = Design.of(Vectors.of(size, variable -> 2));
            double[][] slopes = new double[8][];
            Arrays.setAll(slopes, limit -> random.doubles(size, -0.4, 0.1).toArray());
            SeparableModel model = new ReciprocalModel(
                    space, space.values(centre), random.doubles(8, -0.2, 0.1).toArray(), slopes);
            return new Knapsack(centre, model, random.doubles(size, 0.03, 0.3).toArray());
        }

        Optional<Design> solve(Tried tried) {
            double[][] options = new double[weights.length][];
            Arrays.fill(options, new double[] {0, 1, 2, 3, 4});
            return DiscreteSubproblem.solve(
                    model, Menu.of(centre, options, this::cost), tried, MERIT, 500_000, new Rng(1));
        }

        double cost(int variable, double coordinate) {
            return weights[variable] * SIZES.get((int) coordinate);
        }

        double merit(Design design) {
            double cost = Arrays.stream(Vectors.of(weights.length, v -> cost(v, design.coordinate(v))))
                    .sum();
            double[] excesses = Forecast.of(model, centre, design).excesses();
            return cost
                    + MERIT.slackPrice()
                            * Arrays.stream(excesses)
                                    .map(excess -> Math.max(0, excess))
                                    .sum();
        }
    }

    private static double[][] matrix(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> random.doubles(columns, -1, 1).toArray());
        return matrix;
    }
}
