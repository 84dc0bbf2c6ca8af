<?xml version="1.0" encoding="UTF-8"?>
<sbml level="3" version="1" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" layout:required="false" xmlns:render="http://www.sbml.org/sbml/level3/version1/render/version1" render:required="false" xmlns="http://www.sbml.org/sbml/level3/version1/core">
  <model id="map" substanceUnits="mole" timeUnits="second" volumeUnits="litre" areaUnits="area" lengthUnits="metre" extentUnits="mole">
    <listOfUnitDefinitions>
      <unitDefinition id="area">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1" />
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="default" size="1" spatialDimensions="3" constant="true" />
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="A" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false" />
      <species id="B" name="B" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false" />
    </listOfSpecies>
    <listOfReactions>
      <reaction id="r" sboTerm="SBO:0000176" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="A" constant="true" stoichiometry="1" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" constant="true" stoichiometry="1" />
        </listOfProducts>
      </reaction>
    </listOfReactions>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <annotation>
        <meaning xmlns="urn:sbmltools:meaning:1">
          <species id="A">
            <entity class="Protein" />
          </species>
          <species id="B">
            <entity class="Protein" />
          </species>
          <reaction id="r" type="StateTransition" />
          <layout id="map_2" complete="true" />
        </meaning>
      </annotation>
      <layout:layout layout:id="map_2">
        <layout:dimensions layout:width="320" layout:height="140" />
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="A_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="A">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="100" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="B_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="B">
            <layout:boundingBox>
              <layout:position layout:x="240" layout:y="100" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="r_2" sboTerm="SBO:0000176" render:objectRole="state_transition" layout:reaction="r">
            <layout:boundingBox>
              <layout:position layout:x="160" layout:y="110" />
              <layout:dimensions layout:width="20" layout:height="20" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="in" layout:speciesGlyph="A_2" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="150" layout:y="120" />
                      <layout:end layout:x="100" layout:y="120" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="out" layout:speciesGlyph="B_2" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="190" layout:y="120" />
                      <layout:end layout:x="240" layout:y="120" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="A_label" layout:graphicalObject="A_2" layout:text="A" layout:originOfText="A">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="100" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="B_label" layout:graphicalObject="B_2" layout:text="B" layout:originOfText="B">
            <layout:boundingBox>
              <layout:position layout:x="240" layout:y="100" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
        <render:listOfRenderInformation render:versionMajor="1" render:versionMinor="0">
          <render:renderInformation render:id="map_style" render:programName="SbmlTools">
            <render:listOfLineEndings>
              <render:lineEnding render:id="sbgn_production" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-10" layout:y="-5" />
                  <layout:dimensions layout:width="10" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="9" render:y="5" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="9.25" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0.75" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
            </render:listOfLineEndings>
            <render:listOfStyles>
              <render:style render:id="map_style_style1" render:idList="A_2 B_2">
                <render:g render:stroke="#222222" render:stroke-width="1.25" render:fill="#ffffff">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="40" render:rx="10" />
                </render:g>
              </render:style>
              <render:style render:id="map_style_style2" render:idList="A_label B_label">
                <render:g render:stroke="#222222" render:font-family="sans-serif" render:font-size="12" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="map_style_style3" render:idList="r_2">
                <render:g render:stroke="#222222" render:stroke-width="1.25" render:fill="#ffffff">
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="10" render:y="10" />
                      <render:element xsi:type="RenderPoint" render:x="-10" render:y="10" />
                    </render:listOfElements>
                  </render:curve>
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="10" render:y="10" />
                      <render:element xsi:type="RenderPoint" render:x="30" render:y="10" />
                    </render:listOfElements>
                  </render:curve>
                  <render:rectangle render:x="0" render:y="0" render:width="20" render:height="20" />
                </render:g>
              </render:style>
              <render:style render:id="map_style_style4" render:idList="in">
                <render:g render:stroke="#222222" render:stroke-width="1.25" render:fill="#222222" />
              </render:style>
              <render:style render:id="map_style_style5" render:idList="out">
                <render:g render:stroke="#222222" render:stroke-width="1.25" render:fill="#222222" render:endHead="sbgn_production" />
              </render:style>
            </render:listOfStyles>
          </render:renderInformation>
        </render:listOfRenderInformation>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
