<?xml version="1.0" encoding="UTF-8"?>
<sbgn xmlns="http://sbgn.org/libsbgn/0.3">
  <map id="map" language="process description" version="http://identifiers.org/combine.specifications/sbgn.pd.level-1.version-1.3">
    <extension>
      <renderInformation id="colors" programName="SbmlTools" backgroundColor="#ffffff" xmlns="http://www.sbml.org/sbml/level3/version1/render/version1">
        <listOfColorDefinitions>
          <colorDefinition id="color_1" value="#ffffff" />
          <colorDefinition id="color_2" value="#222222" />
        </listOfColorDefinitions>
        <listOfStyles>
          <style id="style_1" idList="A B M N">
            <g stroke="color_2" stroke-width="1.25" fill="color_1" font-size="12" />
          </style>
          <style id="style_2" idList="g r">
            <g stroke="color_2" stroke-width="1.25" fill="color_1" />
          </style>
          <style id="style_3" idList="in out m n act">
            <g stroke="color_2" stroke-width="1.25" />
          </style>
        </listOfStyles>
      </renderInformation>
      <meaning element="map" xmlns="urn:sbmltools:meaning:1" />
    </extension>
    <bbox x="0" y="0" w="320" h="140" />
    <glyph id="A" class="macromolecule">
      <extension>
        <meaning element="A" name="A" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="Protein" />
        </meaning>
      </extension>
      <label text="A" />
      <bbox x="20" y="100" w="80" h="40" />
    </glyph>
    <glyph id="B" class="macromolecule">
      <extension>
        <meaning element="B" name="B" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="Protein" />
        </meaning>
      </extension>
      <label text="B" />
      <bbox x="240" y="100" w="80" h="40" />
    </glyph>
    <glyph id="M" class="macromolecule">
      <extension>
        <meaning element="M" name="M" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="Protein" />
        </meaning>
      </extension>
      <label text="M" />
      <bbox x="70" y="0" w="60" h="30" />
    </glyph>
    <glyph id="N" class="macromolecule">
      <extension>
        <meaning element="N" name="N" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="Protein" />
        </meaning>
      </extension>
      <label text="N" />
      <bbox x="210" y="0" w="60" h="30" />
    </glyph>
    <glyph id="g" class="and" orientation="vertical">
      <bbox x="155" y="50" w="30" h="30" />
      <port x="170" y="35" id="g_in" />
      <port x="170" y="95" id="g_out" />
    </glyph>
    <glyph id="r" class="process" orientation="horizontal">
      <extension>
        <meaning element="r" interaction="StateTransition" xmlns="urn:sbmltools:meaning:1" />
      </extension>
      <bbox x="160" y="110" w="20" h="20" />
      <port x="150" y="120" id="r_in" />
      <port x="190" y="120" id="r_out" />
    </glyph>
    <arc id="in" class="consumption" source="A" target="r_in">
      <start x="100" y="120" />
      <end x="150" y="120" />
    </arc>
    <arc id="out" class="production" source="r_out" target="B">
      <start x="190" y="120" />
      <end x="240" y="120" />
    </arc>
    <arc id="m" class="logic arc" source="M" target="g_in">
      <start x="130" y="20" />
      <end x="170" y="35" />
    </arc>
    <arc id="n" class="logic arc" source="N" target="g_in">
      <start x="210" y="20" />
      <end x="170" y="35" />
    </arc>
    <arc id="act" class="stimulation" source="g_out" target="r">
      <start x="170" y="95" />
      <end x="170" y="110" />
    </arc>
  </map>
</sbgn>
