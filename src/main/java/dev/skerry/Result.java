package dev.skerry;

import dev.skerry.input.Fault;
import dev.skerry.problem.Assessment;
import dev.skerry.problem.Cell;
import dev.skerry.problem.Design;
import dev.skerry.problem.Sense;
import dev.skerry.run.Progress;
import dev.skerry.run.RunResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a search found. The best design has been analysed afresh, and need not be feasible: ask {@link #feasible}. */
public final class Result {
    private final RunResult result;
    private final List<Fault> ofFile;
    private final Progress progress;

    /** Why a search ended. */
    public enum Ending {
        /** It made all the analyses that it was given. */
        ANALYSES_SPENT,
        /** It used all the time that it was given. */
        TIME_UP,
        /** A feasible design was as good as {@link Skerry#target}. */
        TARGET_MET,
        /** Nothing new was left to analyse. */
        EXHAUSTED,
        /** By {@link RunningSearch#cancel}, or by an interrupt. */
        CANCELLED,
        /** The model or every algorithm broke on the way; {@link Result#warnings} says how. */
        FAILED
    }

    /** One island's part in a search. */
    public static final class Island {
        private final Progress.Island island;
        private final Sense sense;

        private Island(Progress.Island island, Sense sense) {
            this.island = island;
            this.sense = sense;
        }

        /** Its algorithm's name, such as {@code vps}. */
        public String algorithm() {
            return island.algorithm();
        }

        /** The best feasible objective that it held, migrants included. */
        public OptionalDouble best() {
            return island.feasibleObjective().stream().map(sense::convert).findFirst();
        }

        /** Its part of {@link Result#analyses}. */
        public long analyses() {
            return island.counts().analyses();
        }

        /** The designs that it sent, each counted once for every island that it went to. */
        public long migrantsSent() {
            return island.counts().migrantsSent();
        }

        /** The designs that it took in from other islands. */
        public long migrantsAccepted() {
            return island.counts().migrantsAccepted();
        }

        @Override
        public String toString() {
            return algorithm() + ": " + analyses() + " analyses, "
                    + (best().isPresent() ? "best " + best().getAsDouble() : "nothing feasible");
        }
    }

    Result(RunResult result, List<Fault> ofFile) {
        this.ofFile = ofFile;
        this.result = result;
        progress = result.progress();
    }

    /** Whether the best design meets every limit. */
    public boolean feasible() {
        return result.feasible();
    }

    /** Of the best design, such as its mass; NaN if the search was cancelled before it had one. */
    public double objective() {
        return assessment()
                .map(verdict ->
                        result.problem().sense().convert(verdict.evaluation().objective()))
                .orElse(Double.NaN);
    }

    /** The best design's value of each variable, which for a section is its area; empty if there is no design. */
    public double[] values() {
        return best().map(result.problem().space()::values).orElse(new double[0]);
    }

    /** As {@link #values}, but with sections by name. */
    public List<Cell> design() {
        return best().map(result.problem().space()::describe).orElse(List.of());
    }

    /** The best design's limits, with their ratios, and its tables. */
    public Optional<Assessment> assessment() {
        return Optional.ofNullable(result.assessment());
    }

    /** Why the search ended. */
    public Ending ending() {
        return switch (progress.state()) {
            case BUDGET_SPENT -> Ending.ANALYSES_SPENT;
            case TIME_UP -> Ending.TIME_UP;
            case TARGET_MET -> Ending.TARGET_MET;
            case EXHAUSTED -> Ending.EXHAUSTED;
            case INTERRUPTED, WAITING, RUNNING -> Ending.CANCELLED;
            case FAILED -> Ending.FAILED;
        };
    }

    /** The one that was given, or drawn. */
    public long seed() {
        return result.seed();
    }

    /** Of all islands together. */
    public long analyses() {
        return progress.counts().analyses();
    }

    /** How many had been made when the best design was found. */
    public long analysesToBest() {
        Progress.Best best = progress.best();
        return best == null ? 0 : best.analyses();
    }

    /** Analyses that gave no result, as when the model threw. */
    public long failures() {
        return progress.counts().failures();
    }

    /** Of search, without the start-up. */
    public double seconds() {
        return progress.seconds();
    }

    /** In the order in which they were named. */
    public List<Island> islands() {
        return progress.islands().stream()
                .map(island -> new Island(island, result.problem().sense()))
                .toList();
    }

    /** A line for each warning about the problem file, and then for each fault, such as an algorithm that threw. */
    public List<String> warnings() {
        return Stream.concat(
                        ofFile.stream().map(Fault::toString), progress.fault().lines())
                .toList();
    }

    @Override
    public String toString() {
        return (feasible() ? "feasible" : "not feasible") + ", objective " + objective() + " at "
                + Arrays.toString(values());
    }

    private Optional<Design> best() {
        return Optional.ofNullable(progress.best()).map(best -> best.solution().design());
    }
}
