package org.osnowa.process.table;

import static org.osnowa.core.network.ObservationType.ANGLE;
import static org.osnowa.core.network.ObservationType.AZIMUTH;
import static org.osnowa.core.network.ObservationType.DIRECTION;
import static org.osnowa.core.network.ObservationType.DISTANCE;
import static org.osnowa.core.network.ObservationType.HEIGHT_DIFFERENCE;
import static org.osnowa.core.network.ObservationType.SLOPE_DISTANCE;
import static org.osnowa.core.network.ObservationType.ZENITH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Face;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Role;
import org.osnowa.process.table.TableCodes.UnknownWord;

/** The usual names of some constants in English, Polish and German, whatever their letter case and punctuation. */
public final class Vocabulary<T> {
    public static final Vocabulary<ObservationType> TYPES = new Vocabulary<ObservationType>()
            .with(DIRECTION, "direction, dir, hz, horizontal direction, kierunek, kier, richtung, horizontalrichtung")
            .with(ANGLE, "angle, horizontal angle, kat, kat poziomy, winkel, horizontalwinkel")
            .with(AZIMUTH, "azimuth, az, bearing, azymut, azimut, richtungswinkel")
            .with(
                    DISTANCE,
                    "distance, dist, hd, horizontal distance, hdist, odleglosc, odleglosc pozioma, dlugosc, strecke, horizontalstrecke, distanz, horizontaldistanz")
            .with(
                    SLOPE_DISTANCE,
                    "slope_distance, slope, slope dist, sd, sdist, s-distance, odleglosc skosna, dlugosc skosna, schragstrecke, schraegstrecke, schragdistanz, schraegdistanz")
            .with(ZENITH, "zenith, zenith angle, z-angle, v, vz, za, kat zenitalny, zenit, zenitwinkel, zenitdistanz")
            .with(
                    HEIGHT_DIFFERENCE,
                    "height_difference, height diff, dh, levelling, leveling, przewyzszenie, roznica wysokosci, niwelacja, hohenunterschied, hoehenunterschied, hohendifferenz, nivellement")
            .with(
                    ObservationType.CHECK_DISTANCE,
                    "check_distance, check, tape, taped, taped distance, miara kontrolna, czolowka, miara czolowa, kontrollmass, spannmass")
            .andConstantNames(ObservationType.values());

    public static final Vocabulary<ValueUnit> UNITS = new Vocabulary<ValueUnit>()
            .with(ValueUnit.M, "m, metre, metres, meter, meters, metr, metry")
            .with(ValueUnit.GON, "gon, gons, g, grad, grads, grady, gradian, gradians, neugrad")
            .with(ValueUnit.DEG, "deg, degree, degrees, decimal degrees, stopnie, stopien, altgrad")
            .with(ValueUnit.DMS, "dms, ddmmss, deg min sec, sexagesimal, gms")
            .with(ValueUnit.MM, "mm")
            .with(ValueUnit.FT, "ft, foot, feet")
            .with(ValueUnit.US_FT, "us_ft, ftus, us survey foot");

    public static final Vocabulary<Role> ROLES = new Vocabulary<Role>()
            .with(Role.FIXED, "fixed, fix, control, known, staly, stale, nawiazania, fest, festpunkt")
            .with(Role.WEIGHTED, "weighted, wagowany, gewichtet")
            .with(Role.DATUM, "datum, constrained, datumspunkt")
            .with(Role.NEW, "new, unknown, adjusted, nowy, wyznaczany, neu, neupunkt")
            .with(Role.CHECK, "check, recorded, kontrolny, ewidencyjny, kontrollpunkt");

    public static final Vocabulary<Integer> ACCURACY_GROUPS =
            new Vocabulary<Integer>().with(1, "1, i").with(2, "2, ii").with(3, "3, iii");

    public static final Vocabulary<Monitoring> MONITORING = new Vocabulary<Monitoring>()
            .with(Monitoring.REFERENCE, "reference, ref, odniesienia, referenz, stutzpunkt, stuetzpunkt")
            .with(Monitoring.OBJECT, "object, obiekt, kontrolowany, objekt, objektpunkt")
            .with(Monitoring.AUXILIARY, "auxiliary, aux, pomocniczy, hilfspunkt");

    public static final Vocabulary<Axis> AXES = new Vocabulary<Axis>()
            .with(Axis.EAST, "east, e")
            .with(Axis.NORTH, "north, n")
            .with(Axis.HEIGHT, "height, h");

    public static final Vocabulary<Face> FACES =
            new Vocabulary<Face>().with(Face.ONE, "1, i, f1, left, l").with(Face.TWO, "2, ii, f2, right, r");

    public static final Vocabulary<Boolean> BOOLEANS = new Vocabulary<Boolean>()
            .with(true, "1, true, t, yes, y, on, tak, prawda, ja, wahr")
            .with(false, "0, false, f, no, n, off, nie, falsz, nein, falsch");

    private final Map<String, T> meanings = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Adds a meaning with its names, separated by commas; the first is the one that messages recommend. */
    public Vocabulary<T> with(T meaning, String spellings) {
        List<String> all = List.of(spellings.split(", ", -1));
        names.add(all.get(0));
        for (String spelling : all) {
            meanings.put(spelling, meaning);
            meanings.put(Spelling.key(spelling), meaning);
        }
        return this;
    }

    private Vocabulary<T> andConstantNames(T[] constants) {
        for (T constant : constants) {
            meanings.put(Spelling.key(String.valueOf(constant)), constant);
        }
        return this;
    }

    public Optional<T> find(String text) {
        T exact = meanings.get(text);
        return Optional.ofNullable(exact != null ? exact : meanings.get(Spelling.key(text)));
    }

    /**
     * The meaning of a cell, which is empty for an empty cell.
     *
     * @param error makes the refusal, which names the cell's place
     */
    public Optional<T> read(String column, String text, Function<Statement.BadInput, BadInputException> error) {
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(find(text).orElseThrow(() -> error.apply(new UnknownWord(column, text, names()))));
    }

    /** The names that messages recommend. */
    public List<String> names() {
        return List.copyOf(names);
    }
}
