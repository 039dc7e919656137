<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>supervised-ride</artifactId>
  <version>1</version>
  <description>A program that uses Lineside's libraries. See docs/library.md.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lineside.version>0.1.0</lineside.version>
    <exec.mainClass>example.SupervisedRide</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>per</artifactId>
      <version>${lineside.version}</version>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>scv</artifactId>
      <version>${lineside.version}</version>
    </dependency>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>etcs-obu</artifactId>
      <version>${lineside.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
