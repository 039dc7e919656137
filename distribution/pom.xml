<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lineside</groupId>
    <artifactId>lineside</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archive that runs without a checkout, for one platform.</description>

  <properties>
    <archive.platform>${native.platform}</archive.platform>
    <archive.jars>${project.build.directory}/jars-${archive.platform}</archive.jars>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lineside</groupId>
      <artifactId>app</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>launcher</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeClassifiers>${native.platform}</excludeClassifiers>
              <outputDirectory>${archive.jars}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
          <execution>
            <id>natives</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>javacpp</artifactId>
                  <version>${javacpp.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>openblas</artifactId>
                  <version>${openblas.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>opencv</artifactId>
                  <version>${opencv.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>ffmpeg</artifactId>
                  <version>${ffmpeg.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${archive.jars}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="archive.xml">
                  <property name="platform" value="${archive.platform}"/>
                  <property name="jars" value="${archive.jars}"/>
                  <property name="name" value="lineside-${project.version}"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Only the archive changes, so the tests and ./lineside still run on the building machine. -->
      <id>arm64</id>
      <properties>
        <archive.platform>linux-arm64</archive.platform>
      </properties>
    </profile>
  </profiles>
</project>
