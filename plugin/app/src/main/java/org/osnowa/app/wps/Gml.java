package org.osnowa.app.wps;

import static org.osnowa.app.wps.InlineLayer.GEOMETRIES;
import static org.osnowa.app.wps.InlineLayer.coordinate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.app.files.Node;
import org.osnowa.app.geopackage.Srs;
import org.osnowa.app.wps.WpsCodes.InlineNotCollection;
import org.osnowa.process.grid.Grid;
import org.osnowa.process.table.Features;

/** WFS feature collections in GML 2 and 3, with every digit. A URN names a CRS in its authority's axis order. */
final class Gml {
    private static final Set<String> MEMBERS = Set.of("featureMember", "featureMembers", "member");
    private static final Set<String> SHAPES =
            Set.of("Point", "LineString", "LineStringSegment", "Polygon", "PolygonPatch");
    private static final Map<String, Boolean> NORTH_FIRST = new ConcurrentHashMap<>();

    private final Markup xml;
    private final boolean version3;
    private final String srsName;
    private final boolean northFirst;

    Gml(Markup xml, Format format, Srs srs) {
        this.xml = xml;
        version3 = format == Format.GML3;
        srsName = srs.isEpsg()
                ? (version3 ? "urn:ogc:def:crs:EPSG::" : "http://www.opengis.net/gml/srs/epsg.xml#") + srs.code()
                : "";
        northFirst = isNorthFirst(srsName);
    }

    private static boolean isNorthFirst(String srsName) {
        Matcher code = Pattern.compile("(?i)(?:urn:|https?://www.opengis.net/def/).{0,60}epsg.{0,12}?(\\d{4,6})")
                .matcher(srsName);
        return code.matches() && NORTH_FIRST.computeIfAbsent(code.group(1), Grid::authorityHasNorthFirst);
    }

    static InlineLayer read(String name, Node collection) {
        var layer = new InlineLayer(name);
        if (!collection.name().endsWith("FeatureCollection")) {
            throw OwsException.invalid(name, new InlineNotCollection(name));
        }
        String usual = collection.find("boundedBy").stream()
                .flatMap(Node::descendants)
                .map(box -> box.attribute("srsname"))
                .findFirst()
                .orElse("");
        for (Node feature : collection.children().stream()
                .filter(child -> MEMBERS.contains(child.name()))
                .flatMap(member -> member.children().stream())
                .toList()) {
            layer.begin(feature.attribute("fid") + feature.attribute("id"));
            for (Node property : feature.children()) {
                if (property.children().isEmpty()) {
                    layer.set(property.name(), property.text());
                } else if (!property.name().equals("boundedBy")) {
                    Node shape = property.children().get(0);
                    layer.crs = shape.attribute("srsname").isEmpty() ? usual : shape.attribute("srsname");
                    layer.set(() -> geometry(property, shape.attribute("srsdimension"), isNorthFirst(layer.crs)));
                }
            }
        }
        return layer;
    }

    private static Geometry geometry(Node property, String dimension, boolean northFirst) {
        Function<Node, Coordinate[]> vertices = node -> node.descendants()
                .flatMap(descendant -> vertices(descendant, dimension))
                .map(at -> northFirst ? new Coordinate(at.y, at.x, at.getZ()) : at)
                .toArray(Coordinate[]::new);
        if (property.descendants()
                .anyMatch(node -> node.name().startsWith("Arc") || node.name().startsWith("Circle"))) {
            throw new IllegalArgumentException("curved");
        }
        Node first = property.descendants()
                .filter(node -> SHAPES.contains(node.name()))
                .findFirst()
                .orElseThrow();
        return GEOMETRIES.buildGeometry(property.descendants()
                .filter(node -> node.name().equals(first.name()))
                .map(shape -> switch (shape.name()) {
                    case "Point" -> GEOMETRIES.createPoint(vertices.apply(shape)[0]);
                    case "Polygon", "PolygonPatch" ->
                        InlineLayer.polygon(
                                shape.children().stream().map(vertices).toList());
                    default -> (Geometry) GEOMETRIES.createLineString(vertices.apply(shape));
                })
                .toList());
    }

