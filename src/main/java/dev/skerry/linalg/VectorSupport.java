package dev.skerry.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Whether the lane kernel can run here. This is the one class that may be loaded without the vector module. */
public final class VectorSupport {
    /** Past this many tiles, a factor in eight lanes would take more than half a gigabyte. */
    private static final int MOST_TILES = 900_000;

    private static final boolean AVAILABLE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && fusedMultiplyAdd();

    private VectorSupport() {}

    public static boolean suits(TilePattern pattern) {
        return AVAILABLE && pattern.tiles() <= MOST_TILES;
    }

    /** Without the instruction, Java computes it with BigDecimal, a thousand times slower. */
    private static boolean fusedMultiplyAdd() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError notHotSpot) {
            return false;
        }
    }
}
