package dev.skerry.input;

import dev.skerry.structure.Freedom;
import dev.skerry.structure.Model;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads freedoms given by their letters, such as "xyz". */
final class Letters {
    private Letters() {}

    /** A plane truss has no z, so "xyz" means all of its directions. In a frame, a z may be a mistake for r. */
    static Set<Freedom> read(Entry row, String key, Model.Type type, List<Freedom> allowed) {
        String letters =
                allowed.stream().map(each -> String.valueOf(each.letter())).collect(Collectors.joining());
        String pin = letters.replace("r", "");
        String cure = "one or more of the letters " + letters + (key.equals("fixed") ? " (a pin is " + pin + ")" : "");
        Set<Freedom> freedoms = EnumSet.noneOf(Freedom.class);
        if (!row.require(key, cure)) {
            return freedoms;
        }
        String written = String.join("", row.items(key));
        String given = written.toLowerCase(Locale.ROOT).replaceAll("[\\s,]", "");
        String meant = type == Model.Type.PLANE_TRUSS ? given.replace("z", "") : given;
        allowed.stream().filter(each -> meant.indexOf(each.letter()) >= 0).forEach(freedoms::add);
        if (freedoms.isEmpty() || !meant.chars().allMatch(letter -> letters.indexOf(letter) >= 0)) {
            row.fault(key, Words.quote(written) + " does not suit this " + nameOf(type) + "; give " + cure);
        }
        return freedoms;
    }

    static String nameOf(Model.Type type) {
        return type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
