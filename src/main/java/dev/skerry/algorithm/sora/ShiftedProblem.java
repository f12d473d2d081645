package dev.skerry.algorithm.sora;

import dev.skerry.problem.Answer;
import dev.skerry.problem.Constraints;
import dev.skerry.problem.Design;
import dev.skerry.problem.Detail;
import dev.skerry.problem.Evaluation;
import dev.skerry.problem.Evaluator;
import dev.skerry.problem.Query;
import dev.skerry.problem.Request;
import dev.skerry.problem.Space;
import dev.skerry.problem.model.Approximable;
import dev.skerry.problem.model.Derivatives;
import dev.skerry.problem.model.SeparableModel;
import dev.skerry.problem.reliability.Modelled;
import dev.skerry.problem.reliability.Ratios;
import dev.skerry.problem.reliability.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The deterministic problem of one cycle, as the wrapped algorithm sees it. */
record ShiftedProblem(Setup setup, Shift shift) implements Approximable {
    @Override
    public Space space() {
        return setup.problem().space();
    }

    @Override
    public Optional<ToDoubleFunction<Design>> weight() {
        return setup.problem().weight();
    }

    @Override
    public double weightOf(int variable, double coordinate) {
        return setup.problem().atMean().weightOf(variable, coordinate);
    }

    @Override
    public double stretch(int variable, double from, double to) {
        return setup.problem().atMean().stretch(variable, from, to);
    }

    @Override
    public double weightPower() {
        return setup.problem().atMean().weightPower();
    }

    @Override
    public boolean affordable() {
        return setup.problem().atMean().affordable();
    }

    @Override
    public boolean reportsConstraints() {
        return true;
    }

    @Override
    public Evaluator newEvaluator() {
        Evaluator samples = setup.problem().newEvaluator();
        return request -> interpret(request, samples.evaluate(translate(request)));
    }

    /** The same designs as samples at the mean. */
    Request translate(Request request) {
        double[] mean = new double[setup.problem().scatter().size()];
        Arrays.fill(mean, 1);
        return new Request(
                request.query() == Derivatives.LIMITS ? Sampling.MODEL : Sampling.RATIOS,
                request.designs().stream()
                        .map(design -> Sampling.sample(design, mean))
                        .toList(),
                request.ruledOut());
    }

    /** The answer to a request, from the answer to its translation. */
    Answer interpret(Request request, Answer samples) {
        List<Evaluation> evaluations = new ArrayList<>();
        List<Detail> details = new ArrayList<>();
        for (int i = 0; i < request.designs().size(); i++) {
            Design design = request.designs().get(i);
            double[] values = space().values(design);
            double[] tilts = shift.tiltsAt(values);
            Ratios atMean = Ratios.of(samples, i);
            double[] excesses = new double[atMean.values().length];
            Arrays.setAll(
                    excesses, limit -> tilts[limit] * shift.terms().get(limit).of(atMean.values()[limit]) - 1);
            evaluations.add(
                    atMean.failed()
                            ? samples.evaluations().get(i)
                            : Evaluation.of(setup.weight(design), violation(excesses)));
            if (request.query() == Query.Basic.CONSTRAINTS) {
                details.add(new Constraints(excesses, new double[0], 0));
            } else if (request.query() == Derivatives.LIMITS) {
                details.add(
                        !atMean.failed() && samples.details().get(i) instanceof Modelled modelled
                                ? new ShiftedModel(modelled.model(), shift, space(), values, tilts)
                                : SeparableModel.none());
            }
        }
        return new Answer(evaluations, details, samples.sensitivitySolves());
    }

    private static double violation(double[] excesses) {
        double violation = 0;
        for (double excess : excesses) {
            violation += excess > Evaluation.TOLERANCE ? excess : 0;
        }
        return violation;
    }
}
