<?xml version="1.0" encoding="UTF-8"?>
<!-- What the application keeps of its libraries. No file is altered; files are only left out. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>trimmed</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <!-- Joins the lists of services that share a name, such as the JDBC drivers of SQLite and HSQLDB. -->
  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>

  <dependencySets>
    <!-- Licences and notices share their names, so each library gets a folder. -->
    <dependencySet>
      <outputDirectory>META-INF/licences/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>%regex[(?i).*(licen[cs]e|notice|_lic).*]</include>
        </includes>
        <excludes>
          <exclude>**/*.class</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>

    <!-- GeoTools' bundle. Its test data, its raster and XML libraries and its copies of EJML and SLF4J stay behind. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.datasyslab:geotools-wrapper</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>org/geotools/**</include>
          <include>META-INF/services/org.geotools.*</include>
          <include>META-INF/maven/org.geotools/*/pom.properties</include>
          <!-- The engine of the EPSG database -->
          <include>org/hsqldb/**</include>
          <include>META-INF/services/java.sql.Driver</include>
          <!-- Datum shifts by NTv2 grids -->
          <include>au/com/objectix/**</include>
          <!-- Units of measure -->
          <include>javax/measure/**</include>
          <include>si/uom/**</include>
          <include>systems/uom/**</include>
          <include>tech/**</include>
          <include>jakarta/inject/**</include>
          <include>javax/annotation/Priority.class</include>
          <include>META-INF/services/javax.measure.*</include>
          <include>META-INF/services/tech.units.*</include>
          <!-- The few raster types that GeoTools' converters, logging and warp transform name -->
          <include>javax/media/jai/Interpolation*</include>
          <include>javax/media/jai/Warp*</include>
          <include>javax/media/jai/util/ImagingListener.class</include>
        </includes>
        <excludes>
          <!-- Rasters and drawing -->
          <exclude>org/geotools/coverage/**</exclude>
          <exclude>org/geotools/gce/**</exclude>
          <exclude>org/geotools/image/**</exclude>
          <exclude>org/geotools/renderer/**</exclude>
          <exclude>org/geotools/styling/**</exclude>
          <exclude>META-INF/services/*.coverage.*</exclude>
          <exclude>META-INF/services/*.renderer.*</exclude>
          <exclude>META-INF/services/*.StyleFactory</exclude>
          <!-- GeoTools' own processes, and the grids of polygons that they make -->
          <exclude>org/geotools/process/vector/**</exclude>
          <exclude>org/geotools/grid/**</exclude>
          <exclude>META-INF/services/org.geotools.process.*</exclude>
          <!-- CQL and the functions of filters: no layer is read through a query -->
          <exclude>org/geotools/filter/text/**</exclude>
          <exclude>org/geotools/filter/function/FilterFunction_*</exclude>
          <exclude>org/geotools/filter/function/math/**</exclude>
          <exclude>META-INF/services/*.Function</exclude>
          <exclude>META-INF/services/*.FunctionExpression</exclude>
          <!-- Data stores: layers are read by Osnowa itself -->
          <exclude>org/geotools/data/directory/**</exclude>
          <exclude>org/geotools/data/memory/**</exclude>
          <exclude>org/geotools/data/ows/**</exclude>
          <!-- It names a class that GeoTools no longer has -->
          <exclude>META-INF/services/*.AttributeTypeFactory</exclude>
          <!-- HSQLDB's network server and its desktop tools -->
          <exclude>org/hsqldb/server/**</exclude>
          <exclude>org/hsqldb/util/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>

    <!-- All the others -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.datasyslab:geotools-wrapper</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <!-- What describes a jar that is no longer there; the licences are kept above -->
          <exclude>%regex[META-INF/[^/]+]</exclude>
          <exclude>META-INF/maven/**/pom.xml</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>META-INF/native-image/**</exclude>
          <exclude>module-info.class</exclude>
          <!-- Workbooks are zip files: other archives, digests and phonetic codes play no part -->
          <exclude>org/apache/commons/compress/archivers/arj/**</exclude>
          <exclude>org/apache/commons/compress/archivers/cpio/**</exclude>
          <exclude>org/apache/commons/compress/archivers/dump/**</exclude>
          <exclude>org/apache/commons/compress/archivers/sevenz/**</exclude>
          <exclude>org/apache/commons/compress/archivers/tar/**</exclude>
          <exclude>org/apache/commons/compress/harmony/**</exclude>
          <exclude>org/apache/commons/compress/java/**</exclude>
          <exclude>org/apache/commons/compress/compressors/pack200/**</exclude>
          <exclude>org/apache/commons/codec/digest/**</exclude>
          <exclude>org/apache/commons/codec/language/**</exclude>
          <!-- GeoTools takes only some helpers for strings and arrays from Commons Lang -->
          <exclude>org/apache/commons/lang3/concurrent/**</exclude>
          <exclude>org/apache/commons/lang3/time/Fast*</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
