using System.Xml.Linq;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Notation;
using SbmlTools.Text;
using static SbmlTools.Formats.CellDesigner.CellDesignerMarkup;
using static SbmlTools.Xml.XmlEditing;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// Writes what each species is and what state it is in, and gathers the members of complexes.
/// </summary>
internal sealed class SpeciesWriter(
    SbmlFile file,
    DiagramView view,
    WrittenAliases aliases,
    MoleculeWriter molecules
)
{
    private readonly ILookup<string?, SbmlGlyph> glyphs = view
        .Nodes.Where(aliases.Has)
        .ToLookup(node => node.ModelId);
    private readonly List<XElement> included = [];

    public void Write()
    {
        var reactionsByModifier = ReactionsByModifier();
        foreach (var species in file.Network.Species)
        {
            if (file.Of(species) is not { } owner)
                continue;
            var catalyzed = reactionsByModifier[species.Id].Distinct();
            var extension = Element(
                "extension",
                Element("positionToCompartment", PositionWordOf(species)),
                WriteIdentity(species),
                List(
                    "listOfCatalyzedReactions",
                    catalyzed.Select(id => Element("catalyzed", Attr("reaction", id)))
                )
            );
            file.Annotate(owner, extension);
            foreach (var member in species.GetAllComponents())
                included.Add(WriteIncluded(member));
        }
    }

    /// <summary>The members of the complexes that <see cref="Write"/> met.</summary>
    public XElement? IncludedList() => List("listOfIncludedSpecies", included);

    /// <summary>The ids of the reactions that each species modifies.</summary>
    private ILookup<string, string> ReactionsByModifier() =>
        file
            .Network.Reactions.SelectMany(
                reaction => reaction.Modifiers,
                (reaction, modifier) => (modifier.Species, Reaction: reaction.Id)
            )
            .ToLookup(pair => pair.Species, pair => pair.Reaction);

    private static string PositionWordOf(SbmlSpecies species)
    {
        if (species.PositionToCompartment is not { Length: > 0 } word)
            return CellDesignerWords.InsideCompartment;
        return char.ToLowerInvariant(word[0]) + word.Substring(1);
    }

    private XElement WriteIncluded(SbmlSpecies member) =>
        Element(
            "species",
            Attr("id", member.Id),
            Attr("name", Escaped(member.Label)),
            Notes(member) ?? EmptyNotes(),
            Element("annotation", Element("complexSpecies", member.ComplexId), WriteIdentity(member))
        );

    private XElement WriteIdentity(SbmlSpecies species)
    {
        var glyph = glyphs[species.Id].FirstOrDefault();
        var entity = glyph is null
            ? WrittenAliases.Fit(species.Entity, species, body: null)
            : aliases.EntityOf(glyph);
        var name = EscapedNameOf(species, glyph);
        var hasMolecule = MoleculeWriter.HasMolecule(entity.Class);
        return Element(
            "speciesIdentity",
            Element("class", Words.UpperSnake(entity.Class)),
            entity.Hypothetical ? Element("hypothetical", true) : null,
            hasMolecule ? molecules.ReferenceTo(entity, name) : Element("name", name),
            WriteState(entity)
        );
    }

    private string EscapedNameOf(SbmlSpecies species, SbmlGlyph? glyph)
    {
        if (glyph is not null && view.LabelOf(glyph) is not null)
            return NameOf(view, glyph);
        return Escaped(species.Molecule?.Name ?? glyph?.Label ?? species.Label);
    }

    private static XElement? WriteState(Entity entity)
    {
        var homodimer = entity.Multimer > 1 ? Element("homodimer", entity.Multimer) : null;
        return List("state", [homodimer, WriteModifications(entity), WriteStructuralState(entity)]);
    }

    /// <summary>Residues belong to a molecule, so a species without one has none.</summary>
    private static XElement? WriteModifications(Entity entity)
    {
        if (!MoleculeWriter.HasMolecule(entity.Class))
            return null;
        var modified = entity.Residues.Where(residue => residue.State != SbmlModification.Empty);
        return List("listOfModifications", modified.Select(WriteModification));
    }

    private static XElement WriteModification(SbmlModification residue) =>
        Element("modification", Attr("residue", residue.ResidueId), Attr("state", StateWordOf(residue)));

    private static string StateWordOf(SbmlModification residue)
    {
        if (!residue.HasStandardState)
            return "unknown";
        return residue.State switch
        {
            // CellDesigner spells it so.
            "Palmitoylated" => "palmytoylated",
            "DontCare" => "don't care",
            _ => residue.State.ToLowerInvariant(),
        };
    }

    private static XElement? WriteStructuralState(Entity entity)
    {
        if (entity.StructuralState is not { } state)
            return null;
        return Element(
            "listOfStructuralStates",
            Element("structuralState", Attr("structuralState", Escaped(state)))
        );
    }
}
