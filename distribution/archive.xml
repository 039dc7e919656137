<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the jars that the pom has gathered. It passes "platform", "jars" and "name". -->
<project default="archive" basedir=".">
  <property file="platforms.properties"/>
  <property name="home" location="target/${name}"/>

  <!-- Sets a property to the file name of an artifact's jar. -->
  <macrodef name="locate">
    <attribute name="artifact"/>
    <attribute name="property"/>
    <sequential>
      <pathconvert property="@{property}">
        <fileset dir="${jars}">
          <filename regex="^@{artifact}-[0-9.-]+jar$"/>
        </fileset>
        <flattenmapper/>
      </pathconvert>
    </sequential>
  </macrodef>

  <!-- Copies a jar without the native libraries of other platforms, and without debugging data. -->
  <macrodef name="thin">
    <attribute name="artifact"/>
    <attribute name="platform"/>
    <sequential>
      <local name="file"/>
      <locate artifact="@{artifact}" property="file"/>
      <delete file="${home}/lib/${file}"/>
      <zip destfile="${home}/lib/${file}">
        <zipfileset src="${jars}/${file}"
            excludes="**/*.so **/*.a **/*.dll **/*.pdb **/*.dylib **/*.jnilib **/*.dSYM/**"/>
        <zipfileset src="${jars}/${file}"
            includes="**/${@{platform}.@{artifact}}/*" excludes="**/*.pdb"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="archive">
    <delete dir="${home}"/>
    <copy todir="${home}/lib">
      <fileset dir="${jars}" excludes="geotools-wrapper-*"/>
    </copy>
    <!-- The bundle also holds Sun's imaging libraries, which are not open source. -->
    <locate artifact="geotools-wrapper" property="geotools"/>
    <zip destfile="${home}/lib/${geotools}">
      <zipfileset src="${jars}/${geotools}" includesfile="geotools.includes"/>
    </zip>
    <thin artifact="onnxruntime" platform="${platform}"/>
    <thin artifact="jSerialComm" platform="${platform}"/>
    <thin artifact="jna" platform="${platform}"/>
    <thin artifact="jline-native" platform="${platform}"/>
    <delete dir="${jars}"/>

    <copy todir="${home}">
      <fileset dir="src"/>
      <fileset dir=".." includes="README.md LICENSE NOTICE config/jvm/ docs/ examples/ scenarios/"/>
      <fileset dir=".." includes="distribution/licences/ distribution/geotools.includes"/>
      <fileset dir=".." includes="models/src/**/NOTICE.md"/>
    </copy>
    <fixcrlf file="${home}/bin/lineside.cmd" eol="crlf"/>
    <tar destfile="target/${name}-${platform}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="${name}" excludes="bin/lineside"/>
      <tarfileset dir="${home}" prefix="${name}" includes="bin/lineside" filemode="755"/>
    </tar>
    <delete dir="${home}"/>
  </target>
</project>
