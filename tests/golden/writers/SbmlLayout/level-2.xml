<?xml version="1.0" encoding="UTF-8"?>
<sbml level="2" version="4" xmlns="http://www.sbml.org/sbml/level2/version4">
  <model id="map">
    <annotation>
      <listOfLayouts xmlns="http://projects.eml.org/bcb/sbml/level2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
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
        <layout id="map_2" xmlns:render="http://projects.eml.org/bcb/sbml/render/level2">
          <annotation>
            <listOfRenderInformation xmlns="http://projects.eml.org/bcb/sbml/render/level2" versionMajor="1" versionMinor="0">
              <renderInformation id="map_style" programName="SbmlTools">
                <listOfLineEndings>
                  <lineEnding id="sbgn_production" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-10" y="-5" />
                      <dimensions width="10" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="9" y="5" />
                          <element xsi:type="RenderPoint" x="0" y="9.25" />
                          <element xsi:type="RenderPoint" x="0" y="0.75" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </lineEnding>
                </listOfLineEndings>
                <listOfStyles>
                  <style id="map_style_style1" idList="A_2 B_2">
                    <g stroke="#222222" stroke-width="1.25" fill="#ffffff">
                      <rectangle x="0" y="0" width="80" height="40" rx="10" />
                    </g>
                  </style>
                  <style id="map_style_style2" idList="A_label B_label">
                    <g stroke="#222222" font-family="sans-serif" font-size="12" text-anchor="middle" vtext-anchor="middle" />
                  </style>
                  <style id="map_style_style3" idList="r_2">
                    <g stroke="#222222" stroke-width="1.25" fill="#ffffff">
                      <curve>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="10" y="10" />
                          <element xsi:type="RenderPoint" x="-10" y="10" />
                        </listOfElements>
                      </curve>
                      <curve>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="10" y="10" />
                          <element xsi:type="RenderPoint" x="30" y="10" />
                        </listOfElements>
                      </curve>
                      <rectangle x="0" y="0" width="20" height="20" />
                    </g>
                  </style>
                  <style id="map_style_style4" idList="in">
                    <g stroke="#222222" stroke-width="1.25" fill="#222222" />
                  </style>
                  <style id="map_style_style5" idList="out">
                    <g stroke="#222222" stroke-width="1.25" fill="#222222" endHead="sbgn_production" />
                  </style>
                </listOfStyles>
              </renderInformation>
            </listOfRenderInformation>
          </annotation>
          <dimensions width="320" height="140" />
          <listOfSpeciesGlyphs>
            <speciesGlyph id="A_2" sboTerm="SBO:0000252" render:objectRole="protein" species="A">
              <boundingBox>
                <position x="20" y="100" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="B_2" sboTerm="SBO:0000252" render:objectRole="protein" species="B">
              <boundingBox>
                <position x="240" y="100" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
          </listOfSpeciesGlyphs>
          <listOfReactionGlyphs>
            <reactionGlyph id="r_2" sboTerm="SBO:0000176" render:objectRole="state_transition" reaction="r">
              <boundingBox>
                <position x="160" y="110" />
                <dimensions width="20" height="20" />
              </boundingBox>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="in" speciesGlyph="A_2" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="150" y="120" />
                        <end x="100" y="120" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="out" speciesGlyph="B_2" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="190" y="120" />
                        <end x="240" y="120" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
          </listOfReactionGlyphs>
          <listOfTextGlyphs>
            <textGlyph id="A_label" graphicalObject="A_2" text="A" originOfText="A">
              <boundingBox>
                <position x="20" y="100" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="B_label" graphicalObject="B_2" text="B" originOfText="B">
              <boundingBox>
                <position x="240" y="100" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
          </listOfTextGlyphs>
        </layout>
      </listOfLayouts>
    </annotation>
    <listOfCompartments>
      <compartment id="default" size="1" />
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="A" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false" />
      <species id="B" name="B" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false" />
    </listOfSpecies>
    <listOfReactions>
      <reaction id="r" sboTerm="SBO:0000176" reversible="false">
        <listOfReactants>
          <speciesReference species="A" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" />
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
