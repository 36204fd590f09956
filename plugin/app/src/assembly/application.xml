<?xml version="1.0" encoding="UTF-8"?>
<!-- The runnable application, as the launchers expect it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>application</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/build-id</source>
      <outputDirectory>lib</outputDirectory>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory>
      <destName>osnowa.jar</destName>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/launcher</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>*-options</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
