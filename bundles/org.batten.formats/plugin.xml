<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files that open in the curve editor by default. Extensions that other tools share are left to Open With. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.batten.formats.curve" name="Batten Curves" base-type="org.batten.ui.curves"
        file-extensions="curve" default-charset="UTF-8"/>
    <content-type id="org.batten.formats.dxf" name="DXF" base-type="org.batten.ui.curves" file-extensions="dxf"/>
    <content-type id="org.batten.formats.iges" name="IGES" base-type="org.batten.ui.curves" file-extensions="igs,iges"/>
    <content-type id="org.batten.formats.step" name="STEP" base-type="org.batten.ui.curves" file-extensions="stp,step"/>
  </extension>
</plugin>
