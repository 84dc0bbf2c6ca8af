<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" level="3" version="2" comp:required="true">
  <model id="cascade" name="A kinase cascade made of three copies of one tier">
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="1" constant="true">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="raf" comp:portRef="place"/>
          <comp:replacedElement comp:submodelRef="mek" comp:portRef="place"/>
          <comp:replacedElement comp:submodelRef="erk" comp:portRef="place"/>
        </comp:listOfReplacedElements>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species id="Ras" name="Ras" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="raf" comp:portRef="input"/>
        </comp:listOfReplacedElements>
      </species>
      <species id="pRaf" name="Raf-P" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="raf" comp:portRef="output"/>
          <comp:replacedElement comp:submodelRef="mek" comp:portRef="input"/>
        </comp:listOfReplacedElements>
      </species>
      <species id="pMEK" name="MEK-P" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="mek" comp:portRef="output"/>
          <comp:replacedElement comp:submodelRef="erk" comp:portRef="input"/>
        </comp:listOfReplacedElements>
      </species>
      <species id="pERK" name="ERK-P" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <comp:listOfReplacedElements>
          <comp:replacedElement comp:submodelRef="erk" comp:portRef="output"/>
        </comp:listOfReplacedElements>
      </species>
    </listOfSpecies>
    <comp:listOfSubmodels>
      <comp:submodel comp:id="raf" comp:modelRef="tier"/>
      <comp:submodel comp:id="mek" comp:modelRef="tier"/>
      <comp:submodel comp:id="erk" comp:modelRef="tier"/>
    </comp:listOfSubmodels>
  </model>
  <comp:listOfModelDefinitions>
    <comp:modelDefinition id="tier">
      <listOfCompartments>
        <compartment id="cell" size="1" constant="true"/>
      </listOfCompartments>
      <listOfSpecies>
        <species id="kinase" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
        <species id="inactive" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
        <species id="active" compartment="cell" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      </listOfSpecies>
      <listOfReactions>
        <reaction id="on" reversible="false">
          <listOfReactants><speciesReference species="inactive" stoichiometry="1" constant="true"/></listOfReactants>
          <listOfProducts><speciesReference species="active" stoichiometry="1" constant="true"/></listOfProducts>
          <listOfModifiers><modifierSpeciesReference species="kinase" sboTerm="SBO:0000013"/></listOfModifiers>
        </reaction>
        <reaction id="off" reversible="false">
          <listOfReactants><speciesReference species="active" stoichiometry="1" constant="true"/></listOfReactants>
          <listOfProducts><speciesReference species="inactive" stoichiometry="1" constant="true"/></listOfProducts>
        </reaction>
      </listOfReactions>
      <comp:listOfPorts>
        <comp:port comp:id="place" comp:idRef="cell"/>
        <comp:port comp:id="input" comp:idRef="kinase"/>
        <comp:port comp:id="output" comp:idRef="active"/>
      </comp:listOfPorts>
    </comp:modelDefinition>
  </comp:listOfModelDefinitions>
</sbml>
