namespace SbmlTools.Tests;

/// <summary>Maps that are the same but for one feature: A becomes B, and M may act on that.</summary>
internal static class Features
{
    public const string Paper = """
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
          xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">
        <rdf:Description><bqbiol:isDescribedBy>
        <rdf:Bag><rdf:li rdf:resource="https://identifiers.org/pubmed/1"/></rdf:Bag>
        </bqbiol:isDescribedBy></rdf:Description></rdf:RDF>
        """;

    private const string ProteinClass =
        "<c:class>PROTEIN</c:class><c:proteinReference>p</c:proteinReference>";

    /// <param name="kind">The class of A.</param>
    /// <param name="inA">What A holds besides its label and box.</param>
    /// <param name="effect">The class of the arc from M.</param>
    /// <param name="process">The class of the process.</param>
    /// <param name="onArc">What the arc from A holds.</param>
    /// <param name="more">More glyphs and arcs.</param>
    public static string Sbgn(
        string kind = "macromolecule",
        string inA = "",
        string effect = null,
        string process = "process",
        string onArc = "",
        string more = ""
    ) =>
        $"""
            <sbgn xmlns="http://sbgn.org/libsbgn/0.2"><map language="process description">
            <glyph id="A" class="{kind}"><label text="A"/><bbox x="20" y="100" w="80" h="40"/>{inA}</glyph>
            <glyph id="B" class="macromolecule"><label text="B"/><bbox x="240" y="100" w="80" h="40"/></glyph>
            <glyph id="r" class="{process}"><bbox x="160" y="110" w="20" h="20"/><port id="r.1" x="150" y="120"/><port id="r.2" x="190" y="120"/></glyph>
            <arc id="in" class="consumption" source="A" target="r.1">{onArc}<start x="100" y="120"/><end x="150" y="120"/></arc>
            <arc id="out" class="production" source="r.2" target="B"><start x="190" y="120"/><end x="240" y="120"/></arc>
            {(effect is null ? "" : SbgnModifier(effect))}{more}
            </map></sbgn>
            """;

    public static string SbgnGate(string gate) =>
        Sbgn(
            more: $"""
            <glyph id="M" class="macromolecule"><label text="M"/><bbox x="70" y="0" w="60" h="30"/></glyph>
            <glyph id="N" class="macromolecule"><label text="N"/><bbox x="210" y="0" w="60" h="30"/></glyph>
            <glyph id="g" class="{gate}"><bbox x="155" y="50" w="30" h="30"/><port id="g.1" x="170" y="40"/><port id="g.2" x="170" y="90"/></glyph>
            <arc id="m" class="logic arc" source="M" target="g.1"><start x="130" y="20"/><end x="170" y="40"/></arc>
            <arc id="n" class="logic arc" source="N" target="g.1"><start x="210" y="20"/><end x="170" y="40"/></arc>
            <arc id="act" class="stimulation" source="g.2" target="r"><start x="170" y="90"/><end x="170" y="110"/></arc>
            """
        );

    public static string SbgnInfluence(string effect) =>
        $"""
            <sbgn xmlns="http://sbgn.org/libsbgn/0.2"><map language="activity flow">
            <glyph id="A" class="biological activity"><label text="A"/><bbox x="20" y="100" w="80" h="40"/></glyph>
            <glyph id="B" class="biological activity"><label text="B"/><bbox x="240" y="100" w="80" h="40"/></glyph>
            <arc id="r" class="{effect}" source="A" target="B"><start x="100" y="120"/><end x="240" y="120"/></arc>
            </map></sbgn>
            """;

    /// <param name="kind">The class of A, or its type of protein.</param>
    /// <param name="identity">More of A's identity.</param>
    /// <param name="alias">More of A's alias.</param>
    /// <param name="reaction">The type of the reaction.</param>
    /// <param name="effect">The type of the modification by M.</param>
    public static string CellDesigner(
        string kind = "GENERIC",
        string identity = "",
        string alias = "",
        string reaction = "STATE_TRANSITION",
        string effect = null
    )
    {
        var isProtein = kind is "GENERIC" or "RECEPTOR" or "ION_CHANNEL" or "TRUNCATED";
        var protein = Protein(isProtein ? kind : "GENERIC", hasResidue: identity.Contains("residue"));
        var classOfA = isProtein ? ProteinClass : NamedClass(kind, "A");
        var species = Species("A", classOfA + identity) + SimpleMolecule("B");
        var aliases = Alias("A", 20, 100, alias) + Alias("B", 240, 100);
        if (effect is not null)
        {
            species += SimpleMolecule("M");
            aliases += Alias("M", 130, 20);
        }
        return $"""
            <sbml xmlns="http://www.sbml.org/sbml/level2/version4"
              xmlns:c="http://www.sbml.org/2001/ns/celldesigner" level="2" version="4"><model id="m">
            <annotation><c:extension><c:modelVersion>4.0</c:modelVersion>
            <c:listOfSpeciesAliases>{aliases}</c:listOfSpeciesAliases>
            <c:listOfProteins>{protein}</c:listOfProteins>
            </c:extension></annotation>
            <listOfCompartments><compartment id="c"/></listOfCompartments>
            <listOfSpecies>{species}</listOfSpecies>
            <listOfReactions>{Reaction(reaction, effect)}</listOfReactions>
            </model></sbml>
            """;
    }

