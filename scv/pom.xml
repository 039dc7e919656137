<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lineside</groupId>
    <artifactId>lineside</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scv</artifactId>
  <description>The signal converter: from signal aspects to virtual ETCS messages.</description>

  <properties>
    <no.api>false</no.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>maps</artifactId>
      <!-- Only the importers need these, and the converter reads finished maps. -->
      <exclusions>
        <exclusion>
          <groupId>org.datasyslab</groupId>
          <artifactId>geotools-wrapper</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.openstreetmap.pbf</groupId>
          <artifactId>osmpbf</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
