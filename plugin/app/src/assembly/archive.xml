<?xml version="1.0" encoding="UTF-8"?>
<!-- The application archive, which needs nothing but Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>../../osnowa</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/launcher/osnowa.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/application/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/*.md</include>
        <include>docs/pl/*.md</include>
        <include>docs/images/*</include>
        <include>sample-data/*.gpkg</include>
        <include>styles/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
