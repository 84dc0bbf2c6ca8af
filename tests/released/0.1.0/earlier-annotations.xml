<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" layout:required="false" xmlns:render="http://www.sbml.org/sbml/level3/version1/render/version1" render:required="false">
  <model id="kinetics" name="Kinetics" substanceUnits="mole" timeUnits="second" volumeUnits="litre" areaUnits="area" lengthUnits="metre" extentUnits="mole">
    <annotation><a xmlns="urn:lab" />
      <earlierAnnotations xmlns="urn:sbmltools:annotations:1">
        <b xmlns="urn:lab" />
      </earlierAnnotations>
    </annotation><listOfFunctionDefinitions>
      <functionDefinition id="saturation">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda><bvar><ci>x</ci></bvar><apply><divide /><ci>x</ci><apply><plus /><cn>1</cn><ci>x</ci></apply></apply></lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfUnitDefinitions>
      <unitDefinition id="per_second"><listOfUnits><unit kind="second" exponent="-1" scale="0" multiplier="1" /></listOfUnits></unitDefinition>
      <unitDefinition id="area">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1" />
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="2" spatialDimensions="3" constant="true" />
      <compartment id="nucleus" size="0.5" spatialDimensions="3" constant="true" />
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_A" id="A" name="Alpha" compartment="cell" initialConcentration="10" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <notes><p xmlns="http://www.w3.org/1999/xhtml">The substrate.</p></notes>
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#meta_A">
              <bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/CHEBI:17234" /></rdf:Bag></bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species id="B" name="Beta" compartment="cell" initialAmount="3" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species id="C" name="Gamma" compartment="nucleus" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species id="I" name="Blocker" compartment="cell" initialAmount="1" boundaryCondition="true" hasOnlySubstanceUnits="false" constant="false" />
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k1" value="0.25" units="per_second" constant="false" />
      <parameter id="k2" value="4" constant="false" />
      <parameter id="k0" value="7" constant="true" />
      <parameter id="drive" value="1" constant="false" />
    </listOfParameters>
    
    <listOfRules>
      <assignmentRule variable="k1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><cn>5</cn><ci>drive</ci></apply></math>
      </assignmentRule>
      <rateRule variable="drive">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.125</cn></math>
      </rateRule>
    </listOfRules>
    
    <listOfReactions>
      <reaction id="bind" reversible="false" fast="false">
        <listOfReactants><speciesReference species="A" stoichiometry="2" constant="true" /></listOfReactants>
        <listOfProducts><speciesReference species="B" constant="true" stoichiometry="1" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="I" /></listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><divide /><apply><times /><ci>k1</ci><apply><ci>saturation</ci><ci>A</ci></apply></apply><apply><plus /><ci>Ki</ci><ci>I</ci></apply></apply>
          </math>
          <listOfLocalParameters><localParameter id="Ki" value="6" /></listOfLocalParameters>
        </kineticLaw>
      </reaction>
      <reaction id="enter" reversible="true" fast="false">
        <listOfReactants><speciesReference species="B" constant="true" stoichiometry="1" /></listOfReactants>
        <listOfProducts><speciesReference species="C" stoichiometry="3" constant="true" /></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><ci>k2</ci><ci>B</ci></apply></math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="pulse" useValuesFromTriggerTime="true">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><gt /><ci>C</ci><cn>8</cn></apply></math>
        </trigger>
        <delay>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>9</cn></math>
        </delay>
        <listOfEventAssignments>
          <eventAssignment variable="k2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>11</cn></math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <annotation>
        <meaning xmlns="urn:sbmltools:meaning:1">
          <compartment id="nucleus" outside="cell" />
          <layout id="layout" complete="true">
            <glyph id="A_glyph" in="cell_glyph" />
            <glyph id="B_glyph" in="cell_glyph" />
            <glyph id="C_glyph" in="nucleus_glyph" />
            <glyph id="I_glyph" in="cell_glyph" />
          </layout>
        </meaning>
      </annotation>
      <layout:layout layout:id="layout">
        <layout:dimensions layout:width="235" layout:height="383" />
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="cell_glyph" layout:compartment="cell">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="20" />
              <layout:dimensions layout:width="195" layout:height="343" />
            </layout:boundingBox>
          </layout:compartmentGlyph>
          <layout:compartmentGlyph layout:id="nucleus_glyph" layout:compartment="nucleus">
            <layout:boundingBox>
              <layout:position layout:x="104" layout:y="267" />
              <layout:dimensions layout:width="95" layout:height="80" />
            </layout:boundingBox>
          </layout:compartmentGlyph>
        </layout:listOfCompartmentGlyphs>
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="A_glyph" layout:species="A">
            <layout:boundingBox>
              <layout:position layout:x="146.5" layout:y="58" />
              <layout:dimensions layout:width="51" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="B_glyph" layout:species="B">
            <layout:boundingBox>
              <layout:position layout:x="105.5" layout:y="178" />
              <layout:dimensions layout:width="45" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="C_glyph" layout:species="C">
            <layout:boundingBox>
              <layout:position layout:x="120.5" layout:y="305" />
              <layout:dimensions layout:width="63" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="I_glyph" layout:species="I">
            <layout:boundingBox>
              <layout:position layout:x="35.5" layout:y="58" />
              <layout:dimensions layout:width="61" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="bind_glyph" layout:reaction="bind">
            <layout:boundingBox>
              <layout:position layout:x="115" layout:y="115" />
              <layout:dimensions layout:width="8" layout:height="8" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_A_glyph" layout:speciesGlyph="A_glyph" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="CubicBezier">
                      <layout:start layout:x="119" layout:y="119" />
                      <layout:end layout:x="150.920627" layout:y="84" />
                      <layout:basePoint1 layout:x="123.256947" layout:y="107.525562" />
                      <layout:basePoint2 layout:x="133.897156" layout:y="95.858895" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_B_glyph" layout:speciesGlyph="B_glyph" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="CubicBezier">
                      <layout:start layout:x="119" layout:y="119" />
                      <layout:end layout:x="123.067023" layout:y="176.5" />
                      <layout:basePoint1 layout:x="114.033547" layout:y="132.386887" />
                      <layout:basePoint2 layout:x="115.389221" layout:y="151.553553" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_I_glyph" layout:speciesGlyph="I_glyph" layout:role="modifier">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="CubicBezier">
                      <layout:start layout:x="74.517384" layout:y="84" />
                      <layout:end layout:x="111.499534" layout:y="116.217373" />
                      <layout:basePoint1 layout:x="86.533907" layout:y="100.789537" />
                      <layout:basePoint2 layout:x="98.86129" layout:y="111.528661" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="enter_glyph" layout:reaction="enter">
            <layout:boundingBox>
              <layout:position layout:x="145" layout:y="237" />
              <layout:dimensions layout:width="8" layout:height="8" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="enter_glyph_B_glyph" layout:speciesGlyph="B_glyph" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="CubicBezier">
                      <layout:start layout:x="149" layout:y="241" />
                      <layout:end layout:x="135.439064" layout:y="205.5" />
                      <layout:basePoint1 layout:x="146.924158" layout:y="231.641729" />
                      <layout:basePoint2 layout:x="142.403846" layout:y="219.808396" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="enter_glyph_C_glyph" layout:speciesGlyph="C_glyph" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="CubicBezier">
                      <layout:start layout:x="149" layout:y="241" />
                      <layout:end layout:x="152.651817" layout:y="303.5" />
                      <layout:basePoint1 layout:x="152.316012" layout:y="255.949179" />
                      <layout:basePoint2 layout:x="153.533284" layout:y="276.782512" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="cell_glyph_label" layout:graphicalObject="cell_glyph" layout:text="Cell" layout:originOfText="cell">
            <layout:boundingBox>
              <layout:position layout:x="34" layout:y="30" />
              <layout:dimensions layout:width="22.386" layout:height="16" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="nucleus_glyph_label" layout:graphicalObject="nucleus_glyph" layout:text="nucleus" layout:originOfText="nucleus">
            <layout:boundingBox>
              <layout:position layout:x="118" layout:y="277" />
              <layout:dimensions layout:width="44.798" layout:height="16" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="A_glyph_label" layout:graphicalObject="A_glyph" layout:text="Alpha" layout:originOfText="A">
            <layout:boundingBox>
              <layout:position layout:x="146.5" layout:y="58" />
              <layout:dimensions layout:width="51" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="B_glyph_label" layout:graphicalObject="B_glyph" layout:text="Beta" layout:originOfText="B">
            <layout:boundingBox>
              <layout:position layout:x="105.5" layout:y="178" />
              <layout:dimensions layout:width="45" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="C_glyph_label" layout:graphicalObject="C_glyph" layout:text="Gamma" layout:originOfText="C">
            <layout:boundingBox>
              <layout:position layout:x="120.5" layout:y="305" />
              <layout:dimensions layout:width="63" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="I_glyph_label" layout:graphicalObject="I_glyph" layout:text="Blocker" layout:originOfText="I">
            <layout:boundingBox>
              <layout:position layout:x="35.5" layout:y="58" />
              <layout:dimensions layout:width="61" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
        <render:listOfRenderInformation render:versionMajor="1" render:versionMinor="0">
          <render:renderInformation render:id="arranged" render:programName="SbmlTools">
            <render:listOfLineEndings>
              <render:lineEnding render:id="SbmlTools_product" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-9" layout:y="-3.375" />
                  <layout:dimensions layout:width="9" layout:height="6.75" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#37424e">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="9" render:y="3.375" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="6.75" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="SbmlTools_modulation" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-10.8" layout:y="-4.05" />
                  <layout:dimensions layout:width="10.8" layout:height="8.1" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="10.8" render:y="4.05" />
                      <render:element xsi:type="RenderPoint" render:x="5.4" render:y="8.1" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="4.05" />
                      <render:element xsi:type="RenderPoint" render:x="5.4" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
            </render:listOfLineEndings>
            <render:listOfStyles>
              <render:style render:id="arranged_style1" render:idList="cell_glyph nucleus_glyph">
                <render:g render:stroke="#9aa7b3" render:stroke-width="2" render:fill="#7f9cb814">
                  <render:rectangle render:x="0" render:y="0" render:width="100%" render:height="100%" render:rx="12" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style2" render:idList="cell_glyph_label nucleus_glyph_label">
                <render:g render:stroke="#5a6672" render:font-family="sans-serif" render:font-size="13" render:font-style="italic" render:text-anchor="start" render:vtext-anchor="top" />
              </render:style>
              <render:style render:id="arranged_style3" render:idList="A_glyph">
                <render:g render:stroke="#44719f" render:stroke-width="1.25" render:fill="#dfecf9">
                  <render:rectangle render:x="0" render:y="0" render:width="51" render:height="26" render:rx="6.5" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style4" render:idList="A_glyph_label B_glyph_label C_glyph_label I_glyph_label">
                <render:g render:stroke="#1b2430" render:font-family="sans-serif" render:font-size="12" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="arranged_style5" render:idList="B_glyph">
                <render:g render:stroke="#44719f" render:stroke-width="1.25" render:fill="#dfecf9">
                  <render:rectangle render:x="0" render:y="0" render:width="45" render:height="26" render:rx="6.5" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style6" render:idList="C_glyph">
                <render:g render:stroke="#44719f" render:stroke-width="1.25" render:fill="#dfecf9">
                  <render:rectangle render:x="0" render:y="0" render:width="63" render:height="26" render:rx="6.5" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style7" render:idList="I_glyph">
                <render:g render:stroke="#44719f" render:stroke-width="1.25" render:fill="#dfecf9">
                  <render:rectangle render:x="0" render:y="0" render:width="61" render:height="26" render:rx="6.5" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style8" render:idList="bind_glyph enter_glyph">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:stroke-dasharray="0" render:fill="#ffffff" render:startHead="none" render:endHead="none">
                  <render:rectangle render:x="0" render:y="0" render:width="100%" render:height="100%" />
                </render:g>
              </render:style>
              <render:style render:id="arranged_style9" render:idList="bind_glyph_A_glyph">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:stroke-dasharray="0" render:startHead="none" />
              </render:style>
              <render:style render:id="arranged_style10" render:idList="bind_glyph_B_glyph enter_glyph_B_glyph enter_glyph_C_glyph">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:stroke-dasharray="0" render:startHead="none" render:endHead="SbmlTools_product" />
              </render:style>
              <render:style render:id="arranged_style11" render:idList="bind_glyph_I_glyph">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:stroke-dasharray="0" render:startHead="none" render:endHead="SbmlTools_modulation" />
              </render:style>
            </render:listOfStyles>
          </render:renderInformation>
        </render:listOfRenderInformation>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
