package dev.skerry.algorithm;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Request;
import dev.skerry.problem.Solution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a run relies on in every algorithm, as a check that needs no test framework. In a test of a plug-in:
 *
 * <pre>{@code AlgorithmContract.of(new MyProvider()).verify();}</pre>
 */
public final class AlgorithmContract {
    private static final long SEED = 1;
    private static final int GENERATIONS = 30;
    private static final int ANALYSES_A_GENERATION = 20;
    private static final int ELITES = 5;

    enum Rule {
        /** Every design is within the bounds and on the steps, also where a variable has one possible value. */
        KEEPS_BOUNDS,
        /** A space of one design, and a model that always fails, are no trouble. */
        SURVIVES_DEGENERATE_PROBLEMS,
        /** The same seed gives the same path, and another seed another. */
        FOLLOWS_ITS_SEED,
        /** Saving, and restoring into a new instance, before every generation changes nothing. */
        RESUMES,
        /** Elites are different, in order and truly evaluated; the first is the best that was ever told. */
        KEEPS_ELITES,
        /** A good migrant is accepted once, and changes the later search, not just the stored best. */
        USES_MIGRANTS
    }

    record Breach(Rule rule, String evidence) {}

    private final AlgorithmProvider provider;
    private final Map<String, String> settings;

    private AlgorithmContract(AlgorithmProvider provider, Map<String, String> settings) {
        this.provider = provider;
        this.settings = Map.copyOf(settings);
    }

    /** With the algorithm's default settings. */
    public static AlgorithmContract of(AlgorithmProvider provider) {
        return of(provider, Map.of());
    }

    /** With settings by their paths under {@code algorithms}. */
    public static AlgorithmContract of(AlgorithmProvider provider, Map<String, String> settings) {
        return new AlgorithmContract(provider, settings);
    }

    /** Throws an {@link AssertionError} that lists the breaches, if there are any. */
    public void verify() {
        List<Breach> breaches = breaches();
        if (!breaches.isEmpty()) {
            throw new AssertionError(breaches.stream()
                    .map(breach -> breach.rule() + ": " + breach.evidence())
                    .collect(Collectors.joining("\n  ", provider.name() + " breaks the contract:\n  ", "")));
        }
    }

