<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.platen</groupId>
    <artifactId>platen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>platen-devfont</artifactId>
  <description>Device and font descriptions, glyph names and paper formats</description>

  <build>
    <plugins>
      <plugin>
        <!-- Takes Adobe's metrics and glyph lists out of PDFBox, so that this module need not depend on it. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.pdfbox</groupId>
                  <artifactId>pdfbox</artifactId>
                  <version>${pdfbox.version}</version>
                  <includes>org/apache/pdfbox/resources/afm/*,org/apache/pdfbox/resources/glyphlist/*</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/platen/devfont/adobe</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
              <markersDirectory>${project.build.outputDirectory}/../classes-unpacked</markersDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
