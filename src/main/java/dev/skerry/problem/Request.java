package dev.skerry.problem;

import java.util.List;

/**
 * A batch of designs to analyse. Each costs exactly one analysis and is independent of the others, so a request may be
 * split, or merged with others of an equal query.
 *
 * @param ruledOut how many more designs were proposed, but could not matter and need no analysis
 */
public record Request(Query query, List<Design> designs, int ruledOut) {
    /** Copies the list. */
    public Request {
        designs = List.copyOf(designs);
    }

    /** A request in which nothing was ruled out. */
    public static Request of(Query query, List<Design> designs) {
        return new Request(query, designs, 0);
    }

    /** A request for the evaluations alone. */
    public static Request score(List<Design> designs) {
        return of(Query.Basic.SCORE, designs);
    }
}
