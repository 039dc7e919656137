<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lineside</groupId>
    <artifactId>lineside</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>maps</artifactId>
  <description>The Digital Map, its importers and application engineering.</description>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>signalling</artifactId>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>etcs-language</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openstreetmap.pbf</groupId>
      <artifactId>osmpbf</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
