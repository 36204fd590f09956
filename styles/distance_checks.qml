<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="distance_checks">
      <rule key="differs" symbol="0" label="Check distance over the limit" filter="&quot;symbol&quot; = 'differs' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="agrees" symbol="1" label="Check distance within the limit" filter="&quot;symbol&quot; = 'agrees' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer pass="4" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="176,0,32,255"/>
            <Option type="QString" name="line_width" value="0.8"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer pass="3" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,130,95,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;), if(&quot;difference_mm&quot; &gt; 0, '+', '') || round(&quot;difference_mm&quot;) || ' mm', NULL)" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="75" textColor="60,60,60,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="2" placementFlags="10" dist="0.5" distUnits="MM" priority="6"/>
      <rendering drawLabels="1" obstacle="1" obstacleFactor="0.9"/>
    </settings>
  </labeling>
</qgis>
