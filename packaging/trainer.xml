<?xml version="1.0" encoding="UTF-8"?>
<!-- The trainer as an add-on, to be unpacked in steertune's folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>add-on</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>trainer</baseDirectory>
  <files>
    <file>
      <source>target/steertune-trainer.jar</source>
      <fileMode>644</fileMode>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <fileMode>644</fileMode>
      <directoryMode>755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
