package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;

/** The instruments' formats, each recognised by how its files begin. */
@SuppressWarnings("ImmutableEnumChecker")
public enum InstrumentFormat {
    GSI(GsiFile::new, "(?m)^\\s*\\*?[14]\\d[\\d.]{4}[+-](\\S{8}|\\S{16})( \\d\\d[\\d.]{4}[+-]|\\s*$)"),
    SDR(SdrFile::new, "\\A[\\s\\x02]*00[A-Z]{2}SDR"),
    M5(M5File::new, "(?m)^\\s*For[ _]M5 ?\\|"),
    RW5(Rw5File::new, "(?m)^(--)?(JB,NM|MO,AD|(OC|BK|SS|TR),OP|SP,PN)"),
    NIKON(NikonFile::new, "(?im)^(CO,.*(raw data|angle units:)|ST,[^,\\r\\n]+(,[^,\\r\\n]*){4},[\\d.]+,[\\d.]+\\s*$)"),
    GTS7(Gts7File::new, "(?m)^(GTS-7\\d\\d|UNITS +[MF],[DG]|STN {4,5}\\S[^,\\r\\n]*,)"),
    TDEF(TdefFile::new, "\\A\\s*\\[General\\]"),
    JOB_XML(JobXmlFile::new, "\\A\\s*(<[?!][^>]*>\\s*)*<JOBFile"),
    LAND_XML(LandXmlFile::new, "\\A\\s*(<[?!][^>]*>\\s*)*<(\\w+:)?LandXML");

    private final BiFunction<DecodedText, Intake, InstrumentFile> reader;
    private final Pattern beginning;

    InstrumentFormat(BiFunction<DecodedText, Intake, InstrumentFile> reader, String beginning) {
        this.reader = reader;
        this.beginning = Pattern.compile(beginning);
    }

    public static Optional<InstrumentFormat> of(TextFile file) {
        String start = file.start();
        return Arrays.stream(values())
                .filter(format -> format.beginning.matcher(start).find())
                .findFirst();
    }

    public void read(TextFile file, Intake intake) {
        DecodedText text = DecodedText.of(file, intake.options);
        intake.markInstrumentFile(file.name());
        reader.apply(text, intake).readAll();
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
