<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" level="2" version="4" xmlns:celldesigner="http://www.sbml.org/2001/ns/celldesigner">
  <model id="signalling">
    <annotation>
      <celldesigner:extension>
        <celldesigner:modelVersion>4.0</celldesigner:modelVersion>
        <celldesigner:modelDisplay sizeX="860" sizeY="580" />
        <celldesigner:listOfIncludedSpecies>
          <celldesigner:species id="X_K" name="Kinase">
            <celldesigner:notes>
              <html xmlns="http://www.w3.org/1999/xhtml">
                <head>
                  <title />
                </head>
                <body />
              </html>
            </celldesigner:notes>
            <celldesigner:annotation>
              <celldesigner:complexSpecies>X</celldesigner:complexSpecies>
              <celldesigner:speciesIdentity>
                <celldesigner:class>PROTEIN</celldesigner:class>
                <celldesigner:proteinReference>p_K</celldesigner:proteinReference>
                <celldesigner:state>
                  <celldesigner:homodimer>2</celldesigner:homodimer>
                  <celldesigner:listOfModifications>
                    <celldesigner:modification residue="rs1" state="phosphorylated" />
                  </celldesigner:listOfModifications>
                </celldesigner:state>
              </celldesigner:speciesIdentity>
            </celldesigner:annotation>
          </celldesigner:species>
          <celldesigner:species id="X_R" name="Receptor">
            <celldesigner:notes>
              <html xmlns="http://www.w3.org/1999/xhtml">
                <head>
                  <title />
                </head>
                <body />
              </html>
            </celldesigner:notes>
            <celldesigner:annotation>
              <celldesigner:complexSpecies>X</celldesigner:complexSpecies>
              <celldesigner:speciesIdentity>
                <celldesigner:class>PROTEIN</celldesigner:class>
                <celldesigner:proteinReference>p_R</celldesigner:proteinReference>
              </celldesigner:speciesIdentity>
            </celldesigner:annotation>
          </celldesigner:species>
        </celldesigner:listOfIncludedSpecies>
        <celldesigner:listOfCompartmentAliases>
          <celldesigner:compartmentAlias id="a_cell" compartment="cell">
            <celldesigner:class>SQUARE</celldesigner:class>
            <celldesigner:bounds x="20.0" y="20.0" w="820.0" h="540.0" />
            <celldesigner:namePoint x="50.0" y="520.0" />
            <celldesigner:doubleLine thickness="12.0" outerWidth="2.0" innerWidth="1.0" />
            <celldesigner:paint color="ffcccc00" scheme="Color" />
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:compartmentAlias>
        </celldesigner:listOfCompartmentAliases>
        <celldesigner:listOfComplexSpeciesAliases>
          <celldesigner:complexSpeciesAlias id="a_X" species="X" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="620.0" y="380.0" w="120.0" h="140.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:backupSize w="0.0" h="0.0" />
            <celldesigner:backupView state="none" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="600.0" y="360.0" />
              <celldesigner:boxSize width="120.0" height="140.0" />
              <celldesigner:singleLine width="2.0" />
              <celldesigner:paint color="fff7f7f7" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="2.0" />
              <celldesigner:paint color="fff7f7f7" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:complexSpeciesAlias>
        </celldesigner:listOfComplexSpeciesAliases>
        <celldesigner:listOfSpeciesAliases>
          <celldesigner:speciesAlias id="a_K" species="K" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="60.0" y="140.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="40.0" y="120.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_KP" species="KP" compartmentAlias="a_cell">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="340.0" y="140.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="320.0" y="120.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_KK" species="KK" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="580.0" y="140.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="560.0" y="120.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_E" species="E" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="140.0" y="50.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="120.0" y="30.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_D" species="D" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="270.0" y="50.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="250.0" y="30.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffff99cc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_ATP" species="ATP" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="120.0" y="220.0" w="60.0" h="26.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="100.0" y="200.0" />
              <celldesigner:boxSize width="60.0" height="26.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccff66" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_ADP" species="ADP" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="290.0" y="220.0" w="60.0" h="26.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="270.0" y="200.0" />
              <celldesigner:boxSize width="60.0" height="26.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccff66" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_R" species="R" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="720.0" y="250.0" w="80.0" h="50.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="700.0" y="230.0" />
              <celldesigner:boxSize width="80.0" height="50.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_X_K" species="X_K" complexSpeciesAlias="a_X">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="640.0" y="395.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="20.0" y="15.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_X_R" species="X_R" complexSpeciesAlias="a_X">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="640.0" y="450.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="20.0" y="70.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffccffcc" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_G" species="G" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="60.0" y="440.0" w="70.0" h="25.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="40.0" y="420.0" />
              <celldesigner:boxSize width="70.0" height="25.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffffff66" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_M" species="M" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="340.0" y="440.0" w="90.0" h="25.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="320.0" y="420.0" />
              <celldesigner:boxSize width="90.0" height="25.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ff66ff66" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_Y" species="Y" compartmentAlias="a_cell">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="460.0" y="300.0" w="100.0" h="34.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="440.0" y="280.0" />
              <celldesigner:boxSize width="100.0" height="34.0" />
              <celldesigner:singleLine width="1.0" />
              <celldesigner:paint color="ffcc99ff" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
        </celldesigner:listOfSpeciesAliases>
        <celldesigner:listOfGroups />
        <celldesigner:listOfProteins>
          <celldesigner:protein id="p_K" name="Kinase" type="GENERIC">
            <celldesigner:listOfModificationResidues>
              <celldesigner:modificationResidue angle="2.4" id="rs1" name="Y187" side="none" />
            </celldesigner:listOfModificationResidues>
          </celldesigner:protein>
          <celldesigner:protein id="p_E" name="Enzyme" type="GENERIC" />
          <celldesigner:protein id="p_R" name="Receptor" type="RECEPTOR" />
        </celldesigner:listOfProteins>
        <celldesigner:listOfGenes>
          <celldesigner:gene id="g_T" name="Target" type="GENE" />
        </celldesigner:listOfGenes>
        <celldesigner:listOfRNAs>
          <celldesigner:RNA id="r_T" name="Target" type="RNA" />
        </celldesigner:listOfRNAs>
        <celldesigner:listOfAntisenseRNAs />
        <celldesigner:listOfLayers />
        <celldesigner:listOfBlockDiagrams />
      </celldesigner:extension>
    </annotation>
    <listOfUnitDefinitions>
      <unitDefinition id="area">
        <listOfUnits>
          <unit kind="metre" exponent="2" scale="0" multiplier="1" />
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="1" spatialDimensions="3" constant="true">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Cell</celldesigner:name>
          </celldesigner:extension>
        </annotation>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_K" id="K" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>p_K</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF><rdf:Description rdf:about="#meta_K"><bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/uniprot/P28482" /></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_KP" id="KP" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>p_K</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated" />
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="transcribe" />
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_KK" id="KK" name="Kinase" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>p_K</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:homodimer>2</celldesigner:homodimer>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated" />
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_E" id="E" name="Enzyme" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>p_E</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="activate" />
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_D" id="D" name="Drug" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>DRUG</celldesigner:class>
              <celldesigner:name>Drug</celldesigner:name>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="activate" />
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_ATP" id="ATP" name="ATP" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>SIMPLE_MOLECULE</celldesigner:class>
              <celldesigner:name>ATP</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_ADP" id="ADP" name="ADP" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>SIMPLE_MOLECULE</celldesigner:class>
              <celldesigner:name>ADP</celldesigner:name>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="transcribe" />
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_R" id="R" name="Receptor" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>p_R</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_X" id="X" name="Signal_space_complex" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>COMPLEX</celldesigner:class>
              <celldesigner:name>Signal complex</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_G" id="G" name="Target" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>GENE</celldesigner:class>
              <celldesigner:geneReference>g_T</celldesigner:geneReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_M" id="M" name="Target" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>RNA</celldesigner:class>
              <celldesigner:rnaReference>r_T</celldesigner:rnaReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="meta_Y" id="Y" name="Growth" compartment="cell" initialAmount="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PHENOTYPE</celldesigner:class>
              <celldesigner:name>Growth</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="activate" reversible="false" fast="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="K" alias="a_K" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="KP" alias="a_KP" />
            </celldesigner:baseProducts>
            <celldesigner:listOfReactantLinks>
              <celldesigner:reactantLink reactant="ATP" alias="a_ATP" targetLineIndex="-1,0">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                    <celldesigner:lineDirection index="1" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:editPoints>0.5,0.1</celldesigner:editPoints>
                <celldesigner:line width="1.0" color="ff000000" type="Straight" />
              </celldesigner:reactantLink>
            </celldesigner:listOfReactantLinks>
            <celldesigner:listOfProductLinks>
              <celldesigner:productLink product="ADP" alias="a_ADP" targetLineIndex="-1,1">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:line width="1.0" color="ff000000" type="Straight" />
              </celldesigner:productLink>
            </celldesigner:listOfProductLinks>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000" />
            <celldesigner:listOfModification>
              <celldesigner:modification type="CATALYSIS" modifiers="E" aliases="a_E" targetLineIndex="-1,4" editPoints="0.5,0.1">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                    <celldesigner:lineDirection index="1" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="E" alias="a_E" />
                <celldesigner:line width="1.0" color="ff000000" />
              </celldesigner:modification>
              <celldesigner:modification type="INHIBITION" modifiers="D" aliases="a_D" targetLineIndex="-1,2">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="D" alias="a_D" />
                <celldesigner:line width="1.0" color="ff000000" />
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants><speciesReference species="K" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_K</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference><speciesReference species="ATP" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_ATP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfReactants>
        <listOfProducts><speciesReference species="KP" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_KP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference><speciesReference species="ADP" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_ADP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="E">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_E</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference><modifierSpeciesReference species="D">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_D</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference></listOfModifiers>
        <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><ci>E</ci><ci>K</ci></apply></math></kineticLaw>
      </reaction>
      <reaction id="pair" reversible="true" fast="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="KP" alias="a_KP" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="KK" alias="a_KK" />
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="1">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown" />
                <celldesigner:lineDirection index="1" value="unknown" />
                <celldesigner:lineDirection index="2" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:editPoints>0.3,-0.2 0.7,-0.2</celldesigner:editPoints>
            <celldesigner:line width="1.0" color="ff000000" />
          </celldesigner:extension>
        </annotation>
        <listOfReactants><speciesReference species="KP" stoichiometry="2">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_KP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfReactants>
        <listOfProducts><speciesReference species="KK" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_KK</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfProducts>
      </reaction>
      <reaction id="bind" reversible="false" fast="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>HETERODIMER_ASSOCIATION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="KK" alias="a_KK" />
              <celldesigner:baseReactant species="R" alias="a_R" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="X" alias="a_X" />
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection arm="0" index="0" value="unknown" />
                <celldesigner:lineDirection arm="1" index="0" value="unknown" />
                <celldesigner:lineDirection arm="2" index="0" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:editPoints num0="0" num1="0" num2="0" tShapeIndex="0">0.25,0.35</celldesigner:editPoints>
            <celldesigner:line width="1.0" color="ff000000" />
          </celldesigner:extension>
        </annotation>
        <listOfReactants><speciesReference species="KK" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_KK</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference><speciesReference species="R" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_R</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfReactants>
        <listOfProducts><speciesReference species="X" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_X</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfProducts>
      </reaction>
      <reaction id="transcribe" reversible="false" fast="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>TRANSCRIPTION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="G" alias="a_G" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="M" alias="a_M" />
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000" />
            <celldesigner:listOfModification>
              <celldesigner:modification type="BOOLEAN_LOGIC_GATE_AND" modifiers="KP,ADP" aliases="a_KP,a_ADP" modificationType="TRIGGER" targetLineIndex="-1,2" editPoints="300.0,330.0">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:line width="1.0" color="ff000000" />
              </celldesigner:modification>
              <celldesigner:modification type="TRIGGER" modifiers="KP" aliases="a_KP" targetLineIndex="-1,0">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="KP" alias="a_KP" />
                <celldesigner:line width="1.0" color="ff000000" />
              </celldesigner:modification>
              <celldesigner:modification type="TRIGGER" modifiers="ADP" aliases="a_ADP" targetLineIndex="-1,0">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown" />
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="ADP" alias="a_ADP" />
                <celldesigner:line width="1.0" color="ff000000" />
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants><speciesReference species="G" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_G</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfReactants>
        <listOfProducts><speciesReference species="M" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_M</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="KP">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_KP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference><modifierSpeciesReference species="ADP">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_ADP</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference></listOfModifiers>
      </reaction>
      <reaction id="arrest" reversible="false" fast="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>NEGATIVE_INFLUENCE</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="X" alias="a_X" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="Y" alias="a_Y" />
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000" />
          </celldesigner:extension>
        </annotation>
        <listOfReactants><speciesReference species="X" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_X</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfReactants>
        <listOfProducts><speciesReference species="Y" stoichiometry="1">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_Y</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference></listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
