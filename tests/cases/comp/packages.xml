<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
  xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true"
  xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2" fbc:required="false"
  xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" groups:required="false"
  xmlns:qual="http://www.sbml.org/sbml/level3/version1/qual/version1" qual:required="true"
  xmlns:layout="http://www.sbml.org/sbml/level3/version1/layout/version1" layout:required="false">
  <model id="outer" fbc:strict="false">
    <listOfParameters>
      <parameter id="limit" value="5" constant="true">
        <comp:listOfReplacedElements><comp:replacedElement comp:submodelRef="a" comp:idRef="most"/></comp:listOfReplacedElements>
      </parameter>
    </listOfParameters>
    <comp:listOfSubmodels>
      <comp:submodel comp:id="a" comp:modelRef="inner"/>
      <comp:submodel comp:id="b" comp:modelRef="inner"/>
    </comp:listOfSubmodels>
  </model>
  <comp:listOfModelDefinitions>
    <comp:modelDefinition id="inner" fbc:strict="false">
      <listOfUnitDefinitions>
        <unitDefinition id="mmol"><listOfUnits><unit kind="mole" exponent="1" scale="-3" multiplier="1"/></listOfUnits></unitDefinition>
      </listOfUnitDefinitions>
      <listOfCompartments><compartment id="c" constant="true"/></listOfCompartments>
      <listOfSpecies>
        <species id="S" metaid="metaS" compartment="c" substanceUnits="mmol" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
          <notes><p xmlns="http://www.w3.org/1999/xhtml"><b>AT</b><i>P</i></p></notes>
          <annotation>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
              <rdf:Description rdf:about="#metaS"><bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/CHEBI:15422"/></rdf:Bag></bqbiol:is></rdf:Description>
            </rdf:RDF>
          </annotation>
        </species>
        <species id="spare" compartment="c" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      </listOfSpecies>
      <listOfParameters>
        <parameter id="least" value="0" constant="true"/>
        <parameter id="most" value="1000" constant="true"/>
      </listOfParameters>
      <listOfReactions>
        <reaction id="r" reversible="false" fast="false" fbc:lowerFluxBound="least" fbc:upperFluxBound="most">
          <listOfReactants><speciesReference species="S" stoichiometry="1" constant="true"/></listOfReactants>
          <fbc:geneProductAssociation><fbc:geneProductRef fbc:geneProduct="g"/></fbc:geneProductAssociation>
        </reaction>
      </listOfReactions>
      <fbc:listOfObjectives fbc:activeObjective="goal">
        <fbc:objective fbc:id="goal" fbc:type="maximize">
          <fbc:listOfFluxObjectives><fbc:fluxObjective fbc:reaction="r" fbc:coefficient="1"/></fbc:listOfFluxObjectives>
        </fbc:objective>
      </fbc:listOfObjectives>
      <fbc:listOfGeneProducts><fbc:geneProduct fbc:id="g" fbc:label="b0001"/></fbc:listOfGeneProducts>
      <groups:listOfGroups>
        <groups:group groups:id="all" groups:kind="collection">
          <groups:listOfMembers><groups:member groups:idRef="r"/><groups:member groups:metaIdRef="metaS"/></groups:listOfMembers>
        </groups:group>
      </groups:listOfGroups>
      <qual:listOfQualitativeSpecies>
        <qual:qualitativeSpecies qual:id="Q" qual:compartment="c" qual:constant="false" qual:maxLevel="1"/>
      </qual:listOfQualitativeSpecies>
      <qual:listOfTransitions>
        <qual:transition qual:id="t">
          <qual:listOfInputs><qual:input qual:id="in" qual:qualitativeSpecies="Q" qual:transitionEffect="none" qual:sign="negative" qual:thresholdLevel="1"/></qual:listOfInputs>
          <qual:listOfOutputs><qual:output qual:qualitativeSpecies="Q" qual:transitionEffect="assignmentLevel"/></qual:listOfOutputs>
          <qual:listOfFunctionTerms>
            <qual:defaultTerm qual:resultLevel="0"/>
            <qual:functionTerm qual:resultLevel="1"><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><lt/><ci>Q</ci><ci>in</ci></apply></math></qual:functionTerm>
          </qual:listOfFunctionTerms>
        </qual:transition>
      </qual:listOfTransitions>
      <layout:listOfLayouts>
        <layout:layout layout:id="map">
          <layout:dimensions layout:width="300" layout:height="100"/>
          <layout:listOfSpeciesGlyphs>
            <layout:speciesGlyph layout:id="gS" layout:species="S"><layout:boundingBox><layout:position layout:x="10" layout:y="10"/><layout:dimensions layout:width="80" layout:height="30"/></layout:boundingBox></layout:speciesGlyph>
            <layout:speciesGlyph layout:id="gSpare" layout:species="spare"><layout:boundingBox><layout:position layout:x="150" layout:y="10"/><layout:dimensions layout:width="80" layout:height="30"/></layout:boundingBox></layout:speciesGlyph>
          </layout:listOfSpeciesGlyphs>
          <layout:listOfTextGlyphs>
            <layout:textGlyph layout:id="tSpare" layout:graphicalObject="gSpare" layout:text="Spare"><layout:boundingBox><layout:position layout:x="150" layout:y="10"/><layout:dimensions layout:width="80" layout:height="30"/></layout:boundingBox></layout:textGlyph>
          </layout:listOfTextGlyphs>
        </layout:layout>
      </layout:listOfLayouts>
    </comp:modelDefinition>
  </comp:listOfModelDefinitions>
</sbml>
