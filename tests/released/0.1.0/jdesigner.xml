<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" level="2" version="4" xmlns:jd="http://www.sys-bio.org/sbml">
  <annotation>
    <jd:header>
      <jd:VersionHeader SBMLVersion="1.0" />
      <jd:ModelHeader Author="" ModelVersion="" ModelTitle="signalling" />
      <jd:display>
        <jd:SBMLGraphicsHeader BackGroundColor="16777215" />
      </jd:display>
    </jd:header>
  </annotation>
  <model id="signalling">
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="1">
        <annotation>
          <jd:display>
            <jd:boundingBox x="20" y="20" w="820" h="540" />
          </jd:display>
        </annotation>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_K" id="K" name="Kinase" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="76" y="148" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13434828" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
          <rdf:RDF><rdf:Description rdf:about="#meta_K"><bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/uniprot/P28482" /></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_KP" id="KP" name="Kinase" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="356" y="148" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13434828" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_KK" id="KK" name="Kinase" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="596" y="148" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13434828" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_E" id="E" name="Enzyme" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="153" y="58" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13434828" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_D" id="D" name="Drug" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="291" y="58" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13408767" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_ATP" id="ATP" name="ATP" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="133" y="221" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="6750156" borderType="ntCircle">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_ADP" id="ADP" name="ADP" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="302" y="221" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="6750156" borderType="ntCircle">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_R" id="R" name="Receptor" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="730" y="263" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="13434828" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_X" id="X" name="Signal_space_complex" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="613" y="438" iconIndex="-1" edgeThickness="2" edgeColor="0" selectedEdgeColor="255" fillColor="16250871" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_G" id="G" name="Target" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="72" y="440" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="6750207" borderType="ntSquare">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_M" id="M" name="Target" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="362" y="440" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="6750054" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
      <species metaid="meta_Y" id="Y" name="Growth" compartment="cell" initialAmount="0">
        <annotation>
          <jd:display x="485" y="305" iconIndex="-1" edgeThickness="1" edgeColor="0" selectedEdgeColor="255" fillColor="16751052" borderType="ntRound">
            <jd:font fontName="Arial" fontSize="9" fontStyle="" fontColor="0" />
          </jd:display>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="activate" reversible="false">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="0" fillColor="0" selectedLineColor="255">
            <jd:pt x="238" y="160" />
            <jd:pt x="146" y="160" />
            <jd:pt x="192" y="160" />
            <jd:pt x="189" y="203" />
            <jd:pt x="189" y="203" />
            <jd:pt x="285" y="160" />
            <jd:pt x="333" y="160" />
            <jd:pt x="265" y="184" />
            <jd:pt x="293" y="209" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants><speciesReference species="K" /><speciesReference species="ATP" /></listOfReactants>
        <listOfProducts><speciesReference species="KP" /><speciesReference species="ADP" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="E" /><modifierSpeciesReference species="D" /></listOfModifiers>
        <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><ci>E</ci><ci>K</ci></apply></math></kineticLaw>
      </reaction>
      <reaction id="pair" reversible="true">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="0" fillColor="0" selectedLineColor="255">
            <jd:pt x="0" y="0" />
            <jd:pt x="524" y="96" />
            <jd:pt x="476" y="96" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants><speciesReference species="KP" stoichiometry="2" /></listOfReactants>
        <listOfProducts><speciesReference species="KK" /></listOfProducts>
      </reaction>
      <reaction id="bind" reversible="false">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="0" fillColor="0" selectedLineColor="255">
            <jd:pt x="677" y="335" />
            <jd:pt x="639" y="218" />
            <jd:pt x="658" y="277" />
            <jd:pt x="732" y="295" />
            <jd:pt x="705" y="315" />
            <jd:pt x="678" y="373" />
            <jd:pt x="679" y="412" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants><speciesReference species="KK" /><speciesReference species="R" /></listOfReactants>
        <listOfProducts><speciesReference species="X" /></listOfProducts>
      </reaction>
      <reaction id="transcribe" reversible="false">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="0" fillColor="0" selectedLineColor="255">
            <jd:pt x="0" y="0" />
            <jd:pt x="193" y="453" />
            <jd:pt x="290" y="453" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants><speciesReference species="G" /></listOfReactants>
        <listOfProducts><speciesReference species="M" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="KP" /><modifierSpeciesReference species="ADP" /></listOfModifiers>
      </reaction>
      <reaction id="arrest" reversible="false">
        <annotation>
          <jd:arcSeg lineThickness="1" lineColor="0" fillColor="0" selectedLineColor="255">
            <jd:pt x="0" y="0" />
            <jd:pt x="598" y="386" />
            <jd:pt x="541" y="341" />
          </jd:arcSeg>
        </annotation>
        <listOfReactants><speciesReference species="X" /></listOfReactants>
        <listOfProducts><speciesReference species="Y" /></listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
