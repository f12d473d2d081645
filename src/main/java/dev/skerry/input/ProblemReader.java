package dev.skerry.input;

import dev.skerry.problem.Design;
import dev.skerry.problem.Problem;
import dev.skerry.problem.Space;
import dev.skerry.structure.ModelException;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads what every problem file has, and hands the rest to the reader of its kind. */
final class ProblemReader {
    private static final int FORMAT = 1;
    private static final List<String> COMMON_KEYS =
            List.of("format", "kind", "title", "source", "provenance", "units", "published");

    private ProblemReader() {}

    static LoadedProblem read(ProblemSource source, ReadOptions options) {
        Faults faults = new Faults();
        Hocon hocon = Hocon.parse(source.path(), source.text(), faults::warn);
        if (hocon.root().isEmpty()) {
            throw new InputException(source.path(), "this file is empty; skerry init writes one to start from");
        }
        Block file = new Block(source, faults, hocon.root());
        checkFormat(file);
        for (GivenKey.Repeat repeat : hocon.repeats()) {
            if (repeat.grave()) {
                faults.add(repeat.in(source.path()));
            } else {
                faults.warn(repeat.in(source.path()));
            }
        }
        KindReader reader = Kinds.of(file).orElseThrow(faults::exception);
        file.only(Stream.concat(COMMON_KEYS.stream(), reader.keys().stream()).toList(), hocon.constants());

        String title = file.text("title", source.name());
        String citation = file.text("source", "");
        Provenance provenance = provenance(file);
        Optional<Units> units = reader.needsUnits() || file.has("units") ? UnitNames.read(file) : Optional.empty();
        KindReader.Draft draft = reader.read(file, units, options);
        List<Published> published = published(file, draft.space());
        Problem problem = build(file, draft);
        return new LoadedProblem(
                source,
                file.text("kind").toLowerCase(Locale.ROOT),
                title,
                citation,
                provenance,
                units,
                reader.objectiveName(),
                units.map(reader::objectiveUnit).orElse(""),
                published,
                faults.warnings(),
                problem);
    }

    static Summary summary(ProblemSource source) {
        Block file = new Block(
                source, new Faults(), Hocon.parse(source.path(), source.text()).root());
        return new Summary(source.name(), file.text("kind"), provenance(file), file.text("title", source.name()));
    }

    private static void checkFormat(Block file) {
        double format = file.number("format", value -> value >= FORMAT && value == Math.rint(value), "format = 1");
        if (format > FORMAT) {
            String message = "this file has format " + Words.number(format) + ", and this Skerry reads up to " + FORMAT
                    + "; upgrade to read it";
            throw new InputException(List.of(file.at("format", message)));
        }
    }

    private static Provenance provenance(Block file) {
        Map<String, Provenance> words = Map.of(
                Provenance.VERIFIED.label(), Provenance.VERIFIED,
                Provenance.RECONSTRUCTED.label(), Provenance.RECONSTRUCTED);
        return file.choice("provenance", words, Provenance.UNSTATED);
    }

    private static Problem build(Block file, KindReader.Draft draft) {
        try {
            if (file.faults().count() == 0) {
                return draft.problem().get();
            }
            draft.partialCheck().run();
        } catch (ModelException e) {
            file.faults().add(file.atPath(e.key(), String.valueOf(e.getMessage())));
        }
        throw file.faults().exception();
    }

    private static List<Published> published(Block file, Optional<Space> space) {
        Rows rows = file.table(
                "published",
                Column.text("by"),
                Column.text("method"),
                Column.number("design").optional(),
                Column.number("objective").optional(),
                Column.number("mean").optional(),
                Column.number("analyses").optional(),
                Column.text("note").optional());
        List<Published> published = new ArrayList<>();
        for (Entry row : rows) {
            int before = file.faults().count();
            List<String> values = row.has("design") ? row.items("design") : List.of();
            Optional<Design> design = row.has("design") && file.faults().count() == before
                    ? space.flatMap(variables ->
                            Designs.read(variables, values, row::parse, message -> row.fault("design", message)))
                    : Optional.empty();
            published.add(new Published(
                    row.text("by"),
                    row.text("method"),
                    design,
                    row.optionalNumber("objective"),
                    row.optionalNumber("mean"),
                    row.has("analyses")
                            ? OptionalLong.of(Math.round(row.notNegative("analyses")))
                            : OptionalLong.empty(),
                    row.text("note", "")));
        }
        return published;
    }
}
