<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="polar_points">
      <rule key="failed" symbol="0" label="Out of tolerance (mm)" filter="&quot;symbol&quot; = 'failed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="doubtful" symbol="3" label="Doubtful" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'doubtful' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unchecked" symbol="2" label="Within tolerance, unchecked" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'unchecked' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="passed" symbol="1" label="Within tolerance, checked" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'passed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="diamond"/>
            <Option type="QString" name="color" value="213,94,0,255"/>
            <Option type="QString" name="size" value="3.2"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="0,114,178,255"/>
            <Option type="QString" name="size" value="1.7"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="1.7"/>
            <Option type="QString" name="outline_color" value="0,114,178,255"/>
            <Option type="QString" name="outline_width" value="0.35"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="230,159,0,255"/>
            <Option type="QString" name="size" value="2.4"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;), &quot;id&quot; || if(&quot;within_tolerance&quot;, '', ': ' || format_number(&quot;sigma_position_mm&quot;, 0) || ' mm'), NULL)" fontFamily="Arial" fontSize="7.5" fontSizeUnit="Point" fontWeight="50" textColor="34,34,34,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="TR,R,T,BR,TL,L,BL,B" dist="2" offsetType="0" distUnits="MM" priority="8"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
    </settings>
  </labeling>
</qgis>
