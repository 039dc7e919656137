<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lineside</groupId>
    <artifactId>lineside</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>etcs-obu</artifactId>
  <description>A Subset-026 3.6.0 on-board unit.</description>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>etcs-language</artifactId>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>files</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
