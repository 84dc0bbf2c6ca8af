<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level2/version4" xmlns:celldesigner="http://www.sbml.org/2001/ns/celldesigner" level="2" version="4">
  <model id="egfr_signalling" name="EGFR signalling">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">A much simplified map of EGFR signalling, made as an example for SbmlTools.</p>
    </notes>
    <annotation>
      <celldesigner:extension>
        <celldesigner:modelVersion>4.0</celldesigner:modelVersion>
        <celldesigner:modelDisplay sizeX="1250" sizeY="650"/>
        <celldesigner:listOfIncludedSpecies>
          <celldesigner:species id="egf_bound" name="EGF">
            <celldesigner:notes>
              <html xmlns="http://www.w3.org/1999/xhtml">
                <head>
                  <title/>
                </head>
                <body>
                  <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
                    <rdf:Description rdf:about="#egf_bound">
                      <bqbiol:is>
                        <rdf:Bag>
                          <rdf:li rdf:resource="https://identifiers.org/uniprot/P01133"/>
                          <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/EGF"/>
                        </rdf:Bag>
                      </bqbiol:is>
                    </rdf:Description>
                  </rdf:RDF>
                </body>
              </html>
            </celldesigner:notes>
            <celldesigner:annotation>
              <celldesigner:complexSpecies>receptor</celldesigner:complexSpecies>
              <celldesigner:speciesIdentity>
                <celldesigner:class>PROTEIN</celldesigner:class>
                <celldesigner:proteinReference>pr_EGF</celldesigner:proteinReference>
              </celldesigner:speciesIdentity>
            </celldesigner:annotation>
          </celldesigner:species>
          <celldesigner:species id="egfr_bound" name="EGFR">
            <celldesigner:notes>
              <html xmlns="http://www.w3.org/1999/xhtml">
                <head>
                  <title/>
                </head>
                <body>
                  <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/">
                    <rdf:Description rdf:about="#egfr_bound">
                      <bqbiol:is>
                        <rdf:Bag>
                          <rdf:li rdf:resource="https://identifiers.org/uniprot/P00533"/>
                          <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/EGFR"/>
                        </rdf:Bag>
                      </bqbiol:is>
                    </rdf:Description>
                  </rdf:RDF>
                </body>
              </html>
            </celldesigner:notes>
            <celldesigner:annotation>
              <celldesigner:complexSpecies>receptor</celldesigner:complexSpecies>
              <celldesigner:speciesIdentity>
                <celldesigner:class>PROTEIN</celldesigner:class>
                <celldesigner:proteinReference>pr_EGFR</celldesigner:proteinReference>
                <celldesigner:state>
                  <celldesigner:homodimer>2</celldesigner:homodimer>
                  <celldesigner:listOfModifications>
                    <celldesigner:modification residue="rs1" state="phosphorylated"/>
                  </celldesigner:listOfModifications>
                </celldesigner:state>
              </celldesigner:speciesIdentity>
            </celldesigner:annotation>
          </celldesigner:species>
        </celldesigner:listOfIncludedSpecies>
        <celldesigner:listOfCompartmentAliases>
          <celldesigner:compartmentAlias id="a_cytosol" compartment="cytosol">
            <celldesigner:class>SQUARE</celldesigner:class>
            <celldesigner:bounds x="20.0" y="120.0" w="1210.0" h="510.0"/>
            <celldesigner:namePoint x="45.0" y="590.0"/>
            <celldesigner:doubleLine thickness="10.0" outerWidth="2.0" innerWidth="1.0"/>
            <celldesigner:paint color="ffc9b458" scheme="Color"/>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:compartmentAlias>
          <celldesigner:compartmentAlias id="a_nucleus" compartment="nucleus">
            <celldesigner:class>SQUARE</celldesigner:class>
            <celldesigner:bounds x="890.0" y="365.0" w="310.0" h="235.0"/>
            <celldesigner:namePoint x="1120.0" y="560.0"/>
            <celldesigner:doubleLine thickness="10.0" outerWidth="2.0" innerWidth="1.0"/>
            <celldesigner:paint color="ff8fa6d9" scheme="Color"/>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:compartmentAlias>
        </celldesigner:listOfCompartmentAliases>
        <celldesigner:listOfComplexSpeciesAliases>
          <celldesigner:complexSpeciesAlias id="a_receptor" species="receptor" compartmentAlias="a_cytosol">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="310.0" y="20.0" w="120.0" h="150.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:backupSize w="0.0" h="0.0"/>
            <celldesigner:backupView state="none"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="290.0" y="-100.0"/>
              <celldesigner:boxSize width="120.0" height="150.0"/>
              <celldesigner:singleLine width="2.0"/>
              <celldesigner:paint color="fff7f7f7" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="2.0"/>
              <celldesigner:paint color="fff7f7f7" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:complexSpeciesAlias>
        </celldesigner:listOfComplexSpeciesAliases>
        <celldesigner:listOfSpeciesAliases>
          <celldesigner:speciesAlias id="a_egf" species="egf">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="70.0" y="20.0" w="70.0" h="34.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="70.0" height="34.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_egfr" species="egfr" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="65.0" y="100.0" w="80.0" h="50.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="45.0" y="-20.0"/>
              <celldesigner:boxSize width="80.0" height="50.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_egf_bound" species="egf_bound" complexSpeciesAlias="a_receptor">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="335.0" y="30.0" w="70.0" h="34.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="25.0" y="10.0"/>
              <celldesigner:boxSize width="70.0" height="34.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_egfr_bound" species="egfr_bound" complexSpeciesAlias="a_receptor">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="325.0" y="80.0" w="86.0" h="56.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="15.0" y="60.0"/>
              <celldesigner:boxSize width="86.0" height="56.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_kras_gdp" species="kras_gdp" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="230.0" y="225.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:structuralState angle="1.5707963268"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="210.0" y="105.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_kras_gtp" species="kras_gtp" compartmentAlias="a_cytosol">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="430.0" y="225.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:structuralState angle="1.5707963268"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="410.0" y="105.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_braf" species="braf" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="330.0" y="325.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="310.0" y="205.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_braf_p" species="braf_p" compartmentAlias="a_cytosol">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="530.0" y="325.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="510.0" y="205.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_mek" species="mek" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="430.0" y="415.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="410.0" y="295.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_mek_p" species="mek_p" compartmentAlias="a_cytosol">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="630.0" y="415.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="610.0" y="295.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_erk" species="erk" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="510.0" y="505.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="490.0" y="385.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_erk_pp" species="erk_pp" compartmentAlias="a_cytosol">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="750.0" y="505.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="730.0" y="385.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_erk_nuclear" species="erk_nuclear" compartmentAlias="a_nucleus">
            <celldesigner:activity>active</celldesigner:activity>
            <celldesigner:bounds x="996.0" y="505.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="106.0" y="140.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_atp" species="atp" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="535.0" y="578.0" w="54.0" h="26.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="515.0" y="458.0"/>
              <celldesigner:boxSize width="54.0" height="26.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffe3f5b5" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_adp" species="adp" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="755.0" y="578.0" w="54.0" h="26.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="735.0" y="458.0"/>
              <celldesigner:boxSize width="54.0" height="26.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffe3f5b5" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_vemurafenib" species="vemurafenib" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="330.0" y="475.0" w="110.0" h="32.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="310.0" y="355.0"/>
              <celldesigner:boxSize width="110.0" height="32.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffffd6ea" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_fos_gene" species="fos_gene" compartmentAlias="a_nucleus">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="920.0" y="410.0" w="60.0" h="26.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="30.0" y="45.0"/>
              <celldesigner:boxSize width="60.0" height="26.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffffff99" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_fos_rna" species="fos_rna" compartmentAlias="a_nucleus">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="1080.0" y="410.0" w="84.0" h="26.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="190.0" y="45.0"/>
              <celldesigner:boxSize width="84.0" height="26.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ff99f099" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_fos" species="fos" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="1082.0" y="250.0" w="80.0" h="40.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="1062.0" y="130.0"/>
              <celldesigner:boxSize width="80.0" height="40.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffccffcc" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
          <celldesigner:speciesAlias id="a_growth" species="growth" compartmentAlias="a_cytosol">
            <celldesigner:activity>inactive</celldesigner:activity>
            <celldesigner:bounds x="880.0" y="252.0" w="120.0" h="36.0"/>
            <celldesigner:font size="12"/>
            <celldesigner:view state="usual"/>
            <celldesigner:usualView>
              <celldesigner:innerPosition x="860.0" y="132.0"/>
              <celldesigner:boxSize width="120.0" height="36.0"/>
              <celldesigner:singleLine width="1.0"/>
              <celldesigner:paint color="ffe0c9ff" scheme="Color"/>
            </celldesigner:usualView>
            <celldesigner:briefView>
              <celldesigner:innerPosition x="0.0" y="0.0"/>
              <celldesigner:boxSize width="80.0" height="60.0"/>
              <celldesigner:singleLine width="0.0"/>
              <celldesigner:paint color="3fff0000" scheme="Color"/>
            </celldesigner:briefView>
            <celldesigner:info state="empty" angle="-1.5707963268"/>
          </celldesigner:speciesAlias>
        </celldesigner:listOfSpeciesAliases>
        <celldesigner:listOfGroups/>
        <celldesigner:listOfProteins>
          <celldesigner:protein id="pr_EGF" name="EGF" type="GENERIC"/>
          <celldesigner:protein id="pr_EGFR" name="EGFR" type="RECEPTOR">
            <celldesigner:listOfModificationResidues>
              <celldesigner:modificationResidue angle="5.6" id="rs1" side="none"/>
            </celldesigner:listOfModificationResidues>
          </celldesigner:protein>
          <celldesigner:protein id="pr_KRAS" name="KRAS" type="GENERIC"/>
          <celldesigner:protein id="pr_BRAF" name="BRAF" type="GENERIC">
            <celldesigner:listOfModificationResidues>
              <celldesigner:modificationResidue angle="0.785" id="rs1" side="none"/>
            </celldesigner:listOfModificationResidues>
          </celldesigner:protein>
          <celldesigner:protein id="pr_MAP2K1" name="MAP2K1" type="GENERIC">
            <celldesigner:listOfModificationResidues>
              <celldesigner:modificationResidue angle="0.785" id="rs1" side="none"/>
            </celldesigner:listOfModificationResidues>
          </celldesigner:protein>
          <celldesigner:protein id="pr_MAPK1" name="MAPK1" type="GENERIC">
            <celldesigner:listOfModificationResidues>
              <celldesigner:modificationResidue angle="0.785" id="rs1" side="none"/>
              <celldesigner:modificationResidue angle="5.498" id="rs2" side="none"/>
            </celldesigner:listOfModificationResidues>
          </celldesigner:protein>
          <celldesigner:protein id="pr_FOS" name="FOS" type="GENERIC"/>
        </celldesigner:listOfProteins>
        <celldesigner:listOfGenes>
          <celldesigner:gene id="gn1" name="FOS" type="GENE"/>
        </celldesigner:listOfGenes>
        <celldesigner:listOfRNAs>
          <celldesigner:RNA id="rn1" name="FOS" type="RNA"/>
        </celldesigner:listOfRNAs>
        <celldesigner:listOfAntisenseRNAs/>
        <celldesigner:listOfLayers/>
        <celldesigner:listOfBlockDiagrams/>
      </celldesigner:extension>
    </annotation>
    <listOfCompartments>
      <compartment id="outside" name="Extracellular space" size="1">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Extracellular space</celldesigner:name>
          </celldesigner:extension>
        </annotation>
      </compartment>
      <compartment id="cytosol" name="Cytosol" size="1" outside="outside">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Cytosol</celldesigner:name>
          </celldesigner:extension>
        </annotation>
      </compartment>
      <compartment id="nucleus" name="Nucleus" size="1" outside="cytosol">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Nucleus</celldesigner:name>
          </celldesigner:extension>
        </annotation>
      </compartment>
    </listOfCompartments>
    <listOfSpecies>
      <species metaid="m_egf" id="egf" name="EGF" compartment="outside" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_EGF</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_egf">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P01133"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/EGF"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_egfr" id="egfr" name="EGFR" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_EGFR</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_egfr">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P00533"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/EGFR"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_receptor" id="receptor" name="EGF:EGFR" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>COMPLEX</celldesigner:class>
              <celldesigner:name>EGF:EGFR</celldesigner:name>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="exchange"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
        </annotation>
      </species>
      <species metaid="m_kras_gdp" id="kras_gdp" name="KRAS" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_KRAS</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfStructuralStates>
                  <celldesigner:structuralState structuralState="GDP"/>
                </celldesigner:listOfStructuralStates>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_kras_gdp">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P01116"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/KRAS"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_kras_gtp" id="kras_gtp" name="KRAS" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_KRAS</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfStructuralStates>
                  <celldesigner:structuralState structuralState="GTP"/>
                </celldesigner:listOfStructuralStates>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="braf_on"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_kras_gtp">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P01116"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/KRAS"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_braf" id="braf" name="BRAF" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_BRAF</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_braf">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P15056"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/BRAF"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_braf_p" id="braf_p" name="BRAF" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_BRAF</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated"/>
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="mek_on"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_braf_p">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P15056"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/BRAF"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_mek" id="mek" name="MAP2K1" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_MAP2K1</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_mek">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/Q02750"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/MAP2K1"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_mek_p" id="mek_p" name="MAP2K1" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_MAP2K1</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated"/>
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="erk_on"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_mek_p">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/Q02750"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/MAP2K1"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_erk" id="erk" name="MAPK1" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_MAPK1</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_erk">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P28482"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/MAPK1"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_erk_pp" id="erk_pp" name="MAPK1" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_MAPK1</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated"/>
                  <celldesigner:modification residue="rs2" state="phosphorylated"/>
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="braf_on"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_erk_pp">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P28482"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/MAPK1"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_erk_nuclear" id="erk_nuclear" name="MAPK1" compartment="nucleus" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_MAPK1</celldesigner:proteinReference>
              <celldesigner:state>
                <celldesigner:listOfModifications>
                  <celldesigner:modification residue="rs1" state="phosphorylated"/>
                  <celldesigner:modification residue="rs2" state="phosphorylated"/>
                </celldesigner:listOfModifications>
              </celldesigner:state>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="transcription"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_erk_nuclear">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P28482"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/MAPK1"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_atp" id="atp" name="ATP" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>SIMPLE_MOLECULE</celldesigner:class>
              <celldesigner:name>ATP</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_atp">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/CHEBI:30616"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_adp" id="adp" name="ADP" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>SIMPLE_MOLECULE</celldesigner:class>
              <celldesigner:name>ADP</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_adp">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/CHEBI:456216"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_vemurafenib" id="vemurafenib" name="Vemurafenib" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>DRUG</celldesigner:class>
              <celldesigner:name>Vemurafenib</celldesigner:name>
            </celldesigner:speciesIdentity>
            <celldesigner:listOfCatalyzedReactions>
              <celldesigner:catalyzed reaction="mek_on"/>
            </celldesigner:listOfCatalyzedReactions>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_vemurafenib">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/CHEBI:63637"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_fos_gene" id="fos_gene" name="FOS" compartment="nucleus" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>GENE</celldesigner:class>
              <celldesigner:geneReference>gn1</celldesigner:geneReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_fos_gene">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/FOS"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_fos_rna" id="fos_rna" name="FOS" compartment="nucleus" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>RNA</celldesigner:class>
              <celldesigner:rnaReference>rn1</celldesigner:rnaReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_fos_rna">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/FOS"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_fos" id="fos" name="FOS" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PROTEIN</celldesigner:class>
              <celldesigner:proteinReference>pr_FOS</celldesigner:proteinReference>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_fos">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/uniprot/P01100"/>
                  <rdf:li rdf:resource="https://identifiers.org/hgnc.symbol/FOS"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
      <species metaid="m_growth" id="growth" name="Proliferation" compartment="cytosol" initialAmount="0">
        <annotation>
          <celldesigner:extension>
            <celldesigner:positionToCompartment>inside</celldesigner:positionToCompartment>
            <celldesigner:speciesIdentity>
              <celldesigner:class>PHENOTYPE</celldesigner:class>
              <celldesigner:name>Proliferation</celldesigner:name>
            </celldesigner:speciesIdentity>
          </celldesigner:extension>
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
            <rdf:Description rdf:about="#m_growth">
              <bqbiol:is>
                <rdf:Bag>
                  <rdf:li rdf:resource="https://identifiers.org/GO:0008283"/>
                </rdf:Bag>
              </bqbiol:is>
            </rdf:Description>
          </rdf:RDF>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfReactions>
      <reaction id="binding" name="EGF binds its receptor" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>EGF binds its receptor</celldesigner:name>
            <celldesigner:reactionType>HETERODIMER_ASSOCIATION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="egf" alias="a_egf">
                <celldesigner:linkAnchor position="E"/>
              </celldesigner:baseReactant>
              <celldesigner:baseReactant species="egfr" alias="a_egfr"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="receptor" alias="a_receptor"/>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection arm="0" index="0" value="unknown"/>
                <celldesigner:lineDirection arm="1" index="0" value="unknown"/>
                <celldesigner:lineDirection arm="2" index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:editPoints num0="0" num1="0" num2="0" tShapeIndex="0">0.3855060034,0.4150943396</celldesigner:editPoints>
            <celldesigner:line width="1.0" color="ff000000"/>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="egf">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_egf</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
          <speciesReference species="egfr">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_egfr</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="receptor">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_receptor</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
      </reaction>
      <reaction id="exchange" name="Nucleotide exchange on KRAS" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Nucleotide exchange on KRAS</celldesigner:name>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="kras_gdp" alias="a_kras_gdp"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="kras_gtp" alias="a_kras_gtp">
                <celldesigner:linkAnchor position="W"/>
              </celldesigner:baseProduct>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
            <celldesigner:listOfModification>
              <celldesigner:modification type="PHYSICAL_STIMULATION" modifiers="receptor" aliases="a_receptor" targetLineIndex="-1,2">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="receptor" alias="a_receptor"/>
                <celldesigner:line width="1.0" color="ff000000"/>
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="kras_gdp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_kras_gdp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="kras_gtp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_kras_gtp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="receptor">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_receptor</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
        </listOfModifiers>
      </reaction>
      <reaction id="braf_on" name="Activation of BRAF" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Activation of BRAF</celldesigner:name>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="braf" alias="a_braf"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="braf_p" alias="a_braf_p">
                <celldesigner:linkAnchor position="W"/>
              </celldesigner:baseProduct>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
            <celldesigner:listOfModification>
              <celldesigner:modification type="PHYSICAL_STIMULATION" modifiers="kras_gtp" aliases="a_kras_gtp" targetLineIndex="-1,2">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="kras_gtp" alias="a_kras_gtp"/>
                <celldesigner:line width="1.0" color="ff000000"/>
              </celldesigner:modification>
              <celldesigner:modification type="INHIBITION" modifiers="erk_pp" aliases="a_erk_pp" targetLineIndex="-1,5" editPoints="0.2701067616,0.515658363 0.9501779359,0.159430605">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                    <celldesigner:lineDirection index="1" value="unknown"/>
                    <celldesigner:lineDirection index="2" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="erk_pp" alias="a_erk_pp">
                  <celldesigner:linkAnchor position="N"/>
                </celldesigner:linkTarget>
                <celldesigner:line width="1.0" color="ffc02020"/>
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="braf">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_braf</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="braf_p">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_braf_p</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="kras_gtp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_kras_gtp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
          <modifierSpeciesReference species="erk_pp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk_pp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
        </listOfModifiers>
      </reaction>
      <reaction id="mek_on" name="Phosphorylation of MAP2K1" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Phosphorylation of MAP2K1</celldesigner:name>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="mek" alias="a_mek"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="mek_p" alias="a_mek_p">
                <celldesigner:linkAnchor position="W"/>
              </celldesigner:baseProduct>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
            <celldesigner:listOfModification>
              <celldesigner:modification type="CATALYSIS" modifiers="braf_p" aliases="a_braf_p" targetLineIndex="-1,2">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="braf_p" alias="a_braf_p"/>
                <celldesigner:line width="1.0" color="ff000000"/>
              </celldesigner:modification>
              <celldesigner:modification type="INHIBITION" modifiers="vemurafenib" aliases="a_vemurafenib" targetLineIndex="-1,3" editPoints="0.9293705534,0.2562048553">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                    <celldesigner:lineDirection index="1" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="vemurafenib" alias="a_vemurafenib"/>
                <celldesigner:line width="1.0" color="ffc02020"/>
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="mek">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_mek</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="mek_p">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_mek_p</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="braf_p">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_braf_p</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
          <modifierSpeciesReference species="vemurafenib">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_vemurafenib</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
        </listOfModifiers>
      </reaction>
      <reaction id="erk_on" name="Phosphorylation of MAPK1" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Phosphorylation of MAPK1</celldesigner:name>
            <celldesigner:reactionType>STATE_TRANSITION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="erk" alias="a_erk"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="erk_pp" alias="a_erk_pp">
                <celldesigner:linkAnchor position="W"/>
              </celldesigner:baseProduct>
            </celldesigner:baseProducts>
            <celldesigner:listOfReactantLinks>
              <celldesigner:reactantLink reactant="atp" alias="a_atp" targetLineIndex="-1,0">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:line width="1.0" color="ff000000" type="Curve"/>
              </celldesigner:reactantLink>
            </celldesigner:listOfReactantLinks>
            <celldesigner:listOfProductLinks>
              <celldesigner:productLink product="adp" alias="a_adp" targetLineIndex="-1,1">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:line width="1.0" color="ff000000" type="Curve"/>
              </celldesigner:productLink>
            </celldesigner:listOfProductLinks>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
            <celldesigner:listOfModification>
              <celldesigner:modification type="CATALYSIS" modifiers="mek_p" aliases="a_mek_p" targetLineIndex="-1,2">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="mek_p" alias="a_mek_p"/>
                <celldesigner:line width="1.0" color="ff000000"/>
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="erk">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
          <speciesReference species="atp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_atp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="erk_pp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk_pp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
          <speciesReference species="adp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_adp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="mek_p">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_mek_p</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
        </listOfModifiers>
      </reaction>
      <reaction id="import" name="Nuclear import of MAPK1" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Nuclear import of MAPK1</celldesigner:name>
            <celldesigner:reactionType>TRANSPORT</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="erk_pp" alias="a_erk_pp"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="erk_nuclear" alias="a_erk_nuclear"/>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="erk_pp">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk_pp</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="erk_nuclear">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk_nuclear</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
      </reaction>
      <reaction id="transcription" name="Transcription of FOS" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Transcription of FOS</celldesigner:name>
            <celldesigner:reactionType>TRANSCRIPTION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="fos_gene" alias="a_fos_gene"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="fos_rna" alias="a_fos_rna"/>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
            <celldesigner:listOfModification>
              <celldesigner:modification type="PHYSICAL_STIMULATION" modifiers="erk_nuclear" aliases="a_erk_nuclear" targetLineIndex="-1,3">
                <celldesigner:connectScheme connectPolicy="direct">
                  <celldesigner:listOfLineDirection>
                    <celldesigner:lineDirection index="0" value="unknown"/>
                  </celldesigner:listOfLineDirection>
                </celldesigner:connectScheme>
                <celldesigner:linkTarget species="erk_nuclear" alias="a_erk_nuclear"/>
                <celldesigner:line width="1.0" color="ff000000"/>
              </celldesigner:modification>
            </celldesigner:listOfModification>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="fos_gene">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_fos_gene</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="fos_rna">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_fos_rna</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="erk_nuclear">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_erk_nuclear</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </modifierSpeciesReference>
        </listOfModifiers>
      </reaction>
      <reaction id="translation" name="Translation of FOS" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>Translation of FOS</celldesigner:name>
            <celldesigner:reactionType>TRANSLATION</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="fos_rna" alias="a_fos_rna"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="fos" alias="a_fos"/>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="fos_rna">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_fos_rna</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="fos">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_fos</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
      </reaction>
      <reaction id="response" name="FOS promotes proliferation" reversible="false">
        <annotation>
          <celldesigner:extension>
            <celldesigner:name>FOS promotes proliferation</celldesigner:name>
            <celldesigner:reactionType>POSITIVE_INFLUENCE</celldesigner:reactionType>
            <celldesigner:baseReactants>
              <celldesigner:baseReactant species="fos" alias="a_fos"/>
            </celldesigner:baseReactants>
            <celldesigner:baseProducts>
              <celldesigner:baseProduct species="growth" alias="a_growth"/>
            </celldesigner:baseProducts>
            <celldesigner:connectScheme connectPolicy="direct" rectangleIndex="0">
              <celldesigner:listOfLineDirection>
                <celldesigner:lineDirection index="0" value="unknown"/>
              </celldesigner:listOfLineDirection>
            </celldesigner:connectScheme>
            <celldesigner:line width="1.0" color="ff000000"/>
          </celldesigner:extension>
        </annotation>
        <listOfReactants>
          <speciesReference species="fos">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_fos</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="growth">
            <annotation>
              <celldesigner:extension>
                <celldesigner:alias>a_growth</celldesigner:alias>
              </celldesigner:extension>
            </annotation>
          </speciesReference>
        </listOfProducts>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
