package dev.skerry.input;

import dev.skerry.structure.Material;
import dev.skerry.structure.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Reads the block {@code material}, and warns of figures that no real one has, since they are most likely in other units. */
final class MaterialReader {
    /** From soft plastics to beyond diamond. */
    private static final double LEAST_GIGAPASCALS = 0.3;

    private static final double GREATEST_GIGAPASCALS = 1500;
    /** In kg/m³, from foams to beyond osmium. */
    private static final double LEAST_DENSITY = 20;

    private static final double GREATEST_DENSITY = 25_000;
    /** No structural material is still elastic at this strain. */
    private static final double GREATEST_STRAIN = 0.05;

    private MaterialReader() {}

    static Material read(Block structure, Optional<Units> units, ToDoubleFunction<Block> density) {
        Block block = structure.block("material", "elasticity", "density", "yield", "ultimate");
        Material material = new Material(
                block.positive("elasticity"),
                density.applyAsDouble(block),
                block.optionalPositive("yield"),
                block.optionalPositive("ultimate"));
        units.ifPresent(given -> warnOfUnits(block, material, given));
        return material;
    }

    private static void warnOfUnits(Block block, Material material, Units units) {
        double metre = units.length().metres();
        String length = UnitNames.length(units);
        String stress = "; give it in " + UnitNames.force(units) + "/" + length + "2";
        double gigapascals = material.elasticity() * units.force().newtons() / (metre * metre) / 1e9;
        if (gigapascals < LEAST_GIGAPASCALS || gigapascals > GREATEST_GIGAPASCALS) {
            block.warn("elasticity", "this is " + rounded(gigapascals) + " GPa, where steel has about 200" + stress);
        }
        if (material.yieldStress().orElse(0) > GREATEST_STRAIN * material.elasticity()) {
            block.warn("yield", "this is over a twentieth of the elasticity, where steel's is about a 600th" + stress);
        }
        double density = material.density() * units.mass().kilograms() / (metre * metre * metre);
        if (density > 0 && (density < LEAST_DENSITY || density > GREATEST_DENSITY)) {
            block.warn(
                    "density",
                    "this is " + rounded(density) + " kg/m3, where steel has 7850; give it in " + UnitNames.mass(units)
                            + "/" + length + "3");
        }
    }

    private static String rounded(double value) {
        return Words.number(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                        : value);
    }
}