    /** The first breach of each rule that is broken. */
    List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            for (ContractProblem problem : problemsFor(rule)) {
                try {
                    check(rule, problem);
                } catch (Broken | IOException | RuntimeException e) {
                    String what = e instanceof Broken ? e.getMessage() : "it threw " + e;
                    breaches.add(new Breach(rule, "on " + problem.title() + ", " + what));
                    break;
                }
            }
        }
        return List.copyOf(breaches);
    }

    private static List<ContractProblem> problemsFor(Rule rule) {
        return rule == Rule.SURVIVES_DEGENERATE_PROBLEMS
                ? List.of(ContractProblem.singleDesign(), ContractProblem.broken())
                : List.of(ContractProblem.bars(), ContractProblem.bowl());
    }

    private void check(Rule rule, ContractProblem problem) throws Broken, IOException {
        switch (rule) {
            case KEEPS_BOUNDS, SURVIVES_DEGENERATE_PROBLEMS -> checkBounds(problem);
            case FOLLOWS_ITS_SEED -> checkSeed(problem);
            case RESUMES -> checkResuming(problem);
            case KEEPS_ELITES -> checkElites(problem);
            case USES_MIGRANTS -> {
                for (Replacement replacement : Replacement.values()) {
                    checkMigrant(problem, replacement);
                }
            }
        }
    }

    private void checkBounds(ContractProblem problem) throws Broken {
        List<Design> designs = new Walk(problem, SEED).finish();
        require(!designs.isEmpty(), "it proposed nothing");
        for (Design design : designs) {
            require(problem.allows(design), "it proposed " + design + ", which is not in the space");
        }
    }

    private void checkSeed(ContractProblem problem) throws Broken {
        List<Design> path = new Walk(problem, SEED).finish();
        require(path.equals(new Walk(problem, SEED).finish()), "one seed gave two paths");
        require(!path.equals(new Walk(problem, SEED + 1).finish()), "two seeds gave one path");
    }

    private void checkResuming(ContractProblem problem) throws Broken, IOException {
        Walk straight = new Walk(problem, SEED);
        Walk resumed = new Walk(problem, SEED);
        for (int generation = 0; generation < GENERATIONS; generation++) {
            if (generation == GENERATIONS / 2) {
                straight.algorithm.absorb(problem.solve(problem.good()), Replacement.RANDOM);
                resumed.algorithm.absorb(problem.solve(problem.good()), Replacement.RANDOM);
            }
            resumed.reload();
            require(
                    straight.algorithm.elites(ELITES).equals(resumed.algorithm.elites(ELITES))
                            && straight.step().equals(resumed.step()),
                    "restoring changed generation " + generation);
        }
    }

    private void checkElites(ContractProblem problem) throws Broken {
        Walk walk = new Walk(problem, SEED);
        List<Solution> told = new ArrayList<>();
        for (int generation = 0; generation < GENERATIONS; generation++) {
            Request request = walk.step();
            if (request.query().ranks()) {
                request.designs().forEach(design -> told.add(problem.solve(design)));
            }
            List<Solution> elites = walk.algorithm.elites(ELITES);
            require(elites.size() <= ELITES, "it gave more elites than were asked for");
            require(elites.equals(elites.stream().sorted().toList()), "its elites are out of order");
            Set<Design> seen = new HashSet<>();
            for (Solution elite : elites) {
                require(seen.add(elite.design()), "an elite is repeated");
                require(elite.equals(problem.solve(elite.design())), "an elite's evaluation is not its design's");
            }
            require(
                    told.stream()
                            .filter(solution -> solution.evaluation().failure() == null)
                            .noneMatch(solution -> elites.isEmpty() || solution.betterThan(elites.get(0))),
                    "it lost the best design in generation " + generation);
        }
    }

    private void checkMigrant(ContractProblem problem, Replacement replacement) throws Broken {
        Solution migrant = problem.solve(problem.good());
        Walk alone = new Walk(problem, SEED);
        Walk visited = new Walk(problem, SEED);
        Walk twin = new Walk(problem, SEED);
        List.of(alone, visited, twin).forEach(Walk::step);
        require(visited.algorithm.absorb(migrant, replacement), "it refused a migrant better than all its members");
        require(visited.algorithm.elites(1).equals(List.of(migrant)), "a best migrant is not its first elite");
        twin.algorithm.absorb(migrant, replacement);
        require(!twin.algorithm.absorb(migrant, replacement), "it accepted one migrant twice");
        // Choosing a place at random may move the generator, which alone would change the path.
        require(
                replacement == Replacement.RANDOM || !visited.finish().equals(alone.finish()),
                "a migrant did not change the search");
    }

    private static void require(boolean holds, String otherwise) throws Broken {
        if (!holds) {
            throw new Broken(otherwise);
        }
    }

    private static final class Broken extends Exception {
        Broken(String evidence) {
            super(evidence);
        }
    }

    /** One search, a generation at a time. */
    private final class Walk {
        private final ContractProblem problem;
        private Algorithm algorithm;
        private int generation;

        Walk(ContractProblem problem, long seed) {
            this.problem = problem;
            algorithm = Algorithms.create(provider, problem, settings, seed);
        }

        Request step() {
            long remaining = (long) (GENERATIONS - generation) * ANALYSES_A_GENERATION;
            Request request = algorithm.ask(new Budget(generation / (double) GENERATIONS, remaining));
            Answer answer = problem.newEvaluator().evaluate(request);
            algorithm.tell(answer);
            generation++;
            return request;
        }

        List<Design> finish() {
            List<Design> designs = new ArrayList<>();
            while (generation < GENERATIONS) {
                designs.addAll(step().designs());
            }
            return designs;
        }

        /** The new instance has another seed, since all that matters must be in the saved state. */
        void reload() throws IOException, Broken {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            algorithm.save(new DataOutputStream(bytes));
            algorithm = Algorithms.create(provider, problem, settings, SEED + 1 + generation);
            ByteArrayInputStream saved = new ByteArrayInputStream(bytes.toByteArray());
            algorithm.restore(new DataInputStream(saved));
            require(saved.available() == 0, "it restored less than it saved");
        }
    }
}
