<?xml version="1.0" encoding="UTF-8"?>
<sbml level="3" version="1" xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" layout:required="false" xmlns:render="http://www.sbml.org/sbml/level3/version1/render/version1" render:required="false" xmlns="http://www.sbml.org/sbml/level3/version1/core">
  <model id="diagram" name="Interferon-gamma signalling" substanceUnits="mole" timeUnits="second" volumeUnits="litre" areaUnits="area" lengthUnits="metre" extentUnits="mole">
    <listOfUnitDefinitions>
      <unitDefinition id="area">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1" />
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment metaid="meta_compartment_nucleus" id="nucleus" name="nucleus" size="1" spatialDimensions="3" constant="true">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_compartment_nucleus">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000002" />
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </compartment>
      <compartment metaid="meta_compartment_cytosol" id="cytosol" name="cytosol" size="1" spatialDimensions="3" constant="true">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_compartment_cytosol">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </compartment>
      <compartment metaid="meta_compartment_extracellular" id="extracellular" name="extracellular" size="1" spatialDimensions="3" constant="true">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_compartment_extracellular">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000004" />
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </compartment>
      <compartment metaid="meta_compartment_plasma_membrane" id="plasma_membrane" name="plasma membrane" size="1" spatialDimensions="3" constant="true">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_compartment_plasma_membrane">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000003" />
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_species_M8" id="M8" name="STAT1" sboTerm="SBO:0000252" compartment="nucleus" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M8">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000002" />
                </rdf:Bag>
              </bqbiol:occursIn>
              <bqbiol:isDescribedBy>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/pubmed/1" />
                </rdf:Bag>
              </bqbiol:isDescribedBy>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M10" id="M10" name="SOCS1" sboTerm="SBO:0000252" compartment="cytosol" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M10">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M1" id="M1" name="IFNG" sboTerm="SBO:0000252" compartment="extracellular" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M1">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/imr/IMR:0000001" />
                </rdf:Bag>
              </bqbiol:isVersionOf>
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000004" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M2" id="M2" name="IFNGR1" sboTerm="SBO:0000252" compartment="plasma_membrane" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/imr/IMR:0000002" />
                </rdf:Bag>
              </bqbiol:isVersionOf>
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000003" />
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M3" id="M3" name="IFNG:IFNGR1" sboTerm="SBO:0000253" compartment="plasma_membrane" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M3">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000003" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M4" id="M4" name="STAT1" sboTerm="SBO:0000252" compartment="cytosol" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M4">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M5" id="M5" name="STAT1" sboTerm="SBO:0000252" compartment="cytosol" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M5">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
              <bqbiol:isDescribedBy>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/pubmed/1" />
                </rdf:Bag>
              </bqbiol:isDescribedBy>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M6" id="M6" name="ATP" sboTerm="SBO:0000247" compartment="cytosol" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M6">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M7" id="M7" name="ADP" sboTerm="SBO:0000247" compartment="cytosol" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M7">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000001" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_species_M9" id="M9" name="SOCS1" sboTerm="SBO:0000243" compartment="nucleus" boundaryCondition="false" hasOnlySubstanceUnits="false" constant="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_species_M9">
              <bqbiol:occursIn>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/ilc/ILC:0000002" />
                </rdf:Bag>
              </bqbiol:occursIn>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="p1" name="Binding" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="M1" constant="true" stoichiometry="1" />
          <speciesReference species="M2" constant="true" stoichiometry="1" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M3" constant="true" stoichiometry="1" />
        </listOfProducts>
      </reaction>
      <reaction metaid="meta_reaction_p2" id="p2" name="Phosphorylation" reversible="false" fast="false">
        <annotation>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
            <rdf:Description rdf:about="#meta_reaction_p2">
              <bqbiol:isVersionOf>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/iev/IEV:0000002" />
                </rdf:Bag>
              </bqbiol:isVersionOf>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
        <listOfReactants>
          <speciesReference species="M4" constant="true" stoichiometry="1" />
          <speciesReference species="M6" constant="true" stoichiometry="1" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M5" constant="true" stoichiometry="1" />
          <speciesReference species="M7" constant="true" stoichiometry="1" />
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="M3" sboTerm="SBO:0000013" />
          <modifierSpeciesReference species="M10" sboTerm="SBO:0000020" />
        </listOfModifiers>
      </reaction>
      <reaction id="p3" name="Nuclear import" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="M5" constant="true" stoichiometry="1" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M8" constant="true" stoichiometry="1" />
        </listOfProducts>
      </reaction>
      <reaction id="p4" name="Expression" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="M9" constant="true" stoichiometry="1" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M10" constant="true" stoichiometry="1" />
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="M8" sboTerm="SBO:0000459" />
        </listOfModifiers>
      </reaction>
    </listOfReactions>
    <layout:listOfLayouts xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <annotation>
        <meaning xmlns="urn:sbmltools:meaning:1">
          <species id="M8">
            <entity class="Protein">
              <residue id="rs1" name="Tyr701" state="Phosphorylated" />
            </entity>
          </species>
          <species id="M10">
            <entity class="Protein" />
          </species>
          <species id="M1">
            <entity class="Protein" />
          </species>
          <species id="M2">
            <entity class="Protein" />
          </species>
          <species id="M3">
            <entity class="Complex" />
          </species>
          <species id="M4">
            <entity class="Protein" />
          </species>
          <species id="M5">
            <entity class="Protein">
              <residue id="rs1" name="Tyr701" state="Phosphorylated" />
            </entity>
          </species>
          <species id="M6">
            <entity class="SimpleMolecule" />
          </species>
          <species id="M7">
            <entity class="SimpleMolecule" />
          </species>
          <species id="M9">
            <entity class="Gene" />
          </species>
          <member id="ifng2" complex="M3" name="IFNG">
            <entity class="Protein" />
          </member>
          <member id="ifngr2" complex="M3" name="IFNGR1">
            <entity class="Protein" />
          </member>
          <layout id="full" complete="true" standIns="full_holder full_holder_2">
            <glyph id="binding" figure="Group" />
            <glyph id="activation" figure="Group" />
            <glyph id="response" view="Brief" figure="Group" />
            <glyph id="ifng" in="binding" />
            <glyph id="ifngr" in="binding" />
            <glyph id="p1_2" in="binding" />
            <glyph id="receptor" in="binding" />
            <glyph id="stat1" in="activation" />
            <glyph id="p2_2" in="activation" />
            <glyph id="pstat1" in="activation" />
            <glyph id="atp" in="activation" />
            <glyph id="adp" in="activation" />
            <glyph id="p3_2" in="activation" />
            <glyph id="gene" in="response" view="Hidden" />
            <glyph id="p4_2" in="response" view="Hidden" />
            <glyph id="ifng2" shows="ifng2" in="receptor" />
            <glyph id="ifngr2" shows="ifngr2" in="receptor" />
            <glyph id="e8" interaction="Catalysis" />
            <glyph id="e11" view="Hidden" />
            <glyph id="e13" interaction="PhysicalStimulation" />
            <glyph id="e14" interaction="Inhibition" />
          </layout>
          <layout id="reduced" complete="true" auxiliary="true" standIns="reduced_holder reduced_holder_2 reduced_holder_3">
            <glyph id="r1" interaction="PhysicalStimulation" />
            <glyph id="r2" interaction="PhysicalStimulation" />
            <glyph id="r3" interaction="PhysicalStimulation" />
          </layout>
        </meaning>
      </annotation>
      <layout:layout layout:id="full" layout:name="Interferon-gamma signalling">
        <layout:dimensions layout:width="890" layout:height="430" />
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="nstat1" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M8">
            <layout:boundingBox>
              <layout:position layout:x="785" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="socs1" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M10">
            <layout:boundingBox>
              <layout:position layout:x="585" layout:y="185" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="ifng" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M1">
            <layout:boundingBox>
              <layout:position layout:x="45" layout:y="75" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="ifngr" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M2">
            <layout:boundingBox>
              <layout:position layout:x="45" layout:y="165" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="receptor" sboTerm="SBO:0000253" render:objectRole="complex" layout:species="M3">
            <layout:boundingBox>
              <layout:position layout:x="320" layout:y="75" />
              <layout:dimensions layout:width="120" layout:height="130" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="stat1" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M4">
            <layout:boundingBox>
              <layout:position layout:x="205" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="pstat1" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M5">
            <layout:boundingBox>
              <layout:position layout:x="485" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="atp" sboTerm="SBO:0000247" render:objectRole="simple_molecule" layout:species="M6">
            <layout:boundingBox>
              <layout:position layout:x="268" layout:y="383" />
              <layout:dimensions layout:width="44" layout:height="24" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="adp" sboTerm="SBO:0000247" render:objectRole="simple_molecule" layout:species="M7">
            <layout:boundingBox>
              <layout:position layout:x="448" layout:y="383" />
              <layout:dimensions layout:width="44" layout:height="24" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="gene" sboTerm="SBO:0000243" render:objectRole="gene" layout:species="M9">
            <layout:boundingBox>
              <layout:position layout:x="760" layout:y="190" />
              <layout:dimensions layout:width="40" layout:height="20" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="ifng2" sboTerm="SBO:0000252" render:objectRole="protein">
            <layout:boundingBox>
              <layout:position layout:x="345" layout:y="110" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="ifngr2" sboTerm="SBO:0000252" render:objectRole="protein">
            <layout:boundingBox>
              <layout:position layout:x="345" layout:y="155" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfReactionGlyphs>
          <layout:reactionGlyph layout:id="p1_2" layout:reaction="p1">
            <layout:boundingBox>
              <layout:position layout:x="214" layout:y="129" />
              <layout:dimensions layout:width="12" layout:height="12" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="e1" layout:speciesGlyph="ifng" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="213.499998" layout:y="132.910714" />
                      <layout:end layout:x="115.000017" layout:y="101.250005" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e2" layout:speciesGlyph="ifngr" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="213.499998" layout:y="137.089286" />
                      <layout:end layout:x="115.000017" layout:y="168.749995" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e3" layout:speciesGlyph="receptor" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="226.000004" layout:y="135.1875" />
                      <layout:end layout:x="319.499994" layout:y="138.109375" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="p2_2" layout:reaction="p2">
            <layout:boundingBox>
              <layout:position layout:x="374" layout:y="329" />
              <layout:dimensions layout:width="12" layout:height="12" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="e4" layout:speciesGlyph="stat1" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="373.499998" layout:y="335" />
                      <layout:end layout:x="275.000017" layout:y="335" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e5" layout:speciesGlyph="atp" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="373.499996" layout:y="339.333336" />
                      <layout:end layout:x="305.776914" layout:y="384.482057" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e6" layout:speciesGlyph="pstat1" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="385.999987" layout:y="335" />
                      <layout:end layout:x="484.499998" layout:y="335" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e7" layout:speciesGlyph="adp" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="386.000005" layout:y="339.000003" />
                      <layout:end layout:x="453.756442" layout:y="384.170961" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e8" sboTerm="SBO:0000013" render:objectRole="catalysis" layout:speciesGlyph="receptor" layout:role="modifier">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="380" layout:y="205.000008" />
                      <layout:end layout:x="380" layout:y="326.000013" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e14" sboTerm="SBO:0000020" render:objectRole="inhibition" layout:speciesGlyph="socs1" layout:role="inhibitor">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="620" layout:y="214.999999" />
                      <layout:end layout:x="620" layout:y="295" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="620" layout:y="295" />
                      <layout:end layout:x="420" layout:y="295" />
                    </layout:curveSegment>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="420" layout:y="295" />
                      <layout:end layout:x="389.000001" layout:y="325.999999" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="p3_2" layout:reaction="p3">
            <layout:boundingBox>
              <layout:position layout:x="644" layout:y="329" />
              <layout:dimensions layout:width="12" layout:height="12" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="e9" layout:speciesGlyph="pstat1" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="643.500004" layout:y="335" />
                      <layout:end layout:x="554.999994" layout:y="335" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
              <layout:speciesReferenceGlyph layout:id="e10" layout:speciesGlyph="nstat1" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="656.00001" layout:y="335" />
                      <layout:end layout:x="784.499997" layout:y="335" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
          <layout:reactionGlyph layout:id="p4_2" layout:reaction="p4">
            <layout:boundingBox>
              <layout:position layout:x="814" layout:y="194" />
              <layout:dimensions layout:width="12" layout:height="12" />
            </layout:boundingBox>
            <layout:listOfSpeciesReferenceGlyphs>
              <layout:speciesReferenceGlyph layout:id="e11" layout:speciesGlyph="gene" layout:role="substrate">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="813.499998" layout:y="200" />
                      <layout:end layout:x="800.000005" layout:y="200" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:speciesReferenceGlyph>
            </layout:listOfSpeciesReferenceGlyphs>
          </layout:reactionGlyph>
        </layout:listOfReactionGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="binding_label" layout:graphicalObject="binding" layout:text="Receptor binding">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="20" />
              <layout:dimensions layout:width="460" layout:height="18" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="activation_label" layout:graphicalObject="activation" layout:text="STAT1 activation">
            <layout:boundingBox>
              <layout:position layout:x="170" layout:y="260" />
              <layout:dimensions layout:width="560" layout:height="18" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="nstat1_label" layout:graphicalObject="nstat1" layout:text="STAT1" layout:originOfText="M8">
            <layout:boundingBox>
              <layout:position layout:x="785" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="response_label" layout:graphicalObject="response" layout:text="SOCS1 expression">
            <layout:boundingBox>
              <layout:position layout:x="750" layout:y="178" />
              <layout:dimensions layout:width="140" layout:height="44" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="socs1_label" layout:graphicalObject="socs1" layout:text="SOCS1" layout:originOfText="M10">
            <layout:boundingBox>
              <layout:position layout:x="585" layout:y="185" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="ifng_label" layout:graphicalObject="ifng" layout:text="IFNG" layout:originOfText="M1">
            <layout:boundingBox>
              <layout:position layout:x="45" layout:y="75" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="ifngr_label" layout:graphicalObject="ifngr" layout:text="IFNGR1" layout:originOfText="M2">
            <layout:boundingBox>
              <layout:position layout:x="45" layout:y="165" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="p1_label" layout:graphicalObject="p1_2" layout:text="Binding" layout:originOfText="p1">
            <layout:boundingBox>
              <layout:position layout:x="214" layout:y="141" />
              <layout:dimensions layout:width="12" layout:height="16" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="receptor_label" layout:graphicalObject="receptor" layout:text="IFNG:IFNGR1" layout:originOfText="M3">
            <layout:boundingBox>
              <layout:position layout:x="320" layout:y="75" />
              <layout:dimensions layout:width="120" layout:height="18" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="stat1_label" layout:graphicalObject="stat1" layout:text="STAT1" layout:originOfText="M4">
            <layout:boundingBox>
              <layout:position layout:x="205" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="p2_label" layout:graphicalObject="p2_2" layout:text="Phosphorylation" layout:originOfText="p2">
            <layout:boundingBox>
              <layout:position layout:x="374" layout:y="341" />
              <layout:dimensions layout:width="12" layout:height="16" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="pstat1_label" layout:graphicalObject="pstat1" layout:text="STAT1" layout:originOfText="M5">
            <layout:boundingBox>
              <layout:position layout:x="485" layout:y="320" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="atp_label" layout:graphicalObject="atp" layout:text="ATP" layout:originOfText="M6">
            <layout:boundingBox>
              <layout:position layout:x="268" layout:y="383" />
              <layout:dimensions layout:width="44" layout:height="24" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="adp_label" layout:graphicalObject="adp" layout:text="ADP" layout:originOfText="M7">
            <layout:boundingBox>
              <layout:position layout:x="448" layout:y="383" />
              <layout:dimensions layout:width="44" layout:height="24" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="p3_label" layout:graphicalObject="p3_2" layout:text="Nuclear import" layout:originOfText="p3">
            <layout:boundingBox>
              <layout:position layout:x="644" layout:y="341" />
              <layout:dimensions layout:width="12" layout:height="16" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="ifng2_label" layout:graphicalObject="ifng2" layout:text="IFNG">
            <layout:boundingBox>
              <layout:position layout:x="345" layout:y="110" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="ifngr2_label" layout:graphicalObject="ifngr2" layout:text="IFNGR1">
            <layout:boundingBox>
              <layout:position layout:x="345" layout:y="155" />
              <layout:dimensions layout:width="70" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
        <layout:listOfAdditionalGraphicalObjects>
          <layout:generalGlyph layout:id="binding">
            <layout:boundingBox>
              <layout:position layout:x="20" layout:y="20" layout:z="-1" />
              <layout:dimensions layout:width="460" layout:height="220" />
            </layout:boundingBox>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="activation">
            <layout:boundingBox>
              <layout:position layout:x="170" layout:y="260" layout:z="-1" />
              <layout:dimensions layout:width="560" layout:height="170" />
            </layout:boundingBox>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="response">
            <layout:boundingBox>
              <layout:position layout:x="750" layout:y="178" />
              <layout:dimensions layout:width="140" layout:height="44" />
            </layout:boundingBox>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="full_holder">
            <layout:boundingBox>
              <layout:position layout:x="0" layout:y="0" />
              <layout:dimensions layout:width="0" layout:height="0" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="e12" layout:glyph="socs1" layout:role="product">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="749.999995" layout:y="200" />
                      <layout:end layout:x="655.499995" layout:y="200" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="full_holder_2">
            <layout:boundingBox>
              <layout:position layout:x="0" layout:y="0" />
              <layout:dimensions layout:width="0" layout:height="0" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="e13" sboTerm="SBO:0000459" render:objectRole="physical_stimulation" layout:glyph="response" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="820" layout:y="320.000009" />
                      <layout:end layout:x="820" layout:y="225.000007" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
        </layout:listOfAdditionalGraphicalObjects>
        <render:listOfRenderInformation render:versionMajor="1" render:versionMinor="0">
          <render:renderInformation render:id="inoh_style" render:programName="SbmlTools">
            <render:listOfLineEndings>
              <render:lineEnding render:id="inoh_arrow" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-9" layout:y="-3.5" />
                  <layout:dimensions layout:width="9" layout:height="7" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#37424e">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="9" render:y="3.5" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="7" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="inoh_catalysis" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-7.2" layout:y="-3.6" />
                  <layout:dimensions layout:width="7.2" layout:height="7.2" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:ellipse render:cx="3.6" render:cy="3.6" render:rx="3.6" render:ry="3.6" />
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="inoh_stimulation" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-9" layout:y="-4.5" />
                  <layout:dimensions layout:width="9" layout:height="9" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="9" render:y="4.5" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="9" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
              <render:lineEnding render:id="inoh_inhibition" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-1" layout:y="-5.4" />
                  <layout:dimensions layout:width="1" layout:height="10.8" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0">
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="1" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="1" render:y="10.8" />
                    </render:listOfElements>
                  </render:curve>
                </render:g>
              </render:lineEnding>
            </render:listOfLineEndings>
            <render:listOfStyles>
              <render:style render:id="inoh_style_style1" render:idList="binding activation">
                <render:g render:stroke="#9aa7b3" render:stroke-width="1.25" render:stroke-dasharray="0" render:fill="#7f9cb814" render:startHead="none" render:endHead="none">
                  <render:rectangle render:x="0" render:y="0" render:width="100%" render:height="100%" render:rx="8" />
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style2" render:idList="binding_label activation_label nstat1_label response_label socs1_label ifng_label ifngr_label receptor_label stat1_label pstat1_label atp_label adp_label ifng2_label ifngr2_label">
                <render:g render:stroke="#1b2430" render:font-family="Dialog" render:font-size="12" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="inoh_style_style3" render:idList="nstat1 pstat1">
                <render:g render:stroke="#4c8447" render:stroke-width="1.25" render:fill="#dcefd9">
                  <render:rectangle render:x="0" render:y="0" render:width="70" render:height="30" render:rx="7.5" />
                  <render:ellipse render:cx="63" render:cy="0" render:rx="6" render:ry="6" render:fill="#ffffff" />
                  <render:text render:x="63" render:y="0" render:stroke="#1b2430" render:font-family="sans-serif" render:font-size="8" render:text-anchor="middle" render:vtext-anchor="middle">P</render:text>
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style4" render:idList="response">
                <render:g render:stroke="#9aa7b3" render:stroke-width="1.25" render:stroke-dasharray="0" render:fill="#e4eaf0" render:startHead="none" render:endHead="none">
                  <render:rectangle render:x="0" render:y="0" render:width="100%" render:height="100%" render:rx="8" />
                  <render:rectangle render:x="135" render:y="39" render:width="10" render:height="10" render:fill="#ffffff" />
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="137" render:y="44" />
                      <render:element xsi:type="RenderPoint" render:x="143" render:y="44" />
                    </render:listOfElements>
                  </render:curve>
                  <render:curve>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="140" render:y="41" />
                      <render:element xsi:type="RenderPoint" render:x="140" render:y="47" />
                    </render:listOfElements>
                  </render:curve>
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style5" render:idList="socs1 ifng ifngr stat1 ifng2 ifngr2">
                <render:g render:stroke="#4c8447" render:stroke-width="1.25" render:fill="#dcefd9">
                  <render:rectangle render:x="0" render:y="0" render:width="70" render:height="30" render:rx="7.5" />
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style6" render:idList="p1_2 p2_2 p3_2">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:stroke-dasharray="0" render:fill="#ffffff" render:startHead="none" render:endHead="none">
                  <render:rectangle render:x="0" render:y="0" render:width="100%" render:height="100%" />
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style7" render:idList="p1_label p2_label p3_label">
                <render:g render:stroke="#1b2430" render:font-family="Dialog" render:font-size="10" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="inoh_style_style8" render:idList="receptor">
                <render:g render:stroke="#5f6b77" render:stroke-width="1.25" render:fill="#eef0f2">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="10" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="110" render:y="0" />
                      <render:element xsi:type="RenderPoint" render:x="120" render:y="10" />
                      <render:element xsi:type="RenderPoint" render:x="120" render:y="120" />
                      <render:element xsi:type="RenderPoint" render:x="110" render:y="130" />
                      <render:element xsi:type="RenderPoint" render:x="10" render:y="130" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="120" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="10" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style9" render:idList="atp adp">
                <render:g render:stroke="#44719f" render:stroke-width="1.25" render:fill="#dfecf9">
                  <render:rectangle render:x="0" render:y="0" render:width="44" render:height="24" render:rx="12" />
                </render:g>
              </render:style>
              <render:style render:id="inoh_style_style10" render:idList="gene p4_2 e11">
                <render:g />
              </render:style>
              <render:style render:id="inoh_style_style11" render:idList="e1 e2 e4 e5 e9">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" />
              </render:style>
              <render:style render:id="inoh_style_style12" render:idList="e3 e6 e7 e10 e12">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" render:endHead="inoh_arrow" />
              </render:style>
              <render:style render:id="inoh_style_style13" render:idList="e8">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" render:endHead="inoh_catalysis" />
              </render:style>
              <render:style render:id="inoh_style_style14" render:idList="e13">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" render:endHead="inoh_stimulation" />
              </render:style>
              <render:style render:id="inoh_style_style15" render:idList="e14">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" render:endHead="inoh_inhibition" />
              </render:style>
            </render:listOfStyles>
          </render:renderInformation>
        </render:listOfRenderInformation>
      </layout:layout>
      <layout:layout layout:id="reduced" layout:name="Reduced view">
        <layout:dimensions layout:width="530" layout:height="55" />
        <layout:listOfSpeciesGlyphs>
          <layout:speciesGlyph layout:id="ifng_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M1">
            <layout:boundingBox>
              <layout:position layout:x="30" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="ifngr_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M2">
            <layout:boundingBox>
              <layout:position layout:x="170" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="pstat1_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M5">
            <layout:boundingBox>
              <layout:position layout:x="310" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
          <layout:speciesGlyph layout:id="socs1_2" sboTerm="SBO:0000252" render:objectRole="protein" layout:species="M10">
            <layout:boundingBox>
              <layout:position layout:x="450" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:speciesGlyph>
        </layout:listOfSpeciesGlyphs>
        <layout:listOfTextGlyphs>
          <layout:textGlyph layout:id="ifng_label_2" layout:graphicalObject="ifng_2" layout:text="IFNG" layout:originOfText="M1">
            <layout:boundingBox>
              <layout:position layout:x="30" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="ifngr_label_2" layout:graphicalObject="ifngr_2" layout:text="IFNGR1" layout:originOfText="M2">
            <layout:boundingBox>
              <layout:position layout:x="170" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="pstat1_label_2" layout:graphicalObject="pstat1_2" layout:text="STAT1" layout:originOfText="M5">
            <layout:boundingBox>
              <layout:position layout:x="310" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
          <layout:textGlyph layout:id="socs1_label_2" layout:graphicalObject="socs1_2" layout:text="SOCS1" layout:originOfText="M10">
            <layout:boundingBox>
              <layout:position layout:x="450" layout:y="25" />
              <layout:dimensions layout:width="80" layout:height="30" />
            </layout:boundingBox>
          </layout:textGlyph>
        </layout:listOfTextGlyphs>
        <layout:listOfAdditionalGraphicalObjects>
          <layout:generalGlyph layout:id="reduced_holder">
            <layout:boundingBox>
              <layout:position layout:x="0" layout:y="0" />
              <layout:dimensions layout:width="0" layout:height="0" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="r1" sboTerm="SBO:0000459" render:objectRole="physical_stimulation" layout:glyph="ifngr_2" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="109.999998" layout:y="40" />
                      <layout:end layout:x="167.000004" layout:y="40" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="reduced_holder_2">
            <layout:boundingBox>
              <layout:position layout:x="0" layout:y="0" />
              <layout:dimensions layout:width="0" layout:height="0" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="r2" sboTerm="SBO:0000459" render:objectRole="physical_stimulation" layout:glyph="pstat1_2" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="249.999998" layout:y="40" />
                      <layout:end layout:x="307.000004" layout:y="40" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
          <layout:generalGlyph layout:id="reduced_holder_3">
            <layout:boundingBox>
              <layout:position layout:x="0" layout:y="0" />
              <layout:dimensions layout:width="0" layout:height="0" />
            </layout:boundingBox>
            <layout:listOfReferenceGlyphs>
              <layout:referenceGlyph layout:id="r3" sboTerm="SBO:0000459" render:objectRole="physical_stimulation" layout:glyph="socs1_2" layout:role="activator">
                <layout:boundingBox>
                  <layout:position layout:x="0" layout:y="0" />
                  <layout:dimensions layout:width="0" layout:height="0" />
                </layout:boundingBox>
                <layout:curve>
                  <layout:listOfCurveSegments>
                    <layout:curveSegment xsi:type="LineSegment">
                      <layout:start layout:x="389.999998" layout:y="40" />
                      <layout:end layout:x="447.000004" layout:y="40" />
                    </layout:curveSegment>
                  </layout:listOfCurveSegments>
                </layout:curve>
              </layout:referenceGlyph>
            </layout:listOfReferenceGlyphs>
          </layout:generalGlyph>
        </layout:listOfAdditionalGraphicalObjects>
        <render:listOfRenderInformation render:versionMajor="1" render:versionMinor="0">
          <render:renderInformation render:id="inoh_reduced_style" render:programName="SbmlTools">
            <render:listOfLineEndings>
              <render:lineEnding render:id="inoh_stimulation" render:enableRotationalMapping="true">
                <layout:boundingBox>
                  <layout:position layout:x="-9" layout:y="-4.5" />
                  <layout:dimensions layout:width="9" layout:height="9" />
                </layout:boundingBox>
                <render:g render:stroke-dasharray="0" render:fill="#ffffff">
                  <render:polygon>
                    <render:listOfElements>
                      <render:element xsi:type="RenderPoint" render:x="9" render:y="4.5" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="9" />
                      <render:element xsi:type="RenderPoint" render:x="0" render:y="0" />
                    </render:listOfElements>
                  </render:polygon>
                </render:g>
              </render:lineEnding>
            </render:listOfLineEndings>
            <render:listOfStyles>
              <render:style render:id="inoh_reduced_style_style1" render:idList="ifng_2 ifngr_2 socs1_2">
                <render:g render:stroke="#4c8447" render:stroke-width="1.25" render:fill="#dcefd9">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="30" render:rx="7.5" />
                </render:g>
              </render:style>
              <render:style render:id="inoh_reduced_style_style2" render:idList="ifng_label_2 ifngr_label_2 pstat1_label_2 socs1_label_2">
                <render:g render:stroke="#1b2430" render:font-family="Dialog" render:font-size="12" render:text-anchor="middle" render:vtext-anchor="middle" />
              </render:style>
              <render:style render:id="inoh_reduced_style_style3" render:idList="pstat1_2">
                <render:g render:stroke="#4c8447" render:stroke-width="1.25" render:fill="#dcefd9">
                  <render:rectangle render:x="0" render:y="0" render:width="80" render:height="30" render:rx="7.5" />
                  <render:ellipse render:cx="72" render:cy="0" render:rx="6" render:ry="6" render:fill="#ffffff" />
                  <render:text render:x="72" render:y="0" render:stroke="#1b2430" render:font-family="sans-serif" render:font-size="8" render:text-anchor="middle" render:vtext-anchor="middle">P</render:text>
                </render:g>
              </render:style>
              <render:style render:id="inoh_reduced_style_style4" render:idList="r1 r2 r3">
                <render:g render:stroke="#37424e" render:stroke-width="1.25" render:startHead="none" render:endHead="inoh_stimulation" />
              </render:style>
            </render:listOfStyles>
          </render:renderInformation>
        </render:listOfRenderInformation>
      </layout:layout>
    </layout:listOfLayouts>
  </model>
</sbml>
