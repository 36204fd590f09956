<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.osnowa</groupId>
    <artifactId>osnowa</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <!-- Not osnowa-libraries: the launcher reads every osnowa*.jar through at each start. -->
  <artifactId>libraries</artifactId>
  <packaging>pom</packaging>
  <description>The application's libraries in one jar, without the parts that it never uses</description>

  <properties>
    <trimmed.jar>${project.build.directory}/${project.build.finalName}-trimmed.jar</trimmed.jar>
    <!-- Written after the jar, so that one left by an interrupted build is not taken for finished. -->
    <trimmed.stamp>${project.build.directory}/packed</trimmed.stamp>
  </properties>

  <!-- Each is optional, so that its full jar reaches no other module. -->
  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- Later versions lack SQLite for Android, which the first release had. -->
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.51.3.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.17</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
      <version>12.1.16</version>
      <optional>true</optional>
    </dependency>
    <!-- Those of core, which the application takes from here instead. -->
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <!-- The jar is made before anything is compiled, so that "mvn test" has it too. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <!-- Packing takes seconds, and a new jar makes Maven recompile all that depends on it. -->
          <execution>
            <id>is-current</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <condition property="trimmed.current" else="false">
                  <and>
                    <available file="${trimmed.jar}"/>
                    <uptodate targetfile="${trimmed.stamp}">
                      <srcresources>
                        <file file="${project.basedir}/../../pom.xml"/>
                        <file file="${project.basedir}/pom.xml"/>
                        <file file="${project.basedir}/src/assembly/trimmed.xml"/>
                        <file file="${trimmed.jar}"/>
                      </srcresources>
                    </uptodate>
                  </and>
                </condition>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>attach</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <touch file="${trimmed.stamp}"/>
                <attachartifact file="${trimmed.jar}" classifier="trimmed" type="jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>trim</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <skipAssembly>${trimmed.current}</skipAssembly>
              <attach>false</attach>
              <!-- Left for the zips to compress, like our own jars. -->
              <archiverConfig>
                <compress>false</compress>
              </archiverConfig>
              <descriptors>
                <descriptor>src/assembly/trimmed.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
