<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="batten" label="Batten">
    <description>Inspect, repair and convert curve files.</description>
  </category-def>
  <category-def name="batten.sources" label="Batten Sources">
    <description>Source code, for those who call or extend Batten.</description>
  </category-def>

  <feature id="org.batten.feature">
    <category name="batten"/>
  </feature>
  <feature id="org.batten.feature.source">
    <category name="batten.sources"/>
  </feature>

  <!-- Libraries that a stock Eclipse may lack. They are not in the feature, so p2 can use a copy that is installed. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
</site>
