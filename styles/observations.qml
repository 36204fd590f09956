<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="observations">
      <rule key="height_difference" symbol="0" label="Levelling" filter="&quot;type&quot; = 'height_difference'"/>
      <rule key="sight" symbol="1" label="Sight" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer pass="2" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,158,115,255"/>
            <Option type="QString" name="line_width" value="0.2"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer pass="1" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="180,180,180,255"/>
            <Option type="QString" name="line_width" value="0.15"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <fieldConfiguration>
    <field name="type">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="direction" value="direction"/></Option>
              <Option type="Map"><Option type="QString" name="angle" value="angle"/></Option>
              <Option type="Map"><Option type="QString" name="azimuth" value="azimuth"/></Option>
              <Option type="Map"><Option type="QString" name="distance" value="distance"/></Option>
              <Option type="Map"><Option type="QString" name="slope_distance" value="slope_distance"/></Option>
              <Option type="Map"><Option type="QString" name="zenith" value="zenith"/></Option>
              <Option type="Map"><Option type="QString" name="height_difference" value="height_difference"/></Option>
              <Option type="Map"><Option type="QString" name="check_distance" value="check_distance"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="unit">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="m" value="m"/></Option>
              <Option type="Map"><Option type="QString" name="gon" value="gon"/></Option>
              <Option type="Map"><Option type="QString" name="deg" value="deg"/></Option>
              <Option type="Map"><Option type="QString" name="dms" value="dms"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="enabled">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option type="List" name="map">
              <Option type="Map"><Option type="QString" name="yes" value="true"/></Option>
              <Option type="Map"><Option type="QString" name="no" value="false"/></Option>
              <Option type="Map"><Option type="QString" name="(yes)" value="{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"/></Option>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="fid">
      <editWidget type="Hidden"/>
    </field>
  </fieldConfiguration>
  <defaults>
    <default field="enabled" expression="true"/>
  </defaults>
  <aliases>
    <alias field="epoch" name="epoch"/>
    <alias field="type" name="type"/>
    <alias field="station" name="station"/>
    <alias field="target" name="target"/>
    <alias field="backsight" name="backsight"/>
    <alias field="setup" name="setup"/>
    <alias field="value" name="value"/>
    <alias field="unit" name="unit"/>
    <alias field="length_km" name="length_km"/>
    <alias field="stations" name="stations"/>
    <alias field="enabled" name="enabled"/>
    <alias field="sigma" name="sigma (mm, cc or arc seconds)"/>
    <alias field="instrument_height" name="instrument_height (m)"/>
    <alias field="target_height" name="target_height (m)"/>
  </aliases>
</qgis>
