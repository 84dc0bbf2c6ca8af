<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" level="2" version="4">
  <model id="signalling">
    <annotation>
      <listOfLayouts xmlns="http://projects.eml.org/bcb/sbml/level2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <annotation>
          <meaning xmlns="urn:sbmltools:meaning:1">
            <molecule key="1" id="p_K" name="Kinase" />
            <molecule key="2" id="p_E" name="Enzyme" />
            <molecule key="3" id="p_R" name="Receptor" />
            <molecule key="4" id="g_T" name="Target" />
            <molecule key="5" id="r_T" name="Target" />
            <species id="K">
              <entity class="Protein" molecule="1">
                <residue id="rs1" name="Y187" state="Empty" angle="2.4" />
              </entity>
            </species>
            <species id="KP">
              <entity class="Protein" molecule="1">
                <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
              </entity>
            </species>
            <species id="KK">
              <entity class="Protein" molecule="1" multimer="2">
                <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
              </entity>
            </species>
            <species id="E">
              <entity class="Protein" molecule="2" />
            </species>
            <species id="D">
              <entity class="Drug" />
            </species>
            <species id="ATP">
              <entity class="SimpleMolecule" />
            </species>
            <species id="ADP">
              <entity class="SimpleMolecule" />
            </species>
            <species id="R">
              <entity class="Protein" molecule="3" proteinType="Receptor" />
            </species>
            <species id="X" name="Signal complex" for="Signal_space_complex">
              <entity class="Complex" />
            </species>
            <species id="G">
              <entity class="Gene" molecule="4" />
            </species>
            <species id="M">
              <entity class="Rna" molecule="5" />
            </species>
            <species id="Y">
              <entity class="Phenotype" />
            </species>
            <member id="X_K" complex="X" name="Kinase">
              <entity class="Protein" molecule="1" multimer="2">
                <residue id="rs1" name="Y187" state="Phosphorylated" angle="2.4" />
              </entity>
            </member>
            <member id="X_R" complex="X" name="Receptor">
              <entity class="Protein" molecule="3" proteinType="Receptor" />
            </member>
            <reaction id="activate" type="StateTransition">
              <modifier species="E" effect="Catalysis" />
              <modifier species="D" effect="Inhibition" />
            </reaction>
            <reaction id="pair" type="StateTransition" />
            <reaction id="bind" type="HeterodimerAssociation" />
            <reaction id="transcribe" type="Transcription">
              <modifier species="KP" effect="Trigger" />
              <modifier species="ADP" effect="Trigger" />
            </reaction>
            <reaction id="arrest" type="NegativeInfluence" />
            <layout id="cd_map" complete="true">
              <glyph id="a_cell" wall="12" innerLine="1" />
              <glyph id="a_X" in="a_cell" />
              <glyph id="a_K" in="a_cell" />
              <glyph id="a_KP" in="a_cell" active="true" />
              <glyph id="a_KK" in="a_cell" />
              <glyph id="a_E" in="a_cell" />
              <glyph id="a_D" in="a_cell" />
              <glyph id="a_ATP" in="a_cell" />
              <glyph id="a_ADP" in="a_cell" />
              <glyph id="a_R" in="a_cell" />
              <glyph id="a_X_K" shows="X_K" in="a_X" />
              <glyph id="a_X_R" shows="X_R" in="a_X" />
              <glyph id="a_G" in="a_cell" />
              <glyph id="a_M" in="a_cell" />
              <glyph id="a_Y" in="a_cell" />
              <glyph id="activate_glyph_a_E" interaction="Catalysis" />
              <glyph id="activate_glyph_a_D" interaction="Inhibition" />
              <glyph id="transcribe_gate" gate="And" />
              <glyph id="transcribe_gate_link" interaction="Trigger" />
              <glyph id="transcribe_glyph_a_KP" via="transcribe_gate" interaction="Trigger" />
              <glyph id="transcribe_glyph_a_ADP" via="transcribe_gate" interaction="Trigger" />
              <glyph id="arrest_glyph_a_X" interaction="NegativeInfluence" />
              <glyph id="arrest_glyph_a_Y" interaction="NegativeInfluence" />
            </layout>
          </meaning>
        </annotation>
        <layout id="cd_map" xmlns:render="http://projects.eml.org/bcb/sbml/render/level2">
          <annotation>
            <listOfRenderInformation xmlns="http://projects.eml.org/bcb/sbml/render/level2" versionMajor="1" versionMinor="0">
              <renderInformation id="cd_style" programName="SbmlTools">
                <listOfLineEndings>
                  <lineEnding id="cd_process" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-10" y="-5" />
                      <dimensions width="10" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0" fill="#ffffff">
                      <rectangle x="0" y="0" width="10" height="10" />
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_product" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-22" y="-5" />
                      <dimensions width="22" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="20.5" y="5" />
                          <element xsi:type="RenderPoint" x="7.5" y="9.3" />
                          <element xsi:type="RenderPoint" x="7.5" y="0.7" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_catalysis" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-22" y="-5" />
                      <dimensions width="22" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0" fill="#ffffff">
                      <ellipse cx="19" cy="5" rx="3" ry="3" />
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_inhibition" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-22" y="-5" />
                      <dimensions width="22" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0">
                      <curve>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="22" y="0" />
                          <element xsi:type="RenderPoint" x="22" y="10" />
                        </listOfElements>
                      </curve>
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_association" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-3" y="-3" />
                      <dimensions width="6" height="6" />
                    </boundingBox>
                    <g stroke-dasharray="0">
                      <ellipse cx="3" cy="3" rx="3" ry="3" />
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_trigger" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-22" y="-5" />
                      <dimensions width="22" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0" fill="#ffffff">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="22" y="5" />
                          <element xsi:type="RenderPoint" x="7" y="10" />
                          <element xsi:type="RenderPoint" x="7" y="0" />
                        </listOfElements>
                      </polygon>
                      <curve>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="2" y="0.5" />
                          <element xsi:type="RenderPoint" x="2" y="9.5" />
                        </listOfElements>
                      </curve>
                    </g>
                  </lineEnding>
                  <lineEnding id="cd_negative" enableRotationalMapping="true">
                    <boundingBox>
                      <position x="-22" y="-5" />
                      <dimensions width="22" height="10" />
                    </boundingBox>
                    <g stroke-dasharray="0">
                      <curve stroke-width="3">
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="22" y="0" />
                          <element xsi:type="RenderPoint" x="22" y="10" />
                        </listOfElements>
                      </curve>
                    </g>
                  </lineEnding>
                </listOfLineEndings>
                <listOfStyles>
                  <style id="cd_style_style1" idList="a_cell">
                    <g stroke="#cccc00" stroke-width="2" fill="none">
                      <polygon stroke-width="0" fill="#cccc003f" fill-rule="evenodd">
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="0" y="20" />
                          <element xsi:type="RenderCubicBezier" x="20" y="0" basePoint1_x="0" basePoint1_y="8.954" basePoint2_x="8.954" basePoint2_y="0" />
                          <element xsi:type="RenderPoint" x="800" y="0" />
                          <element xsi:type="RenderCubicBezier" x="820" y="20" basePoint1_x="811.046" basePoint1_y="0" basePoint2_x="820" basePoint2_y="8.954" />
                          <element xsi:type="RenderPoint" x="820" y="520" />
                          <element xsi:type="RenderCubicBezier" x="800" y="540" basePoint1_x="820" basePoint1_y="531.046" basePoint2_x="811.046" basePoint2_y="540" />
                          <element xsi:type="RenderPoint" x="20" y="540" />
                          <element xsi:type="RenderCubicBezier" x="0" y="520" basePoint1_x="8.954" basePoint1_y="540" basePoint2_x="0" basePoint2_y="531.046" />
                          <element xsi:type="RenderPoint" x="0" y="20" />
                          <element xsi:type="RenderPoint" x="12" y="26" />
                          <element xsi:type="RenderCubicBezier" x="26" y="12" basePoint1_x="12" basePoint1_y="18.2678" basePoint2_x="18.2678" basePoint2_y="12" />
                          <element xsi:type="RenderPoint" x="794" y="12" />
                          <element xsi:type="RenderCubicBezier" x="808" y="26" basePoint1_x="801.7322" basePoint1_y="12" basePoint2_x="808" basePoint2_y="18.2678" />
                          <element xsi:type="RenderPoint" x="808" y="514" />
                          <element xsi:type="RenderCubicBezier" x="794" y="528" basePoint1_x="808" basePoint1_y="521.7322" basePoint2_x="801.7322" basePoint2_y="528" />
                          <element xsi:type="RenderPoint" x="26" y="528" />
                          <element xsi:type="RenderCubicBezier" x="12" y="514" basePoint1_x="18.2678" basePoint1_y="528" basePoint2_x="12" basePoint2_y="521.7322" />
                          <element xsi:type="RenderPoint" x="12" y="26" />
                        </listOfElements>
                      </polygon>
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="0" y="20" />
                          <element xsi:type="RenderCubicBezier" x="20" y="0" basePoint1_x="0" basePoint1_y="8.954" basePoint2_x="8.954" basePoint2_y="0" />
                          <element xsi:type="RenderPoint" x="800" y="0" />
                          <element xsi:type="RenderCubicBezier" x="820" y="20" basePoint1_x="811.046" basePoint1_y="0" basePoint2_x="820" basePoint2_y="8.954" />
                          <element xsi:type="RenderPoint" x="820" y="520" />
                          <element xsi:type="RenderCubicBezier" x="800" y="540" basePoint1_x="820" basePoint1_y="531.046" basePoint2_x="811.046" basePoint2_y="540" />
                          <element xsi:type="RenderPoint" x="20" y="540" />
                          <element xsi:type="RenderCubicBezier" x="0" y="520" basePoint1_x="8.954" basePoint1_y="540" basePoint2_x="0" basePoint2_y="531.046" />
                        </listOfElements>
                      </polygon>
                      <polygon stroke-width="1">
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="12" y="26" />
                          <element xsi:type="RenderCubicBezier" x="26" y="12" basePoint1_x="12" basePoint1_y="18.2678" basePoint2_x="18.2678" basePoint2_y="12" />
                          <element xsi:type="RenderPoint" x="794" y="12" />
                          <element xsi:type="RenderCubicBezier" x="808" y="26" basePoint1_x="801.7322" basePoint1_y="12" basePoint2_x="808" basePoint2_y="18.2678" />
                          <element xsi:type="RenderPoint" x="808" y="514" />
                          <element xsi:type="RenderCubicBezier" x="794" y="528" basePoint1_x="808" basePoint1_y="521.7322" basePoint2_x="801.7322" basePoint2_y="528" />
                          <element xsi:type="RenderPoint" x="26" y="528" />
                          <element xsi:type="RenderCubicBezier" x="12" y="514" basePoint1_x="18.2678" basePoint1_y="528" basePoint2_x="12" basePoint2_y="521.7322" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style2" idList="a_cell_label">
                    <g stroke="#000000" font-family="sans-serif" font-size="12" text-anchor="start" vtext-anchor="top" />
                  </style>
                  <style id="cd_style_style3" idList="a_X">
                    <g stroke="#000000" stroke-width="2" fill="#f7f7f7">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="5" y="0" />
                          <element xsi:type="RenderPoint" x="115" y="0" />
                          <element xsi:type="RenderPoint" x="120" y="5" />
                          <element xsi:type="RenderPoint" x="120" y="135" />
                          <element xsi:type="RenderPoint" x="115" y="140" />
                          <element xsi:type="RenderPoint" x="5" y="140" />
                          <element xsi:type="RenderPoint" x="0" y="135" />
                          <element xsi:type="RenderPoint" x="0" y="5" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style4" idList="a_X_label a_K_label a_KP_label a_KK_label a_E_label a_D_label a_ATP_label a_ADP_label a_R_label a_X_K_label a_X_R_label a_G_label a_M_label a_Y_label">
                    <g stroke="#000000" font-family="sans-serif" font-size="12" text-anchor="middle" vtext-anchor="middle" />
                  </style>
                  <style id="cd_style_style5" idList="a_K">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <rectangle x="0" y="0" width="80" height="40" rx="5" />
                      <ellipse cx="0" cy="1.115498" rx="8" ry="8" stroke="#000000" stroke-width="1" stroke-dasharray="0" fill="#ffffff" />
                      <text x="18.945928" y="11.413587" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">Y187</text>
                    </g>
                  </style>
                  <style id="cd_style_style6" idList="a_KP">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <rectangle x="-4" y="-4" width="88" height="48" rx="5" stroke="#000000" stroke-width="1" stroke-dasharray="4,2" fill="none" />
                      <rectangle x="0" y="0" width="80" height="40" rx="5" />
                      <ellipse cx="0" cy="1.115498" rx="8" ry="8" stroke="#000000" stroke-width="1" stroke-dasharray="0" fill="#ffffff" />
                      <text x="0" y="1.115498" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">P</text>
                      <text x="18.945928" y="11.413587" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">Y187</text>
                    </g>
                  </style>
                  <style id="cd_style_style7" idList="a_KK a_X_K">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <rectangle x="6" y="6" width="74" height="34" rx="5" />
                      <ellipse cx="6" cy="6.948173" rx="8" ry="8" stroke="#000000" stroke-width="1" stroke-dasharray="0" fill="#ffffff" />
                      <text x="6" y="6.948173" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">P</text>
                      <rectangle x="0" y="0" width="74" height="34" rx="5" />
                      <ellipse cx="0" cy="0.948173" rx="8" ry="8" stroke="#000000" stroke-width="1" stroke-dasharray="0" fill="#ffffff" />
                      <text x="0" y="0.948173" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">P</text>
                      <text x="18.945928" y="11.246262" stroke="#000000" font-family="sans-serif" font-size="10" text-anchor="middle" vtext-anchor="middle">Y187</text>
                    </g>
                  </style>
                  <style id="cd_style_style8" idList="a_E">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <rectangle x="0" y="0" width="80" height="40" rx="5" />
                    </g>
                  </style>
                  <style id="cd_style_style9" idList="a_D">
                    <g stroke="#000000" stroke-width="1" fill="#ff99cc">
                      <rectangle x="0" y="0" width="80" height="40" rx="20" />
                      <rectangle x="4" y="4" width="72" height="32" rx="16" fill="none" />
                    </g>
                  </style>
                  <style id="cd_style_style10" idList="a_ATP a_ADP">
                    <g stroke="#000000" stroke-width="1" fill="#ccff66">
                      <ellipse cx="30" cy="13" rx="30" ry="13" />
                    </g>
                  </style>
                  <style id="cd_style_style11" idList="a_R">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="0" y="0" />
                          <element xsi:type="RenderPoint" x="40" y="10" />
                          <element xsi:type="RenderPoint" x="80" y="0" />
                          <element xsi:type="RenderPoint" x="80" y="40" />
                          <element xsi:type="RenderPoint" x="40" y="50" />
                          <element xsi:type="RenderPoint" x="0" y="40" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style12" idList="a_X_R">
                    <g stroke="#000000" stroke-width="1" fill="#ccffcc">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="0" y="0" />
                          <element xsi:type="RenderPoint" x="40" y="8" />
                          <element xsi:type="RenderPoint" x="80" y="0" />
                          <element xsi:type="RenderPoint" x="80" y="32" />
                          <element xsi:type="RenderPoint" x="40" y="40" />
                          <element xsi:type="RenderPoint" x="0" y="32" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style13" idList="a_G">
                    <g stroke="#000000" stroke-width="1" fill="#ffff66">
                      <rectangle x="0" y="0" width="70" height="25" />
                    </g>
                  </style>
                  <style id="cd_style_style14" idList="a_M">
                    <g stroke="#000000" stroke-width="1" fill="#66ff66">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="25" y="0" />
                          <element xsi:type="RenderPoint" x="90" y="0" />
                          <element xsi:type="RenderPoint" x="65" y="25" />
                          <element xsi:type="RenderPoint" x="0" y="25" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style15" idList="a_Y">
                    <g stroke="#000000" stroke-width="1" fill="#cc99ff">
                      <polygon>
                        <listOfElements>
                          <element xsi:type="RenderPoint" x="17" y="0" />
                          <element xsi:type="RenderPoint" x="83" y="0" />
                          <element xsi:type="RenderPoint" x="100" y="17" />
                          <element xsi:type="RenderPoint" x="83" y="34" />
                          <element xsi:type="RenderPoint" x="17" y="34" />
                          <element xsi:type="RenderPoint" x="0" y="17" />
                        </listOfElements>
                      </polygon>
                    </g>
                  </style>
                  <style id="cd_style_style16" idList="activate_glyph pair_glyph">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_process" />
                  </style>
                  <style id="cd_style_style17" idList="activate_glyph_a_K activate_glyph_a_ATP bind_glyph_a_KK bind_glyph_a_R transcribe_glyph_a_KP transcribe_glyph_a_ADP arrest_glyph arrest_glyph_a_X">
                    <g stroke="#000000" stroke-width="1" fill="#000000" />
                  </style>
                  <style id="cd_style_style18" idList="activate_glyph_a_KP activate_glyph_a_ADP pair_glyph_a_KP pair_glyph_a_KK bind_glyph_a_X">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_product" />
                  </style>
                  <style id="cd_style_style19" idList="activate_glyph_a_E">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_catalysis" />
                  </style>
                  <style id="cd_style_style20" idList="activate_glyph_a_D">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_inhibition" />
                  </style>
                  <style id="cd_style_style21" idList="bind_glyph">
                    <g stroke="#000000" stroke-width="1" fill="#000000" startHead="cd_association" endHead="cd_process" />
                  </style>
                  <style id="cd_style_style22" idList="transcribe_glyph">
                    <g stroke="#000000" stroke-width="1" stroke-dasharray="10,4,2,4,2,4" fill="#000000" endHead="cd_process" />
                  </style>
                  <style id="cd_style_style23" idList="transcribe_glyph_a_G">
                    <g stroke="#000000" stroke-width="1" stroke-dasharray="10,4,2,4,2,4" fill="#000000" />
                  </style>
                  <style id="cd_style_style24" idList="transcribe_glyph_a_M">
                    <g stroke="#000000" stroke-width="1" stroke-dasharray="10,4,2,4,2,4" fill="#000000" endHead="cd_product" />
                  </style>
                  <style id="cd_style_style25" idList="transcribe_gate">
                    <g stroke="#000000" stroke-width="1" fill="#ffffff">
                      <ellipse cx="50%" cy="50%" rx="50%" ry="50%" />
                      <text x="6" y="6" stroke="#000000" font-family="sans-serif" font-size="9" text-anchor="middle" vtext-anchor="middle">&amp;</text>
                    </g>
                  </style>
                  <style id="cd_style_style26" idList="transcribe_gate_link">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_trigger" />
                  </style>
                  <style id="cd_style_style27" idList="arrest_glyph_a_Y">
                    <g stroke="#000000" stroke-width="1" fill="#000000" endHead="cd_negative" />
                  </style>
                </listOfStyles>
              </renderInformation>
            </listOfRenderInformation>
          </annotation>
          <dimensions width="860" height="580" />
          <listOfCompartmentGlyphs>
            <compartmentGlyph id="a_cell" sboTerm="SBO:0000290" compartment="cell">
              <boundingBox>
                <position x="20" y="20" />
                <dimensions width="820" height="540" />
              </boundingBox>
            </compartmentGlyph>
          </listOfCompartmentGlyphs>
          <listOfSpeciesGlyphs>
            <speciesGlyph id="a_X" sboTerm="SBO:0000253" render:objectRole="complex" species="X">
              <boundingBox>
                <position x="620" y="380" />
                <dimensions width="120" height="140" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_K" sboTerm="SBO:0000252" render:objectRole="protein" species="K">
              <boundingBox>
                <position x="60" y="140" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_KP" sboTerm="SBO:0000252" render:objectRole="protein" species="KP">
              <boundingBox>
                <position x="340" y="140" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_KK" sboTerm="SBO:0000252" render:objectRole="protein" species="KK">
              <boundingBox>
                <position x="580" y="140" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_E" sboTerm="SBO:0000252" render:objectRole="protein" species="E">
              <boundingBox>
                <position x="140" y="50" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_D" sboTerm="SBO:0000298" render:objectRole="drug" species="D">
              <boundingBox>
                <position x="270" y="50" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_ATP" sboTerm="SBO:0000247" render:objectRole="simple_molecule" species="ATP">
              <boundingBox>
                <position x="120" y="220" />
                <dimensions width="60" height="26" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_ADP" sboTerm="SBO:0000247" render:objectRole="simple_molecule" species="ADP">
              <boundingBox>
                <position x="290" y="220" />
                <dimensions width="60" height="26" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_R" sboTerm="SBO:0000252" render:objectRole="protein" species="R">
              <boundingBox>
                <position x="720" y="250" />
                <dimensions width="80" height="50" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_X_K" sboTerm="SBO:0000252" render:objectRole="protein">
              <boundingBox>
                <position x="640" y="395" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_X_R" sboTerm="SBO:0000252" render:objectRole="protein">
              <boundingBox>
                <position x="640" y="450" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_G" sboTerm="SBO:0000243" render:objectRole="gene" species="G">
              <boundingBox>
                <position x="60" y="440" />
                <dimensions width="70" height="25" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_M" sboTerm="SBO:0000250" render:objectRole="rna" species="M">
              <boundingBox>
                <position x="340" y="440" />
                <dimensions width="90" height="25" />
              </boundingBox>
            </speciesGlyph>
            <speciesGlyph id="a_Y" sboTerm="SBO:0000358" render:objectRole="phenotype" species="Y">
              <boundingBox>
                <position x="460" y="300" />
                <dimensions width="100" height="34" />
              </boundingBox>
            </speciesGlyph>
          </listOfSpeciesGlyphs>
          <listOfReactionGlyphs>
            <reactionGlyph id="activate_glyph" sboTerm="SBO:0000176" render:objectRole="state_transition" reaction="activate">
              <boundingBox>
                <position x="233" y="155" />
                <dimensions width="10" height="10" />
              </boundingBox>
              <curve>
                <listOfCurveSegments>
                  <curveSegment xsi:type="LineSegment">
                    <start x="233" y="160" />
                    <end x="243" y="160" />
                  </curveSegment>
                </listOfCurveSegments>
              </curve>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="activate_glyph_a_K" speciesGlyph="a_K" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="233" y="160" />
                        <end x="140" y="160" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="activate_glyph_a_KP" speciesGlyph="a_KP" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="243" y="160" />
                        <end x="336" y="160" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="activate_glyph_a_ATP" speciesGlyph="a_ATP" role="sidesubstrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="213.5" y="160" />
                        <end x="189.05" y="202.85" />
                      </curveSegment>
                      <curveSegment xsi:type="LineSegment">
                        <start x="189.05" y="202.85" />
                        <end x="164.682975" y="221.663465" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="activate_glyph_a_ADP" speciesGlyph="a_ADP" role="sideproduct">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="262.5" y="160" />
                        <end x="310.309224" y="220.696928" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="activate_glyph_a_E" sboTerm="SBO:0000013" render:objectRole="catalysis" speciesGlyph="a_E" role="modifier">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="187.531381" y="90" />
                        <end x="198" y="117.8" />
                      </curveSegment>
                      <curveSegment xsi:type="LineSegment">
                        <start x="198" y="117.8" />
                        <end x="231.972136" y="153.907528" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="activate_glyph_a_D" sboTerm="SBO:0000020" render:objectRole="inhibition" speciesGlyph="a_D" role="inhibitor">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="293.058824" y="90" />
                        <end x="239.939034" y="152.710863" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
            <reactionGlyph id="pair_glyph" sboTerm="SBO:0000176" render:objectRole="state_transition" reaction="pair">
              <boundingBox>
                <position x="495" y="107" />
                <dimensions width="10" height="10" />
              </boundingBox>
              <curve>
                <listOfCurveSegments>
                  <curveSegment xsi:type="LineSegment">
                    <start x="495" y="112" />
                    <end x="505" y="112" />
                  </curveSegment>
                </listOfCurveSegments>
              </curve>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="pair_glyph_a_KP" speciesGlyph="a_KP" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="495" y="112" />
                        <end x="452" y="112" />
                      </curveSegment>
                      <curveSegment xsi:type="LineSegment">
                        <start x="452" y="112" />
                        <end x="416" y="136" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="pair_glyph_a_KK" speciesGlyph="a_KK" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="505" y="112" />
                        <end x="548" y="112" />
                      </curveSegment>
                      <curveSegment xsi:type="LineSegment">
                        <start x="548" y="112" />
                        <end x="579.450592" y="132.967061" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
            <reactionGlyph id="bind_glyph" sboTerm="SBO:0000177" render:objectRole="heterodimer_association" reaction="bind">
              <boundingBox>
                <position x="672.123631" y="330.125" />
                <dimensions width="10" height="10" />
              </boundingBox>
              <curve>
                <listOfCurveSegments>
                  <curveSegment xsi:type="LineSegment">
                    <start x="676" y="290.25" />
                    <end x="677.248787" y="340.123433" />
                  </curveSegment>
                </listOfCurveSegments>
              </curve>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="bind_glyph_a_KK" speciesGlyph="a_KK" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="676" y="290.25" />
                        <end x="628.598848" y="180" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="bind_glyph_a_R" speciesGlyph="a_R" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="676" y="290.25" />
                        <end x="720" y="282.261905" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="bind_glyph_a_X" speciesGlyph="a_X" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="677.248787" y="340.123433" />
                        <end x="678.247261" y="380" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
            <reactionGlyph id="transcribe_glyph" sboTerm="SBO:0000183" render:objectRole="transcription" reaction="transcribe">
              <boundingBox>
                <position x="236.25" y="447.5" />
                <dimensions width="10" height="10" />
              </boundingBox>
              <curve>
                <listOfCurveSegments>
                  <curveSegment xsi:type="LineSegment">
                    <start x="236.25" y="452.5" />
                    <end x="246.25" y="452.5" />
                  </curveSegment>
                </listOfCurveSegments>
              </curve>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="transcribe_glyph_a_G" speciesGlyph="a_G" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="236.25" y="452.5" />
                        <end x="130" y="452.5" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="transcribe_glyph_a_M" speciesGlyph="a_M" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="246.25" y="452.5" />
                        <end x="352.5" y="452.5" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="transcribe_glyph_a_KP" sboTerm="SBO:0000461" render:objectRole="trigger" speciesGlyph="a_KP" role="activator">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="368.705882" y="184" />
                        <end x="302.554782" y="324.571088" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="transcribe_glyph_a_ADP" sboTerm="SBO:0000461" render:objectRole="trigger" speciesGlyph="a_ADP" role="activator">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="317.330223" y="245.94842" />
                        <end x="301.211627" y="324.12361" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
            <reactionGlyph id="arrest_glyph" sboTerm="SBO:0000169" render:objectRole="negative_influence" reaction="arrest">
              <boundingBox>
                <position x="570.864662" y="363.529412" />
                <dimensions width="10" height="10" />
              </boundingBox>
              <curve>
                <listOfCurveSegments>
                  <curveSegment xsi:type="LineSegment">
                    <start x="579.802675" y="371.610328" />
                    <end x="571.926648" y="365.448495" />
                  </curveSegment>
                </listOfCurveSegments>
              </curve>
              <listOfSpeciesReferenceGlyphs>
                <speciesReferenceGlyph id="arrest_glyph_a_X" render:objectRole="negative_influence" speciesGlyph="a_X" role="substrate">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="579.802675" y="371.610328" />
                        <end x="620" y="403.058824" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
                <speciesReferenceGlyph id="arrest_glyph_a_Y" render:objectRole="negative_influence" speciesGlyph="a_Y" role="product">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="571.926648" y="365.448495" />
                        <end x="534.092132" y="335.84855" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </speciesReferenceGlyph>
              </listOfSpeciesReferenceGlyphs>
            </reactionGlyph>
          </listOfReactionGlyphs>
          <listOfTextGlyphs>
            <textGlyph id="a_cell_label" graphicalObject="a_cell" text="Cell" originOfText="cell">
              <boundingBox>
                <position x="50" y="525.9" />
                <dimensions width="20.664" height="12" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_X_label" graphicalObject="a_X" text="Signal complex" originOfText="X">
              <boundingBox>
                <position x="620" y="502" />
                <dimensions width="120" height="18" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_K_label" graphicalObject="a_K" text="Kinase" originOfText="K">
              <boundingBox>
                <position x="60" y="140" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_KP_label" graphicalObject="a_KP" text="Kinase" originOfText="KP">
              <boundingBox>
                <position x="340" y="140" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_KK_label" graphicalObject="a_KK" text="Kinase" originOfText="KK">
              <boundingBox>
                <position x="580" y="140" />
                <dimensions width="74" height="34" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_E_label" graphicalObject="a_E" text="Enzyme" originOfText="E">
              <boundingBox>
                <position x="140" y="50" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_D_label" graphicalObject="a_D" text="Drug" originOfText="D">
              <boundingBox>
                <position x="270" y="50" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_ATP_label" graphicalObject="a_ATP" text="ATP" originOfText="ATP">
              <boundingBox>
                <position x="120" y="220" />
                <dimensions width="60" height="26" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_ADP_label" graphicalObject="a_ADP" text="ADP" originOfText="ADP">
              <boundingBox>
                <position x="290" y="220" />
                <dimensions width="60" height="26" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_R_label" graphicalObject="a_R" text="Receptor" originOfText="R">
              <boundingBox>
                <position x="720" y="250" />
                <dimensions width="80" height="50" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_X_K_label" graphicalObject="a_X_K" text="Kinase">
              <boundingBox>
                <position x="640" y="395" />
                <dimensions width="74" height="34" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_X_R_label" graphicalObject="a_X_R" text="Receptor">
              <boundingBox>
                <position x="640" y="450" />
                <dimensions width="80" height="40" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_G_label" graphicalObject="a_G" text="Target" originOfText="G">
              <boundingBox>
                <position x="60" y="440" />
                <dimensions width="70" height="25" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_M_label" graphicalObject="a_M" text="Target" originOfText="M">
              <boundingBox>
                <position x="340" y="440" />
                <dimensions width="90" height="25" />
              </boundingBox>
            </textGlyph>
            <textGlyph id="a_Y_label" graphicalObject="a_Y" text="Growth" originOfText="Y">
              <boundingBox>
                <position x="460" y="300" />
                <dimensions width="100" height="34" />
              </boundingBox>
            </textGlyph>
          </listOfTextGlyphs>
          <listOfAdditionalGraphicalObjects>
            <generalGlyph id="transcribe_gate" sboTerm="SBO:0000173" render:objectRole="and">
              <boundingBox>
                <position x="294" y="324" />
                <dimensions width="12" height="12" />
              </boundingBox>
              <listOfReferenceGlyphs>
                <referenceGlyph id="transcribe_gate_link" sboTerm="SBO:0000461" render:objectRole="trigger" glyph="transcribe_glyph" role="activator">
                  <boundingBox>
                    <position x="0" y="0" />
                    <dimensions width="0" height="0" />
                  </boundingBox>
                  <curve>
                    <listOfCurveSegments>
                      <curveSegment xsi:type="LineSegment">
                        <start x="297.316718" y="335.366563" />
                        <end x="241.25" y="447.5" />
                      </curveSegment>
                    </listOfCurveSegments>
                  </curve>
                </referenceGlyph>
              </listOfReferenceGlyphs>
            </generalGlyph>
          </listOfAdditionalGraphicalObjects>
        </layout>
      </listOfLayouts>
    </annotation>
    <listOfCompartments>
      <compartment id="cell" name="Cell" size="1" />
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="meta_K" id="K" name="Kinase" compartment="cell" initialAmount="0">
        <annotation>
          <rdf:RDF><rdf:Description rdf:about="#meta_K"><bqbiol:is><rdf:Bag><rdf:li rdf:resource="https://identifiers.org/uniprot/P28482" /></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>
        </annotation>
      </species>
      <species metaid="meta_KP" id="KP" name="Kinase" compartment="cell" initialAmount="0" />
      <species metaid="meta_KK" id="KK" name="Kinase" compartment="cell" initialAmount="0" />
      <species metaid="meta_E" id="E" name="Enzyme" compartment="cell" initialAmount="0" />
      <species metaid="meta_D" id="D" name="Drug" compartment="cell" initialAmount="0" />
      <species metaid="meta_ATP" id="ATP" name="ATP" compartment="cell" initialAmount="0" />
      <species metaid="meta_ADP" id="ADP" name="ADP" compartment="cell" initialAmount="0" />
      <species metaid="meta_R" id="R" name="Receptor" compartment="cell" initialAmount="0" />
      <species metaid="meta_X" id="X" name="Signal_space_complex" compartment="cell" initialAmount="0" />
      <species metaid="meta_G" id="G" name="Target" compartment="cell" initialAmount="0" />
      <species metaid="meta_M" id="M" name="Target" compartment="cell" initialAmount="0" />
      <species metaid="meta_Y" id="Y" name="Growth" compartment="cell" initialAmount="0" />
    </listOfSpecies>
    <listOfReactions>
      <reaction id="activate" reversible="false">
        <listOfReactants><speciesReference species="K" /><speciesReference species="ATP" /></listOfReactants>
        <listOfProducts><speciesReference species="KP" /><speciesReference species="ADP" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="E" /><modifierSpeciesReference species="D" /></listOfModifiers>
        <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times /><ci>E</ci><ci>K</ci></apply></math></kineticLaw>
      </reaction>
      <reaction id="pair" reversible="true">
        <listOfReactants><speciesReference species="KP" stoichiometry="2" /></listOfReactants>
        <listOfProducts><speciesReference species="KK" /></listOfProducts>
      </reaction>
      <reaction id="bind" reversible="false">
        <listOfReactants><speciesReference species="KK" /><speciesReference species="R" /></listOfReactants>
        <listOfProducts><speciesReference species="X" /></listOfProducts>
      </reaction>
      <reaction id="transcribe" reversible="false">
        <listOfReactants><speciesReference species="G" /></listOfReactants>
        <listOfProducts><speciesReference species="M" /></listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="KP" /><modifierSpeciesReference species="ADP" /></listOfModifiers>
      </reaction>
      <reaction id="arrest" reversible="false">
        <listOfReactants><speciesReference species="X" /></listOfReactants>
        <listOfProducts><speciesReference species="Y" /></listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
