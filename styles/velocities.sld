<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>velocities</Name>
    <UserStyle>
      <Name>velocities</Name>
      <FeatureTypeStyle>
        <Rule>
          <Name>still</Name>
          <Title>No trend</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>symbol</ogc:PropertyName><ogc:Literal>still</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill>
                  <CssParameter name="fill">#6e6e6e</CssParameter>
                </Fill>
                <Stroke>
                  <CssParameter name="stroke">#6e6e6e</CssParameter>
                  <CssParameter name="stroke-width">0.4</CssParameter>
                </Stroke>
              </Mark>
              <Size>1</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Name>moving</Name>
          <Title>Moving steadily</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>symbol</ogc:PropertyName><ogc:Literal>moving</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>circle</WellKnownName>
                <Fill>
                  <CssParameter name="fill">#ffffff</CssParameter>
                  <CssParameter name="fill-opacity">0</CssParameter>
                </Fill>
                <Stroke>
                  <CssParameter name="stroke">#6e6e6e</CssParameter>
                  <CssParameter name="stroke-width">0.5</CssParameter>
                </Stroke>
              </Mark>
              <Size>14</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
        <Rule>
          <Name>unsteady</Name>
          <Title>Moving, but not steadily</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>symbol</ogc:PropertyName><ogc:Literal>unsteady</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>square</WellKnownName>
                <Fill>
                  <CssParameter name="fill">#ffffff</CssParameter>
                  <CssParameter name="fill-opacity">0</CssParameter>
                </Fill>
                <Stroke>
                  <CssParameter name="stroke">#6e6e6e</CssParameter>
                  <CssParameter name="stroke-width">0.5</CssParameter>
                </Stroke>
              </Mark>
              <Size>14</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
