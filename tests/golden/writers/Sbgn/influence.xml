<?xml version="1.0" encoding="UTF-8"?>
<sbgn xmlns="http://sbgn.org/libsbgn/0.3">
  <map id="map" language="activity flow" version="http://identifiers.org/combine.specifications/sbgn.af.level-1.version-1.2">
    <extension>
      <renderInformation id="colors" programName="SbmlTools" backgroundColor="#ffffff" xmlns="http://www.sbml.org/sbml/level3/version1/render/version1">
        <listOfColorDefinitions>
          <colorDefinition id="color_1" value="#ffffff" />
          <colorDefinition id="color_2" value="#222222" />
        </listOfColorDefinitions>
        <listOfStyles>
          <style id="style_1" idList="A B">
            <g stroke="color_2" stroke-width="1.25" fill="color_1" font-size="12" />
          </style>
          <style id="style_2" idList="r">
            <g stroke="color_2" stroke-width="1.25" />
          </style>
        </listOfStyles>
      </renderInformation>
      <meaning element="map" xmlns="urn:sbmltools:meaning:1" />
    </extension>
    <bbox x="0" y="0" w="320" h="140" />
    <glyph id="A" class="biological activity">
      <extension>
        <meaning element="A" name="A" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="BiologicalActivity" />
        </meaning>
      </extension>
      <label text="A" />
      <bbox x="20" y="100" w="80" h="40" />
    </glyph>
    <glyph id="B" class="biological activity">
      <extension>
        <meaning element="B" name="B" compartment="default" xmlns="urn:sbmltools:meaning:1">
          <entity class="BiologicalActivity" />
        </meaning>
      </extension>
      <label text="B" />
      <bbox x="240" y="100" w="80" h="40" />
    </glyph>
    <arc id="r" class="negative influence" source="A" target="B">
      <extension>
        <meaning element="r" interaction="NegativeInfluence" xmlns="urn:sbmltools:meaning:1" />
      </extension>
      <start x="100" y="120" />
      <end x="237" y="120" />
    </arc>
  </map>
</sbgn>
