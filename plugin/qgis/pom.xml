<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.osnowa</groupId>
    <artifactId>osnowa</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>osnowa-qgis</artifactId>
  <description>The QGIS plugin: a Processing provider that calls the application</description>

  <!-- The addresses in metadata.txt. QGIS's plugin repository requires them; whoever publishes there gives them. -->
  <properties>
    <osnowa.email/>
    <osnowa.homepage/>
    <osnowa.repository/>
    <osnowa.tracker/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.osnowa</groupId>
      <artifactId>osnowa-app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For the test that compares the GeoServer jar with the other front ends. -->
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>catalogue</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.osnowa.app.cli.Dialogs</argument>
                <argument>${project.build.directory}/catalogue.json</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- QGIS's plugin repository takes at most 25 MB, and SQLite is 0.6 MB for each platform. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>desktop-platforms</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/lib"/>
                <zip destfile="${project.build.directory}/lib/libraries-${project.version}-trimmed.jar" compress="false">
                  <zipfileset src="${org.osnowa:libraries:jar:trimmed}">
                    <exclude name="org/sqlite/native/Linux-Android/**"/>
                    <exclude name="org/sqlite/native/*/arm*/**"/>
                    <exclude name="org/sqlite/native/*/x86/**"/>
                    <exclude name="org/sqlite/native/*/ppc64/**"/>
                    <exclude name="org/sqlite/native/*/riscv64/**"/>
                  </zipfileset>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <descriptors>
                <descriptor>src/assembly/plugin.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <systemPropertyVariables>
            <osnowa.email>${osnowa.email}</osnowa.email>
            <osnowa.homepage>${osnowa.homepage}</osnowa.homepage>
            <osnowa.repository>${osnowa.repository}</osnowa.repository>
            <osnowa.tracker>${osnowa.tracker}</osnowa.tracker>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
