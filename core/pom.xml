<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.osnowa</groupId>
    <artifactId>osnowa</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>osnowa-core</artifactId>
  <description>Surveying mathematics: no GeoTools, no files, no SQL</description>

  <properties>
    <maven.compiler.release>${geoserver.java}</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
  </dependencies>
</project>
