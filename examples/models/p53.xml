<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
      xmlns:qual="http://www.sbml.org/sbml/level3/version1/qual/version1" qual:required="true">
  <model id="damage_response" name="The response of p53 to DNA damage">
    <listOfCompartments>
      <compartment id="nucleus" constant="true"/>
    </listOfCompartments>
    <qual:listOfQualitativeSpecies>
      <qual:qualitativeSpecies qual:id="Damage" qual:compartment="nucleus" qual:constant="true"
                               qual:initialLevel="1" qual:maxLevel="1"/>
      <qual:qualitativeSpecies qual:id="ATM" qual:compartment="nucleus" qual:constant="false"
                               qual:initialLevel="0" qual:maxLevel="1"/>
      <qual:qualitativeSpecies qual:id="p53" qual:compartment="nucleus" qual:constant="false"
                               qual:initialLevel="0" qual:maxLevel="1"/>
      <qual:qualitativeSpecies qual:id="Mdm2" qual:compartment="nucleus" qual:constant="false"
                               qual:initialLevel="1" qual:maxLevel="1"/>
    </qual:listOfQualitativeSpecies>
    <qual:listOfTransitions>
      <qual:transition qual:id="to_ATM">
        <qual:listOfInputs>
          <qual:input qual:qualitativeSpecies="Damage" qual:sign="positive" qual:transitionEffect="none"/>
        </qual:listOfInputs>
        <qual:listOfOutputs>
          <qual:output qual:qualitativeSpecies="ATM" qual:transitionEffect="assignmentLevel"/>
        </qual:listOfOutputs>
        <qual:listOfFunctionTerms>
          <qual:defaultTerm qual:resultLevel="0"/>
          <qual:functionTerm qual:resultLevel="1">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><eq/><ci>Damage</ci><cn type="integer">1</cn></apply>
            </math>
          </qual:functionTerm>
        </qual:listOfFunctionTerms>
      </qual:transition>
      <qual:transition qual:id="to_p53">
        <qual:listOfInputs>
          <qual:input qual:qualitativeSpecies="ATM" qual:sign="positive" qual:transitionEffect="none"/>
          <qual:input qual:qualitativeSpecies="Mdm2" qual:sign="negative" qual:transitionEffect="none"/>
        </qual:listOfInputs>
        <qual:listOfOutputs>
          <qual:output qual:qualitativeSpecies="p53" qual:transitionEffect="assignmentLevel"/>
        </qual:listOfOutputs>
        <qual:listOfFunctionTerms>
          <qual:defaultTerm qual:resultLevel="0"/>
          <qual:functionTerm qual:resultLevel="1">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply>
                <or/>
                <apply><eq/><ci>ATM</ci><cn type="integer">1</cn></apply>
                <apply><eq/><ci>Mdm2</ci><cn type="integer">0</cn></apply>
              </apply>
            </math>
          </qual:functionTerm>
        </qual:listOfFunctionTerms>
      </qual:transition>
      <qual:transition qual:id="to_Mdm2">
        <qual:listOfInputs>
          <qual:input qual:qualitativeSpecies="p53" qual:sign="positive" qual:transitionEffect="none"/>
          <qual:input qual:qualitativeSpecies="ATM" qual:sign="negative" qual:transitionEffect="none"/>
        </qual:listOfInputs>
        <qual:listOfOutputs>
          <qual:output qual:qualitativeSpecies="Mdm2" qual:transitionEffect="assignmentLevel"/>
        </qual:listOfOutputs>
        <qual:listOfFunctionTerms>
          <qual:defaultTerm qual:resultLevel="0"/>
          <qual:functionTerm qual:resultLevel="1">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply>
                <and/>
                <apply><eq/><ci>p53</ci><cn type="integer">1</cn></apply>
                <apply><eq/><ci>ATM</ci><cn type="integer">0</cn></apply>
              </apply>
            </math>
          </qual:functionTerm>
        </qual:listOfFunctionTerms>
      </qual:transition>
    </qual:listOfTransitions>
  </model>
</sbml>
