package org.osnowa.app.styles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.MovementLayers;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Resources;

/** A step of the build. It derives the styles with which GeoServer draws arrows and ellipses at any exaggeration. */
public final class RedrawStyles {
    private static final String TRANSFORMATION = """
            <Transformation>
              <ogc:Function name="osnowa:Redraw">
                <ogc:Function name="parameter">
                  <ogc:Literal>data</ogc:Literal>
                </ogc:Function>
                <ogc:Function name="parameter">
                  <ogc:Literal>exaggeration</ogc:Literal>
                  <ogc:Function name="env">
                    <ogc:Literal>exaggeration</ogc:Literal>
                  </ogc:Function>
                </ogc:Function>
              </ogc:Function>
            </Transformation>
            """.indent(8);

    /** Unlike SLD 1.0, GeoServer can put an arrow's head and label at the end of its line. */
    private static final String AT_THE_TIP =
            "<Geometry><ogc:Function name=\"endPoint\"><ogc:PropertyName>geom</ogc:PropertyName></ogc:Function></Geometry>\n"
                    .indent(12);

    private RedrawStyles() {}

    /** The one argument is the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (Layer<?> layer : ResultLayers.exaggerated()) {
            Path file = folder.resolve(layer.name() + ".sld");
            String sld = of(layer);
            // A style with a newer date would make the launcher build again.
            if (!Files.exists(file) || !Files.readString(file).equals(sld)) {
                Files.writeString(file, sld);
            }
        }
    }

    private static String of(Layer<?> layer) {
        String sld = Resources.text("styles/" + layer.name() + ".sld")
                .replaceFirst("<FeatureTypeStyle>\\R", "$0" + TRANSFORMATION);
        if (layer.has(Layer.Trait.ARROWS)) {
            sld = sld.replaceAll("(<(?:Point|Text)Symbolizer>\\R)(?: *<!--.*-->\\R)?", "$1" + AT_THE_TIP);
        }
        if (layer == MovementLayers.DISPLACEMENT_VECTORS) {
            // Its label is centred below the tip.
            sld = sld.replace("<AnchorPointX>0<", "<AnchorPointX>0.5<")
                    .replace(">7</DisplacementX><DisplacementY>-4<", ">0</DisplacementX><DisplacementY>-7<");
        }
        return sld;
    }
}
