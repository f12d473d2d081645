package dev.skerry.input;

import dev.skerry.structure.Section;
import dev.skerry.structure.Units;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogs that a problem's groups name, each read once and converted to the problem's units. */
final class Catalogs {
    private static final List<String> BUILT_IN = List.of("aisc-w", "aisc-w14", "aisc-w-economic", "aisc-pipes");
    private static final List<String> SHAPE = List.of("bf", "tf", "zx", "sx", "rx", "iy", "ry", "j", "cw");

    /** The power of length in each optional property. Depth and web are in the AISC tables, but no check needs them. */
    private enum Property {
        R(1),
        D(1),
        BF(1),
        TF(1),
        TW(1),
        IX(4),
        ZX(3),
        SX(3),
        RX(1),
        IY(4),
        RY(1),
        J(4),
        CW(6);

        private final int power;

        Property(int power) {
            this.power = power;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A catalog's units; its weight is a {@code mass} for each {@code run} of length. */
    private record Measures(Units.Length length, Units.Mass mass, Units.Length run) {
        static final Measures US = new Measures(Units.Length.IN, Units.Mass.LB, Units.Length.FT);
        static final Measures METRIC = new Measures(Units.Length.MM, Units.Mass.KG, Units.Length.M);
    }

    private final Block file;
    private final Measures problem;
    private final Measures users;
    private final boolean unitsKnown;
    private final Map<String, List<Section>> byName = new HashMap<>();

    Catalogs(Block file, Optional<Units> units) {
        this.file = file;
        unitsKnown = units.isPresent();
        problem = units.map(given -> new Measures(given.length(), given.mass(), given.length()))
                .orElse(Measures.US);
        users = file.choice("catalog-units", Map.of("us", Measures.US, "metric", Measures.METRIC), problem);
    }

    /** The sections of a group's {@code catalog}; none after a fault. */
    List<Section> of(Entry group) {
        if (group instanceof Block block && block.isList("catalog")) {
            return sections(block.requiredTable("catalog", columns(users)), users);
        }
        return byName.computeIfAbsent(group.text("catalog"), name -> named(group, name));
    }

    private List<Section> named(Entry group, String name) {
        String builtIn = name.toLowerCase(Locale.ROOT);
        if (builtIn.equals("aisc-w14")) {
            return named(group, "aisc-w").stream()
                    .filter(section -> section.name().startsWith("W14X"))
                    .toList();
        }
        if (BUILT_IN.contains(builtIn)) {
            String path = "catalogs/" + builtIn + ".csv";
            return sections(
                    CsvTable.read(path, Resources.bytes(path), List.of(columns(Measures.US)), file.faults()),
                    Measures.US);
        }
        if (!Hocon.namesTable(name)) {
            String cure = Words.nearest(name, BUILT_IN)
                    .map(near -> "did you mean " + near + "?")
                    .orElse("name a .csv file, or " + Words.oneOf(BUILT_IN));
            group.fault("catalog", "there is no catalog " + Words.quote(name) + "; " + cure);
            return List.of();
        }
        Rows rows = file.csv(group, "catalog", columns(users));
        if (rows.readable() && rows.entries().isEmpty()) {
            group.fault("catalog", Words.quote(name) + " has no sections; give it at least one row");
        }
        return sections(rows, users);
    }

    private Column[] columns(Measures measures) {
        Symbols symbols = unitsKnown ? new Symbols(UnitNames.symbol(measures.length), "", "") : Symbols.UNKNOWN;
        String weight = unitsKnown ? UnitNames.symbol(measures.mass) + "/" + UnitNames.symbol(measures.run) : "";
        return Stream.concat(
                        Stream.of(
                                Column.text("name"),
                                Column.number("area", symbols.length(2)),
                                Column.number("weight", weight).optional()),
                        Stream.of(Property.values())
                                .map(each -> Column.number(each.key(), symbols.length(each.power))
                                        .optional()))
                .toArray(Column[]::new);
    }

    private List<Section> sections(Rows rows, Measures measures) {
        int before = file.faults().count();
        double scale = measures.length.metres() / problem.length.metres();
        double weightScale =
                measures.mass.kilograms() / problem.mass.kilograms() * (problem.run.metres() / measures.run.metres());
        Map<String, Entry> names = new HashMap<>();
        List<Section> sections = new ArrayList<>();
        for (Entry row : rows) {
            String name = row.text("name");
            Entry earlier = names.putIfAbsent(SectionNames.key(name), row);
            if (earlier != null && !name.isEmpty()) {
                row.fault(
                        "name",
                        "section " + Words.quote(name) + " is already on " + earlier.line() + "; remove or rename one");
            }
            double area = row.number(
                    "area",
                    value -> Double.isFinite(value * scale * scale) && value * scale * scale > 0,
                    "a number above 0");
            sections.add(new Section(
                    name,
                    area * scale * scale,
                    gyration(row, scale),
                    read(row, Property.IX, scale),
                    read(row, Property.SX, scale),
                    row.optionalPositive("weight").orElse(0) * weightScale,
                    shape(row, scale)));
        }
        return rows.readable() && file.faults().count() == before ? sections : List.of();
    }

    /** The least radius. An {@code rx} alone says nothing of the weak axis. */
    private static double gyration(Entry row, double scale) {
        if (!row.has("r") && !row.has("ry")) {
            return 0;
        }
        return Stream.of(Property.R, Property.RY, Property.RX)
                .filter(radius -> row.has(radius.key()))
                .mapToDouble(radius -> read(row, radius, scale))
                .min()
                .orElseThrow();
    }

    private static Section.@Nullable Shape shape(Entry row, double scale) {
        if (!SHAPE.stream().allMatch(row::has)) {
            return null;
        }
        return new Section.Shape(
                read(row, Property.BF, scale),
                read(row, Property.TF, scale),
                read(row, Property.ZX, scale),
                read(row, Property.RX, scale),
                read(row, Property.IY, scale),
                read(row, Property.RY, scale),
                read(row, Property.J, scale),
                read(row, Property.CW, scale));
    }

    private static double read(Entry row, Property property, double scale) {
        if (!row.has(property.key())) {
            return 0;
        }
        double value = property == Property.CW ? row.notNegative(property.key()) : row.positive(property.key());
        return value * StrictMath.pow(scale, property.power);
    }
}
