<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>platen-common-parser</artifactId>
  <description>The reader of intermediate output, the converter, and the interface that drivers implement</description>

  <dependencies>
    <dependency>
      <groupId>org.platen</groupId>
      <artifactId>platen-devfont</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The other modules' tests use the helpers in org.platen.testing. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>org/platen/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
