<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="displacement_ellipses">
      <rule key="moved" symbol="0" label="Confidence ellipse, moved (exaggerated)" filter="&quot;symbol&quot; = 'moved' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="stable" symbol="1" label="Confidence ellipse, stable (exaggerated)" filter="&quot;symbol&quot; = 'stable' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unmoved" symbol="2" label="Confidence ellipse, no movement (exaggerated)" filter="&quot;symbol&quot; = 'unmoved' AND coalesce(&quot;to_epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer pass="3" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="230,159,0,64"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="213,94,0,255"/>
            <Option type="QString" name="outline_width" value="0.2"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="86,180,233,64"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="0,114,178,255"/>
            <Option type="QString" name="outline_width" value="0.2"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill">
        <layer pass="1" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="110,110,110,31"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.2"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
