<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
  <model id="respiration" name="Glycolysis and the citric acid cycle">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">A simplified model with no diagram, made as an example for SbmlTools. Its reactions are not balanced.</p>
    </notes>
    <listOfCompartments>
      <compartment id="outside" name="Outside" size="1"/>
      <compartment id="cytosol" name="Cytosol" size="1" outside="outside"/>
      <compartment id="mitochondrion" name="Mitochondrion" size="1" outside="cytosol"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="glc_e" name="Glucose" compartment="outside" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="glc" name="Glucose" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="g6p" name="Glucose 6-phosphate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="f6p" name="Fructose 6-phosphate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="fbp" name="Fructose 1,6-bisphosphate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="dhap" name="DHAP" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="gap" name="Glyceraldehyde 3-phosphate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="bpg" name="1,3-Bisphosphoglycerate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pg3" name="3-Phosphoglycerate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pg2" name="2-Phosphoglycerate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pep" name="Phosphoenolpyruvate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pyr" name="Pyruvate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="lac" name="Lactate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="atp" name="ATP" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="adp" name="ADP" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="nad" name="NAD+" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="nadh" name="NADH" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pi" name="Phosphate" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="h2o" name="H2O" compartment="cytosol" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="pyr_m" name="Pyruvate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="accoa_m" name="Acetyl-CoA" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="cit_m" name="Citrate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="icit_m" name="Isocitrate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="akg_m" name="2-Oxoglutarate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="succoa_m" name="Succinyl-CoA" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="succ_m" name="Succinate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="fum_m" name="Fumarate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="mal_m" name="Malate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="oaa_m" name="Oxaloacetate" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="nad_m" name="NAD+" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="nadh_m" name="NADH" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="coa_m" name="CoA" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="co2_m" name="CO2" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
      <species id="h2o_m" name="H2O" compartment="mitochondrion" initialConcentration="1" sboTerm="SBO:0000247"/>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="GLUT" reversible="false">
        <listOfReactants><speciesReference species="glc_e"/></listOfReactants>
        <listOfProducts><speciesReference species="glc"/></listOfProducts>
      </reaction>
      <reaction id="HK" reversible="false">
        <listOfReactants><speciesReference species="glc"/><speciesReference species="atp"/></listOfReactants>
        <listOfProducts><speciesReference species="g6p"/><speciesReference species="adp"/></listOfProducts>
      </reaction>
      <reaction id="PGI" reversible="true">
        <listOfReactants><speciesReference species="g6p"/></listOfReactants>
        <listOfProducts><speciesReference species="f6p"/></listOfProducts>
      </reaction>
      <reaction id="PFK" reversible="false">
        <listOfReactants><speciesReference species="f6p"/><speciesReference species="atp"/></listOfReactants>
        <listOfProducts><speciesReference species="fbp"/><speciesReference species="adp"/></listOfProducts>
      </reaction>
      <reaction id="ALDO" reversible="true">
        <listOfReactants><speciesReference species="fbp"/></listOfReactants>
        <listOfProducts><speciesReference species="dhap"/><speciesReference species="gap"/></listOfProducts>
      </reaction>
      <reaction id="TPI" reversible="true">
        <listOfReactants><speciesReference species="dhap"/></listOfReactants>
        <listOfProducts><speciesReference species="gap"/></listOfProducts>
      </reaction>
      <reaction id="GAPDH" reversible="true">
        <listOfReactants><speciesReference species="gap"/><speciesReference species="nad"/><speciesReference species="pi"/></listOfReactants>
        <listOfProducts><speciesReference species="bpg"/><speciesReference species="nadh"/></listOfProducts>
      </reaction>
      <reaction id="PGK" reversible="true">
        <listOfReactants><speciesReference species="bpg"/><speciesReference species="adp"/></listOfReactants>
        <listOfProducts><speciesReference species="pg3"/><speciesReference species="atp"/></listOfProducts>
      </reaction>
      <reaction id="PGM" reversible="true">
        <listOfReactants><speciesReference species="pg3"/></listOfReactants>
        <listOfProducts><speciesReference species="pg2"/></listOfProducts>
      </reaction>
      <reaction id="ENO" reversible="true">
        <listOfReactants><speciesReference species="pg2"/></listOfReactants>
        <listOfProducts><speciesReference species="pep"/><speciesReference species="h2o"/></listOfProducts>
      </reaction>
      <reaction id="PK" reversible="false">
        <listOfReactants><speciesReference species="pep"/><speciesReference species="adp"/></listOfReactants>
        <listOfProducts><speciesReference species="pyr"/><speciesReference species="atp"/></listOfProducts>
      </reaction>
      <reaction id="LDH" reversible="true">
        <listOfReactants><speciesReference species="pyr"/><speciesReference species="nadh"/></listOfReactants>
        <listOfProducts><speciesReference species="lac"/><speciesReference species="nad"/></listOfProducts>
      </reaction>
      <reaction id="MPC" reversible="false">
        <listOfReactants><speciesReference species="pyr"/></listOfReactants>
        <listOfProducts><speciesReference species="pyr_m"/></listOfProducts>
      </reaction>
      <reaction id="PDH" reversible="false">
        <listOfReactants><speciesReference species="pyr_m"/><speciesReference species="coa_m"/><speciesReference species="nad_m"/></listOfReactants>
        <listOfProducts><speciesReference species="accoa_m"/><speciesReference species="co2_m"/><speciesReference species="nadh_m"/></listOfProducts>
      </reaction>
      <reaction id="CS" reversible="false">
        <listOfReactants><speciesReference species="accoa_m"/><speciesReference species="oaa_m"/><speciesReference species="h2o_m"/></listOfReactants>
        <listOfProducts><speciesReference species="cit_m"/><speciesReference species="coa_m"/></listOfProducts>
      </reaction>
      <reaction id="ACO" reversible="true">
        <listOfReactants><speciesReference species="cit_m"/></listOfReactants>
        <listOfProducts><speciesReference species="icit_m"/></listOfProducts>
      </reaction>
      <reaction id="IDH" reversible="false">
        <listOfReactants><speciesReference species="icit_m"/><speciesReference species="nad_m"/></listOfReactants>
        <listOfProducts><speciesReference species="akg_m"/><speciesReference species="co2_m"/><speciesReference species="nadh_m"/></listOfProducts>
      </reaction>
      <reaction id="OGDH" reversible="false">
        <listOfReactants><speciesReference species="akg_m"/><speciesReference species="coa_m"/><speciesReference species="nad_m"/></listOfReactants>
        <listOfProducts><speciesReference species="succoa_m"/><speciesReference species="co2_m"/><speciesReference species="nadh_m"/></listOfProducts>
      </reaction>
      <reaction id="SCS" reversible="true">
        <listOfReactants><speciesReference species="succoa_m"/></listOfReactants>
        <listOfProducts><speciesReference species="succ_m"/><speciesReference species="coa_m"/></listOfProducts>
      </reaction>
      <reaction id="SDH" reversible="true">
        <listOfReactants><speciesReference species="succ_m"/></listOfReactants>
        <listOfProducts><speciesReference species="fum_m"/></listOfProducts>
      </reaction>
      <reaction id="FH" reversible="true">
        <listOfReactants><speciesReference species="fum_m"/><speciesReference species="h2o_m"/></listOfReactants>
        <listOfProducts><speciesReference species="mal_m"/></listOfProducts>
      </reaction>
      <reaction id="MDH" reversible="true">
        <listOfReactants><speciesReference species="mal_m"/><speciesReference species="nad_m"/></listOfReactants>
        <listOfProducts><speciesReference species="oaa_m"/><speciesReference species="nadh_m"/></listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
