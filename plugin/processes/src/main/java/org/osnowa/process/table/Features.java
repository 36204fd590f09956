package org.osnowa.process.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.NameImpl;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.collection.DelegateSimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeImpl;
import org.geotools.feature.type.AttributeDescriptorImpl;
import org.geotools.feature.type.AttributeTypeImpl;
import org.geotools.feature.type.GeometryDescriptorImpl;
import org.geotools.feature.type.GeometryTypeImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.finding.Place;

/**
 * Makes feature collections from rows of values. It avoids GeoTools' type builder, whose first use loads the whole
 * referencing system.
 */
public final class Features {
    public static final String NAMESPACE = "urn:osnowa";
    public static final String GEOMETRY = "geom";

    /** In a type's user data: its CRS as WKT or a code, not yet parsed. Such geometry has east first. */
    public static final String CRS_TEXT = "org.osnowa.crs";

    /** A column of {@link Origin}s, for rows that were read from somewhere else than a layer of their own name. */
    public static final String ORIGIN = "osnowa_origin";

    /** Where a row came from, as in "network.gkf line" 12. */
    public record Origin(String name, Place.Kind kind) {}

    private Features() {}

    /** A type with the given columns; the one named {@link #GEOMETRY} is its geometry. */
    public static SimpleFeatureType type(
            String name, Map<String, Class<?>> columns, @Nullable CoordinateReferenceSystem crs) {
        List<AttributeDescriptor> descriptors = new ArrayList<>();
        GeometryDescriptor geometry = null;
        for (Map.Entry<String, Class<?>> column : columns.entrySet()) {
            Name id = new NameImpl(column.getKey());
            if (Geometry.class.isAssignableFrom(column.getValue())) {
                var type = new GeometryTypeImpl(id, column.getValue(), crs, false, false, null, null, null);
                geometry = new GeometryDescriptorImpl(type, id, 0, 1, true, null);
                descriptors.add(geometry);
            } else {
                var type = new AttributeTypeImpl(id, column.getValue(), false, false, null, null, null);
                descriptors.add(new AttributeDescriptorImpl(type, id, 0, 1, true, null));
            }
        }
        return new SimpleFeatureTypeImpl(new NameImpl(NAMESPACE, name), descriptors, geometry, false, null, null, null);
    }

    /** Features numbered from 1, whose values are worked out as they are read. */
    public static SimpleFeatureCollection of(SimpleFeatureType type, int size, IntFunction<@Nullable Object[]> values) {
        return of(type, size, values, index -> index + 1L);
    }

    public static SimpleFeatureCollection of(
            SimpleFeatureType type, int size, IntFunction<@Nullable Object[]> values, IntToLongFunction rowNumbers) {
        String prefix = type.getTypeName() + ".";
        IntFunction<FeatureId> id = row -> new FeatureIdImpl(prefix + rowNumbers.applyAsLong(row));
        return new Computed(type, size, row -> new SimpleFeatureImpl(values.apply(row), type, id.apply(row), false));
    }

    private static final class Computed extends BaseSimpleFeatureCollection {
        private final int size;
        private final IntFunction<SimpleFeature> featureAt;

        Computed(SimpleFeatureType type, int size, IntFunction<SimpleFeature> featureAt) {
            super(type);
            this.size = size;
            this.featureAt = featureAt;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean isEmpty() {
            return size == 0;
        }

        @Override
        public SimpleFeatureIterator features() {
            return new DelegateSimpleFeatureIterator(
                    IntStream.range(0, size).mapToObj(featureAt).iterator());
        }
    }

    public static void forEach(SimpleFeatureCollection features, Consumer<SimpleFeature> action) {
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                action.accept(iterator.next());
            }
        }
    }

    /** Features that were made here, with one more column of text, worked out as they are read. */
    public static SimpleFeatureCollection with(
            SimpleFeatureCollection features, String column, Function<SimpleFeature, @Nullable String> value) {
        SimpleFeatureType narrow = features.getSchema();
        Map<String, Class<?>> columns = columns(narrow);
        columns.put(column, String.class);
        SimpleFeatureType type = type(narrow.getTypeName(), columns, narrow.getCoordinateReferenceSystem());
        type.getUserData().putAll(narrow.getUserData());
        return of(type, features.size(), row -> {
            SimpleFeature feature = ((Computed) features).featureAt.apply(row);
            @Nullable Object[] values = Arrays.copyOf(feature.getAttributes().toArray(), columns.size());
            values[values.length - 1] = value.apply(feature);
            return values;
        });
    }

    /** The columns of a type, in order. */
    public static Map<String, Class<?>> columns(SimpleFeatureType type) {
        Map<String, Class<?>> columns = new LinkedHashMap<>();
        for (AttributeDescriptor column : type.getAttributeDescriptors()) {
            columns.put(column.getLocalName(), column.getType().getBinding());
        }
        return columns;
    }

    /** A polygon's outer ring, followed by its holes. */
    public static List<LinearRing> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .toList();
    }
}
