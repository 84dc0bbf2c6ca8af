<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
      xmlns:fbc="http://www.sbml.org/sbml/level3/version1/fbc/version2" fbc:required="false"
      xmlns:groups="http://www.sbml.org/sbml/level3/version1/groups/version1" groups:required="false">
  <model id="fermentation" name="Lactate fermentation in E. coli" fbc:strict="true">
    <listOfCompartments>
      <compartment id="e" name="extracellular space" constant="true"/>
      <compartment id="c" name="cytosol" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="M_glc__D_e" name="D-Glucose" compartment="e" fbc:chemicalFormula="C6H12O6" fbc:charge="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_lac__D_e" name="D-Lactate" compartment="e" fbc:chemicalFormula="C3H5O3" fbc:charge="-1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_h_e" name="H+" compartment="e" fbc:chemicalFormula="H" fbc:charge="1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_glc__D_c" name="D-Glucose" compartment="c" fbc:chemicalFormula="C6H12O6" fbc:charge="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_g6p_c" name="Glucose 6-phosphate" compartment="c" fbc:chemicalFormula="C6H11O9P" fbc:charge="-2"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_f6p_c" name="Fructose 6-phosphate" compartment="c" fbc:chemicalFormula="C6H11O9P" fbc:charge="-2"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_fdp_c" name="Fructose 1,6-bisphosphate" compartment="c" fbc:chemicalFormula="C6H10O12P2" fbc:charge="-4"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_pyr_c" name="Pyruvate" compartment="c" fbc:chemicalFormula="C3H3O3" fbc:charge="-1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_lac__D_c" name="D-Lactate" compartment="c" fbc:chemicalFormula="C3H5O3" fbc:charge="-1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_atp_c" name="ATP" compartment="c" fbc:chemicalFormula="C10H12N5O13P3" fbc:charge="-4"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_adp_c" name="ADP" compartment="c" fbc:chemicalFormula="C10H12N5O10P2" fbc:charge="-3"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_pi_c" name="Phosphate" compartment="c" fbc:chemicalFormula="HO4P" fbc:charge="-2"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_nad_c" name="NAD" compartment="c" fbc:chemicalFormula="C21H26N7O14P2" fbc:charge="-1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_nadh_c" name="NADH" compartment="c" fbc:chemicalFormula="C21H27N7O14P2" fbc:charge="-2"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_h2o_c" name="Water" compartment="c" fbc:chemicalFormula="H2O" fbc:charge="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="M_h_c" name="H+" compartment="c" fbc:chemicalFormula="H" fbc:charge="1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="least" value="-1000" constant="true"/>
      <parameter id="uptake" value="-10" constant="true"/>
      <parameter id="none" value="0" constant="true"/>
      <parameter id="most" value="1000" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="R_EX_glc__D_e" name="Glucose exchange" reversible="true" fast="false"
                fbc:lowerFluxBound="uptake" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_glc__D_e" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_GLCt" name="Glucose transport" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_glc__D_e" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_glc__D_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:geneProductRef fbc:geneProduct="G_b2943"/>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_HEX1" name="Glucokinase" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_glc__D_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_atp_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_g6p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_adp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:geneProductRef fbc:geneProduct="G_b2388"/>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_PGI" name="Glucose-6-phosphate isomerase" reversible="true" fast="false"
                fbc:lowerFluxBound="least" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_g6p_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_f6p_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:geneProductRef fbc:geneProduct="G_b4025"/>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_PFK" name="Phosphofructokinase" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_f6p_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_atp_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_fdp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_adp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:or>
            <fbc:geneProductRef fbc:geneProduct="G_b3916"/>
            <fbc:geneProductRef fbc:geneProduct="G_b1723"/>
          </fbc:or>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_LOWER" name="Lower glycolysis" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_fdp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_adp_c" stoichiometry="4" constant="true"/>
          <speciesReference species="M_pi_c" stoichiometry="2" constant="true"/>
          <speciesReference species="M_nad_c" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_pyr_c" stoichiometry="2" constant="true"/>
          <speciesReference species="M_atp_c" stoichiometry="4" constant="true"/>
          <speciesReference species="M_nadh_c" stoichiometry="2" constant="true"/>
          <speciesReference species="M_h2o_c" stoichiometry="2" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:and>
            <fbc:geneProductRef fbc:geneProduct="G_b1779"/>
            <fbc:geneProductRef fbc:geneProduct="G_b2926"/>
            <fbc:or>
              <fbc:geneProductRef fbc:geneProduct="G_b1676"/>
              <fbc:geneProductRef fbc:geneProduct="G_b1854"/>
            </fbc:or>
          </fbc:and>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_LDH_D" name="D-lactate dehydrogenase" reversible="true" fast="false"
                fbc:lowerFluxBound="least" fbc:upperFluxBound="none">
        <listOfReactants>
          <speciesReference species="M_lac__D_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_nad_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_pyr_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_nadh_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <fbc:geneProductAssociation>
          <fbc:geneProductRef fbc:geneProduct="G_b1380"/>
        </fbc:geneProductAssociation>
      </reaction>
      <reaction id="R_D_LACt" name="Lactate export" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_lac__D_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_lac__D_e" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_e" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
      <reaction id="R_EX_lac__D_e" name="Lactate exchange" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_lac__D_e" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_EX_h_e" name="Proton exchange" reversible="true" fast="false"
                fbc:lowerFluxBound="least" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_h_e" stoichiometry="1" constant="true"/>
        </listOfReactants>
      </reaction>
      <reaction id="R_ATPM" name="ATP demand" reversible="false" fast="false"
                fbc:lowerFluxBound="none" fbc:upperFluxBound="most">
        <listOfReactants>
          <speciesReference species="M_atp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h2o_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="M_adp_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_pi_c" stoichiometry="1" constant="true"/>
          <speciesReference species="M_h_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
      </reaction>
    </listOfReactions>
    <fbc:listOfObjectives fbc:activeObjective="energy">
      <fbc:objective fbc:id="energy" fbc:type="maximize">
        <fbc:listOfFluxObjectives>
          <fbc:fluxObjective fbc:reaction="R_ATPM" fbc:coefficient="1"/>
        </fbc:listOfFluxObjectives>
      </fbc:objective>
    </fbc:listOfObjectives>
    <fbc:listOfGeneProducts>
      <fbc:geneProduct fbc:id="G_b2943" fbc:label="b2943" fbc:name="galP"/>
      <fbc:geneProduct fbc:id="G_b2388" fbc:label="b2388" fbc:name="glk"/>
      <fbc:geneProduct fbc:id="G_b4025" fbc:label="b4025" fbc:name="pgi"/>
      <fbc:geneProduct fbc:id="G_b3916" fbc:label="b3916" fbc:name="pfkA"/>
      <fbc:geneProduct fbc:id="G_b1723" fbc:label="b1723" fbc:name="pfkB"/>
      <fbc:geneProduct fbc:id="G_b1779" fbc:label="b1779" fbc:name="gapA"/>
      <fbc:geneProduct fbc:id="G_b2926" fbc:label="b2926" fbc:name="pgk"/>
      <fbc:geneProduct fbc:id="G_b1676" fbc:label="b1676" fbc:name="pykF"/>
      <fbc:geneProduct fbc:id="G_b1854" fbc:label="b1854" fbc:name="pykA"/>
      <fbc:geneProduct fbc:id="G_b1380" fbc:label="b1380" fbc:name="ldhA"/>
    </fbc:listOfGeneProducts>
    <groups:listOfGroups>
      <groups:group groups:id="glycolysis" groups:name="Glycolysis" groups:kind="partonomy">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_HEX1"/>
          <groups:member groups:idRef="R_PGI"/>
          <groups:member groups:idRef="R_PFK"/>
          <groups:member groups:idRef="R_LOWER"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group groups:id="lactate" groups:name="Lactate production" groups:kind="partonomy">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_LDH_D"/>
          <groups:member groups:idRef="R_D_LACt"/>
        </groups:listOfMembers>
      </groups:group>
      <groups:group groups:id="exchange" groups:name="Exchange" groups:kind="partonomy">
        <groups:listOfMembers>
          <groups:member groups:idRef="R_EX_glc__D_e"/>
          <groups:member groups:idRef="R_EX_lac__D_e"/>
          <groups:member groups:idRef="R_EX_h_e"/>
        </groups:listOfMembers>
      </groups:group>
    </groups:listOfGroups>
  </model>
</sbml>
