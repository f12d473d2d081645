package dev.skerry.kind.sizing;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Design;
import dev.skerry.problem.Detail;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Failure;
import dev.skerry.problem.Request;
import dev.skerry.problem.model.Derivatives;
import dev.skerry.problem.model.SeparableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers requests for a model of the limits, and passes plain ones on to the scorer. */
final class SizingEvaluator implements Evaluator {
    private final SizingProblem problem;
    private final Evaluator scorer;
    private @Nullable SizingAnalysis workspace;

    SizingEvaluator(SizingProblem problem, Evaluator scorer) {
        this.problem = problem;
        this.scorer = scorer;
    }

    @Override
    public int lanes() {
        return scorer.lanes();
    }

    @Override
    public Answer evaluate(Request request) {
        if (request.query() != Derivatives.LIMITS) {
            return scorer.evaluate(request);
        }
        List<Evaluation> evaluations = new ArrayList<>();
        List<Detail> models = new ArrayList<>();
        long solves = 0;
        for (Design design : request.designs()) {
            Optional<RatioGradients> found = analyse(design);
            if (found.isPresent()) {
                double violation = found.get().state().violation(problem.threshold());
                evaluations.add(Evaluation.of(problem.sections().mass(design), violation));
                models.add(new SizingModel(problem, design, found.get()));
                solves += found.get().solves();
            } else {
                evaluations.add(Evaluation.failed(Failure.UNSTABLE));
                models.add(SeparableModel.none());
            }
        }
        return new Answer(evaluations, models, solves);
    }

    private Optional<RatioGradients> analyse(Design design) {
        SizingAnalysis analysis = workspace == null ? problem.newAnalysis() : workspace;
        workspace = analysis;
        return RatioGradients.forModel(problem, analysis, design);
    }
}
