<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="movement">
      <rule key="alarm" symbol="0" label="Over the alarm limit" filter="&quot;symbol&quot; = 'alarm'"/>
      <rule key="warning" symbol="1" label="Over the warning limit" filter="&quot;symbol&quot; = 'warning'"/>
      <rule key="moving" symbol="2" label="Moving" filter="&quot;symbol&quot; = 'moving'"/>
      <rule key="stepped" symbol="3" label="Stepped" filter="&quot;symbol&quot; = 'stepped'"/>
      <rule key="unknown" symbol="4" label="Status unknown" filter="&quot;symbol&quot; = 'unknown'"/>
      <rule key="stable" symbol="5" label="Held" filter="&quot;symbol&quot; = 'stable'"/>
      <rule key="still" symbol="6" label="No movement found" filter="&quot;symbol&quot; = 'still'"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker">
        <layer pass="7" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="diamond"/>
            <Option type="QString" name="color" value="176,0,32,255"/>
            <Option type="QString" name="size" value="5.6"/>
            <Option type="QString" name="outline_color" value="60,0,10,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker">
        <layer pass="6" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="diamond"/>
            <Option type="QString" name="color" value="240,200,0,255"/>
            <Option type="QString" name="size" value="4.8"/>
            <Option type="QString" name="outline_color" value="90,70,0,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer pass="5" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="213,94,0,255"/>
            <Option type="QString" name="size" value="3.6"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker">
        <layer pass="4" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="123,50,148,255"/>
            <Option type="QString" name="size" value="3.1"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker">
        <layer pass="3" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="170,170,170,255"/>
            <Option type="QString" name="size" value="2.6"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="equilateral_triangle"/>
            <Option type="QString" name="color" value="0,114,178,255"/>
            <Option type="QString" name="size" value="4.2"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="2"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="&quot;id&quot; || coalesce(': ' || &quot;label&quot;, '')" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="50" textColor="34,34,34,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="TR,T,TL,R,L,BR,BL,B" dist="0.4" offsetType="1" distUnits="MM" priority="8"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
      <dd_properties>
        <Option type="Map">
          <Option type="Map" name="properties">
            <Option type="Map" name="Bold">
              <Option type="bool" name="active" value="true"/>
              <Option type="int" name="type" value="3"/>
              <Option type="QString" name="expression" value="&quot;label&quot; IS NOT NULL"/>
            </Option>
            <Option type="Map" name="Priority">
              <Option type="bool" name="active" value="true"/>
              <Option type="int" name="type" value="3"/>
              <Option type="QString" name="expression" value="if(&quot;alarm&quot; &lt;&gt; 'none', 10, if(&quot;label&quot; IS NULL, 6, 9))"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
