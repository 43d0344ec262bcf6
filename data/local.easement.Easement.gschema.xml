<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="easement">
  <enum id="local.easement.Easement.Unit">
    <value nick="foot" value="0"/>
    <value nick="us-foot" value="1"/>
    <value nick="metre" value="2"/>
  </enum>
  <enum id="local.easement.Easement.AngleStyle">
    <value nick="dms" value="0"/>
    <value nick="degrees" value="1"/>
    <value nick="gons" value="2"/>
  </enum>
  <enum id="local.easement.Easement.Paper">
    <value nick="local" value="0"/>
    <value nick="letter" value="1"/>
    <value nick="a4" value="2"/>
  </enum>
  <enum id="local.easement.Easement.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>

  <schema id="local.easement.Easement" path="/local/easement/Easement/">
    <key name="unit" enum="local.easement.Easement.Unit">
      <default>'foot'</default>
      <summary>The unit of new jobs</summary>
    </key>
    <key name="angle-style" enum="local.easement.Easement.AngleStyle">
      <default>'dms'</default>
      <summary>How angles are shown</summary>
    </key>
    <key name="azimuths" type="b">
      <default>false</default>
      <summary>Show directions as azimuths, not as bearings</summary>
    </key>
    <key name="dd-mmss" type="b">
      <default>false</default>
      <summary>Read a bare decimal angle as DD.MMSS</summary>
    </key>
    <key name="decimals" type="i">
      <range min="0" max="8"/>
      <default>4</default>
      <summary>Decimals of lengths and coordinates</summary>
    </key>
    <key name="station-decimals" type="i">
      <range min="0" max="6"/>
      <default>2</default>
      <summary>Decimals of stations in feet</summary>
    </key>
    <key name="metric-station-decimals" type="i">
      <range min="0" max="6"/>
      <default>3</default>
      <summary>Decimals of stations in metres</summary>
    </key>
    <key name="area-decimals" type="i">
      <range min="0" max="6"/>
      <default>2</default>
      <summary>Decimals of areas</summary>
    </key>
    <key name="second-decimals" type="i">
      <range min="0" max="4"/>
      <default>2</default>
      <summary>Decimals of seconds of arc</summary>
    </key>
    <key name="paper" enum="local.easement.Easement.Paper">
      <default>'local'</default>
      <summary>The paper that sheets are laid out for</summary>
    </key>
    <key name="computed-by" type="s">
      <default>''</default>
      <summary>Who computed, in the title block of new jobs</summary>
    </key>
    <key name="checked-by" type="s">
      <default>''</default>
      <summary>Who checked, in the title block of new jobs</summary>
    </key>
    <key name="color-scheme" enum="local.easement.Easement.ColorScheme">
      <default>'system'</default>
      <summary>Light or dark</summary>
    </key>
    <key name="recent-jobs" type="as">
      <default>[]</default>
      <summary>The addresses of recent jobs, the latest first</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1366, 768)</default>
      <summary>The size of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="window-formulas" type="b">
      <default>false</default>
      <summary>Show the formula of every result</summary>
    </key>
  </schema>
</schemalist>
