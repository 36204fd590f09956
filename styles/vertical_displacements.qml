<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="vertical_displacements">
      <rule key="settled" symbol="0" label="Settled (mm)" filter="&quot;symbol&quot; = 'settled' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="rose" symbol="1" label="Rose (mm)" filter="&quot;symbol&quot; = 'rose' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="stable" symbol="2" label="Height held" filter="&quot;symbol&quot; = 'stable' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unmoved" symbol="3" label="No change of height found" filter="&quot;symbol&quot; = 'unmoved' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker">
        <layer pass="4" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="equilateral_triangle"/>
            <Option type="QString" name="color" value="123,50,148,255"/>
            <Option type="QString" name="size" value="3.2"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
            <Option type="QString" name="angle" value="180"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option type="Map" name="properties">
                <Option type="Map" name="offset">
                  <Option type="bool" name="active" value="true"/>
                  <Option type="int" name="type" value="3"/>
                  <Option type="QString" name="expression" value="if(&quot;id&quot; IS NULL, '0,0', '2.8,2.2')"/>
                </Option>
              </Option>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol name="1" type="marker">
        <layer pass="3" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="equilateral_triangle"/>
            <Option type="QString" name="color" value="0,158,115,255"/>
            <Option type="QString" name="size" value="3.2"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option type="Map" name="properties">
                <Option type="Map" name="offset">
                  <Option type="bool" name="active" value="true"/>
                  <Option type="int" name="type" value="3"/>
                  <Option type="QString" name="expression" value="if(&quot;id&quot; IS NULL, '0,0', '-2.8,-1.4')"/>
                </Option>
              </Option>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="0,114,178,255"/>
            <Option type="QString" name="size" value="1.1"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.1"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="1"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.2"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <!-- The movement layer says the same, so these labels give way while it is on the map. -->
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;) AND &quot;symbol&quot; IN ('settled', 'rose'), if(&quot;d_height_mm&quot; &gt; 0, '+', '−') || format_number(abs(&quot;d_height_mm&quot;), 1), NULL)" fontFamily="Arial" fontSize="7.5" fontSizeUnit="Point" fontWeight="75" textColor="123,50,148,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="TL,T,L,BL" dist="4.8" offsetType="0" distUnits="MM" priority="9"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
      <dd_properties>
        <Option type="Map">
          <Option name="type" type="QString" value="collection"/>
          <Option name="properties" type="Map">
            <Option name="Show" type="Map">
              <Option name="active" type="bool" value="true"/>
              <Option name="type" type="int" value="3"/>
              <Option name="expression" type="QString" value="NOT coalesce(array_contains(array_foreach(@map_layers, layer_property(@element, 'source')), replace(layer_property(@layer, 'source'), 'layername=vertical_displacements', 'layername=movement')) AND layer_property(@layer, 'source') LIKE '%layername=vertical_displacements%' AND @osnowa_epoch IS NULL, false)"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
