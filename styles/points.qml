<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="points">
      <rule key="fixed" symbol="0" label="Fixed point" filter="&quot;role&quot; = 'fixed'"/>
      <rule key="weighted" symbol="1" label="Weighted control point" filter="&quot;role&quot; = 'weighted'"/>
      <rule key="datum" symbol="2" label="Datum point" filter="&quot;role&quot; = 'datum'"/>
      <rule key="new" symbol="3" label="New point" filter="ELSE"/>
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
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="1.7"/>
            <Option type="QString" name="outline_color" value="34,34,34,255"/>
            <Option type="QString" name="outline_width" value="0.35"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="&quot;id&quot;" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="50" textColor="34,34,34,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="6" predefinedPositionOrder="TR,R,T,BR,TL,L,BL,B" dist="2" offsetType="0" distUnits="MM" priority="2"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
    </settings>
  </labeling>
  <fieldConfiguration>
    <field name="role">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="new" value="new"/></Option>
              <Option type="Map"><Option type="QString" name="fixed" value="fixed"/></Option>
              <Option type="Map"><Option type="QString" name="weighted" value="weighted"/></Option>
              <Option type="Map"><Option type="QString" name="datum" value="datum"/></Option>
              <Option type="Map"><Option type="QString" name="check" value="check"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="height_role">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="(as role)" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option>
              <Option type="Map"><Option type="QString" name="new" value="new"/></Option>
              <Option type="Map"><Option type="QString" name="fixed" value="fixed"/></Option>
              <Option type="Map"><Option type="QString" name="weighted" value="weighted"/></Option>
              <Option type="Map"><Option type="QString" name="datum" value="datum"/></Option>
              <Option type="Map"><Option type="QString" name="check" value="check"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="monitoring">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="(by role)" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option>
              <Option type="Map"><Option type="QString" name="reference" value="reference"/></Option>
              <Option type="Map"><Option type="QString" name="object" value="object"/></Option>
              <Option type="Map"><Option type="QString" name="auxiliary" value="auxiliary"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="accuracy_group">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="(none)" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option>
              <Option type="Map"><Option type="QString" name="1" value="1"/></Option>
              <Option type="Map"><Option type="QString" name="2" value="2"/></Option>
              <Option type="Map"><Option type="QString" name="3" value="3"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="fid">
      <editWidget type="Hidden"/>
    </field>
  </fieldConfiguration>
  <aliases>
    <alias field="id" name="id"/>
    <alias field="role" name="role"/>
    <alias field="height_role" name="height_role"/>
    <alias field="monitoring" name="monitoring"/>
    <alias field="accuracy_group" name="accuracy_group"/>
    <alias field="east" name="east"/>
    <alias field="north" name="north"/>
    <alias field="height" name="height"/>
    <alias field="sigma_east_mm" name="sigma_east_mm"/>
    <alias field="sigma_north_mm" name="sigma_north_mm"/>
    <alias field="sigma_height_mm" name="sigma_height_mm"/>
  </aliases>
</qgis>
