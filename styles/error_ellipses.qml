<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="error_ellipses">
      <rule key="position" symbol="0" label="Confidence ellipse (exaggerated)" filter="&quot;symbol&quot; = 'position' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="failed" symbol="1" label="Confidence ellipse, out of tolerance (exaggerated)" filter="&quot;symbol&quot; = 'failed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="epoch" symbol="2" label="Confidence ellipse of one epoch (exaggerated)" filter="&quot;symbol&quot; = 'epoch' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer pass="3" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="86,180,233,76"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="0,114,178,255"/>
            <Option type="QString" name="outline_width" value="0.25"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="230,159,0,76"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="213,94,0,255"/>
            <Option type="QString" name="outline_width" value="0.35"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill">
        <layer pass="1" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="86,180,233,20"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="169,207,230,255"/>
            <Option type="QString" name="outline_width" value="0.1"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
