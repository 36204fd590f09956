<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="coordinate_checks">
      <rule key="differs" symbol="0" label="Recorded to surveyed, over the limit (exaggerated)" filter="&quot;symbol&quot; = 'differs' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="agrees" symbol="1" label="Recorded to surveyed, within the limit (exaggerated)" filter="&quot;symbol&quot; = 'agrees' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer pass="4" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="176,0,32,255"/>
            <Option type="QString" name="line_width" value="0.55"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option type="Map" name="properties">
                <Option type="Map" name="outlineStyle">
                  <Option type="bool" name="active" value="true"/>
                  <Option type="int" name="type" value="3"/>
                  <Option type="QString" name="expression" value="if(&quot;exaggeration&quot; &lt; maximum(&quot;exaggeration&quot;), 'dash', 'solid')"/>
                </Option>
              </Option>
            </Option>
          </data_defined_properties>
        </layer>
        <layer pass="4" class="MarkerLine">
          <Option type="Map">
            <Option type="QString" name="placement" value="lastvertex"/>
            <Option type="QString" name="rotate" value="1"/>
          </Option>
          <symbol name="@0@1" type="marker">
            <layer class="EllipseMarker">
              <Option type="Map">
                <Option type="QString" name="symbol_name" value="triangle"/>
                <Option type="QString" name="angle" value="90"/>
                <Option type="QString" name="symbol_width" value="2.1"/>
                <Option type="QString" name="symbol_height" value="3.2"/>
                <Option type="QString" name="color" value="176,0,32,255"/>
                <Option type="QString" name="outline_style" value="no"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer pass="3" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,130,95,255"/>
            <Option type="QString" name="line_width" value="0.35"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
        <layer pass="3" class="MarkerLine">
          <Option type="Map">
            <Option type="QString" name="placement" value="lastvertex"/>
            <Option type="QString" name="rotate" value="1"/>
          </Option>
          <symbol name="@1@1" type="marker">
            <layer class="EllipseMarker">
              <Option type="Map">
                <Option type="QString" name="symbol_name" value="triangle"/>
                <Option type="QString" name="angle" value="90"/>
                <Option type="QString" name="symbol_width" value="1.4"/>
                <Option type="QString" name="symbol_height" value="2.1"/>
                <Option type="QString" name="color" value="0,130,95,255"/>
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
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;) AND NOT &quot;within_limit&quot;, round(&quot;d_horizontal_mm&quot;) || ' mm', NULL)" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="75" textColor="60,60,60,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="B,BR,BL,R,L,T" dist="1" offsetType="0" geometryGeneratorEnabled="1" geometryGenerator="end_point($geometry)" geometryGeneratorType="PointGeometry" distUnits="MM" priority="10"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
      <dd_properties>
        <Option type="Map">
          <Option type="Map" name="properties">
            <Option type="Map" name="PredefinedPositionOrder">
              <Option type="bool" name="active" value="true"/>
              <Option type="int" name="type" value="3"/>
              <Option type="QString" name="expression" value="array('T,TR,TL,R,L', 'TR,T,R,TL,BR', 'R,TR,BR,T,B', 'BR,R,B,TR,BL', 'B,BR,BL,R,L', 'BL,B,L,BR,TL', 'L,BL,TL,B,T', 'TL,L,T,BL,TR')[round(&quot;azimuth_deg&quot; / 45) % 8]"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
