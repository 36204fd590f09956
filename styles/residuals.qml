<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="residuals">
      <rule key="outlier" symbol="0" label="Outlier" filter="&quot;symbol&quot; = 'outlier' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="excluded" symbol="1" label="Outlier, left out" filter="&quot;symbol&quot; = 'excluded' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="weak" symbol="2" label="Hardly checked" filter="&quot;symbol&quot; = 'weak' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="planned" symbol="3" label="Planned observation" filter="&quot;symbol&quot; = 'planned' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
      <rule key="sight" symbol="4" label="Observation" filter="&quot;symbol&quot; = 'sight' AND coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;)"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer pass="5" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,255,255,255"/>
            <Option type="QString" name="line_width" value="1.5"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
        <layer pass="5" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="204,0,119,255"/>
            <Option type="QString" name="line_width" value="0.9"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer pass="4" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="204,0,119,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line">
        <layer pass="3" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,159,0,255"/>
            <Option type="QString" name="line_width" value="0.45"/>
            <Option type="QString" name="line_style" value="dash"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line">
        <layer pass="2" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="140,140,140,255"/>
            <Option type="QString" name="line_width" value="0.2"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line">
        <layer pass="1" class="SimpleLine">
          <Option type="Map">
            <Option type="QString" name="line_color" value="212,212,212,255"/>
            <Option type="QString" name="line_width" value="0.1"/>
            <Option type="QString" name="line_style" value="solid"/>
            <Option type="QString" name="capstyle" value="flat"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fieldName="if(coalesce(&quot;epoch&quot; = @osnowa_epoch, &quot;latest&quot;) AND &quot;symbol&quot; IN ('outlier', 'excluded'), format_number(&quot;residual&quot;, 1) || ' ' || &quot;unit&quot;, NULL)" fontFamily="Arial" fontSize="8" fontSizeUnit="Point" fontWeight="75" textColor="204,0,119,255" textOpacity="1">
        <families><family name="Arial"/><family name="Liberation Sans"/><family name="DejaVu Sans"/></families>
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9" bufferJoinStyle="128"/>
      </text-style>
      <text-format/>
      <placement placement="2" placementFlags="10" dist="1" distUnits="MM" priority="10"/>
      <rendering drawLabels="1" obstacle="0" obstacleFactor="0.9"/>
    </settings>
  </labeling>
</qgis>
