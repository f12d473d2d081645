package dev.skerry.problem;

/**
 * One limit, applied to one design.
 *
 * @param limit what is limited, such as "displacement" or a constraint's text
 * @param place where it is worst, such as "node 7, z, case 2"; may be empty
 * @param value demand over capacity if {@code ratio}, met up to 1; otherwise met up to 0
 */
public record Check(String limit, String place, double value, boolean ratio) {
    /** How far the limit is exceeded; negative where there is room to spare. */
    public double excess() {
        return ratio ? value - 1 : value;
    }

    /** Whether the excess is at most {@link Evaluation#TOLERANCE}. */
    public boolean met() {
        return excess() <= Evaluation.TOLERANCE;
    }
}
