package dev.skerry.kind;

import dev.skerry.problem.Cell;
import dev.skerry.problem.Table;
import dev.skerry.structure.Element;
import dev.skerry.structure.Freedom;
import dev.skerry.structure.Mesh;
import dev.skerry.structure.Mode;
import dev.skerry.structure.Model;
import dev.skerry.structure.Node;
import dev.skerry.structure.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A structure's responses as tables for users. */
public final class ResponseTables {
    /** A value below this share of the greatest in its load case is shown as 0. */
    private static final double ROUND_OFF = 1e-13;

    private ResponseTables() {}

    /** Displacements, member forces and reactions; none if there is no load case. */
    public static List<Table> statics(Mesh mesh, List<Response> responses, double[] memberAreas) {
        if (responses.isEmpty()) {
            return List.of();
        }
        Model model = mesh.model();
        return List.of(
                byNode(
                        "displacements",
                        List.of("ux", "uy", model.frame() ? "rz" : "uz"),
                        model,
                        responses,
                        Response::displacements,
                        node -> true),
                forces(mesh, responses, memberAreas),
                byNode(
                        "reactions",
                        List.of("fx", "fy", model.frame() ? "mz" : "fz"),
                        model,
                        responses,
                        Response::reactions,
                        node -> !node.fixed().isEmpty()));
    }

    public static Table frequencies(List<Mode> modes, boolean summary) {
        return new Table(
                "frequencies",
                summary,
                List.of("mode", "hertz"),
                IntStream.range(0, modes.size())
                        .mapToObj(rank -> List.of(
                                Cell.of(rank + 1), Cell.of(modes.get(rank).frequency())))
                        .toList());
    }

    private static Table byNode(
            String name,
            List<String> components,
            Model model,
            List<Response> responses,
            Function<Response, double[]> values,
            Predicate<Node> shown) {
        List<Freedom> freedoms = model.type().freedoms();
        List<List<Cell>> rows = new ArrayList<>();
        for (int loadCase = 0; loadCase < responses.size(); loadCase++) {
            double[] byNode = values.apply(responses.get(loadCase));
            double noise = noiseOf(byNode);
            for (int node = 0; node < model.nodes().size(); node++) {
                if (shown.test(model.nodes().get(node))) {
                    List<Cell> row =
                            rowFor(model, loadCase, model.nodes().get(node).id());
                    for (Freedom freedom : freedoms) {
                        row.add(Cell.of(cleaned(byNode[3 * node + freedom.component()], noise)));
                    }
                    rows.add(row);
                }
            }
        }
        return new Table(
                name,
                false,
                Stream.concat(Stream.of("case", "node"), components.stream().limit(freedoms.size()))
                        .toList(),
                rows);
    }

    /** Tension and sagging are positive, and the shear is the moment's slope. */
    private static Table forces(Mesh mesh, List<Response> responses, double[] memberAreas) {
        Model model = mesh.model();
        List<List<Cell>> rows = new ArrayList<>();
        for (int loadCase = 0; loadCase < responses.size(); loadCase++) {
            double[] forces = responses.get(loadCase).endForces();
            double noise = noiseOf(forces);
            for (int member = 0; member < model.members().size(); member++) {
                Element element = mesh.elements().get(member);
                int at = 6 * member;
                double[] values = model.frame()
                        ? new double[] {
                            -forces[at],
                            forces[at + 1],
                            -forces[at + 2],
                            forces[at + 3],
                            -forces[at + 4],
                            forces[at + 5],
                            element.greatestMoment(forces, at)
                        }
                        : new double[] {forces[at + 3]};
                List<Cell> row =
                        rowFor(model, loadCase, model.members().get(member).id());
                for (double value : values) {
                    row.add(Cell.of(cleaned(value, noise)));
                }
                if (!model.frame()) {
                    row.add(Cell.of(cleaned(values[0], noise) / memberAreas[member]));
                }
                rows.add(row);
            }
        }
        List<String> columns = model.frame()
                ? List.of(
                        "case",
                        "member",
                        "axialFrom",
                        "shearFrom",
                        "momentFrom",
                        "axialTo",
                        "shearTo",
                        "momentTo",
                        "maxMoment")
                : List.of("case", "member", "axial", "stress");
        return new Table("forces", false, columns, rows);
    }

    private static List<Cell> rowFor(Model model, int loadCase, String id) {
        return new ArrayList<>(List.of(Cell.of(model.cases().get(loadCase).id()), Cell.of(id)));
    }

    private static double noiseOf(double[] values) {
        return ROUND_OFF * Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static double cleaned(double value, double noise) {
        return Math.abs(value) <= noise ? 0 : value;
    }
}
