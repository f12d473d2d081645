package dev.skerry.kind.reliability;

import dev.skerry.input.ProblemFiles;
import dev.skerry.input.ProblemSource;
import dev.skerry.input.ReadOptions;
import dev.skerry.kind.sizing.SizingAnalysis;
import dev.skerry.kind.sizing.SizingProblem;
import dev.skerry.problem.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Small trusses for tests of reliability, and a plain Monte Carlo that shares nothing with the sampling under test. */
public final class Trusses {
    private Trusses() {}

    /** One bar, whose stress is 10/A and whose stretch is 1/A. */
    public static SizingProblem bar(String limits) {
        return read("""
                nodes = [{ id = 1, x = 0, y = 0 }, { id = 2, x = 100, y = 0 }]
                members = [{ id = 1, from = 1, to = 2 }]
                supports = [{ node = 1, fixed = xy }, { node = 2, fixed = y }]
                loads = [{ case = 1, node = 2, fx = 10 }]
                """, "{ id = 1, min = 0.1, max = 10 }", limits);
    }

    /** Three bars from a ceiling to one node, under 10 down. From 4.14 across, equal bars put the third in compression. */
    public static SizingProblem fan(String sections, double across, String limits) {
        return read(
                """
                nodes = [{ id = 1, x = -100, y = 100 }, { id = 2, x = 0, y = 100 }, { id = 3, x = 100, y = 100 }, { id = 4, x = 0, y = 0 }]
                members = [{ id = 1, from = 1, to = 4 }, { id = 2, from = 2, to = 4 }, { id = 3, from = 3, to = 4 }]
                supports = [{ node = 1, fixed = xy }, { node = 2, fixed = xy }, { node = 3, fixed = xy }]
                loads = [{ case = 1, node = 4, fy = -10, fx = ACROSS }]
                """.replace("ACROSS", Double.toString(across)),
                "{ id = 1, S }, { id = 2, S }, { id = 3, S }".replace("S", sections),
                limits);
    }

    /** Six bars to one node in mirrored pairs, each a group, under 10 down: equal areas do not sway. */
    public static SizingProblem mirrored(String sections, double greatestSway) {
        StringBuilder structure = new StringBuilder("""
                loads = [{ case = 1, node = 0, fy = -10 }]
                nodes += { id = 0, x = 0, y = 0 }
                """);
        List<String> groups = new ArrayList<>();
        for (int x : new int[] {-150, -100, -50, 50, 100, 150}) {
            structure.append("""
                    nodes += { id = nX, x = X, y = 100 }
                    members += { id = mX, from = nX, to = 0 }
                    supports += { node = nX, fixed = xy }
                    """.replace("X", Integer.toString(x)));
            groups.add("{ id = m" + x + ", " + sections + " }");
        }
        return read(
                structure.toString(),
                String.join(", ", groups),
                "displacement = [{ max = " + greatestSway + ", directions = x }]");
    }

    /** The least index among the limits. */
    public static double monteCarloIndex(SizingProblem sizing, Design design, double cov, int samples) {
        Random random = new Random(7);
        SizingAnalysis analysis = sizing.newAnalysis();
        int[] failures = new int[sizing.rules().all().size()];
        double[] areas = new double[design.size()];
        for (int sample = 0; sample < samples; sample++) {
            Arrays.setAll(areas, group -> 1 + cov * random.nextGaussian());
            double[] ratios = analysis.analyse(sizing.sections().of(design, areas), 1 + cov * random.nextGaussian(), 0)
                    .orElseThrow()
                    .ratios();
            Arrays.setAll(failures, limit -> failures[limit] + (ratios[limit] > 1 ? 1 : 0));
        }
        return -new NormalDistribution()
                .inverseCumulativeProbability(Arrays.stream(failures).max().orElseThrow() / (double) samples);
    }

    private static SizingProblem read(String structure, String groups, String limits) {
        String file = "format = 1, kind = sizing, units { length = in, force = kip, mass = lb }\n"
                + "structure { type = truss, material { elasticity = 1000, density = 0.1, yield = 1000 }\n" + structure
                + "}\n"
                + "groups = [" + groups + "], limits { " + limits + " }";
        return (SizingProblem) ProblemFiles.read(ProblemSource.of("truss", file), ReadOptions.DEFAULT)
                .problem();
    }
}
