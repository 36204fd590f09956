package org.osnowa.app.importer;

import java.util.List;
import org.geotools.api.data.Parameter;
import org.osnowa.app.intake.ImportOptions;

/** An option for reading files, which the server offers under another name. */
public record ImportSetting(Parameter<?> option) {
    public static final List<ImportSetting> FOR_ANALYSES =
            ImportOptions.FOR_ANALYSES.stream().map(ImportSetting::new).toList();

    public String key() {
        return option.key;
    }

    public Parameter<?> field(String name) {
        return new Parameter<>(
                name, String.class, option.title, option.description, false, 0, 1, null, option.metadata);
    }
}
