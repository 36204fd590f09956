<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="findings">
      <rule key="wrong_sight" symbol="0" label="Mistake in a reading" filter="&quot;symbol&quot; = 'wrong_sight'"/>
      <rule key="wrong_point" symbol="1" label="Mistake at a point" filter="&quot;symbol&quot; = 'wrong_point'"/>
      <rule key="doubtful_sight" symbol="2" label="Reading in doubt" filter="&quot;symbol&quot; = 'doubtful_sight'"/>
      <rule key="doubtful_point" symbol="3" label="Point in doubt" filter="&quot;symbol&quot; = 'doubtful_point'"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer pass="4" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="204,0,119,110"/>
            <Option type="QString" name="line_width" value="2.4"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer pass="3" class="MarkerLine">
          <Option type="Map">
            <Option type="QString" name="placement" value="centralpoint"/>
          </Option>
          <symbol name="@1@0" type="marker">
            <layer pass="0" class="SimpleMarker">
              <Option type="Map">
                <Option type="QString" name="name" value="circle"/>
                <Option type="QString" name="color" value="204,0,119,90"/>
                <Option type="QString" name="size" value="7"/>
                <Option type="QString" name="outline_style" value="no"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="2" type="line">
        <layer pass="2" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="240,200,0,140"/>
            <Option type="QString" name="line_width" value="2.0"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line">
        <layer pass="1" class="MarkerLine">
          <Option type="Map">
            <Option type="QString" name="placement" value="centralpoint"/>
          </Option>
          <symbol name="@3@0" type="marker">
            <layer pass="0" class="SimpleMarker">
              <Option type="Map">
                <Option type="QString" name="name" value="circle"/>
                <Option type="QString" name="color" value="240,200,0,130"/>
                <Option type="QString" name="size" value="6.5"/>
                <Option type="QString" name="outline_style" value="no"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="0" fieldName="label" fontFamily="Arial" fontSize="7.5" fontSizeUnit="Point" fontWeight="75" fontItalic="1" textColor="140,0,80,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="B,BL,BR,L,R,TL,T,TR" dist="3.2" offsetType="0" distUnits="MM" priority="9" geometryGeneratorEnabled="1" geometryGeneratorType="PointGeometry" geometryGenerator="line_interpolate_point(geometry_n($geometry, 1), length(geometry_n($geometry, 1)) / 2)"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
