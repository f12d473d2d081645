package dev.skerry.kind.damage;

import dev.skerry.structure.Analyser;
import dev.skerry.structure.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Fits patterns of a few damaged members to the measurements by least squares. Patterns grow a member at a time: each
 * of the best is tried with every other member on its linear model, and the most promising are then fitted in full.
 */
final class Patterns {
    /** Patterns fitted at each size, times the members: their analyses then cost about the same for any structure. */
    private static final int EFFORT = 8000;

    private static final int FEWEST_FITTED = 12;
    private static final int MOST_FITTED = 160;
    private static final int MOST_STEPS = 12;

    /**
     * A fitted pattern.
     *
     * @param members in ascending order, with a loss each
     * @param residuals in standard deviations
     */
    record Pattern(List<Integer> members, double[] losses, double[] residuals, List<Mode> modes) {
        double chiSquare() {
            return sumOfSquares(residuals);
        }
    }

    private record Guess(List<Integer> members, double[] losses, double chiSquare) {}

    private final Structure structure;
    private final Measurements measurements;
    private final double greatestLoss;
    private final Analyser analyser;
    private int analyses;

    Patterns(Structure structure, Measurements measurements, double greatestLoss) {
        this.structure = structure;
        this.measurements = measurements;
        this.greatestLoss = greatestLoss;
        analyser = new Analyser(structure.mesh());
    }

    int analyses() {
        return analyses;
    }

    int members() {
        return structure.members();
    }

    Pattern undamaged() {
        return analyse(List.of(), new double[0]).orElseThrow();
    }

    /** The best patterns of one member more, the best first. */
    List<Pattern> grow(List<Pattern> smaller) {
        int wanted = Math.max(FEWEST_FITTED, Math.min(MOST_FITTED, EFFORT / members()));
        List<Guess> guesses = new ArrayList<>();
        smaller.forEach(pattern -> guesses.addAll(extensions(pattern)));
        guesses.sort(Comparator.comparingDouble(Guess::chiSquare));
        Set<List<Integer>> seen = new HashSet<>();
        List<Pattern> grown = new ArrayList<>();
        for (Guess guess : guesses) {
            if (seen.size() < wanted && seen.add(guess.members())) {
                fit(guess).ifPresent(grown::add);
            }
        }
        grown.sort(Comparator.comparingDouble(Pattern::chiSquare));
        return grown;
    }

    private List<Guess> extensions(Pattern pattern) {
        double[][] slopes = new double[members()][];
        Arrays.setAll(slopes, member -> slopes(pattern, member));
        List<Guess> guesses = new ArrayList<>();
        for (int member = 0; member < members(); member++) {
            int place = -1 - Collections.binarySearch(pattern.members(), member);
            if (place >= 0) {
                List<Integer> more = new ArrayList<>(pattern.members());
                more.add(place, member);
                double[] losses = new double[more.size()];
                Arrays.setAll(losses, k -> k == place ? 0 : pattern.losses()[k < place ? k : k - 1]);
                double[][] columns = more.stream().map(each -> slopes[each]).toArray(double[][]::new);
                step(more, losses, pattern.residuals(), columns).ifPresent(guesses::add);
            }
        }
        return guesses;
    }

    /** Gauss-Newton, for as long as it gains. */
    private Optional<Pattern> fit(Guess guess) {
        Optional<Pattern> best = analyse(guess.members(), guess.losses());
        for (int steps = 0; steps < MOST_STEPS && best.isPresent(); steps++) {
            Pattern from = best.get();
            double[][] columns =
                    from.members().stream().map(member -> slopes(from, member)).toArray(double[][]::new);
            Optional<Pattern> next = step(from.members(), from.losses(), from.residuals(), columns)
                    .filter(expected -> expected.chiSquare() < 0.999 * from.chiSquare() - 1e-6)
                    .flatMap(expected -> analyse(expected.members(), expected.losses()))
                    .filter(reached -> reached.chiSquare() < from.chiSquare());
            if (next.isEmpty()) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** The least squares of a linear model. Empty where that heals a member, since a smaller pattern then does as well. */
    private Optional<Guess> step(List<Integer> members, double[] losses, double[] residuals, double[][] columns) {
        DMatrixRMaj transposed = new DMatrixRMaj(columns);
        DMatrixRMaj normal = CommonOps_DDRM.multTransB(transposed, transposed, null);
        DMatrixRMaj gradient = CommonOps_DDRM.mult(transposed, new DMatrixRMaj(residuals), null);
        double ridge = 1e-12 * CommonOps_DDRM.trace(normal);
        IntStream.range(0, losses.length).forEach(k -> normal.add(k, k, ridge));
        DMatrixRMaj descent = new DMatrixRMaj(losses.length, 1);
        if (!CommonOps_DDRM.solveSPD(normal, gradient, descent)) {
            return Optional.empty();
        }
        double[] next = new double[losses.length];
        double[] expected = residuals.clone();
        for (int k = 0; k < next.length; k++) {
            // Frequencies are nearly linear in a member's flexibility, so the step is taken in that.
            double kept = 1 - losses[k];
            double change = Math.min(-descent.get(k), kept * (kept / (1 - greatestLoss) - 1));
            next[k] = Math.min(greatestLoss, 1 - kept / (1 + change / kept));
            if (!(change > -kept && next[k] > 0)) {
                return Optional.empty();
            }
            for (int rank = 0; rank < expected.length; rank++) {
                expected[rank] += change * columns[k][rank];
            }
        }
        return Optional.of(new Guess(members, next, sumOfSquares(expected)));
    }

    private Optional<Pattern> analyse(List<Integer> members, double[] losses) {
        double[] byMember = new double[members()];
        for (int k = 0; k < losses.length; k++) {
            byMember[members.get(k)] = losses[k];
        }
        analyses++;
        return structure.analyse(analyser, byMember).map(modes -> {
            double[] residuals = measurements.calibratedResiduals(structure.hertz(modes));
            Arrays.setAll(residuals, rank -> residuals[rank] / measurements.deviations()[rank]);
            return new Pattern(members, losses, residuals, modes);
        });
    }

    /** Of the residuals, to one member's loss. */
    private double[] slopes(Pattern pattern, int member) {
        double[] slopes = structure.slopes(pattern.modes(), member);
        Arrays.setAll(
                slopes,
                rank -> slopes[rank]
                        * (pattern.residuals()[rank] + 1 / measurements.deviations()[rank]));
        return slopes;
    }

    private static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
