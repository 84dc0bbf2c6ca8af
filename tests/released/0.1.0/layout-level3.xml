<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" level="3" version="1" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" layout:required="false" xmlns:render="http://www.sbml.org/sbml/level3/version1/render/version1" render:required="false">
  <model id="signalling" substanceUnits="mole" timeUnits="second" volumeUnits="litre" areaUnits="area" lengthUnits="metre" extentUnits="mole">
    <listOfUnitDefinitions>
      <unitDefinition id="area">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1" />
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="1" spatialDimensions="3" constant="true" />
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_K" id="K" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <rdf:RDF><rdf:Description rdf:about="#meta_K"><bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/uniprot/P28482" /></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_KP" id="KP" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_KK" id="KK" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_E" id="E" name="Enzyme" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_D" id="D" name="Drug" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_ATP" id="ATP" name="ATP" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_ADP" id="ADP" name="ADP" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_R" id="R" name="Receptor" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_X" id="X" name="Signal_space_complex" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_G" id="G" name="Target" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_M" id="M" name="Target" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
      <species metaid="meta_Y" id="Y" name="Growth" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false" />
    </listOfSpecies>
    <listOfReactions>
      <reaction id="activate" reversible="false" fast="false">
        <listOfReactants><speciesReference species="K" constant="true" stoichiometry="1" /><speciesReference species="ATP" constant="true" stoichiometry="1" /></listOfReactants>
        <listOfProducts><speciesReference species="KP" constant="true" stoichiometry="1" /><speciesReference species="ADP" constant="true" stoichiometry="1" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="E" /><modifierSpeciesReference species="D" /></listOfModifiers>
        <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><ci>E</ci><ci>K</ci></apply></math></kineticLaw>
      </reaction>
      <reaction id="pair" reversible="true" fast="false">
        <listOfReactants><speciesReference species="KP" stoichiometry="2" constant="true" /></listOfReactants>
        <listOfProducts><speciesReference species="KK" constant="true" stoichiometry="1" /></listOfProducts>
      </reaction>
      <reaction id="bind" reversible="false" fast="false">
        <listOfReactants><speciesReference species="KK" constant="true" stoichiometry="1" /><speciesReference species="R" constant="true" stoichiometry="1" /></listOfReactants>
        <listOfProducts><speciesReference species="X" constant="true" stoichiometry="1" /></listOfProducts>
      </reaction>
      <reaction id="transcribe" reversible="false" fast="false">
        <listOfReactants><speciesReference species="G" constant="true" stoichiometry="1" /></listOfReactants>
        <listOfProducts><speciesReference species="M" constant="true" stoichiometry="1" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="KP" /><modifierSpeciesReference species="ADP" /></listOfModifiers>
      </reaction>
      <reaction id="arrest" reversible="false" fast="false">
        <listOfReactants><speciesReference species="X" constant="true" stoichiometry="1" /></listOfReactants>
        <listOfProducts><speciesReference species="Y" constant="true" stoichiometry="1" /></listOfProducts>
      </reaction>
    </listOfReactions>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <annotation>
        <meaning xmlns="urn:sbmltools:meaning:1">
          <molecule key="1" id="p_K" name="Kinase" />
          <molecule key="2" id="p_E" name="Enzyme" />
          <molecule key="3" id="p_R" name="Receptor" />
          <molecule key="4" id="g_T" name="Target" />
          <molecule key="5" id="r_T" name="Target" />
          <species id="K">
            <entity class="Protein" molecule="1">
              <residue id="rs1" name="Y187" state="Empty" angle="2.4" />
            </entity>
          </species>
          <species id="KP">
            <entity class="Protein" molecule="1">
              <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
            </entity>
          </species>
          <species id="KK">
            <entity class="Protein" molecule="1" multimer="2">
              <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
            </entity>
          </species>
          <species id="E">
            <entity class="Protein" molecule="2" />
          </species>
          <species id="D">
            <entity class="Drug" />
          </species>
          <species id="ATP">
            <entity class="SimpleMolecule" />
          </species>
          <species id="ADP">
            <entity class="SimpleMolecule" />
          </species>
          <species id="R">
            <entity class="Protein" molecule="3" proteinType="Receptor" />
          </species>
          <species id="X" name="Signal complex" for="Signal_space_complex">
            <entity class="Complex" />
          </species>
          <species id="G">
            <entity class="Gene" molecule="4" />
          </species>
          <species id="M">
            <entity class="Rna" molecule="5" />
          </species>
          <species id="Y">
            <entity class="Phenotype" />
          </species>
          <member id="X_K" complex="X" name="Kinase">
            <entity class="Protein" molecule="1" multimer="2">
              <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
            </entity>
          </member>
          <member id="X_R" complex="X" name="Receptor">
            <entity class="Protein" molecule="3" proteinType="Receptor" />
          </member>
          <reaction id="activate" type="StateTransition">
            <modifier species="E" effect="Catalysis" />
            <modifier species="D" effect="Inhibition" />
          </reaction>
          <reaction id="pair" type="StateTransition" />
          <reaction id="bind" type="HeterodimerAssociation" />
          <reaction id="transcribe" type="Transcription">
            <modifier species="KP" effect="Trigger" />
            <modifier species="ADP" effect="Trigger" />
          </reaction>
          <reaction id="arrest" type="NegativeInfluence" />
          <layout id="cd_map" complete="true">
            <glyph id="a_cell" wall="12" innerLine="1" />
            <glyph id="a_X" in="a_cell" />
            <glyph id="a_K" in="a_cell" />
            <glyph id="a_KP" in="a_cell" active="true" />
            <glyph id="a_KK" in="a_cell" />
            <glyph id="a_E" in="a_cell" />
            <glyph id="a_D" in="a_cell" />
            <glyph id="a_ATP" in="a_cell" />
            <glyph id="a_ADP" in="a_cell" />
            <glyph id="a_R" in="a_cell" />
            <glyph id="a_X_K" shows="X_K" in="a_X" />
            <glyph id="a_X_R" shows="X_R" in="a_X" />
            <glyph id="a_G" in="a_cell" />
            <glyph id="a_M" in="a_cell" />
            <glyph id="a_Y" in="a_cell" />
            <glyph id="activate_glyph_a_E" interaction="Catalysis" />
            <glyph id="activate_glyph_a_D" interaction="Inhibition" />
            <glyph id="transcribe_gate" gate="And" />
            <glyph id="transcribe_gate_link" interaction="Trigger" />
            <glyph id="transcribe_glyph_a_KP" via="transcribe_gate" interaction="Trigger" />
            <glyph id="transcribe_glyph_a_ADP" via="transcribe_gate" interaction="Trigger" />
            <glyph id="arrest_glyph_a_X" interaction="NegativeInfluence" />
            <glyph id="arrest_glyph_a_Y" interaction="NegativeInfluence" />
          </layout>
        </meaning>
      </annotation>
      <layout:layout layout:id="cd_map">
        <layout:dimensions layout:width="860" layout:height="580" />
        <layout:listOfCompartmentGlyphs>
          <layout:compartmentGlyph layout:id="a_cell" sboTerm="SBO:0000290" layout:compartment="cell">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="20" />
              <layout:dimensions layout:width="820" layout:height="540" />
            </layout:boundingBox>
          </layout:compartmentGlyph>
        </layout:listOfCompartmentGlyphs>
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="a_X" sboTerm="SBO:0000253" render:objectRole="complex" layout:species="X">
            <layout:boundingBox>
              <layout:position layout:x="620" layout:y="380" />
              <layout:dimensions layout:width="120" layout:height="140" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_K" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="K">
            <layout:boundingBox>
              <layout:position layout:x="60" layout:y="140" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_KP" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="KP">
            <layout:boundingBox>
              <layout:position layout:x="340" layout:y="140" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_KK" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="KK">
            <layout:boundingBox>
              <layout:position layout:x="580" layout:y="140" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_E" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="E">
            <layout:boundingBox>
              <layout:position layout:x="140" layout:y="50" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_D" sboTerm="SBO:0000298" render:objectRole="drug" layout:species="D">
            <layout:boundingBox>
              <layout:position layout:x="270" layout:y="50" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_ATP" sboTerm="SBO:0000247" render:objectRole="simple_molecule" layout:species="ATP">
            <layout:boundingBox>
              <layout:position layout:x="120" layout:y="220" />
              <layout:dimensions layout:width="60" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_ADP" sboTerm="SBO:0000247" render:objectRole="simple_molecule" layout:species="ADP">
            <layout:boundingBox>
              <layout:position layout:x="290" layout:y="220" />
              <layout:dimensions layout:width="60" layout:height="26" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_R" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="R">
            <layout:boundingBox>
              <layout:position layout:x="720" layout:y="250" />
              <layout:dimensions layout:width="80" layout:height="50" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_X_K" sboTerm="SBO:0000252" render:objectRole="protein">
            <layout:boundingBox>
              <layout:position layout:x="640" layout:y="395" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_X_R" sboTerm="SBO:0000252" render:objectRole="protein">
            <layout:boundingBox>
              <layout:position layout:x="640" layout:y="450" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_G" sboTerm="SBO:0000243" render:objectRole="gene" layout:species="G">
            <layout:boundingBox>
              <layout:position layout:x="60" layout:y="440" />
              <layout:dimensions layout:width="70" layout:height="25" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_M" sboTerm="SBO:0000250" render:objectRole="rna" layout:species="M">
            <layout:boundingBox>
              <layout:position layout:x="340" layout:y="440" />
              <layout:dimensions layout:width="90" layout:height="25" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="a_Y" sboTerm="SBO:0000358" render:objectRole="phenotype" layout:species="Y">
            <layout:boundingBox>
              <layout:position layout:x="460" layout:y="300" />
              <layout:dimensions layout:width="100" layout:height="34" />
            </layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="activate_glyph" sboTerm="SBO:0000176" render:objectRole="state_transition" layout:reaction="activate">
            <layout:boundingBox>
              <layout:position layout:x="233" layout:y="155" />
              <layout:dimensions layout:width="10" layout:height="10" />
            </layout:boundingBox>
            <layout:curve>
              <layout:listOfCurveSegments>
                <layout:curveSegment xsi:type="LineSegment">
                  <layout:start layout:x="233" layout:y="160" />
                  <layout:end layout:x="243" layout:y="160" />
                </layout:curveSegment>
              </layout:listOfCurveSegments>
            </layout:curve>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_K" layout:speciesGlyph="a_K" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="233" layout:y="160" />
                      <layout:end layout:x="140" layout:y="160" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_KP" layout:speciesGlyph="a_KP" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="243" layout:y="160" />
                      <layout:end layout:x="336" layout:y="160" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_ATP" layout:speciesGlyph="a_ATP" layout:role="sidesubstrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="213.5" layout:y="160" />
                      <layout:end layout:x="189.05" layout:y="202.85" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="189.05" layout:y="202.85" />
                      <layout:end layout:x="164.682975" layout:y="221.663465" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_ADP" layout:speciesGlyph="a_ADP" layout:role="sideproduct">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="262.5" layout:y="160" />
                      <layout:end layout:x="310.309224" layout:y="220.696928" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_E" sboTerm="SBO:0000013" render:objectRole="catalysis" layout:speciesGlyph="a_E" layout:role="modifier">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="187.531381" layout:y="90" />
                      <layout:end layout:x="198" layout:y="117.8" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="198" layout:y="117.8" />
                      <layout:end layout:x="231.972136" layout:y="153.907528" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="activate_glyph_a_D" sboTerm="SBO:0000020" render:objectRole="inhibition" layout:speciesGlyph="a_D" layout:role="inhibitor">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="293.058824" layout:y="90" />
                      <layout:end layout:x="239.939034" layout:y="152.710863" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="pair_glyph" sboTerm="SBO:0000176" render:objectRole="state_transition" layout:reaction="pair">
            <layout:boundingBox>
              <layout:position layout:x="495" layout:y="107" />
              <layout:dimensions layout:width="10" layout:height="10" />
            </layout:boundingBox>
            <layout:curve>
              <layout:listOfCurveSegments>
                <layout:curveSegment xsi:type="LineSegment">
                  <layout:start layout:x="495" layout:y="112" />
                  <layout:end layout:x="505" layout:y="112" />
                </layout:curveSegment>
              </layout:listOfCurveSegments>
            </layout:curve>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="pair_glyph_a_KP" layout:speciesGlyph="a_KP" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="495" layout:y="112" />
                      <layout:end layout:x="452" layout:y="112" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="452" layout:y="112" />
                      <layout:end layout:x="416" layout:y="136" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="pair_glyph_a_KK" layout:speciesGlyph="a_KK" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="505" layout:y="112" />
                      <layout:end layout:x="548" layout:y="112" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="548" layout:y="112" />
                      <layout:end layout:x="579.450592" layout:y="132.967061" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="bind_glyph" sboTerm="SBO:0000177" render:objectRole="heterodimer_association" layout:reaction="bind">
            <layout:boundingBox>
              <layout:position layout:x="672.123631" layout:y="330.125" />
              <layout:dimensions layout:width="10" layout:height="10" />
            </layout:boundingBox>
            <layout:curve>
              <layout:listOfCurveSegments>
                <layout:curveSegment xsi:type="LineSegment">
                  <layout:start layout:x="676" layout:y="290.25" />
                  <layout:end layout:x="677.248787" layout:y="340.123433" />
                </layout:curveSegment>
              </layout:listOfCurveSegments>
            </layout:curve>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_a_KK" layout:speciesGlyph="a_KK" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="676" layout:y="290.25" />
                      <layout:end layout:x="628.598848" layout:y="180" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_a_R" layout:speciesGlyph="a_R" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="676" layout:y="290.25" />
                      <layout:end layout:x="720" layout:y="282.261905" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="bind_glyph_a_X" layout:speciesGlyph="a_X" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="677.248787" layout:y="340.123433" />
                      <layout:end layout:x="678.247261" layout:y="380" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="transcribe_glyph" sboTerm="SBO:0000183" render:objectRole="transcription" layout:reaction="transcribe">
            <layout:boundingBox>
              <layout:position layout:x="236.25" layout:y="447.5" />
              <layout:dimensions layout:width="10" layout:height="10" />
            </layout:boundingBox>
            <layout:curve>
              <layout:listOfCurveSegments>
                <layout:curveSegment xsi:type="LineSegment">
                  <layout:start layout:x="236.25" layout:y="452.5" />
                  <layout:end layout:x="246.25" layout:y="452.5" />
                </layout:curveSegment>
              </layout:listOfCurveSegments>
            </layout:curve>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="transcribe_glyph_a_G" layout:speciesGlyph="a_G" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="236.25" layout:y="452.5" />
                      <layout:end layout:x="130" layout:y="452.5" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="transcribe_glyph_a_M" layout:speciesGlyph="a_M" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="246.25" layout:y="452.5" />
                      <layout:end layout:x="352.5" layout:y="452.5" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="transcribe_glyph_a_KP" sboTerm="SBO:0000461" render:objectRole="trigger" layout:speciesGlyph="a_KP" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="368.705882" layout:y="184" />
                      <layout:end layout:x="302.554782" layout:y="324.571088" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="transcribe_glyph_a_ADP" sboTerm="SBO:0000461" render:objectRole="trigger" layout:speciesGlyph="a_ADP" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="317.330223" layout:y="245.94842" />
                      <layout:end layout:x="301.211627" layout:y="324.12361" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="arrest_glyph" sboTerm="SBO:0000169" render:objectRole="negative_influence" layout:reaction="arrest">
            <layout:boundingBox>
              <layout:position layout:x="570.864662" layout:y="363.529412" />
              <layout:dimensions layout:width="10" layout:height="10" />
            </layout:boundingBox>
            <layout:curve>
              <layout:listOfCurveSegments>
                <layout:curveSegment xsi:type="LineSegment">
                  <layout:start layout:x="579.802675" layout:y="371.610328" />
                  <layout:end layout:x="571.926648" layout:y="365.448495" />
                </layout:curveSegment>
              </layout:listOfCurveSegments>
            </layout:curve>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="arrest_glyph_a_X" render:objectRole="negative_influence" layout:speciesGlyph="a_X" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="579.802675" layout:y="371.610328" />
                      <layout:end layout:x="620" layout:y="403.058824" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="arrest_glyph_a_Y" render:objectRole="negative_influence" layout:speciesGlyph="a_Y" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="571.926648" layout:y="365.448495" />
                      <layout:end layout:x="534.092132" layout:y="335.84855" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="a_cell_label" layout:graphicalObject="a_cell" layout:text="Cell" layout:originOfText="cell">
            <layout:boundingBox>
              <layout:position layout:x="50" layout:y="525.9" />
              <layout:dimensions layout:width="20.664" layout:height="12" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_X_label" layout:graphicalObject="a_X" layout:text="Signal complex" layout:originOfText="X">
            <layout:boundingBox>
              <layout:position layout:x="620" layout:y="502" />
              <layout:dimensions layout:width="120" layout:height="18" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_K_label" layout:graphicalObject="a_K" layout:text="Kinase" layout:originOfText="K">
            <layout:boundingBox>
              <layout:position layout:x="60" layout:y="140" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_KP_label" layout:graphicalObject="a_KP" layout:text="Kinase" layout:originOfText="KP">
            <layout:boundingBox>
              <layout:position layout:x="340" layout:y="140" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_KK_label" layout:graphicalObject="a_KK" layout:text="Kinase" layout:originOfText="KK">
            <layout:boundingBox>
              <layout:position layout:x="580" layout:y="140" />
              <layout:dimensions layout:width="74" layout:height="34" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_E_label" layout:graphicalObject="a_E" layout:text="Enzyme" layout:originOfText="E">
            <layout:boundingBox>
              <layout:position layout:x="140" layout:y="50" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_D_label" layout:graphicalObject="a_D" layout:text="Drug" layout:originOfText="D">
            <layout:boundingBox>
              <layout:position layout:x="270" layout:y="50" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_ATP_label" layout:graphicalObject="a_ATP" layout:text="ATP" layout:originOfText="ATP">
            <layout:boundingBox>
              <layout:position layout:x="120" layout:y="220" />
              <layout:dimensions layout:width="60" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_ADP_label" layout:graphicalObject="a_ADP" layout:text="ADP" layout:originOfText="ADP">
            <layout:boundingBox>
              <layout:position layout:x="290" layout:y="220" />
              <layout:dimensions layout:width="60" layout:height="26" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_R_label" layout:graphicalObject="a_R" layout:text="Receptor" layout:originOfText="R">
            <layout:boundingBox>
              <layout:position layout:x="720" layout:y="250" />
              <layout:dimensions layout:width="80" layout:height="50" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_X_K_label" layout:graphicalObject="a_X_K" layout:text="Kinase">
            <layout:boundingBox>
              <layout:position layout:x="640" layout:y="395" />
              <layout:dimensions layout:width="74" layout:height="34" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_X_R_label" layout:graphicalObject="a_X_R" layout:text="Receptor">
            <layout:boundingBox>
              <layout:position layout:x="640" layout:y="450" />
              <layout:dimensions layout:width="80" layout:height="40" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_G_label" layout:graphicalObject="a_G" layout:text="Target" layout:originOfText="G">
            <layout:boundingBox>
              <layout:position layout:x="60" layout:y="440" />
              <layout:dimensions layout:width="70" layout:height="25" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_M_label" layout:graphicalObject="a_M" layout:text="Target" layout:originOfText="M">
            <layout:boundingBox>
              <layout:position layout:x="340" layout:y="440" />
              <layout:dimensions layout:width="90" layout:height="25" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="a_Y_label" layout:graphicalObject="a_Y" layout:text="Growth" layout:originOfText="Y">
            <layout:boundingBox>
              <layout:position layout:x="460" layout:y="300" />
              <layout:dimensions layout:width="100" layout:height="34" />
            </layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
        <layout:listOfAdditionalGraphicalObjects>
          <layout:generalGlyph layout:id="transcribe_gate" sboTerm="SBO:0000173" render:objectRole="and">
            <layout:boundingBox>
              <layout:position layout:x="294" layout:y="324" />
              <layout:dimensions layout:width="12" layout:height="12" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="transcribe_gate_link" sboTerm="SBO:0000461" render:objectRole="trigger" layout:glyph="transcribe_glyph" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="297.316718" layout:y="335.366563" />
                      <layout:end layout:x="241.25" layout:y="447.5" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
        </layout:listOfAdditionalGraphicalObjects>
        <render:listOfRenderInformation render:versionMajor="1" render:versionMinor="0">
          <render:renderInformation render:id="cd_style" render:programName="SbmlTools">
            <render:listOfLineEndings>
              <render:lineEnding render:id="cd_process" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-10" layout:y="-5" />
                  <layout:dimensions layout:width="10" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:rectangle render:x="0" render:y="0" render:width="10" render:height="10" />
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_product" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-22" layout:y="-5" />
                  <layout:dimensions layout:width="22" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="20.5" render:y="5" />
                      <render:element xsi:type="RenderPoint" render:x="7.5" render:y="9.3" />
                      <render:element xsi:type="RenderPoint" render:x="7.5" render:y="0.7" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_catalysis" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-22" layout:y="-5" />
                  <layout:dimensions layout:width="22" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:ellipse render:cx="19" render:cy="5" render:rx="3" render:ry="3" />
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_inhibition" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-22" layout:y="-5" />
                  <layout:dimensions layout:width="22" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="22" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="22" render:y="10" />
                    </render:listOfElements>
                  </render:curve>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_association" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-3" layout:y="-3" />
                  <layout:dimensions layout:width="6" layout:height="6" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:ellipse render:cx="3" render:cy="3" render:rx="3" render:ry="3" />
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_trigger" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-22" layout:y="-5" />
                  <layout:dimensions layout:width="22" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="22" render:y="5" />
                      <render:element xsi:type="RenderPoint" render:x="7" render:y="10" />
                      <render:element xsi:type="RenderPoint" render:x="7" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="2" render:y="0.5" />
                      <render:element xsi:type="RenderPoint" render:x="2" render:y="9.5" />
                    </render:listOfElements>
                  </render:curve>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="cd_negative" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-22" layout:y="-5" />
                  <layout:dimensions layout:width="22" layout:height="10" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:curve render:stroke-width="3">
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="22" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="22" render:y="10" />
                    </render:listOfElements>
                  </render:curve>
                </render:g>
              </render:lineEnding>
            </render:listOfLineEndings>
            <render:listOfStyles>
              <render:style render:id="cd_style_style1" render:idList="a_cell">
                <render:g render:stroke="#cccc00" render:stroke-width="2" render:fill="none">
                  <render:polygon render:stroke-width="0" render:fill="#cccc003f" render:fill-rule="evenodd">
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="20" />
                      <render:element xsi:type="RenderCubicBezier" render:x="20" render:y="0" render:basePoint1_x="0" render:basePoint1_y="8.954" render:basePoint2_x="8.954" render:basePoint2_y="0" />
                      <render:element xsi:type="RenderPoint" render:x="800" render:y="0" />
                      <render:element xsi:type="RenderCubicBezier" render:x="820" render:y="20" render:basePoint1_x="811.046" render:basePoint1_y="0" render:basePoint2_x="820" render:basePoint2_y="8.954" />
                      <render:element xsi:type="RenderPoint" render:x="820" render:y="520" />
                      <render:element xsi:type="RenderCubicBezier" render:x="800" render:y="540" render:basePoint1_x="820" render:basePoint1_y="531.046" render:basePoint2_x="811.046" render:basePoint2_y="540" />
                      <render:element xsi:type="RenderPoint" render:x="20" render:y="540" />
                      <render:element xsi:type="RenderCubicBezier" render:x="0" render:y="520" render:basePoint1_x="8.954" render:basePoint1_y="540" render:basePoint2_x="0" render:basePoint2_y="531.046" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="20" />
                      <render:element xsi:type="RenderPoint" render:x="12" render:y="26" />
                      <render:element xsi:type="RenderCubicBezier" render:x="26" render:y="12" render:basePoint1_x="12" render:basePoint1_y="18.2678" render:basePoint2_x="18.2678" render:basePoint2_y="12" />
                      <render:element xsi:type="RenderPoint" render:x="794" render:y="12" />
                      <render:element xsi:type="RenderCubicBezier" render:x="808" render:y="26" render:basePoint1_x="801.7322" render:basePoint1_y="12" render:basePoint2_x="808" render:basePoint2_y="18.2678" />
                      <render:element xsi:type="RenderPoint" render:x="808" render:y="514" />
                      <render:element xsi:type="RenderCubicBezier" render:x="794" render:y="528" render:basePoint1_x="808" render:basePoint1_y="521.7322" render:basePoint2_x="801.7322" render:basePoint2_y="528" />
                      <render:element xsi:type="RenderPoint" render:x="26" render:y="528" />
                      <render:element xsi:type="RenderCubicBezier" render:x="12" render:y="514" render:basePoint1_x="18.2678" render:basePoint1_y="528" render:basePoint2_x="12" render:basePoint2_y="521.7322" />
                      <render:element xsi:type="RenderPoint" render:x="12" render:y="26" />
                    </render:listOfElements>
                  </render:polygon>
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="20" />
                      <render:element xsi:type="RenderCubicBezier" render:x="20" render:y="0" render:basePoint1_x="0" render:basePoint1_y="8.954" render:basePoint2_x="8.954" render:basePoint2_y="0" />
                      <render:element xsi:type="RenderPoint" render:x="800" render:y="0" />
                      <render:element xsi:type="RenderCubicBezier" render:x="820" render:y="20" render:basePoint1_x="811.046" render:basePoint1_y="0" render:basePoint2_x="820" render:basePoint2_y="8.954" />
                      <render:element xsi:type="RenderPoint" render:x="820" render:y="520" />
                      <render:element xsi:type="RenderCubicBezier" render:x="800" render:y="540" render:basePoint1_x="820" render:basePoint1_y="531.046" render:basePoint2_x="811.046" render:basePoint2_y="540" />
                      <render:element xsi:type="RenderPoint" render:x="20" render:y="540" />
                      <render:element xsi:type="RenderCubicBezier" render:x="0" render:y="520" render:basePoint1_x="8.954" render:basePoint1_y="540" render:basePoint2_x="0" render:basePoint2_y="531.046" />
                    </render:listOfElements>
                  </render:polygon>
                  <render:polygon render:stroke-width="1">
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="12" render:y="26" />
                      <render:element xsi:type="RenderCubicBezier" render:x="26" render:y="12" render:basePoint1_x="12" render:basePoint1_y="18.2678" render:basePoint2_x="18.2678" render:basePoint2_y="12" />
                      <render:element xsi:type="RenderPoint" render:x="794" render:y="12" />
                      <render:element xsi:type="RenderCubicBezier" render:x="808" render:y="26" render:basePoint1_x="801.7322" render:basePoint1_y="12" render:basePoint2_x="808" render:basePoint2_y="18.2678" />
                      <render:element xsi:type="RenderPoint" render:x="808" render:y="514" />
                      <render:element xsi:type="RenderCubicBezier" render:x="794" render:y="528" render:basePoint1_x="808" render:basePoint1_y="521.7322" render:basePoint2_x="801.7322" render:basePoint2_y="528" />
                      <render:element xsi:type="RenderPoint" render:x="26" render:y="528" />
                      <render:element xsi:type="RenderCubicBezier" render:x="12" render:y="514" render:basePoint1_x="18.2678" render:basePoint1_y="528" render:basePoint2_x="12" render:basePoint2_y="521.7322" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style2" render:idList="a_cell_label">
                <render:g render:stroke="#000000" render:font-family="sans-serif" render:font-size="12" render:text-anchor="start" render:vtext-anchor="top" />
              </render:style>
              <render:style render:id="cd_style_style3" render:idList="a_X">
                <render:g render:stroke="#000000" render:stroke-width="2" render:fill="#f7f7f7">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="5" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="115" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="120" render:y="5" />
                      <render:element xsi:type="RenderPoint" render:x="120" render:y="135" />
                      <render:element xsi:type="RenderPoint" render:x="115" render:y="140" />
                      <render:element xsi:type="RenderPoint" render:x="5" render:y="140" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="135" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="5" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style4" render:idList="a_X_label a_K_label a_KP_label a_KK_label a_E_label a_D_label a_ATP_label a_ADP_label a_R_label a_X_K_label a_X_R_label a_G_label a_M_label a_Y_label">
                <render:g render:stroke="#000000" render:font-family="sans-serif" render:font-size="12" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="cd_style_style5" render:idList="a_K">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="40" render:rx="5" />
                  <render:ellipse render:cx="0" render:cy="1.115498" render:rx="8" render:ry="8" render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="0" render:fill="#ffffff" />
                  <render:text render:x="18.945928" render:y="11.413587" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">Y187</render:text>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style6" render:idList="a_KP">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:rectangle render:x="-4" render:y="-4" render:width="88" render:height="48" render:rx="5" render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="4,2" render:fill="none" />
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="40" render:rx="5" />
                  <render:ellipse render:cx="0" render:cy="1.115498" render:rx="8" render:ry="8" render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="0" render:fill="#ffffff" />
                  <render:text render:x="0" render:y="1.115498" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">P</render:text>
                  <render:text render:x="18.945928" render:y="11.413587" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">Y187</render:text>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style7" render:idList="a_KK a_X_K">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:rectangle render:x="6" render:y="6" render:width="74" render:height="34" render:rx="5" />
                  <render:ellipse render:cx="6" render:cy="6.948173" render:rx="8" render:ry="8" render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="0" render:fill="#ffffff" />
                  <render:text render:x="6" render:y="6.948173" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">P</render:text>
                  <render:rectangle render:x="0" render:y="0" render:width="74" render:height="34" render:rx="5" />
                  <render:ellipse render:cx="0" render:cy="0.948173" render:rx="8" render:ry="8" render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="0" render:fill="#ffffff" />
                  <render:text render:x="0" render:y="0.948173" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">P</render:text>
                  <render:text render:x="18.945928" render:y="11.246262" render:stroke="#000000" render:font-family="sans-serif" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle">Y187</render:text>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style8" render:idList="a_E">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="40" render:rx="5" />
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style9" render:idList="a_D">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ff99cc">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="40" render:rx="20" />
                  <render:rectangle render:x="4" render:y="4" render:width="72" render:height="32" render:rx="16" render:fill="none" />
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style10" render:idList="a_ATP a_ADP">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccff66">
                  <render:ellipse render:cx="30" render:cy="13" render:rx="30" render:ry="13" />
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style11" render:idList="a_R">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="40" render:y="10" />
                      <render:element xsi:type="RenderPoint" render:x="80" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="80" render:y="40" />
                      <render:element xsi:type="RenderPoint" render:x="40" render:y="50" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="40" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style12" render:idList="a_X_R">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ccffcc">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="40" render:y="8" />
                      <render:element xsi:type="RenderPoint" render:x="80" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="80" render:y="32" />
                      <render:element xsi:type="RenderPoint" render:x="40" render:y="40" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="32" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style13" render:idList="a_G">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ffff66">
                  <render:rectangle render:x="0" render:y="0" render:width="70" render:height="25" />
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style14" render:idList="a_M">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#66ff66">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="25" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="90" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="65" render:y="25" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="25" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style15" render:idList="a_Y">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#cc99ff">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="17" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="83" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="100" render:y="17" />
                      <render:element xsi:type="RenderPoint" render:x="83" render:y="34" />
                      <render:element xsi:type="RenderPoint" render:x="17" render:y="34" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="17" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style16" render:idList="activate_glyph pair_glyph">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_process" />
              </render:style>
              <render:style render:id="cd_style_style17" render:idList="activate_glyph_a_K activate_glyph_a_ATP bind_glyph_a_KK bind_glyph_a_R transcribe_glyph_a_KP transcribe_glyph_a_ADP arrest_glyph arrest_glyph_a_X">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" />
              </render:style>
              <render:style render:id="cd_style_style18" render:idList="activate_glyph_a_KP activate_glyph_a_ADP pair_glyph_a_KP pair_glyph_a_KK bind_glyph_a_X">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_product" />
              </render:style>
              <render:style render:id="cd_style_style19" render:idList="activate_glyph_a_E">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_catalysis" />
              </render:style>
              <render:style render:id="cd_style_style20" render:idList="activate_glyph_a_D">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_inhibition" />
              </render:style>
              <render:style render:id="cd_style_style21" render:idList="bind_glyph">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:startHead="cd_association" render:endHead="cd_process" />
              </render:style>
              <render:style render:id="cd_style_style22" render:idList="transcribe_glyph">
                <render:g render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="10,4,2,4,2,4" render:fill="#000000" render:endHead="cd_process" />
              </render:style>
              <render:style render:id="cd_style_style23" render:idList="transcribe_glyph_a_G">
                <render:g render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="10,4,2,4,2,4" render:fill="#000000" />
              </render:style>
              <render:style render:id="cd_style_style24" render:idList="transcribe_glyph_a_M">
                <render:g render:stroke="#000000" render:stroke-width="1" render:stroke-dasharray="10,4,2,4,2,4" render:fill="#000000" render:endHead="cd_product" />
              </render:style>
              <render:style render:id="cd_style_style25" render:idList="transcribe_gate">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#ffffff">
                  <render:ellipse render:cx="50%" render:cy="50%" render:rx="50%" render:ry="50%" />
                  <render:text render:x="6" render:y="6" render:stroke="#000000" render:font-family="sans-serif" render:font-size="9" render:text-anchor="middle" render:vtext-anchor="middle">&amp;</render:text>
                </render:g>
              </render:style>
              <render:style render:id="cd_style_style26" render:idList="transcribe_gate_link">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_trigger" />
              </render:style>
              <render:style render:id="cd_style_style27" render:idList="arrest_glyph_a_Y">
                <render:g render:stroke="#000000" render:stroke-width="1" render:fill="#000000" render:endHead="cd_negative" />
              </render:style>
            </render:listOfStyles>
          </render:renderInformation>
        </render:listOfRenderInformation>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
