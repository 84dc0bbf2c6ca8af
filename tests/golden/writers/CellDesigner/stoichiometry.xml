<?xml version="1.0" encoding="UTF-8"?>
<sbml level="2" version="4" xmlns:celldesigner="http://www.sbml.org/2001/ns/celldesigner" xmlns="http://www.sbml.org/sbml/level2/version4">
  <model id="map">
    <annotation>
      <celldesigner:extension>
        <celldesigner:modelVersion>4.0</celldesigner:modelVersion>
        <celldesigner:modelDisplay sizeX="320" sizeY="140" />
        <celldesigner:listOfCompartmentAliases />
        <celldesigner:listOfComplexSpeciesAliases />
        <celldesigner:listOfSpeciesAliases>
          <celldesigner:speciesAlias id="A" species="A">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="20.0" y="100.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.25" />
              <celldesigner:paint color="ffffffff" scheme="Color" />
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="60.0" />
              <celldesigner:singleLine width="0.0" />
              <celldesigner:paint color="3fff0000" scheme="Color" />
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268" />
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="B" species="B">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="240.0" y="100.0" w="80.0" h="40.0" />
            <celldesigner:font size="12" />
            <celldesigner:view state="usual" />
            <celldesigner:usualView>
              <celldesigner:innerPosition x="0.0" y="0.0" />
              <celldesigner:boxSize width="80.0" height="40.0" />
              <celldesigner:singleLine width="1.25" />
              <celldesigner:paint color="ffffffff" scheme="Color" />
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
          <celldesigner:protein id="pr1" name="A" type="GENERIC" />
          <celldesigner:protein id="pr2" name="B" type="GENERIC" />
        </celldesigner:listOfProteins>
        <celldesigner:listOfGenes />
        <celldesigner:listOfRNAs />
        <celldesigner:listOfAntisenseRNAs />
        <celldesigner:listOfLayers />
        <celldesigner:listOfBlockDiagrams />
      </celldesigner:extension>
    </annotation>
    <listOfCompartments>
      <compartment id="default" size="1" />
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="A" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr1</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
      <species id="B" name="B" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr2</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="r" sboTerm="SBO:0000176" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="A" alias="A" />
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="B" alias="B" />
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown" />
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.25" color="ff222222" />
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="A" stoichiometry="2">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>A</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>B</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
