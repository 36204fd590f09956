<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="control_points">
      <rule key="fixed" symbol="0" label="Control point, taken as errorless" filter="&quot;symbol&quot; = 'fixed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="weighted" symbol="1" label="Control point" filter="&quot;symbol&quot; = 'weighted' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="datum" symbol="2" label="Datum point" filter="&quot;symbol&quot; = 'datum' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="new" symbol="3" label="Station from the control network" filter="&quot;symbol&quot; = 'new' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker">
        <layer pass="4" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="equilateral_triangle"/>
            <Option type="QString" name="color" value="34,34,34,255"/>
            <Option type="QString" name="size" value="4"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker">
        <layer pass="3" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="equilateral_triangle"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="3.6"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.4"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="0,114,178,255"/>
            <Option type="QString" name="size" value="2.2"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="2.2"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.35"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;), &quot;id&quot;, NULL)" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="75" textColor="34,34,34,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="TR,R,T,BR,TL,L,BL,B" dist="2" offsetType="0" distUnits="MM" priority="8"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
    </settings>
  </labeling>
</qgis>
