package dev.skerry.island;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Solution;
import dev.skerry.problem.Space;
import dev.skerry.run.Cbor;
import dev.skerry.run.History;
import dev.skerry.run.Progress;
import dev.skerry.run.Route;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of the coordinator's state that a checkpoint holds. Its fields are stored by name. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class Books {
    List<Account> accounts = new ArrayList<>();
    List<History.Point> history = new ArrayList<>();

    /** The migration matrix, by {@code from << 32 | to}. */
    SortedMap<Long, Route> routes = new TreeMap<>();

    Progress.@Nullable Best best;

    /** The best evaluation that earned an island merit. */
    @Nullable
    Evaluation mark;

    long analyses;
    long round;
    boolean roundOpen;

    /** A run would wait for ever on books that do not add up. */
    static Books read(byte[] ledger, Space space) throws IOException {
        Books books = Cbor.read(ledger, Books.class);
        if (!books.addUp()) {
            throw new IOException("its counts do not add up");
        }
        if (!books.solutions().allMatch(held -> held.design().size() == space.size())) {
            throw new IOException("its designs are not of this problem");
        }
        return books;
    }

    private boolean addUp() {
        long granted = accounts.stream().mapToLong(account -> account.allowance).sum();
        return analyses == accounts.stream().mapToLong(Account::analyses).sum()
                && (!roundOpen || granted > analyses)
                && accounts.stream().allMatch(account -> account.merit >= 0 && Double.isFinite(account.merit))
                && history.stream().allMatch(point -> holds(point.island()))
                && routes.values().stream().allMatch(route -> holds(route.from()) && holds(route.to()))
                && (best == null || holds(best.island()));
    }

    private Stream<Solution> solutions() {
        return Stream.concat(
                Stream.ofNullable(best).map(Progress.Best::solution),
                accounts.stream()
                        .flatMap(account -> Stream.concat(
                                Stream.ofNullable(account.latest().best()),
                                account.inbox.stream().map(Migrant::solution))));
    }

    private boolean holds(int island) {
        return island >= 0 && island < accounts.size();
    }
}
