package dev.skerry.kind.sizing;

import dev.skerry.structure.Mode;
import dev.skerry.structure.check.Limit;
import dev.skerry.structure.sensitivity.ModalRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Frequency limits for a model. Modes are numbered by rank, so a limit has a kink where its mode meets another. There
 * the neighbouring modes must meet the limit too, and so must blends of the two, which a step can turn them into.
 */
final class FrequencyRows {
    /** How many modes beyond a limited one are watched. */
    static final int NEIGHBOURS = 2;

    /** A neighbour and two blends with it. */
    static final int GUARDS = 3 * NEIGHBOURS;

    /** The rates are laid out as by {@link DemandRates#of(Mode, Mode)}. */
    record Row(double ratio, double[] rates) {}

    private FrequencyRows() {}

    static Row of(Limit limit, Mode mode, DemandRates demands) {
        return row(limit, ModalRates.eigenvalue(mode), demands.of(mode, mode));
    }

    /** Always {@link #GUARDS} rows; one for a mode that does not exist is met whatever changes. */
    static List<Row> guards(Limit limit, List<Mode> modes, DemandRates demands) {
        int direction = limit.kind() == Limit.Kind.LEAST_FREQUENCY ? 1 : -1;
        Mode own = modes.get(limit.subject());
        double[] ownRates = demands.of(own, own);
        List<Row> rows = new ArrayList<>();
        for (int distance = 1; distance <= NEIGHBOURS; distance++) {
            int rank = limit.subject() + direction * distance;
            if (rank < 0 || rank >= modes.size()) {
                Row idle = new Row(0, new double[ownRates.length]);
                rows.addAll(List.of(idle, idle, idle));
                continue;
            }
            Mode other = modes.get(rank);
            double[] otherRates = demands.of(other, other);
            rows.add(row(limit, ModalRates.eigenvalue(other), otherRates));
            double[] coupling = demands.of(own, other);
            // A shape's sign is arbitrary; the coupling's sum fixes it, so that each row keeps its meaning.
            double side = Math.copySign(
                    1,
                    Arrays.stream(coupling, 0, demands.parts())
                            .map(c -> c * Math.abs(c))
                            .sum());
            for (double sign : new double[] {side, -side}) {
                double[] rates = new double[coupling.length];
                Arrays.setAll(rates, k -> (ownRates[k] + otherRates[k]) / 2 + sign * coupling[k]);
                rows.add(row(limit, (ModalRates.eigenvalue(own) + ModalRates.eigenvalue(other)) / 2, rates));
            }
        }
        return rows;
    }

    private static Row row(Limit limit, double eigenvalue, double[] eigenvalueRates) {
        double hertz = Math.sqrt(eigenvalue) / (2 * Math.PI);
        boolean least = limit.kind() == Limit.Kind.LEAST_FREQUENCY;
        double ratio = least ? limit.bound() / hertz : hertz / limit.bound();
        double scale = (least ? -ratio : ratio) / (2 * eigenvalue);
        return new Row(
                ratio, Arrays.stream(eigenvalueRates).map(rate -> scale * rate).toArray());
    }
}
