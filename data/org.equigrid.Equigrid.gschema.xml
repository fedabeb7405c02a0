<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.equigrid.Equigrid" path="/org/equigrid/Equigrid/">
    <key name="window-size" type="(ii)">
      <default>(1240, 780)</default>
      <summary>The size of a new window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether a new window is maximized</summary>
    </key>
    <key name="sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar shows</summary>
    </key>
    <key name="table" type="b">
      <default>false</default>
      <summary>Whether the table of nodes shows</summary>
    </key>
    <key name="live" type="b">
      <default>true</default>
      <summary>Whether the network is solved after each edit</summary>
    </key>
    <key name="link-colours" type="s">
      <choices>
        <choice value="none"/>
        <choice value="supply"/>
        <choice value="load"/>
      </choices>
      <default>'none'</default>
      <summary>What the colours of links tell</summary>
    </key>
    <key name="export-format" type="u">
      <range min="0" max="3"/>
      <default>0</default>
      <summary>The last format of a figure: SVG, PDF, PNG or TikZ</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of recent files, the latest first</summary>
    </key>
  </schema>
</schemalist>
