package org.osnowa.app.sheet;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.Vocabulary;

/**
 * A table's column heading, and what it means.
 *
 * @param column our name for it; empty if it is none that we know
 * @param unit what follows the name, as in "Hz [gon]"; empty if nothing does
 */
public record Heading(String written, String column, String unit) {
    /** A column of the heights of one date, or of one point, is named by one of these marks and then the date or the id. */
    static final String DATED = "@";

    static final String NAMED = "#";

    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.*?)(?:\\s*[\\[(]\\s*(.*?)\\s*[\\])]|[ _/]+(m|mm|cm|km|ft|us_?ft|m2|mm2|cm2|gon|g|grad|deg|dms|cc|mgon|arcsec|°))",
            Pattern.CASE_INSENSITIVE);

    private static final Vocabulary<String> NAMES = names(
            "id, point, p, reper, benchmark, nr reperu, festpunkt, pn, point id, point name, point no, point number, pt, pid, name, no, nr, number, punkt, numer, nr punktu, numer punktu, nr pkt, pkt, nazwa, punktnummer, punktnr, pktnr, punktname, pnr",
            "east, e, easting, eastings, wschod, rechtswert, rechts, ost, ostwert",
            "north, n, northing, northings, polnoc, hochwert, hoch, nord, nordwert",
            "x, wsp x, wspolrzedna x",
            "y, wsp y, wspolrzedna y",
            "latitude, lat, b, phi, φ, szerokosc, szerokosc geograficzna, breite, geographische breite",
            "longitude, lon, long, lng, l, lambda, λ, dlugosc geograficzna, geographische lange",
            "d_x, delta x",
            "d_y, delta y",
            "d_z, delta z",
            "cov_xx, cxx, sxx, vxx, vcvxx, var x",
            "cov_yy, cyy, syy, vyy, vcvyy, var y",
            "cov_zz, czz, szz, vzz, vcvzz, var z",
            "cov_xy, cxy, sxy, vxy, vcvxy",
            "cov_xz, cxz, sxz, vxz, vcvxz",
            "cov_yz, cyz, syz, vyz, vcvyz",
            "corr_xy, rxy, rho xy",
            "corr_xz, rxz, rho xz",
            "corr_yz, ryz, rho yz",
            "height, h, z, ellipsoidal height, ellipsoid height, h ell, reduced level, level, elevation, elev, rl, wysokosc, rzedna, hohe, hoehe",
            "role, rola, rolle, punktart",
            "height_role, rola wysokosci, hohenrolle",
            "monitoring",
            "accuracy_group, grupa dokladnosci, grupa dokladnosciowa",
            "sigma_east_mm, sigma east, sigma e, se, std east",
            "sigma_north_mm, sigma north, sigma n, sn, std north",
            "sigma_height_mm, sigma height, sigma h, sigma z, sh, sz, mh, mz, std height, sigma dz, sdz, mdz",
            "sigma_x, sx, mx, sigma dx, sdx, mdx",
            "sigma_y, sy, my, sigma dy, sdy, mdy",
            "epoch, date, campaign, epoka, data, seria, epoche, messdatum, datum",
            "time, timestamp, date time, time utc, czas, godzina, data i czas, zeit, uhrzeit, zeitstempel",
            "type, kind, observation type, obs type, typ, rodzaj, typ obserwacji, art, beobachtungsart, beobachtungstyp",
            "station, from, at, stn, stanowisko, od, standpunkt, von",
            "target, to, foresight, cel, do, punkt celowy, ziel, zielpunkt, nach",
            "backsight, bs, wstecz, nawiazanie, ruckblick, rueckblick, anschluss",
            "setup, set, ustawienie, aufstellung, satz",
            "face, polozenie, lage",
            "value, val, reading, observation, wartosc, odczyt, pomiar, obserwacja, wert, messwert, beobachtung",
            "unit, units, jednostka, einheit",
            "sigma, stdev, std, std dev, standard deviation, accuracy, blad, blad sredni, odchylenie, odchylenie standardowe, standardabweichung, stdabw, genauigkeit",
            "instrument_height, hi, ih, i, inst height, wysokosc instrumentu, instrumentenhohe, instrumentenhoehe",
            "target_height, ht, th, hr, reflector height, prism height, wysokosc celu, wysokosc lustra, wysokosc sygnalu, zielhohe, zielhoehe, reflektorhohe, reflektorhoehe",
            "length_km, length, line length, dlugosc ciagu, dlugosc odcinka, lange, laenge, nivellementsweg",
            "stations, setups, liczba stanowisk, stanowiska, standpunkte",
            "enabled, use, used, active, aktywna, aktiv",
            "label",
            "note, notes, remark, remarks, comment, uwagi, bemerkung",
            "code, description, desc, point code, feature code, opis, kod, beschreibung, punktcode",
            "sigma_position, sigma position, mp",
            "hz, ha, direction, horizontal angle, hz angle, angle, kierunek, kat poziomy, kat, richtung, horizontalrichtung, horizontalwinkel, winkel",
            "v, va, vz, za, zenith, zenith angle, vertical angle, v angle, kat pionowy, kat zenitalny, zenit, zenitwinkel, vertikalwinkel, zenitdistanz",
            "slope, sd, slope distance, slope dist, sdist, odleglosc skosna, dlugosc skosna, schragstrecke, schraegstrecke, schragdistanz, schraegdistanz",
            "horizontal, hd, horizontal distance, hdist, odleglosc pozioma, odleglosc zredukowana, horizontalstrecke, horizontaldistanz",
            "distance, dist, d, odleglosc, dlugosc, strecke, distanz",
            "dh, height difference, przewyzszenie, roznica wysokosci, hohenunterschied, hoehenunterschied",
            "sigma_hz, sigma direction, sigma angle",
            "sigma_v, sigma zenith",
            "sigma_distance, sigma sd, sigma hd, sigma slope distance",
            "warning_mm, warning, warning limit, ostrzezenie, warnwert",
            "alarm_mm, alarm, alarm limit, alarmwert",
            "alarm_mm_per_year",
            "d_distance, offset distance, prism constant",
            "d_east, offset east",
            "d_north, offset north",
            "d_height, offset height",
            "cov_east_north_mm2",
            "cov_east_height_mm2",
            "cov_north_height_mm2",
            "id_a",
            "axis_a",
            "id_b",
            "axis_b",
            "value_mm2");

    private static Vocabulary<String> names(String... columns) {
        var names = new Vocabulary<String>();
        Arrays.stream(columns).forEach(spellings -> names.with(spellings.split(",", -1)[0], spellings));
        return names;
    }

    static Heading of(String written) {
        String text =
                written.length() > 80 ? "" : written.replace("σ", "sigma ").strip();
        Matcher parts = WITH_UNIT.matcher(text);
        Optional<String> column = parts.matches() ? NAMES.find(parts.group(1)) : Optional.empty();
        if (column.isEmpty()) {
            return new Heading(written, NAMES.find(text).orElse(""), "");
        }
        String unit = Objects.requireNonNullElse(parts.group(2), Spelling.text(parts.group(3)));
        return new Heading(written, column.get(), unit.toLowerCase(Locale.ROOT));
    }

    Heading as(String other) {
        String bracketed = written.substring(name().length()).replaceAll("[\\s\\[\\]()_]", "");
        return new Heading(written, other, unit.isEmpty() ? bracketed.toLowerCase(Locale.ROOT) : unit);
    }

    /** @param columns our names, with | between them */
    boolean is(String columns) {
        return column.matches(columns);
    }

    /** Returns the heading as it is written, without a unit of length. */
    String name() {
        return written.replaceFirst("(?i)(\\s*[\\[(]\\s*(m|mm|cm|km|ft)\\s*[\\])]|_(m|mm|cm|km|ft))$", "");
    }

    boolean isDated() {
        return column.startsWith(DATED);
    }

    /** Tells whether the heading has a German word in it. */
    boolean isGerman() {
        return Spelling.key(written).matches(".*(einheit|wert|richtung|winkel|standpunkt|ziel|strecke|von|nach).*");
    }
}
