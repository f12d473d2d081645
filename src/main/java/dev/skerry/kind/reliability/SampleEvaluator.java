package dev.skerry.kind.reliability;

import dev.skerry.kind.sizing.BatchRatios;
import dev.skerry.kind.sizing.RatioGradients;
import dev.skerry.kind.sizing.SizingAnalysis;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Detail;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Request;
import dev.skerry.problem.reliability.Modelled;
import dev.skerry.problem.reliability.Ratios;
import dev.skerry.problem.reliability.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Analyses samples of a reliability problem. A plain score, which no search asks for, is a full check of many. */
final class SampleEvaluator implements Evaluator {
    private final ReliabilityProblem problem;
    private final SizingProblem sizing;
    private final SizingAnalysis analysis;
    private final BatchRatios batch;
    private final int groups;

    SampleEvaluator(ReliabilityProblem problem, SizingProblem sizing) {
        this.problem = problem;
        this.sizing = sizing;
        analysis = sizing.newAnalysis();
        batch = new BatchRatios(sizing.rules());
        groups = sizing.space().size();
    }

    @Override
    public int lanes() {
        return batch.lanes();
    }

    @Override
    public Answer evaluate(Request request) {
        if (!(request.query() instanceof Sampling)) {
            return Answer.of(request.designs().stream()
                    .map(design -> problem.assess(design).evaluation())
                    .toList());
        }
        if (request.query() == Sampling.RATIOS) {
            List<Optional<double[]>> ratios =
                    batch.of(request.designs().stream().map(this::variant).toList());
            return answer(
                    request,
                    ratios.stream().map(found -> found.<Detail>map(Ratios::of)).toList(),
                    0);
        }
        List<Optional<Detail>> details = new ArrayList<>();
        long solves = 0;
        for (Design sample : request.designs()) {
            Design design = Sampling.designOf(sample, groups);
            double[] factors = Sampling.factorsOf(sample, groups);
            Optional<RatioGradients> found = request.query() == Sampling.MODEL
                    ? RatioGradients.forModel(sizing, analysis, design)
                    : RatioGradients.of(sizing, analysis, design, Arrays.copyOf(factors, groups), factors[groups]);
            details.add(found.map(gradients -> request.query() == Sampling.MODEL
                    ? new Modelled(Ratios.of(gradients.state().ratios()), gradients.model(design))
                    : withSlopes(gradients)));
            solves += found.map(RatioGradients::solves).orElse(0L);
        }
        return answer(request, details, solves);
    }

    private Answer answer(Request request, List<Optional<Detail>> details, long solves) {
        List<Evaluation> evaluations = IntStream.range(0, details.size())
                .mapToObj(i -> details.get(i).isPresent()
                        ? unverified(Sampling.designOf(request.designs().get(i), groups))
                        : Evaluation.failed(Failure.UNSTABLE))
                .toList();
        return new Answer(
                evaluations,
                details.stream().map(detail -> detail.orElse(Ratios.FAILED)).toList(),
                solves);
    }

    /** The last factor is the modulus's. */
    private BatchRatios.Variant variant(Design sample) {
        double[] factors = Sampling.factorsOf(sample, groups);
        return new BatchRatios.Variant(
                sizing.sections().of(Sampling.designOf(sample, groups), factors), factors[groups]);
    }

    private Ratios withSlopes(RatioGradients gradients) {
        double[][] slopes = new double[problem.limits()][];
        for (int limit = 0; limit < slopes.length; limit++) {
            slopes[limit] = Arrays.copyOf(gradients.toAreas(limit), groups + 1);
            slopes[limit][groups] = gradients.toModulus(limit);
        }
        return new Ratios(gradients.state().ratios(), slopes);
    }

    /** One sample never shows that a design is feasible. */
    private Evaluation unverified(Design design) {
        return Evaluation.of(sizing.sections().mass(design), 1);
    }
}
