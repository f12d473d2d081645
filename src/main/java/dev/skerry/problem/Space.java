package dev.skerry.problem;

import java.util.ArrayList;
import java.util.List;

/** The variables of a problem, in order: the codec between a search's coordinates and the user's values. */
public final class Space {
    private final List<Variable> variables;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] discrete;

    private Space(List<Variable> variables) {
        this.variables = variables;
        lower = variables.stream().mapToDouble(Variable::lower).toArray();
        upper = variables.stream().mapToDouble(Variable::upper).toArray();
        discrete = new boolean[lower.length];
        for (int i = 0; i < discrete.length; i++) {
            discrete[i] = variables.get(i).discrete();
        }
    }

    /** Throws an {@link IllegalArgumentException} unless there is at least one variable. */
    public static Space of(List<? extends Variable> variables) {
        if (variables.isEmpty()) {
            throw new IllegalArgumentException("A problem needs at least one variable");
        }
        return new Space(List.copyOf(variables));
    }

    /** In the order of a design's coordinates. */
    public List<Variable> variables() {
        return variables;
    }

    /** The number of variables. */
    public int size() {
        return lower.length;
    }

    /** The least coordinate of a variable, counted from 0. */
    public double lower(int variable) {
        return lower[variable];
    }

    /** The greatest coordinate of a variable, counted from 0. */
    public double upper(int variable) {
        return upper[variable];
    }

    /** Whether a variable's coordinates are whole numbers. */
    public boolean discrete(int variable) {
        return discrete[variable];
    }

    /** The allowed coordinate nearest to any number; the lower bound for NaN. */
    public double snap(int variable, double coordinate) {
        double inside = coordinate > lower[variable] ? Math.min(coordinate, upper[variable]) : lower[variable];
        // Adding zero turns -0.0 into 0.0, so that equal designs have equal bits.
        return (discrete[variable] ? Math.rint(inside) : inside) + 0.0;
    }

    /** The allowed design nearest to any position. */
    public Design snap(double[] position) {
        double[] snapped = new double[size()];
        for (int i = 0; i < snapped.length; i++) {
            snapped[i] = snap(i, position[i]);
        }
        return Design.owning(snapped);
    }

    /** The numbers that the model sees. */
    public double[] values(Design design) {
        double[] values = new double[size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = variables.get(i).value(design.coordinate(i));
        }
        return values;
    }

    /** The design as users read it: a number, or a section's name, for each variable. */
    public List<Cell> describe(Design design) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Variable variable = variables.get(i);
            cells.add(
                    variable instanceof Variable.Choice choice
                                    && !choice.labels().isEmpty()
                            ? Cell.of(choice.labels().get((int) design.coordinate(i)))
                            : Cell.of(variable.value(design.coordinate(i))));
        }
        return List.copyOf(cells);
    }

    /** How many different designs there are; infinite if a continuous variable has room to move. */
    public double count() {
        double count = 1;
        for (int i = 0; i < size(); i++) {
            if (upper[i] > lower[i]) {
                count *= discrete[i] ? upper[i] + 1 : Double.POSITIVE_INFINITY;
            }
        }
        return count;
    }
}
