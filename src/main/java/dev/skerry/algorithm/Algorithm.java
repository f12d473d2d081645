package dev.skerry.algorithm;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Request;
import dev.skerry.problem.Solution;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A search as a state machine. {@link #ask} and {@link #tell} alternate, and one pair is a generation; every other
 * method is called only between generations. Its path depends only on its seed and on what it is told.
 */
public interface Algorithm {
    /** The next designs to analyse; possibly none, if all that were proposed are ruled out. */
    Request ask(Budget budget);

    /** Takes the answer to the whole of the last request. */
    void tell(Answer answer);

    /** Up to {@code count} different designs, the best first by the one ordering; the first is the best ever held. */
    List<Solution> elites(int count);

    /** Offers a migrant, to take the place of a member. Returns whether it was accepted. */
    boolean absorb(Solution migrant, Replacement replacement);

    /** Writes all that a new instance, made from the same problem and parameters, needs to go on in the same way. */
    void save(DataOutput out) throws IOException;

    /** Reads what {@link #save} wrote, and throws an {@link IOException} for anything else. */
    void restore(DataInput in) throws IOException;

    /** Figures that describe the search's state, such as a convergence factor. */
    default Map<String, Double> indicators() {
        return Map.of();
    }
}
