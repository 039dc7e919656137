<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lineside</groupId>
    <artifactId>lineside</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>models</artifactId>
  <description>The shipped networks, their cards and inference.</description>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>files</artifactId>
    </dependency>
    <dependency>
      <groupId>ai.djl.onnxruntime</groupId>
      <artifactId>onnxruntime-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
