<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="parcel_areas">
      <rule key="failed" symbol="0" label="Area out of tolerance" filter="&quot;symbol&quot; = 'failed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="doubtful" symbol="4" label="Area doubtful" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'doubtful' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unchecked" symbol="3" label="Area within tolerance, unchecked" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'unchecked' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="passed" symbol="1" label="Area within tolerance, checked" filter="&quot;symbol&quot; = 'passed' AND &quot;verdict&quot; = 'passed' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="unmatched" symbol="2" label="A vertex has no surveyed point" filter="&quot;symbol&quot; = 'unmatched' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer pass="3" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="213,94,0,76"/>
            <Option type="QString" name="style" value="b_diagonal"/>
            <Option type="QString" name="outline_color" value="213,94,0,255"/>
            <Option type="QString" name="outline_width" value="0.4"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="0,158,115,26"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.3"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill">
        <layer pass="1" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="110,110,110,26"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.3"/>
            <Option type="QString" name="outline_style" value="dash"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill">
        <layer pass="2" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="0,114,178,20"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="110,110,110,255"/>
            <Option type="QString" name="outline_width" value="0.3"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="fill">
        <layer pass="3" class="SimpleFill">
          <Option type="Map">
            <Option type="QString" name="color" value="230,159,0,64"/>
            <Option type="QString" name="style" value="solid"/>
            <Option type="QString" name="outline_color" value="230,159,0,255"/>
            <Option type="QString" name="outline_width" value="0.4"/>
            <Option type="QString" name="outline_style" value="solid"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;), &quot;id&quot; || '\n' || round(coalesce(&quot;area_ellipsoid_m2&quot;, &quot;area_m2&quot;)) || coalesce(' ± ' || format_number(&quot;sigma_m2&quot;, 1), '') || ' m²', NULL)" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="50" textColor="68,68,68,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="4" polygonPlacementFlags="3" dist="6" distUnits="MM" priority="5"/>
      <rendering drawLabels="1" obstacle="0" obstacleFactor="0.9"/>
    </settings>
  </labeling>
</qgis>
