<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="velocities">
      <rule key="unsteady" symbol="0" label="Moving, but not steadily" filter="&quot;symbol&quot; = 'unsteady'"/>
      <rule key="moving" symbol="1" label="Moving steadily" filter="&quot;symbol&quot; = 'moving'"/>
      <rule key="still" symbol="2" label="No trend" filter="&quot;symbol&quot; = 'still'"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker">
        <layer pass="3" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="255,255,255,0"/>
            <Option type="QString" name="size" value="4"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker">
        <layer pass="2" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="255,255,255,0"/>
            <Option type="QString" name="size" value="4"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer pass="1" class="SimpleMarker">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="110,110,110,255"/>
            <Option type="QString" name="size" value="0.4"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.1"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