    private static Stream<Coordinate> vertices(Node node, String dimension) {
        return switch (node.name()) {
            case "pos" -> Stream.of(coordinate(numbers(node.text(), "\\s+")));
            case "coord" ->
                Stream.of(coordinate(node.children().stream()
                        .mapToDouble(axis -> Double.parseDouble(axis.text()))
                        .toArray()));
            case "coordinates" ->
                Pattern.compile("\\s+").splitAsStream(node.text()).map(tuple -> coordinate(numbers(tuple, ",")));
            case "posList" -> {
                double[] all = numbers(node.text(), "\\s+");
                int size = node.attribute("srsdimension").equals("3") || dimension.equals("3") ? 3 : 2;
                yield IntStream.range(0, all.length / size)
                        .mapToObj(i -> coordinate(Arrays.copyOfRange(all, size * i, size * (i + 1))));
            }
            default -> Stream.of();
        };
    }

    private static double[] numbers(String text, String separator) {
        return Pattern.compile(separator)
                .splitAsStream(text)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    void write(SimpleFeatureCollection features) throws XMLStreamException {
        xml.element("wfs:FeatureCollection", () -> {
            xml.attribute("xmlns:wfs", "http://www.opengis.net/wfs");
            xml.attribute("xmlns:gml", "http://www.opengis.net/gml");
            xml.attribute("xmlns:osnowa", Features.NAMESPACE);
            if (!version3) {
                xml.leaf("gml:boundedBy/gml:null", "unknown");
            }
            String member = "gml:featureMember/osnowa:" + features.getSchema().getTypeName();
            try (SimpleFeatureIterator iterator = features.features()) {
                while (iterator.hasNext()) {
                    xml.element(member, () -> writeFeature(iterator.next()));
                }
            }
        });
    }

    private void writeFeature(SimpleFeature feature) throws XMLStreamException {
        xml.attribute(version3 ? "gml:id" : "fid", feature.getID());
        for (int i = 0; i < feature.getAttributeCount(); i++) {
            String name = "osnowa:" + feature.getType().getDescriptor(i).getLocalName();
            Object value = feature.getAttribute(i);
            if (value instanceof Geometry shape) {
                xml.element(name, () -> writeShape(shape, srsName));
            } else if (value != null) {
                xml.leaf(name, value instanceof Double number ? plain(number) : value.toString());
            }
        }
    }

    private void writeShape(Geometry shape, String srs) throws XMLStreamException {
        boolean areas = shape instanceof MultiPolygon;
        String multiple = version3 ? areas ? "MultiSurface" : "MultiCurve" : shape.getGeometryType();
        String member =
                version3 ? areas ? "surfaceMember" : "curveMember" : areas ? "polygonMember" : "lineStringMember";
        xml.element("gml:" + (shape instanceof GeometryCollection ? multiple : shape.getGeometryType()), () -> {
            xml.attribute("srsName", srs);
            if (shape instanceof GeometryCollection) {
                for (int i = 0; i < shape.getNumGeometries(); i++) {
                    Geometry part = shape.getGeometryN(i);
                    xml.element("gml:" + member, () -> writeShape(part, ""));
                }
            } else if (shape instanceof Polygon polygon) {
                String boundary = version3 ? "gml:exterior" : "gml:outerBoundaryIs";
                for (LinearRing ring : Features.rings(polygon)) {
                    xml.element(boundary, () -> writeShape(ring, ""));
                    boundary = version3 ? "gml:interior" : "gml:innerBoundaryIs";
                }
            } else {
                xml.leaf(
                        version3 ? shape.getDimension() == 0 ? "gml:pos" : "gml:posList" : "gml:coordinates",
                        Arrays.stream(shape.getCoordinates()).map(this::tuple).collect(Collectors.joining(" ")));
            }
        });
    }

    private String tuple(Coordinate at) {
        return plain(northFirst ? at.y : at.x) + (version3 ? " " : ",") + plain(northFirst ? at.x : at.y);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }
}
