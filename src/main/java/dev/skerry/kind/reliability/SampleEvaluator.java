package dev.skerry.kind.reliability;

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

/** Analyses samples of a reliability problem. A plain score, which no search asks for, is a full check of many. */
final class SampleEvaluator implements Evaluator {
    private final ReliabilityProblem problem;
    private final SizingProblem sizing;
    private final SizingAnalysis analysis;

    SampleEvaluator(ReliabilityProblem problem, SizingProblem sizing) {
        this.problem = problem;
        this.sizing = sizing;
        analysis = sizing.newAnalysis();
    }

    @Override
    public Answer evaluate(Request request) {
        if (!(request.query() instanceof Sampling)) {
            return Answer.of(request.designs().stream()
                    .map(design -> problem.assess(design).evaluation())
                    .toList());
        }
        int groups = sizing.space().size();
        List<Evaluation> evaluations = new ArrayList<>();
        List<Detail> details = new ArrayList<>();
        long solves = 0;
        for (Design sample : request.designs()) {
            Design design = Sampling.designOf(sample, groups);
            double[] factors = Sampling.factorsOf(sample, groups);
            Optional<? extends Detail> detail;
            if (request.query() == Sampling.RATIOS) {
                detail = ratios(design, factors);
            } else {
                Optional<RatioGradients> found = request.query() == Sampling.MODEL
                        ? RatioGradients.forModel(sizing, analysis, design)
                        : RatioGradients.of(sizing, analysis, design, Arrays.copyOf(factors, groups), factors[groups]);
                detail = found.map(gradients -> request.query() == Sampling.SLOPES
                        ? withSlopes(gradients)
                        : new Modelled(Ratios.of(gradients.state().ratios()), gradients.model(design)));
                solves += found.map(RatioGradients::solves).orElse(0L);
            }
            details.add(detail.isPresent() ? detail.get() : Ratios.FAILED);
            evaluations.add(detail.isPresent() ? unverified(design) : Evaluation.failed(Failure.UNSTABLE));
        }
        return new Answer(evaluations, details, solves);
    }

    /** The last factor is the modulus's. */
    private Optional<Ratios> ratios(Design design, double[] factors) {
        return analysis.analyse(sizing.sections().of(design, factors), factors[factors.length - 1], 0)
                .filter(state -> Arrays.stream(state.ratios()).allMatch(Double::isFinite))
                .map(state -> Ratios.of(state.ratios()));
    }

    private Ratios withSlopes(RatioGradients gradients) {
        int groups = sizing.space().size();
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
