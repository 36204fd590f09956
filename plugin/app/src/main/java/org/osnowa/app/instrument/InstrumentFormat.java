package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;

/** The instruments' formats, each recognised by how its files begin. */
public enum InstrumentFormat {
    GSI("(?m)^\\s*\\*?[14]\\d[\\d.]{4}[+-](\\S{8}|\\S{16})( \\d\\d[\\d.]{4}[+-]|\\s*$)"),
    SDR("\\A[\\s\\x02]*00[A-Z]{2}SDR"),
    M5("(?m)^\\s*For[ _]M5 ?\\|"),
    RW5("(?m)^(--)?(JB,NM|MO,AD|(OC|BK|SS|TR),OP|SP,PN)"),
    NIKON("(?im)^(CO,.*(raw data|angle units:)|ST,[^,\\r\\n]+(,[^,\\r\\n]*){4},[\\d.]+,[\\d.]+\\s*$)"),
    GTS7("(?m)^(GTS-7\\d\\d|UNITS +[MF],[DG]|STN {4,5}\\S[^,\\r\\n]*,)"),
    TDEF("\\A\\s*\\[General\\]"),
    JOB_XML("\\A\\s*(<[?!][^>]*>\\s*)*<JOBFile"),
    LAND_XML("\\A\\s*(<[?!][^>]*>\\s*)*<(\\w+:)?LandXML");

    private final Pattern beginning;

    InstrumentFormat(String beginning) {
        this.beginning = Pattern.compile(beginning);
    }

    public static Optional<InstrumentFormat> of(TextFile file) {
        String start = file.start();
        return Arrays.stream(values())
                .filter(format -> format.beginning.matcher(start).find())
                .findFirst();
    }

    public void read(TextFile file, Intake intake) {
        FieldText text = FieldText.of(file, intake.options);
        intake.markInstrumentFile(file.name());
        switch (this) {
            case GSI -> new GsiFile(text, intake).readAll();
            case SDR -> new SdrFile(text, intake).readAll();
            case M5 -> new M5File(text, intake).readAll();
            case RW5 -> new Rw5File(text, intake).readAll();
            case NIKON -> new NikonFile(text, intake).readAll();
            case GTS7 -> new Gts7File(text, intake).readAll();
            case TDEF -> new TdefFile(text, intake).readAll();
            case JOB_XML -> new JobXmlFile(text, intake).readAll();
            case LAND_XML -> new LandXmlFile(text, intake).readAll();
        }
        Stream.concat(
                        intake.mentioned.byId().entrySet().stream(),
                        intake.levelledLines().stream()
                                .flatMap(LevelRun.Line::legsAndSides)
                                .flatMap(leg -> Stream.of(leg.from(), leg.to())
                                        .filter(id -> !id.startsWith(LevelRun.UNNAMED))
                                        .map(id -> Map.entry(id, leg.where()))))
                .filter(named -> named.getValue().file().equals(file.name()))
                .forEach(named -> text.check(named.getKey(), named.getValue().place()));
    }
}
