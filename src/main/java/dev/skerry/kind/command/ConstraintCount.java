package dev.skerry.kind.command;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * How many constraints each of a program's answers must have. One problem's evaluators and its final check share it, so
 * that an answer with none, as a failed solver may give, does not pass for a feasible design in any of them.
 */
final class ConstraintCount {
    private static final int UNKNOWN = -1;

    private final boolean stated;
    private final AtomicInteger expected;

    /** Unless it is stated, the first answer with any constraints sets it. */
    ConstraintCount(OptionalInt stated) {
        this.stated = stated.isPresent();
        expected = new AtomicInteger(stated.orElse(UNKNOWN));
    }

    void require(int count, String line) throws ProgramFault {
        if (count > 0) {
            expected.compareAndSet(UNKNOWN, count);
        }
        int wanted = expected.get();
        if (wanted != UNKNOWN && count != wanted) {
            throw Protocol.rubbish(
                    line,
                    "has " + count + " constraints where "
                            + (stated ? "the problem file states " : "another answer had ") + wanted
                            + "; always give as many, or an objective of null for a design with no result");
        }
    }
}
