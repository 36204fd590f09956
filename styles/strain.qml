<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="strain">
      <rule key="extended" symbol="0" label="Extended" filter="&quot;symbol&quot; = 'extended' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="compressed" symbol="1" label="Compressed" filter="&quot;symbol&quot; = 'compressed' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="sheared" symbol="2" label="Sheared" filter="&quot;symbol&quot; = 'sheared' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unstrained" symbol="3" label="No strain found" filter="&quot;symbol&quot; = 'unstrained' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer pass="4" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="230,159,0,23"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="240,217,168,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer pass="3" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="86,180,233,26"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="188,220,239,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="110,110,110,13"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="221,221,221,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill">
        <layer pass="1" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="255,255,255,0"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="230,230,230,255"/>
            <Option type="QString" name="outline_width" value="0.1"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
