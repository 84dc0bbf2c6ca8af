<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1">
  <model id="dosing" name="Two oral doses of a drug">
    <listOfFunctionDefinitions>
      <functionDefinition id="first_order">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda>
            <bvar><ci>k</ci></bvar><bvar><ci>amount</ci></bvar>
            <apply><times/><ci>k</ci><ci>amount</ci></apply>
          </lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfCompartments>
      <compartment id="gut" spatialDimensions="3" size="1" constant="true"/>
      <compartment id="plasma" spatialDimensions="3" size="3" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="swallowed" name="Drug in the gut" compartment="gut" initialAmount="0"
               hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
      <species id="absorbed" name="Drug in plasma" compartment="plasma" initialAmount="0"
               hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="dose" value="500" constant="true"/>
      <parameter id="level" constant="false"/>
      <parameter id="exposure" value="0" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="swallowed">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci>dose</ci>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="level">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>absorbed</ci><ci>plasma</ci></apply>
        </math>
      </assignmentRule>
      <rateRule variable="exposure">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <ci>level</ci>
        </math>
      </rateRule>
    </listOfRules>
    <listOfConstraints>
      <constraint>
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><lt/><ci>level</ci><cn>250</cn></apply>
        </math>
        <message><p xmlns="http://www.w3.org/1999/xhtml">The level is toxic.</p></message>
      </constraint>
    </listOfConstraints>
    <listOfReactions>
      <reaction id="absorption" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="swallowed" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="absorbed" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><ci>first_order</ci><ci>ka</ci><ci>swallowed</ci></apply>
          </math>
          <listOfLocalParameters>
            <localParameter id="ka" value="1.2"/>
          </listOfLocalParameters>
        </kineticLaw>
      </reaction>
      <reaction id="clearance" reversible="false" fast="false">
        <listOfReactants>
          <speciesReference species="absorbed" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><ci>first_order</ci><ci>ke</ci><ci>absorbed</ci></apply>
          </math>
          <listOfLocalParameters>
            <localParameter id="ke" value="0.15"/>
          </listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="second_dose" useValuesFromTriggerTime="true">
        <trigger initialValue="false" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <geq/>
              <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
              <cn>12</cn>
            </apply>
          </math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="swallowed">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><plus/><ci>swallowed</ci><ci>dose</ci></apply>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
