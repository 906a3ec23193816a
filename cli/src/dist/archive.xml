<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <!-- Every mode is stated, so that the builder's umask does not shut other users out. -->
  <files>
    <file>
      <source>src/dist/pressrun</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>755</fileMode>
    </file>
    <file>
      <source>../scripts/setup</source>
      <outputDirectory>scripts</outputDirectory>
      <fileMode>755</fileMode>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <fileMode>644</fileMode>
      <directoryMode>755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>target/dist</directory>
      <outputDirectory>.</outputDirectory>
      <fileMode>644</fileMode>
      <directoryMode>755</directoryMode>
    </fileSet>
    <!-- The engine's own choice of versions, which commands without a server use, as they do in a checkout. -->
    <fileSet>
      <directory>../engine/target/dist</directory>
      <outputDirectory>.</outputDirectory>
      <fileMode>644</fileMode>
      <directoryMode>755</directoryMode>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib/pressrun</outputDirectory>
      <includes>
        <include>dev.pressrun:*</include>
        <include>info.picocli:picocli</include>
      </includes>
      <fileMode>644</fileMode>
    </dependencySet>
  </dependencySets>
</assembly>
