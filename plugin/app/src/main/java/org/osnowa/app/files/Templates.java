package org.osnowa.app.files;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osnowa.process.words.Resources;

/** Fills the HTML templates that ship inside the jar. */
public final class Templates {
    private Templates() {}

    /**
     * Fills a template from a folder, which also holds the parts that it includes.
     *
     * @param translation translates the fixed texts, which the template puts in sections named t
     */
    public static String fill(
            String folder,
            String name,
            Map<String, ? extends @Nullable Object> values,
            UnaryOperator<String> translation) {
        UnaryOperator<String> source = part -> Resources.text(folder + "/" + part + ".mustache");
        Map<String, @Nullable Object> all = new HashMap<>(values);
        all.put("t", (Mustache.Lambda)
                (english, out) -> out.write(Escapers.HTML.escape(translation.apply(english.decompile()))));
        return Mustache.compiler()
                .withLoader(part -> new StringReader(source.apply(part)))
                .compile(source.apply(name))
                .execute(all);
    }
}