    /// <summary>A layout without Render, whose modifier has a role and an SBO term.</summary>
    public static string Layout(string role, string term = "SBO:0000019")
    {
        var modifier = $"<modifierSpeciesReference species='M' sboTerm='{term}'/>";
        var model = TwoSpecies
            .With("</listOfSpecies>", "<species id='M' compartment='c'/></listOfSpecies>")
            .With("</listOfProducts>", $"</listOfProducts><listOfModifiers>{modifier}</listOfModifiers>");
        var glyphs = $"""
            <listOfSpeciesGlyphs>
            <speciesGlyph id="gA" species="A">{Box(20, 100, 80, 40)}</speciesGlyph>
            <speciesGlyph id="gB" species="B">{Box(240, 100, 80, 40)}</speciesGlyph>
            <speciesGlyph id="gM" species="M">{Box(130, 20, 80, 40)}</speciesGlyph>
            </listOfSpeciesGlyphs>
            <listOfReactionGlyphs><reactionGlyph id="gr" reaction="r">{Box(165, 115, 10, 10)}
            <listOfSpeciesReferenceGlyphs>
            <speciesReferenceGlyph id="in" speciesGlyph="gA" role="substrate"/>
            <speciesReferenceGlyph id="out" speciesGlyph="gB" role="product"/>
            <speciesReferenceGlyph id="act" speciesGlyph="gM" role="{role}"/>
            </listOfSpeciesReferenceGlyphs></reactionGlyph></listOfReactionGlyphs>
            """;
        return LayoutFile(glyphs, model: model);
    }

    public static string JDesigner(string regulator) =>
        Case("jd2-product-feedback.xml").Text().With("rtPositive", regulator);

    public static string Inoh(string effect) =>
        SbmlDocument.Parse(Sbgn(effect: effect)).Convert(DiagramFormat.Inoh).Text();

    private static string SbgnModifier(string effect) =>
        $"""
            <glyph id="M" class="macromolecule"><label text="M"/><bbox x="130" y="20" w="80" h="40"/></glyph>
            <arc id="act" class="{effect}" source="M" target="r"><start x="170" y="60"/><end x="170" y="110"/></arc>
            """;

    private static string Alias(string species, int x, int y, string more = "") =>
        $"""
            <c:speciesAlias id='a{species}' species='{species}'>{more}
            <c:bounds x='{x}' y='{y}' w='80' h='40'/></c:speciesAlias>
            """;

    private static string Protein(string type, bool hasResidue)
    {
        const string Residues = """
            <c:listOfModificationResidues>
            <c:modificationResidue id='s' angle='0.8'/>
            </c:listOfModificationResidues>
            """;
        var content = hasResidue ? Residues : "";
        return $"""<c:protein id="p" name="A" type="{type}">{content}</c:protein>""";
    }

    private static string NamedClass(string kind, string name) =>
        $"<c:class>{kind}</c:class><c:name>{name}</c:name>";

    private static string SimpleMolecule(string id) => Species(id, NamedClass("SIMPLE_MOLECULE", id));

    private static string Species(string id, string identity) =>
        $"""
            <species id="{id}" name="{id}" compartment="c"><annotation><c:extension>
            <c:speciesIdentity>{identity}</c:speciesIdentity></c:extension></annotation></species>
            """;

    private static string Reaction(string type, string effect)
    {
        var modifications = "";
        var modifiers = "";
        if (effect is not null)
        {
            modifications = $"""
                <c:listOfModification>
                <c:modification type='{effect}' modifiers='M' aliases='aM' targetLineIndex='-1,2'/>
                </c:listOfModification>
                """;
            modifiers = "<listOfModifiers><modifierSpeciesReference species='M'/></listOfModifiers>";
        }
        return $"""
            <reaction id="r" reversible="false">
            <annotation><c:extension><c:reactionType>{type}</c:reactionType>
            <c:baseReactants><c:baseReactant species="A" alias="aA"/></c:baseReactants>
            <c:baseProducts><c:baseProduct species="B" alias="aB"/></c:baseProducts>
            {modifications}</c:extension></annotation>
            <listOfReactants><speciesReference species="A"/></listOfReactants>
            <listOfProducts><speciesReference species="B"/></listOfProducts>
            {modifiers}
            </reaction>
            """;
    }
}
