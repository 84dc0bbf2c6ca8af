<?xml version="1.0" encoding="UTF-8"?>
<sbml level="2" version="4" xmlns:jd="http://www.sys-bio.org/sbml" xmlns="http://www.sbml.org/sbml/level2/version4">
  <annotation>
    <jd:header>
      <jd:VersionHeader SBMLVersion="1.0" />
      <jd:ModelHeader Author="" ModelVersion="" ModelTitle="map" />
      <jd:display>
        <jd:SBMLGraphicsHeader BackGroundColor="16777215" />
      </jd:display>
    </jd:header>
  </annotation>
  <model id="map">
    <listOfCompartments>
      <compartment id="default" size="1">
        <annotation>
          <jd:display>
            <jd:boundingBox x="0" y="0" w="0" h="0" />
          </jd:display>
        </annotation>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species id="A" name="A" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false">
        <annotation>
          <jd:display x="48" y="108" iconIndex="-1" edgeThickness="1" edgeColor="2236962" selectedEdgeColor="255" fillColor="16777215" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="2236962" />
          </jd:display>
        </annotation>
      </species>
      <species id="B" name="B" sboTerm="SBO:0000252" compartment="default" boundaryCondition="false">
        <annotation>
          <jd:display x="268" y="108" iconIndex="-1" edgeThickness="1" edgeColor="2236962" selectedEdgeColor="255" fillColor="16777215" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="2236962" />
          </jd:display>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="r" sboTerm="SBO:0000176" reversible="false">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="2236962" fillColor="2236962" selectedLineColor="255">
            <jd:pt x="0" y="0" />
            <jd:pt x="133" y="120" />
            <jd:pt x="207" y="120" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants>
          <speciesReference species="A" />
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="B" />
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
