<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="relative_ellipses">
      <rule key="chosen" symbol="0" label="Confidence ellipse of a chosen pair (exaggerated)" filter="&quot;symbol&quot; = 'chosen' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="observed" symbol="1" label="Confidence ellipse of a pair (exaggerated)" filter="&quot;symbol&quot; = 'observed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="123,50,148,51"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="123,50,148,255"/>
            <Option type="QString" name="outline_width" value="0.3"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer pass="1" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="110,110,110,20"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="160,160,160,255"/>
            <Option type="QString" name="outline_width" value="0.15"/>
            <Option type="QString" name="outline_style" value="dash"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
