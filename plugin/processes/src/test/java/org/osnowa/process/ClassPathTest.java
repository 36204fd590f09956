package org.osnowa.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These tests run on the libraries as the application ships them. */
class ClassPathTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "org/geotools/referencing/CRS.class",
                "org/apache/commons/lang3/StringUtils.class",
                "org/ejml/data/DMatrixRMaj.class",
                "org/locationtech/jts/geom/Geometry.class"
            })
    void comesOnlyFromTheTrimmedJar(String file) throws IOException {
        assertThat(Collections.list(ClassPathTest.class.getClassLoader().getResources(file)))
                .singleElement()
                .asString()
                .contains("-trimmed.jar!");
    }
}
